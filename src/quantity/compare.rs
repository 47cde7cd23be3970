//! Comparing quantities physically.

use core::cmp::Ordering;

use super::Quantity;
use super::rank::rank;
use crate::catalog::Exponents;
use crate::convert::{Converter, is_plain, ratio};
use crate::measure::UnitOfMeasure;
use crate::number::power_of_two;

impl Quantity {
    /// An order for sorting, which never fails. It agrees with `partial_cmp` wherever that has an answer.
    ///
    /// Quantities are grouped by dimension, angles aside, and by currency. The order of the groups may change between
    /// releases. A NaN comes last in its group.
    ///
    /// ```
    /// use caliper::{Quantity, uom};
    ///
    /// let mut lengths = [1.0 * uom!(m), f64::NAN * uom!(m), 1.0 * uom!(yd), 13.0 * uom!(in)];
    /// lengths.sort_by(Quantity::total_cmp);
    /// assert_eq!(lengths.map(|length| length.to_string()), ["13 in", "1 yd", "1 m", "NaN m"]);
    /// ```
    pub fn total_cmp(&self, other: &Self) -> Ordering {
        self.plain_order(other).unwrap_or_else(|| {
            (group(&self.unit), self.last_rank()).cmp(&(group(&other.unit), other.last_rank()))
        })
    }

    fn last_rank(&self) -> i128 {
        rank(self).unwrap_or(i128::MAX)
    }

    /// The order of the ranks, where it is plain without working them out.
    #[inline]
    fn plain_order(&self, other: &Self) -> Option<Ordering> {
        let (own, others) = (self.unit.scale, other.unit.scale);
        if !is_plain(&self.unit, &other.unit) {
            return None;
        } else if own.hi > 0.0 && (own.hi, own.lo) == (others.hi, others.lo) {
            return self.value.partial_cmp(&other.value);
        }
        let (left, right) = (self.value * own.hi, other.value * others.hi);
        let has_all_digits = [self.value, other.value, left, right].iter().all(|it| it.is_normal());
        (has_all_digits && (left - right).abs() > left.abs() * power_of_two(-48))
            .then(|| left.total_cmp(&right))
    }

    /// This amount in `other`'s unit beside `other`'s, and whether rounding lost nothing but digits.
    fn compare_in_unit_of(&self, other: &Self) -> Option<(bool, bool)> {
        let value = Converter::plan(&self.unit, &other.unit).ok()?.convert(self.value);
        let is_faithful = value.is_normal() || !self.value.is_finite() || self.value == 0.0;
        (!value.is_nan() && !other.value.is_nan()).then_some((value == other.value, is_faithful))
    }
}

/// What all units that convert to one another share.
fn group(unit: &UnitOfMeasure) -> ([i8; Exponents::COUNT], u64) {
    let mut exponents = unit.exponents.0;
    exponents[Exponents::ANGLE] = 0;
    (exponents, unit.roots().filtered(true).identity())
}

/// Orders quantities by their amounts as they print, with no rounding: `2.54 cm` is neither less nor more than `1 in`,
/// and `0.3333333333333333 yd` is less than `1 ft`. So the order is transitive, and safe for sorting.
///
/// `==` forgives the one rounding of a conversion, and holds for that second pair too. Quantities that do not
/// convert are unordered.
impl PartialOrd for Quantity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        self.plain_order(other).or_else(|| {
            ratio::turns(&self.unit, &other.unit).ok()?;
            Some(rank(self)?.cmp(&rank(other)?))
        })
    }
}

/// Quantities are equal if either, converted to the other's unit, has the other's amount, or if they are equal as they
/// print. So a quantity equals each conversion of itself, and two of those may differ from one another.
impl PartialEq for Quantity {
    fn eq(&self, other: &Self) -> bool {
        let verdicts = [self.compare_in_unit_of(other), other.compare_in_unit_of(self)].into_iter().flatten();
        // An amount that overflowed or vanished only seems equal to an infinity or a zero.
        verdicts.clone().any(|verdict| verdict == (true, true))
            || verdicts.map(|(is_equal, _)| is_equal).reduce(|there, back| there && back) == Some(true)
            || self.partial_cmp(other) == Some(Ordering::Equal) && self.unit != other.unit
    }
}
