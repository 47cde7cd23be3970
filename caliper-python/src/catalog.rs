//! Listing the catalog, and its constants.

use caliper::UnitType;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::errors::UnknownUnitError;
use crate::quantity::Quantity;
use crate::unit::Unit;

pub fn type_named(name: &str) -> PyResult<UnitType> {
    UnitType::from_name(name)
        .ok_or_else(|| UnknownUnitError::new_err(format!("unknown type {name:?}; see unit_types()")))
}

/// The catalog's units, or those of one type.
#[pyfunction]
#[pyo3(signature = (r#type = None))]
pub fn units(r#type: Option<&str>) -> PyResult<Vec<Unit>> {
    let wanted = r#type.map(type_named).transpose()?;
    let units = caliper::Unit::ALL.iter().filter(|unit| wanted.is_none_or(|it| it == unit.unit_type()));
    Ok(units.map(|unit| Unit(unit.uom())).collect())
}

/// The names of the types, such as `mass flow`.
#[pyfunction]
pub fn unit_types() -> Vec<&'static str> {
    UnitType::ALL.iter().map(|it| it.name()).collect()
}

/// All constants: those of CODATA 2022 and a few more.
#[pyfunction]
pub fn constants() -> Vec<Constant> {
    caliper::Constant::ALL.iter().copied().map(Constant).collect()
}

/// A physical constant, by its symbol or its name: `Constant("c")`.
#[pyclass(module = "caliper", frozen, eq, hash)]
#[derive(PartialEq, Eq, Hash)]
pub struct Constant(caliper::Constant);

#[pymethods]
impl Constant {
    #[new]
    fn new(name: &str) -> PyResult<Self> {
        let unknown = || UnknownUnitError::new_err(format!("unknown constant {name:?}; see constants()"));
        caliper::Constant::find(name).map(Self).ok_or_else(unknown)
    }

    /// The name, as CODATA has it.
    #[getter]
    fn name(&self) -> &'static str {
        self.0.name()
    }

    /// The usual symbol, if there is one.
    #[getter]
    fn symbol(&self) -> Option<&'static str> {
        self.0.symbol()
    }

    /// The value with its unit.
    #[getter]
    fn quantity(&self) -> Quantity {
        Quantity(self.0.quantity())
    }

    /// The standard uncertainty, in the quantity's unit; 0 if the constant is exact.
    #[getter]
    fn uncertainty(&self) -> f64 {
        self.0.uncertainty()
    }

    fn __repr__(&self) -> String {
        format!("Constant({:?})", self.name())
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        (py.get_type::<Self>(), (self.name(),)).into_pyobject(py)
    }
}
