//! One whole number for the size of a quantity. An order by such a key is transitive, whatever its rounding.

use super::Quantity;
use crate::catalog::{Curve, Exponents};
use crate::number::{Double, power_of_two, unpacked};
use crate::shared::grammar::Decimal;
use crate::shared::stack_text::StackText;

/// More than tell two floats apart, and well under the 100 or so that the arithmetic keeps.
const BITS: i32 = 72;
/// No exponent reaches this.
const BEYOND: i64 = 1 << 53;

/// The amount as it prints, in base units, with angles in revolutions so that a hertz has its place. NaN has none.
pub fn rank(quantity: &Quantity) -> Option<i128> {
    let Quantity { value, unit } = *quantity;
    let (multiple, tens) = match unit.curve() {
        // Whole powers of ten are kept apart, since a level can pass the range of floats.
        Curve::Level(step) if value.is_finite() => {
            let tens = libm::floor(value / step).clamp(-1e15, 1e15);
            (unit.curve().straighten(value - tens * step), tens as i64)
        }
        curve => (curve.straighten(value), 0),
    };
    if multiple.is_nan() {
        return None;
    } else if multiple.is_infinite() {
        return Some((multiple * unit.scale.hi).signum() as i128 * (i128::from(2 * BEYOND) << BITS));
    }
    let amount = Wide::as_written(multiple).times_ten_to(tens).times(Wide::new(unit.scale, 0));
    let halves_of_angle = unit.exponents.0[Exponents::ANGLE].into();
    let turns = Double::ONE.times_power(Double::TAU, i32::wrapping_neg(halves_of_angle));
    Some(amount.plus(unit.curve().zero().double()).times(Wide::new(turns, 0)).key())
}

/// `digits` × 2^`exponent`, where `digits` is zero or about 1 to 2 in size. It neither overflows nor vanishes.
#[derive(Clone, Copy)]
struct Wide {
    digits: Double,
    exponent: i64,
}

impl Wide {
    fn new(digits: Double, exponent: i64) -> Self {
        let shift = if digits.hi == 0.0 { 0 } else { unpacked(digits.hi).1 + 52 };
        Self { digits: shifted(digits, -shift), exponent: exponent + i64::from(shift) }
    }

    /// The shortest decimal that reads as `value`. No two floats share one.
    fn as_written(value: f64) -> Self {
        let text = StackText::<32>::of(format_args!("{:e}", value.abs()));
        let Ok((Decimal { digits, exponent }, _)) = Decimal::read(text.as_str(), 0) else {
            unreachable!("a finite float prints as a decimal")
        };
        let digits = Double::from_decimal(Decimal { digits, exponent: 0 }).times(Double::new(value.signum()));
        Self::new(digits, 0).times_ten_to(exponent.into())
    }

    fn times(self, other: Self) -> Self {
        Self::new(self.digits.times(other.digits), self.exponent + other.exponent)
    }

    fn times_ten_to(mut self, power: i64) -> Self {
        let base = if power < 0 { Double::ONE.over(Double::new(10.0)) } else { Double::new(10.0) };
        let (mut square, mut count) = (Self::new(base, 0), power.unsigned_abs());
        while count > 0 {
            if count % 2 == 1 {
                self = self.times(square);
            }
            (square, count) = (square.times(square), count / 2);
        }
        self
    }

    /// Adds a point's zero.
    fn plus(self, zero: Double) -> Self {
        let zero = Self::new(zero, 0);
        let gap = self.exponent - zero.exponent;
        if zero.digits.hi == 0.0 || (gap > 200 && self.digits.hi != 0.0) {
            return self;
        }
        let own = shifted(self.digits, gap.clamp(-200, 200) as i32);
        let sum = zero.digits.plus(own.hi).plus(own.lo);
        // What is left of −273.15 °C is the arithmetic's own error.
        Self::new(if sum.hi.abs() < power_of_two(-90) { Double::new(0.0) } else { sum }, zero.exponent)
    }

    fn key(self) -> i128 {
        // As in a unit's key, this moves the numbers that people write away from the edges of rounding.
        let Self { digits, exponent } = self.times(Self::new(Double::E, 0));
        let Double { hi, lo } = shifted(digits, BITS);
        let whole = hi as i128 + libm::round(lo) as i128;
        whole.signum() * ((i128::from(exponent + BEYOND - 1) << BITS) + whole.abs())
    }
}

fn shifted(number: Double, bits: i32) -> Double {
    Double { hi: number.hi * power_of_two(bits), lo: number.lo * power_of_two(bits) }
}
