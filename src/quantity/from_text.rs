//! Quantities from text.

use core::str::FromStr;

use super::Quantity;
use crate::error::Error;
use crate::number::{Double, IS_SMALL_TARGET};
use crate::parse::{Catalog, Vocabulary, quick};
use crate::shared::grammar::Fault;
use crate::shared::grammar::quantity::read_quantity;
use crate::shared::message::Message;

impl Quantity {
    #[inline]
    pub(crate) fn read(text: &str, names: &impl Vocabulary) -> Result<Self, Fault> {
        let mut larger: Option<Double> = None;
        let (is_negative, last) = read_quantity(text, names, |part| {
            let base = Double::new(part.value).times(part.unit.scale);
            larger = Some(larger.map_or(base, |sum| sum.plus(base.hi).plus(base.lo)));
        })?;
        let value = larger.map_or(last.value, |sum| sum.over(last.unit.scale).plus(last.value).hi);
        if !value.is_finite() {
            return Err(Fault::new(Message::NumberOutOfRange, 0, text.len()));
        }
        Ok(Self::new(if is_negative { -value } else { value }, last.unit))
    }
}

/// Reads an amount and a unit: `60 mph`, `1.5×10³ m`, `1 1/2 in`, `$3.50/gal` or `5 ft 11 in`. Several
/// parts give a quantity in the last one's unit. A bare number is a pure number.
///
/// It fails where [`UnitOfMeasure`](crate::UnitOfMeasure)'s `from_str` does, and for an amount that is missing, ambiguous or not
/// finite.
impl FromStr for Quantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        #[inline(never)]
        fn in_full(text: &str) -> Result<Quantity, Error> {
            Quantity::read(text, &Catalog).map_err(|fault| Error::deferring(fault, text))
        }
        if IS_SMALL_TARGET {
            return in_full(text);
        }
        quick::quantity(text.as_bytes())
            .map_or_else(|| in_full(text), |(value, unit)| Ok(Self::new(value, unit)))
    }
}
