use caliper::{Error, Quantity, UnitOfMeasure};

use super::{Arithmetic, Library};
use crate::units::Unit;

pub struct Caliper;

impl Library for Caliper {
    const NAME: &str = "Caliper";
    type Unit = UnitOfMeasure;
    type Quantity = Quantity;
    type Converted = Result<Quantity, Error>;

    fn unit(&self, unit: Unit) -> UnitOfMeasure {
        unit.symbol.parse().expect("a known unit")
    }

    fn quantity(&self, value: f64, unit: Unit) -> Quantity {
        Quantity::new(value, self.unit(unit))
    }

    #[inline(always)]
    fn convert(quantity: &Quantity, unit: &UnitOfMeasure) -> Self::Converted {
        quantity.convert(*unit)
    }

    fn value(converted: Self::Converted) -> f64 {
        converted.expect("units of one kind").value()
    }
}

impl Arithmetic for Caliper {
    #[inline(always)]
    fn multiply(left: &Quantity, right: &Quantity) -> Quantity {
        *left * *right
    }

    #[inline(always)]
    fn divide(left: &Quantity, right: &Quantity) -> Quantity {
        *left / *right
    }

    #[inline(always)]
    fn add(left: &Quantity, right: &Quantity) -> Quantity {
        *left + *right
    }
}
