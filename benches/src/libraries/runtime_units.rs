use runtime_units::errors::RuntimeUnitError;
use runtime_units::traits::ArbitraryQuantity;
use runtime_units::units_base::UnitDefinition;
use runtime_units::{UnitTypes, Units};

use super::{Arithmetic, Library};
use crate::units::{Kind, Unit};

/// The type is in a private module, and can be named only as the result of an operator.
type Quantity = <runtime_units::Length as std::ops::Mul>::Output;

pub struct RuntimeUnits;

fn look_up(unit: Unit) -> Units {
    let kind = match unit.kind {
        Kind::Length => UnitTypes::Length,
        Kind::Mass => UnitTypes::Mass,
        Kind::Pressure => UnitTypes::Pressure,
    };
    kind.to_unit(unit.symbol).expect("a known unit")
}

impl Library for RuntimeUnits {
    const NAME: &str = "runtime_units";
    type Unit = UnitDefinition;
    type Quantity = Quantity;
    type Converted = Result<Quantity, RuntimeUnitError>;

    fn unit(&self, unit: Unit) -> UnitDefinition {
        look_up(unit).into()
    }

    fn quantity(&self, value: f64, unit: Unit) -> Quantity {
        look_up(unit).to_quantity(value)
    }

    #[inline(always)]
    fn convert(quantity: &Quantity, unit: &UnitDefinition) -> Self::Converted {
        quantity.try_convert(*unit)
    }

    fn value(converted: Self::Converted) -> f64 {
        converted.expect("units of one kind").value()
    }
}

impl Arithmetic for RuntimeUnits {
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
