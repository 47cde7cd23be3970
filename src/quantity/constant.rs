//! The catalog's entries that are stored as text: the units of constants and of types.

use super::Quantity;
use crate::catalog::tables::{CONSTANT_VALUES, TYPE_UNITS};
use crate::catalog::{Constant, UnitType};
use crate::measure::UnitOfMeasure;
use crate::parse::Product;

/// The build has read the same text by the same grammar.
const fn checked_unit(text: &str) -> UnitOfMeasure {
    match Product::read_const(text, 0, &[]) {
        Ok(unit) => unit,
        Err(_) => unreachable!(),
    }
}

impl Constant {
    /// The constant in the unit in which its source lists it.
    ///
    /// ```
    /// use caliper::Constant;
    /// assert_eq!(Constant::SpeedOfLight.quantity().to_string(), "299792458 m/s");
    /// ```
    pub const fn quantity(self) -> Quantity {
        Quantity::new(CONSTANT_VALUES[self as usize], checked_unit(self.unit_text()))
    }
}

impl From<Constant> for Quantity {
    fn from(constant: Constant) -> Self {
        constant.quantity()
    }
}

impl UnitType {
    /// The SI unit of this type. It is `None` for a type such as currency, whose units have no fixed size.
    ///
    /// ```
    /// use caliper::{UnitType, uom};
    /// assert_eq!(UnitType::Force.coherent_unit(), Some(uom!(N)));
    /// ```
    pub const fn coherent_unit(self) -> Option<UnitOfMeasure> {
        let text = TYPE_UNITS.get(self as usize);
        if text.is_empty() { None } else { Some(checked_unit(text)) }
    }
}
