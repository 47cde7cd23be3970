//! Exact amounts as decimals.

use alloc::format;
use alloc::string::{String, ToString};
use core::cmp::Ordering;
use core::fmt;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::ExactQuantity;
use crate::format::{Layout, padded, write_unicode};

/// How to round an amount to the digits that are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// To the nearest, and a tie to the even digit.
    #[default]
    HalfEven,
    /// To the nearest, and a tie away from zero.
    HalfUp,
    /// To the nearest, and a tie towards zero.
    HalfDown,
    /// Away from zero.
    Up,
    /// Towards zero.
    Down,
    /// Towards +∞.
    Ceiling,
    /// Towards −∞.
    Floor,
}

fn power_of_ten(exponent: i64) -> BigRational {
    BigRational::from(BigInt::from(10)).pow(exponent as i32)
}

/// How many digits stand before the point; for 0.01, −1.
fn whole_digits(value: &BigRational) -> i64 {
    let guess = value.numer().magnitude().to_string().len() as i64 - value.denom().to_string().len() as i64;
    guess + i64::from(value.abs() >= power_of_ten(guess) || value.is_zero())
}

/// `value` in steps of 10^−`places`.
fn steps(value: &BigRational, places: i64, rounding: Rounding) -> BigInt {
    let scaled = value.abs() * power_of_ten(places);
    let (kept, dropped) = (scaled.to_integer(), scaled.fract());
    let half = (&dropped + &dropped).cmp(&One::one());
    let grows = match rounding {
        _ if dropped.is_zero() => false,
        Rounding::HalfEven => half == Ordering::Greater || (half == Ordering::Equal && kept.bit(0)),
        Rounding::HalfUp => half != Ordering::Less,
        Rounding::HalfDown => half == Ordering::Greater,
        Rounding::Up => true,
        Rounding::Down => false,
        Rounding::Ceiling => value.is_positive(),
        Rounding::Floor => value.is_negative(),
    };
    (kept + u8::from(grows)) * value.numer().signum()
}

fn written(steps: &BigInt, places: i64) -> String {
    let (sign, mut digits) = (if steps.is_negative() { "-" } else { "" }, steps.magnitude().to_string());
    if places <= 0 {
        return format!("{sign}{digits}{}", "0".repeat(if steps.is_zero() { 0 } else { -places as usize }));
    }
    digits.insert_str(0, &"0".repeat((places as usize + 1).saturating_sub(digits.len())));
    digits.insert(digits.len() - places as usize, '.');
    format!("{sign}{digits}")
}

/// No more digits are written of an amount that is not exact.
const MOST_DIGITS: i64 = 50;

impl ExactQuantity {
    /// The amount with so many digits after the point. One that is not exact stops at its last sure digit.
    pub fn to_places(&self, places: u16, rounding: Rounding) -> String {
        let (steps, places) = self.sure_steps(places.into(), rounding);
        written(&steps, places)
    }

    /// The amount with so many significant digits, and at least one. One that is not exact stops at its last
    /// sure digit.
    pub fn to_digits(&self, digits: u16, rounding: Rounding) -> String {
        let (steps, places) = self.rounded_digits(digits.max(1), rounding);
        written(&steps, places)
    }

    /// The digits as a whole number, and how many of them stand behind the point.
    pub(crate) fn rounded_digits(&self, digits: u16, rounding: Rounding) -> (BigInt, i64) {
        let (steps, places) = self.sure_steps(i64::from(digits) - whole_digits(&self.value()), rounding);
        // 9.99 may round up to 10.0, which has a digit too many.
        let has_carried = steps.magnitude().to_string().len() > digits.into();
        if has_carried { (steps / 10, places - 1) } else { (steps, places) }
    }

    /// The amount rounded to as many of `places` as come out the same wherever the true amount lies.
    fn sure_steps(&self, places: i64, rounding: Rounding) -> (BigInt, i64) {
        let value = self.value();
        let Some(tolerance) = self.amount.tolerance() else {
            return (steps(&value, places, rounding), places);
        };
        let (low, high) = (&value - &tolerance, &value + &tolerance);
        let mut places = places.min(MOST_DIGITS - whole_digits(&value)).min(-whole_digits(&tolerance));
        while steps(&low, places, Rounding::HalfEven) != steps(&high, places, Rounding::HalfEven) {
            places -= 1;
        }
        (steps(&value, places, rounding), places)
    }

    /// A decimal where one is exact, and else a fraction.
    fn amount_text(&self) -> String {
        let value = self.value();
        if !self.is_exact() {
            let (steps, places) = self.sure_steps(i64::MAX, Rounding::HalfEven);
            // Zeros in place of digits that are not known would look like digits.
            if places < 0 && !steps.is_zero() {
                let decimals = steps.magnitude().to_string().len() as i64 - 1;
                return format!("≈{}e{}", written(&steps, decimals), decimals - places);
            }
            let digits = written(&steps, places);
            return format!(
                "≈{}",
                if places > 0 { digits.trim_end_matches('0').trim_end_matches('.') } else { &digits }
            );
        }
        let twos = value.denom().trailing_zeros().unwrap_or(0);
        let (mut rest, mut fives) = (value.denom() >> twos, 0);
        while (&rest % 5u8).is_zero() {
            (rest, fives) = (rest / 5u8, fives + 1);
        }
        let places = twos.max(fives) as i64;
        if rest.is_one() {
            written(&steps(&value, places, Rounding::Down), places)
        } else {
            value.to_string()
        }
    }
}

/// Writes `0.3 m` or `1/3 m`, and `≈` before an amount that is not exact. A precision rounds half to even.
impl fmt::Display for ExactQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mark = if self.is_exact() { "" } else { "≈" };
        let amount = match f.precision() {
            Some(places) => format!("{mark}{}", self.to_places(places as u16, Rounding::HalfEven)),
            None => self.amount_text(),
        };
        padded(f, fmt::Alignment::Right, &|out| {
            out.write_str(&amount)?;
            write_unicode(out, &Layout::of(&self.unit), true)
        })
    }
}

impl fmt::Debug for ExactQuantity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
