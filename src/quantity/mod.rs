//! An amount with its unit.

mod basis;
mod compare;
mod constant;
mod from_text;
mod guess;
mod products;
mod rank;
mod restate;
mod split;
mod sums;
mod to_text;

pub use guess::Reading;
#[cfg(feature = "alloc")]
pub(crate) use guess::read_like;
pub use restate::PrefixFamily;
pub use split::Parts;

use crate::catalog::UnitType;
use crate::convert::{Converter, Rough, is_plain, no_result, quick_point};
use crate::error::Error;
use crate::measure::{Dimension, UnitOfMeasure};
use crate::number::IS_SMALL_TARGET;
use crate::shared::message::Message;

/// An amount with its unit.
///
/// The operators panic where the `checked_` methods fail. The amount itself follows IEEE 754, so a division
/// by zero gives an infinity.
///
/// ```
/// use caliper::{Quantity, Unit, uom};
///
/// let work = 2.0 * uom!(N) * (3.0 * Unit::Metre);
/// assert_eq!(work.to_string(), "6 N·m");
/// assert_eq!(work.convert(uom!(kJ))?.value(), 0.006);
/// assert_eq!("1 ft".parse::<Quantity>()?, 12.0 * Unit::Inch);
/// # Ok::<(), caliper::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Quantity {
    pub(crate) value: f64,
    pub(crate) unit: UnitOfMeasure,
}

impl Quantity {
    /// `value` of `unit`. For a [`Unit`](crate::Unit), write `value * Unit::Metre`.
    #[inline]
    pub const fn new(value: f64, unit: UnitOfMeasure) -> Self {
        Self { value, unit }
    }

    /// The amount, in the quantity's own unit.
    #[inline]
    pub const fn value(&self) -> f64 {
        self.value
    }

    /// The unit.
    #[inline]
    pub const fn unit(&self) -> UnitOfMeasure {
        self.unit
    }

    /// See [`UnitOfMeasure::dimension`].
    pub const fn dimension(&self) -> Dimension {
        self.unit.dimension()
    }

    /// See [`UnitOfMeasure::unit_type`].
    pub const fn unit_type(&self) -> Option<UnitType> {
        self.unit.unit_type()
    }

    /// See [`UnitOfMeasure::base_symbol`].
    pub fn base_symbol(&self) -> impl core::fmt::Display + use<> {
        self.unit.base_symbol()
    }

    /// The same quantity in another unit, rounded as [`Converter`] rounds.
    ///
    /// It fails if the units measure different things, or if a finite amount has no finite result.
    #[inline_in_release]
    pub fn convert(&self, unit: impl Into<UnitOfMeasure>) -> Result<Self, Error> {
        let unit = unit.into();
        match self.quick_value(&unit) {
            Some(value) => Ok(Self { value, unit }),
            None => {
                core::hint::cold_path();
                Ok(Self { value: self.value_in_full(&{ unit })?, unit })
            }
        }
    }

    /// The amount in `unit`, in the usual case.
    #[inline_in_release]
    fn quick_value(&self, unit: &UnitOfMeasure) -> Option<f64> {
        if !IS_SMALL_TARGET && is_plain(&self.unit, unit) {
            Rough::between(self.unit.scale, unit.scale)?.times(self.value, None)
        } else {
            None
        }
    }

    #[inline(never)]
    fn value_in_full(&self, unit: &UnitOfMeasure) -> Result<f64, Error> {
        if !IS_SMALL_TARGET && let Some(value) = quick_point(self.value, &self.unit, unit) {
            return Ok(value);
        }
        let converter =
            Converter::plan(&self.unit, unit).map_err(|mismatch| mismatch.defer(&self.unit, unit))?;
        self.value_by(&converter, unit)
    }

    /// The amount in `unit`. `message` words the error if they measure different things.
    #[inline(never)]
    pub(crate) fn value_as(&self, unit: &UnitOfMeasure, message: Message) -> Result<f64, Error> {
        self.value_in_full(unit).map_err(|error| match Converter::plan(&self.unit, unit) {
            Err(mismatch) if message != Message::Mismatch => mismatch.explain_as(message, unit, &self.unit),
            _ => error.completed(),
        })
    }

    /// Applies a converter to `unit`, and refuses what IEEE 754 would let pass.
    pub(crate) fn value_by(&self, converter: &Converter, unit: &UnitOfMeasure) -> Result<f64, Error> {
        let value = converter.convert(self.value);
        if value.is_finite() || !self.value.is_finite() {
            Ok(value)
        } else {
            Err(no_result(self.value, &self.unit, unit))
        }
    }
}

/// A pure number.
impl From<f64> for Quantity {
    fn from(value: f64) -> Self {
        Self::new(value, UnitOfMeasure::ONE)
    }
}
