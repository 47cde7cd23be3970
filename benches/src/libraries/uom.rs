//! uom's units are types, so here a function for each stands in for a unit chosen at run time.

use uom::si::f64::{Length, Mass, Pressure};
use uom::si::{length, mass, pressure};

use super::Library;
use crate::units::Unit;

pub struct Uom;

/// Into the SI unit, in which uom stores every quantity, and out of it.
type Functions = [fn(f64) -> f64; 2];

macro_rules! functions {
    ($Quantity:ident, $unit:ty) => {
        [
            |x| $Quantity::new::<$unit>(x).value,
            |value| $Quantity { value, ..Default::default() }.get::<$unit>(),
        ]
    };
}

impl Library for Uom {
    const NAME: &str = "uom";
    type Unit = Functions;
    type Quantity = (f64, Functions);
    type Converted = f64;

    fn unit(&self, unit: Unit) -> Functions {
        match unit.symbol {
            "m" => functions!(Length, length::meter),
            "km" => functions!(Length, length::kilometer),
            "cm" => functions!(Length, length::centimeter),
            "mm" => functions!(Length, length::millimeter),
            "in" => functions!(Length, length::inch),
            "ft" => functions!(Length, length::foot),
            "yd" => functions!(Length, length::yard),
            "mi" => functions!(Length, length::mile),
            "kg" => functions!(Mass, mass::kilogram),
            "g" => functions!(Mass, mass::gram),
            "mg" => functions!(Mass, mass::milligram),
            "lb" => functions!(Mass, mass::pound),
            "oz" => functions!(Mass, mass::ounce),
            "gr" => functions!(Mass, mass::grain),
            "Pa" => functions!(Pressure, pressure::pascal),
            "kPa" => functions!(Pressure, pressure::kilopascal),
            "bar" => functions!(Pressure, pressure::bar),
            "atm" => functions!(Pressure, pressure::atmosphere),
            "psi" => functions!(Pressure, pressure::psi),
            other => panic!("no uom type is listed for {other}"),
        }
    }

    fn quantity(&self, value: f64, unit: Unit) -> Self::Quantity {
        (value, self.unit(unit))
    }

    fn convert((value, [store, _]): &Self::Quantity, [_, read]: &Functions) -> f64 {
        read(store(*value))
    }

    fn value(converted: f64) -> f64 {
        converted
    }
}

impl Uom {
    /// As uom is meant to be used, and timed: with both units known to the compiler.
    #[inline(always)]
    pub fn feet_to_metres(feet: f64) -> f64 {
        Length::new::<length::foot>(feet).get::<length::meter>()
    }
}
