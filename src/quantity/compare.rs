//! Comparing quantities physically.

use core::cmp::Ordering;

use super::Quantity;
use crate::convert::Converter;

impl Quantity {
    /// How this compares with `other` in `other`'s unit, and whether rounding lost nothing but digits.
    fn compare_in_unit_of(&self, other: &Self) -> Option<(Ordering, bool)> {
        let converter = Converter::plan(&self.unit, &other.unit).ok()?;
        let value = converter.convert(self.value);
        let is_faithful = value.is_normal() || !self.value.is_finite() || self.value == 0.0;
        let order = value.partial_cmp(&other.value)?;
        Some((if other.unit.counts_down() { order.reverse() } else { order }, is_faithful))
    }
}

/// Quantities are equal if either, converted to the other's unit, has the other's amount. So a quantity
/// equals each conversion of itself. Those that do not convert are unordered.
impl PartialOrd for Quantity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        let there = self.compare_in_unit_of(other);
        let back = other.compare_in_unit_of(self).map(|(order, is_faithful)| (order.reverse(), is_faithful));
        let verdicts = [there, back].into_iter().flatten();
        if verdicts.clone().any(|verdict| verdict == (Ordering::Equal, true)) {
            return Some(Ordering::Equal);
        }
        // An amount that overflowed or vanished only seems equal to an infinity or a zero.
        verdicts.map(|(order, _)| order).reduce(Ordering::then)
    }
}

impl PartialEq for Quantity {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}
