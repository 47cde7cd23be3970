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

/// The catalog's units, or those of one type. A type's SI unit is among them even if it has no name, as `kg/s` has none.
#[pyfunction]
#[pyo3(signature = (r#type = None))]
pub fn units(r#type: Option<&str>) -> PyResult<Vec<Unit>> {
    let wanted = r#type.map(type_named).transpose()?;
    let units = caliper::Unit::ALL.iter().filter(|unit| wanted.is_none_or(|it| it == unit.unit_type()));
    let mut units: Vec<_> = units.map(|unit| Unit(unit.uom())).collect();
    let coherent = wanted.and_then(UnitType::coherent_unit).map(Unit);
    units.extend(coherent.filter(|unit| !units.contains(unit)));
    Ok(units)
}

/// The names of the types, such as `mass flow`.
#[pyfunction]
pub fn unit_types() -> Vec<&'static str> {
    UnitType::ALL.iter().map(|it| it.name()).collect()
}

/// The SI and binary prefixes, each as its symbol, its name and its factor.
#[pyfunction]
pub fn prefixes() -> Vec<(&'static str, &'static str, f64)> {
    caliper::Prefix::ALL.iter().map(|it| (it.symbol(), it.name(), it.factor())).collect()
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

    /// A sentence with the name, what it measures, how well it is known, and the source.
    #[getter]
    fn description(&self) -> String {
        let (quantity, uncertainty) = (self.0.quantity(), self.0.uncertainty());
        let kind = quantity.unit_type().map_or(String::new(), |it| format!(" ({})", it.name()));
        let certainty = match uncertainty {
            0.0 => "exact".into(),
            _ => format!("with a standard uncertainty of {}", uncertainty * quantity.unit()),
        };
        format!("The {}{kind} is {quantity}, {certainty}. Source: {}.", self.0.name(), self.0.source())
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
