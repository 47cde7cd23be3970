//! Finding again the number that was written, from its 106-bit value.

use super::{Double, Triple, power_of_two};
use crate::shared::grammar::Decimal;

/// A quotient of two decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Fraction {
    pub is_negative: bool,
    pub numerator: Decimal,
    pub denominator: Decimal,
    /// The value is no short decimal or fraction, and is rounded to 26 digits.
    pub is_rounded: bool,
}

impl Fraction {
    pub const ONE: Self =
        Self { is_negative: false, numerator: Decimal::ONE, denominator: Decimal::ONE, is_rounded: false };

    /// The digits that rounding errors leave untouched, even after a long product.
    const DIGITS: i32 = 26;
    /// A decimal below this has lost six zeros or more, which is no chance.
    const SHORT: u128 = 10u128.pow(20);

    /// The simplest way to write `value`, which is within the range of a unit's scale.
    #[inline(never)]
    pub const fn of(value: Double) -> Self {
        let is_negative = value.hi < 0.0;
        let value = if is_negative { Double { hi: -value.hi, lo: -value.lo } } else { value };
        let (direct, inverse) = (Self::decimal(value), Self::decimal(Double::ONE.over(value)));
        let prefers_inverse =
            inverse.digits < direct.digits || (inverse.digits == direct.digits && value.hi < 1.0);
        let (numerator, denominator) = if prefers_inverse && inverse.digits < Self::SHORT && value.hi < 1.0 {
            (Decimal::ONE, inverse)
        } else if direct.digits < Self::SHORT {
            (direct, Decimal::ONE)
        } else if inverse.digits < Self::SHORT {
            (Decimal::ONE, inverse)
        } else if let Some((above, below)) = small_fraction(value, 1e15) {
            (Decimal::new(above as u128, 0), Decimal::new(below as u128, 0))
        } else {
            return Self { is_negative, numerator: direct, denominator: Decimal::ONE, is_rounded: true };
        };
        Self { is_negative, numerator, denominator, is_rounded: false }
    }

    pub const ZERO: Self = Self { numerator: Decimal { digits: 0, exponent: 0 }, ..Self::ONE };

    pub const fn is_zero(self) -> bool {
        self.numerator.digits == 0
    }

    pub const fn is_one(self) -> bool {
        !self.is_negative && self.numerator.is_one() && self.denominator.is_one()
    }

    #[inline(never)]
    pub const fn triple(self) -> Triple {
        let magnitude = Triple::from_decimal(self.numerator).over(Triple::from_decimal(self.denominator));
        if self.is_negative { magnitude.negated() } else { magnitude }
    }

    #[inline(never)]
    const fn decimal(value: Double) -> Decimal {
        let binary_exponent = (value.hi.to_bits() >> 52) as i32 - 1023;
        let exponent = (binary_exponent * 30103).div_euclid(100_000) - (Self::DIGITS - 1);
        let scaled = value.times_power(Double::new(10.0), -exponent * 2);
        Decimal::new((scaled.hi as i128 + (scaled.lo + 0.5f64.copysign(scaled.lo)) as i128) as u128, exponent)
    }
}

/// `value` as a fraction of whole numbers up to `limit`, if it is one: they are too small to fit by chance. The
/// numerator has the sign.
#[inline(never)]
pub const fn small_fraction(value: Double, limit: f64) -> Option<(f64, f64)> {
    let (mut rest, mut before, mut last) = (value, (0.0, 1.0), (1.0, 0.0));
    loop {
        // Rounding, not flooring, copes with a rest that is just below a whole number.
        let whole = (rest.hi + 0.5f64.copysign(rest.hi)) as i64 as f64;
        (before, last) = (last, (whole * last.0 + before.0, whole * last.1 + before.1));
        let (above, below) = (last.0.copysign(value.hi), last.1.abs());
        if above.abs().max(below) > limit || above.abs() * below > 1e20 {
            return None;
        }
        if value.times(Double::new(below)).plus(-above).hi.abs() < above.abs() * power_of_two(-88) {
            return Some((above, below));
        }
        rest = Double::ONE.over(rest.plus(-whole));
        if !rest.is_in_range() {
            return None;
        }
    }
}
