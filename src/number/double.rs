//! Two floats: about 106 bits.

use crate::shared::grammar::Decimal;
use crate::shared::table_format::MAX_SCALE;

/// The number `hi + lo`, where `lo` is below half a unit in the last place of `hi`.
#[derive(Clone, Copy, Debug)]
pub struct Double {
    pub hi: f64,
    pub lo: f64,
}

/// `a + b` with no error (Knuth).
#[inline_unless_small]
pub const fn two_sum(a: f64, b: f64) -> Double {
    let hi = a + b;
    let b_kept = hi - a;
    Double { hi, lo: (a - (hi - b_kept)) + (b - b_kept) }
}

/// Halves of 26 bits each (Veltkamp), whose products are exact.
#[inline_unless_small]
pub const fn split(a: f64) -> (f64, f64) {
    let spread = a * 134_217_729.0;
    let head = spread - (spread - a);
    (head, a - head)
}

/// `a * b` with no error (Dekker).
#[inline_unless_small]
pub const fn two_product(a: f64, b: f64) -> Double {
    let (hi, (a_head, a_tail), (b_head, b_tail)) = (a * b, split(a), split(b));
    Double { hi, lo: ((a_head * b_head - hi) + a_head * b_tail + a_tail * b_head) + a_tail * b_tail }
}

impl Double {
    pub const ONE: Self = Self::new(1.0);
    pub const E: Self = Self { hi: core::f64::consts::E, lo: 1.445_646_891_729_250_2e-16 };
    pub const TAU: Self = Self { hi: core::f64::consts::TAU, lo: 2.449_293_598_294_706_4e-16 };

    pub const fn new(hi: f64) -> Self {
        Self { hi, lo: 0.0 }
    }

    #[inline_unless_small]
    const fn normalised(large: f64, small: f64) -> Self {
        let hi = large + small;
        Self { hi, lo: small - (hi - large) }
    }

    pub const fn from_decimal(number: Decimal) -> Self {
        let hi = number.digits as f64;
        let digits = Self { hi, lo: number.digits.wrapping_sub(hi as u128) as i128 as f64 };
        digits.times_power(Self::new(10.0), number.exponent * 2)
    }

    #[inline]
    pub const fn is_one(self) -> bool {
        (self.hi.to_bits() ^ 1f64.to_bits()) | self.lo.to_bits() << 1 == 0
    }

    /// Whether this can be the scale of a unit. NaN cannot.
    #[inline_unless_small]
    pub const fn is_in_range(self) -> bool {
        self.hi.abs() <= MAX_SCALE && self.hi.abs() >= 1.0 / MAX_SCALE
    }

    #[inline_unless_small]
    pub const fn plus(self, other: f64) -> Self {
        let sum = two_sum(self.hi, other);
        two_sum(sum.hi, sum.lo + self.lo)
    }

    #[inline_unless_small]
    pub const fn times(self, other: Self) -> Self {
        let product = two_product(self.hi, other.hi);
        Self::normalised(product.hi, product.lo + (self.hi * other.lo + self.lo * other.hi))
    }

    #[inline_unless_small]
    pub const fn over(self, other: Self) -> Self {
        let quotient = self.hi / other.hi;
        let back = two_product(quotient, other.hi);
        let remainder = ((self.hi - back.hi) - back.lo) + (self.lo - quotient * other.lo);
        Self::normalised(quotient, remainder / other.hi)
    }

    /// `self` times `base` to the power of `halves` / 2.
    pub const fn times_power(self, base: Self, halves: i32) -> Self {
        if base.is_one() || halves == 0 {
            return self;
        }
        let power = unsigned_power!(base, halves);
        if halves < 0 { self.over(power) } else { self.times(power) }
    }

    pub const fn sqrt(self) -> Self {
        if self.hi < 0.0 {
            return Self::new(f64::NAN);
        }
        // Halving the exponent is within 7 %, and each of Newton's steps doubles the digits.
        let mut root = Self::new(f64::from_bits((self.hi.to_bits() >> 1) + (1023 << 51)));
        let mut steps = 6;
        while steps > 0 {
            let square = root.times(root);
            root = root.plus(((self.hi - square.hi) + (self.lo - square.lo)) / (2.0 * root.hi));
            steps -= 1;
        }
        root
    }
}
