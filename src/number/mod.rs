//! Numbers with more digits than a float, as sums of floats. All of it is `const`, uses no fused
//! multiply-add, and so gives the same bits at compile time and on every CPU.

mod double;
mod fraction;
mod triple;

pub use double::{Double, split, two_product, two_sum};
pub use fraction::Fraction;
pub use triple::Triple;

/// 2^`exponent`.
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}
