//! Amounts as big rationals, where a float's rounding will not do.
//!
//! ```
//! use caliper::exact::{ExactQuantity, Rounding};
//! use caliper::uom;
//!
//! let sum = "0.1 m".parse::<ExactQuantity>()? + "0.2 m".parse()?;
//! assert_eq!(sum.to_string(), "0.3 m");
//!
//! let feet = sum.convert(uom!(ft))?;
//! assert_eq!(feet.to_string(), "125/127 ft");
//! assert_eq!(feet.to_places(4, Rounding::HalfEven), "0.9843");
//!
//! assert!(!"90 deg".parse::<ExactQuantity>()?.convert(uom!(rad))?.is_exact());
//! # Ok::<(), caliper::Error>(())
//! ```

mod arithmetic;
#[cfg(feature = "calc")]
mod calculation;
mod decimal;
#[cfg(feature = "calc")]
mod elementary;
mod logarithms;
mod number;
mod scales;
mod split;

use core::str::FromStr;

pub use decimal::Rounding;
pub use num_rational::BigRational;
use num_traits::Zero;
pub(crate) use number::Number;
use scales::Scales;

use crate::catalog::Curve;
use crate::convert::{Converter, ratio::turns};
use crate::error::Error;
use crate::measure::{Term, UnitOfMeasure};
use crate::parse::{Catalog, Vocabulary, terms};
use crate::quantity::Quantity;
use crate::shared::message::Message;
use crate::system::{MeasurementSystem, Route};

/// A rational amount with its unit. It follows the rules of [`Quantity`], and never rounds in silence.
///
/// Beyond that, arithmetic and conversions fail where a number would need more than 262,144 bits.
#[derive(Clone)]
pub struct ExactQuantity {
    pub(crate) amount: Number,
    unit: UnitOfMeasure,
}

impl ExactQuantity {
    /// `value` of `unit`.
    pub fn new(value: BigRational, unit: impl Into<UnitOfMeasure>) -> Self {
        Self { amount: Number::exact(value), unit: unit.into() }
    }

    /// The amount. Unless it [`is_exact`](Self::is_exact), it is an approximation.
    pub fn value(&self) -> BigRational {
        self.amount.rational()
    }

    /// The unit.
    pub fn unit(&self) -> UnitOfMeasure {
        self.unit
    }

    /// Whether [`value`](Self::value) is the answer itself. One that needs π, a root or a logarithm is not, and is
    /// written with only the digits that are sure: up to 50, or about 15 if it went through a level such as `dBm`.
    pub fn is_exact(&self) -> bool {
        self.amount.is_exact()
    }

    /// The nearest float, with the same unit.
    pub fn to_quantity(&self) -> Quantity {
        Quantity::new(self.amount.to_float(), self.unit)
    }

    /// The same quantity in another unit. It fails if the units measure different things.
    pub fn convert(&self, unit: impl Into<UnitOfMeasure>) -> Result<Self, Error> {
        MeasurementSystem::new().convert_exact(self, unit)
    }

    fn read(text: &str, names: &impl Vocabulary) -> Result<Self, Error> {
        Self::sum_of(&terms::quantity(text, names).map_err(|fault| names.explain(fault, text))?)
    }

    /// In the unit of the last term.
    pub(crate) fn sum_of(terms: &[Term]) -> Result<Self, Error> {
        let (unit, mut scales) = (terms[terms.len() - 1].unit, Scales::default());
        let amount = match terms {
            [only] => Number::fraction(only.amount),
            _ => scales.total(terms)?.times(&scales.unit(&unit)?, -2)?,
        };
        Ok(Self { amount, unit })
    }

