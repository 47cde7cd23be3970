//! The Python package `caliper`. It holds no unit logic: it turns Python's values into the library's.

// PyO3 passes `self` by reference alone.
#![allow(clippy::wrong_self_convention)]

mod arrays;
mod calculator;
mod carrier;
mod catalog;
mod comparing;
mod errors;
mod formatting;
mod locale;
mod operators;
mod pickling;
mod python;
mod quantity;
mod system;
mod unit;

#[pyo3::pymodule]
mod _caliper {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::arrays::convert;
    #[pymodule_export]
    use crate::calculator::{Answer, evaluate};
    #[pymodule_export]
    use crate::carrier::Carrier;
    #[pymodule_export]
    use crate::catalog::{Constant, constants, prefixes, unit_types, units};
    #[pymodule_export]
    use crate::locale::Locale;
    #[pymodule_export]
    use crate::pickling::{_load_locale, _load_system, _load_unit};
    #[pymodule_export]
    use crate::quantity::Quantity;
    #[pymodule_export]
    use crate::system::{MeasurementSystem, UnitDefinition};
    #[pymodule_export]
    use crate::unit::Unit;

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        crate::errors::add_to(module)
    }
}
