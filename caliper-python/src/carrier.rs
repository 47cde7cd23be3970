//! What an `ArrayQuantity` holds. The class itself is written in Python, on top of this one.

use caliper::UnitOfMeasure;
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyFloat, PyType};

use crate::errors::OrRaise;
use crate::quantity::Quantity;
use crate::unit::{Unit, unit_of};

/// An array with a unit. The amount that it inherits is NaN, which cannot pass for an element.
#[pyclass(module = "caliper._caliper", name = "_Carrier", frozen, subclass, extends = Quantity)]
pub struct Carrier {
    /// The amounts, in the quantity's own unit. It is the array itself, and no copy.
    #[pyo3(get)]
    pub value: Py<PyAny>,
}

#[pymethods]
impl Carrier {
    #[new]
    #[pyo3(signature = (value, unit, is_checked = false))]
    fn new(
        value: Py<PyAny>,
        unit: &Bound<'_, PyAny>,
        is_checked: bool,
    ) -> PyResult<PyClassInitializer<Self>> {
        if !is_checked {
            return Err(PyTypeError::new_err("make one with Quantity(array, unit)"));
        }
        Ok(PyClassInitializer::from(Quantity(f64::NAN * unit_of(unit, None)?)).add_subclass(Self { value }))
    }

    /// The same quantity in another unit, each element to the nearest float.
    fn to<'py>(slf: &Bound<'py, Self>, unit: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        let (from, to) = (slf.as_super().get().0.unit(), unit_of(unit, None)?);
        let converter = caliper::Converter::new(from, to).or_raise()?;
        match crate::arrays::convert_plain(slf.get().value.bind(slf.py()), converter)? {
            Some(values) => attach(values, to),
            None => crate::python::call(
                slf.py(),
                "_numpy.rules",
                "convert_quantity",
                (slf, Unit(to), slf.py().None()),
            ),
        }
    }
}

/// A quantity of what NumPy has worked out from arrays of floats.
pub fn attach(values: Bound<'_, PyAny>, unit: UnitOfMeasure) -> PyResult<Bound<'_, PyAny>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let py = values.py();
    match values.cast::<PyFloat>() {
        Ok(number) => Quantity(number.value() * unit).into_bound_py_any(py),
        Err(_) => {
            CLASS.import(py, "caliper._numpy.array", "ArrayQuantity")?.call1((values, Unit(unit), true))
        }
    }
}