    /// The amount in `unit`, where one of the two is a level of the catalog and the other is too, or is no level.
    fn by_logarithms(&self, unit: UnitOfMeasure, route: &Route) -> Option<Number> {
        let step = |unit: UnitOfMeasure| match unit.curve() {
            Curve::Level(step) if unit.factors.atom(0).custom.is_none() => {
                Some(Some(Number::ratio(step as i64, 1)))
            }
            curve => curve.is_straight().then_some(None),
        };
        let linear = |amount| Some(Self { amount, unit: self.unit }.converted(unit, route).ok()?.amount);
        let tenfolds = |step: Number| self.amount.times(&step, -2).ok();
        let ten = Number::ratio(10, 1);
        match (step(self.unit)?, step(unit)?) {
            (Some(from), Some(to)) => {
                tenfolds(from)?.plus(&linear(Number::ratio(1, 1))?.log(&ten)?).times(&to, 2).ok()
            }
            (Some(from), None) => linear(tenfolds(from)?.exp10().ok()?),
            (None, to) => linear(self.amount.clone())?.log(&ten)?.times(&to?, 2).ok(),
        }
    }

    fn converted(&self, unit: UnitOfMeasure, route: &Route) -> Result<Self, Error> {
        let mut scales = Scales::default();
        let mut amount = self.amount.times(&scales.unit(&self.unit)?, 2)?;
        if self.unit.is_point() || unit.is_point() {
            amount = amount.plus(&scales.zero(&self.unit)?).plus(&scales.zero(&unit)?.negated());
        }
        for (span, halves) in &route.crossings {
            amount = amount
                .times(&scales.total(&span.sides[1])?, *halves)?
                .times(&scales.total(&span.sides[0])?, -halves)?;
        }
        Ok(Self { amount: amount.times(&Number::tau(), route.turns)?.times(&scales.unit(&unit)?, -2)?, unit })
    }
}

impl MeasurementSystem {
    /// Reads an exact quantity, knowing the custom units too.
    ///
    /// It fails where [`parse_quantity`](Self::parse_quantity) does, and for an amount of more than 38 digits.
    pub fn parse_exact(&self, text: &str) -> Result<ExactQuantity, Error> {
        ExactQuantity::read(text, &self.names())
    }

    /// [`ExactQuantity::convert`], crossing bridges where the units need them.
    ///
    /// It fails if the units measure different things and no bridges relate them.
    pub fn convert_exact(
        &self,
        quantity: &ExactQuantity,
        unit: impl Into<UnitOfMeasure>,
    ) -> Result<ExactQuantity, Error> {
        let (from, to) = (quantity.unit, unit.into());
        let route = match turns(&from, &to) {
            Ok(turns) => Route { crossings: alloc::vec::Vec::new(), turns },
            Err(mismatch) => self.route(&from, &to).ok_or_else(|| mismatch.explain(&from, &to))?,
        };
        if from == to
            && (from.is_level()
                || from.factors.same(&to.factors) && !from.has_coefficient && !to.has_coefficient)
        {
            Ok(ExactQuantity { unit: to, ..quantity.clone() })
        } else if from.is_level() || to.is_level() {
            let converter = Converter::with_ratio(&from, &to, route.ratio(&from, &to))
                .map_err(|it| it.explain(&from, &to))?;
            quantity.to_quantity().value_by(&converter, &to)?;
            let amount = quantity
                .by_logarithms(to, &route)
                .or_else(|| quantity.amount.through(|value| converter.convert(value)));
            Ok(ExactQuantity {
                amount: amount.ok_or_else(|| Error::new(Message::NumberOutOfRange).showing(quantity))?,
                unit: to,
            })
        } else {
            quantity.converted(to, &route)
        }
    }
}

/// Reads what [`Quantity`] reads, with no rounding. It fails where `Quantity` does, and for an amount of more
/// than 38 digits.
impl FromStr for ExactQuantity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::read(text, &Catalog)
    }
}

/// The float's own value, which for 0.1 is not a tenth. It fails for NaN and infinities.
impl TryFrom<Quantity> for ExactQuantity {
    type Error = Error;

    fn try_from(quantity: Quantity) -> Result<Self, Error> {
        let value = if quantity.value == 0.0 {
            Some(BigRational::zero())
        } else {
            BigRational::from_float(quantity.value)
        };
        Ok(Self::new(
            value.ok_or_else(|| Error::new(Message::NumberOutOfRange).showing(quantity.value))?,
            quantity.unit,
        ))
    }
}
