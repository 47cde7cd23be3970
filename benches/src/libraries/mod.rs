//! Each library behind one interface, called in the quickest way that it offers.

mod caliper;
mod octofhir;
mod rink;
mod runtime_units;
mod uom;

pub use self::{caliper::Caliper, octofhir::Octofhir, rink::Rink, runtime_units::RuntimeUnits, uom::Uom};

use crate::units::Unit;

/// A library whose units are values. An operation is timed up to the result that the library itself
/// gives; reading a float from it is only for checking.
pub trait Library {
    const NAME: &str;
    type Unit: 'static;
    type Quantity: 'static;
    type Converted;

    fn unit(&self, unit: Unit) -> Self::Unit;
    fn quantity(&self, value: f64, unit: Unit) -> Self::Quantity;
    fn convert(quantity: &Self::Quantity, unit: &Self::Unit) -> Self::Converted;
    fn value(converted: Self::Converted) -> f64;

    fn value_in(&self, quantity: &Self::Quantity, unit: Unit) -> f64 {
        Self::value(Self::convert(quantity, &self.unit(unit)))
    }
}

/// A library whose quantities have operators.
pub trait Arithmetic: Library {
    fn multiply(left: &Self::Quantity, right: &Self::Quantity) -> Self::Quantity;
    fn divide(left: &Self::Quantity, right: &Self::Quantity) -> Self::Quantity;
    fn add(left: &Self::Quantity, right: &Self::Quantity) -> Self::Quantity;
}
