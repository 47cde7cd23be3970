//! `MeasurementSystem`.

use caliper::__private::Record;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::carrier::Carrier;
use crate::catalog::type_named;
use crate::errors::OrRaise;
use crate::python;
use crate::quantity::Quantity;
use crate::unit::{Unit, unit_of};

/// The catalog, with your own units and bridges. No other system sees them.
#[pyclass(module = "caliper")]
#[derive(Default)]
pub struct MeasurementSystem(pub caliper::MeasurementSystem);

/// A file's contents, as bytes in any usual encoding or as text.
#[derive(FromPyObject)]
pub enum Contents {
    #[pyo3(annotation = "str")]
    Text(String),
    #[pyo3(annotation = "bytes")]
    Bytes(Vec<u8>),
}

impl Contents {
    pub fn into_bytes(self) -> Vec<u8> {
        match self {
            Self::Text(text) => text.into_bytes(),
            Self::Bytes(bytes) => bytes,
        }
    }
}

#[pymethods]
impl MeasurementSystem {
    #[new]
    fn new() -> Self {
        Self::default()
    }

    /// Defines or redefines a unit as a quantity, such as `12 floz`. With no definition it converts to no other.
    /// A reading x stands for a·x + offset in the definition's unit.
    #[pyo3(signature = (symbol, definition = "", *, offset = 0.0, name = "", plural = "", description = "", category = "", r#type = None, prefixes = false))]
    #[allow(clippy::too_many_arguments)] // They are keywords.
    fn define(
        &mut self,
        symbol: &str,
        definition: &str,
        offset: f64,
        name: &str,
        plural: &str,
        description: &str,
        category: &str,
        r#type: Option<&str>,
        prefixes: bool,
    ) -> PyResult<Unit> {
        let mut unit = caliper::UnitDefinition::new(symbol, definition);
        unit.offset = if offset == 0.0 { String::new() } else { caliper::Quantity::from(offset).to_string() };
        [unit.name, unit.plural, unit.description, unit.category] =
            [name, plural, description, category].map(String::from);
        (unit.unit_type, unit.takes_prefixes) = (r#type.map(type_named).transpose()?, prefixes);
        self.0.insert(unit).or_raise().map(Unit)
    }

    /// Removes a custom unit that nothing uses.
    fn remove(&mut self, symbol: &str) -> PyResult<()> {
        self.0.remove(symbol).or_raise().map(drop)
    }

    /// Teaches this system the custom units in `unit`, which comes from another.
    fn add(&mut self, unit: Unit) -> PyResult<()> {
        self.0.add(unit.0).or_raise()
    }

    /// The custom units, in the order of their symbols.
    #[getter]
    fn definitions(&self) -> Vec<UnitDefinition> {
        self.0.units().map(UnitDefinition::from).collect()
    }

    /// Declares two quantities equal, as `set_bridge("USD", "0.94 EUR")` does.
    fn set_bridge(&mut self, source: &str, target: &str) -> PyResult<()> {
        self.0.set_bridge(source, target).or_raise()
    }

    /// Removes the bridge between what these two measure.
    fn remove_bridge(&mut self, source: &str, target: &str) -> PyResult<()> {
        self.0.remove_bridge(source, target).or_raise().map(drop)
    }

    /// The bridges, each as its two sides.
    #[getter]
    fn bridges(&self) -> Vec<(String, String)> {
        self.0.bridges().map(|bridge| (bridge.from.clone(), bridge.to.clone())).collect()
    }

    /// Reads a unit, knowing the custom ones too.
    fn unit(&self, text: &str) -> PyResult<Unit> {
        self.0.parse_unit(text).or_raise().map(Unit)
    }

    /// Reads a quantity, knowing the custom units too.
    fn quantity(&self, text: &str) -> PyResult<Quantity> {
        self.0.parse_quantity(text).or_raise().map(Quantity)
    }

    /// `quantity.to(unit)`, knowing the custom units and crossing bridges.
    fn to<'py>(
        slf: &Bound<'py, Self>,
        quantity: &Bound<'py, Quantity>,
        unit: &Bound<'py, PyAny>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (py, unit) = (slf.py(), unit_of(unit, Some(&slf.try_borrow()?.0))?);
        if quantity.is_instance_of::<Carrier>() {
            return python::call(py, "_numpy.rules", "convert_quantity", (quantity, Unit(unit), slf));
        }
        Quantity(slf.try_borrow()?.0.convert(quantity.get().0, unit).or_raise()?).into_bound_py_any(py)
    }

    /// `caliper.convert`, knowing the custom units and crossing bridges.
    #[pyo3(signature = (values, source, target, *, out = None))]
    fn convert(
        slf: &Bound<'_, Self>,
        values: &Bound<'_, PyAny>,
        source: &Bound<'_, PyAny>,
        target: &Bound<'_, PyAny>,
        out: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Py<PyAny>> {
        crate::arrays::convert_in(Some(slf), values, source, target, out)
    }

    /// Adds the units and bridges in a CSV file's contents, all or nothing.
    fn load_csv(&mut self, contents: Contents) -> PyResult<()> {
        self.0.load_csv(contents.into_bytes()).or_raise()
    }

    /// The custom units and the bridges as CSV.
    fn to_csv(&self) -> String {
        self.0.to_csv()
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        crate::pickling::system(py, &self.0)
    }
}

/// A custom unit as it was defined. Empty text means "none".
#[pyclass(module = "caliper", frozen, get_all, eq)]
#[derive(PartialEq)]
pub struct UnitDefinition {
    symbol: String,
    definition: String,
    offset: String,
    name: String,
    plural: String,
    description: String,
    category: String,
    r#type: Option<String>,
    prefixes: bool,
}

type Fields = ([String; 7], Option<String>, bool);

#[pymethods]
impl UnitDefinition {
    /// For pickles.
    #[staticmethod]
    fn _from_fields(fields: Fields) -> Self {
        let ([symbol, definition, offset, name, plural, description, category], r#type, prefixes) = fields;
        Self { symbol, definition, offset, name, plural, description, category, r#type, prefixes }
    }

    fn __repr__(&self) -> String {
        format!("<UnitDefinition {} = {}>", self.symbol, self.definition)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        let texts = [
            &self.symbol,
            &self.definition,
            &self.offset,
            &self.name,
            &self.plural,
            &self.description,
            &self.category,
        ];
        (py.get_type::<Self>().getattr("_from_fields")?, ((texts, &self.r#type, self.prefixes),))
            .into_pyobject(py)
    }
}

impl From<&caliper::UnitDefinition> for UnitDefinition {
    fn from(unit: &caliper::UnitDefinition) -> Self {
        let Record { texts: [texts @ .., r#type], prefixes } = Record::of(unit);
        Self::_from_fields((texts, (!r#type.is_empty()).then_some(r#type), prefixes))
    }
}
