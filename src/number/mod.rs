//! Numbers with more digits than a float, as sums of floats. All of it is `const`, uses no fused
//! multiply-add, and so gives the same bits at compile time and on every CPU.

mod double;
mod fraction;
mod triple;

pub use double::{Double, split, two_product, two_sum};
pub use fraction::{Fraction, small_fraction};
pub use triple::Triple;

/// 2^`exponent`.
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((1023 + exponent) as u64) << 52)
}

/// Whether `x` lies between 2⁻⁵¹¹ and 2⁵¹³, which one bit tells.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn is_moderate(x: f64) -> bool {
    x.to_bits().wrapping_add(512 << 52) & 1 << 62 != 0
}
