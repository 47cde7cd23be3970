//! `Quantity`.

use caliper::{PrefixFamily, UnitOfMeasure};
use pyo3::IntoPyObjectExt;
use pyo3::basic::CompareOp;
use pyo3::exceptions::{PyAttributeError, PyTypeError};
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyFloat, PyString, PyTuple};

use crate::carrier::Carrier;
use crate::errors::OrRaise;
use crate::operators::{self, Operator, number_of};
use crate::unit::{NoModulo, Unit, unit_of};
use crate::{comparing, python};

/// An amount with its unit: `Quantity("100 degC")` or `Quantity(2, "N")`. Given an array, it is an `ArrayQuantity`.
// With `mapping`, `__getitem__` does not make it pass for a sequence.
#[pyclass(module = "caliper", frozen, subclass, mapping)]
#[derive(Clone, Copy)]
pub struct Quantity(pub caliper::Quantity);

/// An array has no one amount to give.
impl FromPyObject<'_, '_> for Quantity {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Self> {
        if object.is_instance_of::<Carrier>() {
            return Err(PyTypeError::new_err("expected one quantity, not an array"));
        }
        Ok(*object.cast::<Self>()?.get())
    }
}

type Object<'py> = Bound<'py, PyAny>;

fn units_of(units: &Bound<'_, PyTuple>) -> PyResult<Vec<UnitOfMeasure>> {
    units.iter().map(|unit| unit_of(&unit, None)).collect()
}

fn quantities_of(quantities: &Bound<'_, PyAny>) -> PyResult<Vec<caliper::Quantity>> {
    quantities.try_iter()?.map(|item| Ok(item?.extract::<Quantity>()?.0)).collect()
}

#[pymethods]
impl Quantity {
    #[new]
    #[pyo3(signature = (value, unit = None))]
    fn make<'py>(value: &Object<'py>, unit: Option<&Object<'py>>) -> PyResult<Object<'py>> {
        let (py, is_quantity) = (value.py(), value.is_instance_of::<Self>());
        if unit.is_some() && (is_quantity || value.is_instance_of::<PyString>()) {
            return Err(PyTypeError::new_err("give a number and a unit, or one text; `to` converts"));
        }
        let unit = unit.map(|unit| unit_of(unit, None)).transpose()?;
        if let Some(number) = number_of(value)? {
            Self(number * unit.unwrap_or_default()).into_bound_py_any(py)
        } else if let Ok(text) = value.cast::<PyString>() {
            Self(text.to_str()?.parse().or_raise()?).into_bound_py_any(py)
        } else if is_quantity {
            Ok(value.clone())
        } else {
            python::call(py, "_values", "quantity_of", (value, unit.map(Unit)))
        }
    }

    /// The amount, in the quantity's own unit.
    #[getter]
    fn value(&self) -> f64 {
        self.0.value()
    }

    /// pint's name for `value`.
    #[getter]
    fn magnitude<'py>(slf: &Bound<'py, Self>) -> PyResult<Object<'py>> {
        slf.getattr("value")
    }

    /// The unit.
    #[getter]
    fn unit(&self) -> Unit {
        Unit(self.0.unit())
    }

    /// What it measures, such as `velocity`, if that has a name.
    #[getter]
    fn r#type(&self) -> Option<&'static str> {
        self.0.unit_type().map(|it| it.name())
    }

    /// The same quantity in another unit, to the nearest float.
    fn to(&self, unit: &Bound<'_, PyAny>) -> PyResult<Self> {
        self.0.convert(unit_of(unit, None)?).or_raise().map(Self)
    }

    /// The same quantity in base units.
    fn to_base_units(&self) -> PyResult<Self> {
        self.0.to_base_units().or_raise().map(Self)
    }

    /// The same quantity with a shorter unit: `N·m` as `J`.
    fn simplify(&self) -> Self {
        Self(self.0.simplify())
    }

    /// The same quantity with each radian counted as 1.
    fn without_angle(&self) -> Self {
        Self(self.0.without_angle())
    }

    /// The same quantity with the prefix that brings its amount between 1 and 1000, or 1024 if `binary`.
    #[pyo3(signature = (*, binary = false))]
    fn with_best_prefix(&self, binary: bool) -> Self {
        Self(self.0.with_best_prefix(if binary { PrefixFamily::Binary } else { PrefixFamily::Decimal }))
    }

    /// The same quantity, written in these units as far as they reach.
    #[pyo3(signature = (*units))]
    fn in_terms_of(&self, units: &Bound<'_, PyTuple>) -> PyResult<Self> {
        self.0.in_terms_of(&units_of(units)?).or_raise().map(Self)
    }

    /// Whole numbers of the larger units and a rest in the last: `split("ft", "in")`.
    #[pyo3(signature = (*units))]
    fn split(&self, units: &Bound<'_, PyTuple>) -> PyResult<Vec<Self>> {
        Ok(self.0.split(&units_of(units)?).or_raise()?.iter().map(Self).collect())
    }

    /// The root of a degree from 1 up.
    fn root(&self, degree: u32) -> PyResult<Self> {
        self.0.checked_root(degree).or_raise().map(Self)
    }

    /// The mean. Unlike a sum, it has a meaning for temperatures.
    #[staticmethod]
    fn mean(quantities: &Bound<'_, PyAny>) -> PyResult<Self> {
        caliper::Quantity::mean(quantities_of(quantities)?).or_raise().map(Self)
    }

    /// The level of several sources together, whose powers add.
    #[staticmethod]
    fn sum_levels(levels: &Bound<'_, PyAny>) -> PyResult<Self> {
        caliper::Quantity::sum_levels(quantities_of(levels)?).or_raise().map(Self)
    }

    /// JSON with the keys `value` and `unit`, and with the definitions of any custom units.
    fn to_json<'py>(slf: &Bound<'py, Self>) -> PyResult<Object<'py>> {
        python::call(slf.py(), "_json", "to_json", (slf,))
    }

    /// Reads what `to_json` wrote, as text or as `json.loads` gives it.
    #[staticmethod]
    fn from_json<'py>(json: &Object<'py>) -> PyResult<Object<'py>> {
        python::call(json.py(), "_json", "from_json", (json,))
    }

    fn __add__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Add, slf, other)
    }

    fn __radd__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Add, other, slf)
    }

    fn __sub__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Subtract, slf, other)
    }

    fn __rsub__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Subtract, other, slf)
    }

    fn __mul__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Multiply, slf, other)
    }

    fn __rmul__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Multiply, other, slf)
    }

    fn __truediv__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Divide, slf, other)
    }

    fn __rtruediv__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Divide, other, slf)
    }

    fn __floordiv__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::FloorDivide, slf, other)
    }

    fn __rfloordiv__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::FloorDivide, other, slf)
    }

    fn __mod__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Remainder, slf, other)
    }

    fn __rmod__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Remainder, other, slf)
    }

    fn __divmod__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Divmod, slf, other)
    }

    fn __rdivmod__<'py>(slf: &Bound<'py, Self>, other: &Object<'py>) -> PyResult<Object<'py>> {
        operators::apply(Operator::Divmod, other, slf)
    }

    fn __pow__<'py>(
        slf: &Bound<'py, Self>,
        exponent: &Object<'py>,
        _modulo: Option<NoModulo>,
    ) -> PyResult<Object<'py>> {
        operators::apply(Operator::Power, slf, exponent)
    }

    fn __rpow__<'py>(
        slf: &Bound<'py, Self>,
        base: &Object<'py>,
        _modulo: Option<NoModulo>,
    ) -> PyResult<Object<'py>> {
        operators::apply(Operator::Power, base, slf)
    }

    fn __neg__(&self) -> PyResult<Self> {
        self.0.checked_mul((-1.0).into()).or_raise().map(Self)
    }

    fn __pos__(&self) -> Self {
        *self
    }

    fn __abs__(&self) -> PyResult<Self> {
        self.0.checked_mul(1f64.copysign(self.value()).into()).or_raise().map(Self)
    }

    #[pyo3(signature = (ndigits = None))]
    fn __round__(&self, py: Python<'_>, ndigits: Option<i64>) -> PyResult<Self> {
        let value: f64 =
            PyFloat::new(py, self.value()).call_method1("__round__", (ndigits.unwrap_or(0),))?.extract()?;
        Ok(Self(value * self.0.unit()))
    }

    fn __float__(&self) -> PyResult<f64> {
        Ok(self.0.convert(UnitOfMeasure::ONE).or_raise()?.value())
    }

    fn __richcmp__<'py>(
        slf: &Bound<'py, Self>,
        other: &Object<'py>,
        operator: CompareOp,
    ) -> PyResult<Object<'py>> {
        comparing::compare(slf, other, operator)
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        comparing::hash(py, self.0)
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let (value, unit) = (PyFloat::new(py, self.value()), PyString::new(py, &self.0.unit().to_string()));
        Ok(format!("Quantity({}, {})", value.repr()?, unit.repr()?))
    }

    fn __format__(&self, py: Python<'_>, spec: &str) -> PyResult<String> {
        crate::formatting::quantity(py, self.0, spec)
    }

    fn _repr_html_(slf: &Bound<'_, Self>) -> PyResult<String> {
        Ok(crate::formatting::html(slf.str()?.to_str()?))
    }

    // To NumPy, xarray and pandas, a quantity is an array with no dimensions.

    #[classattr]
    fn __pandas_priority__() -> u32 {
        python::PANDAS_PRIORITY
    }

    #[pyo3(signature = (*arguments, **keywords))]
    fn __array_ufunc__<'py>(
        &self,
        arguments: &Bound<'py, PyTuple>,
        keywords: Option<&Bound<'py, PyDict>>,
    ) -> PyResult<Object<'py>> {
        python::ufunc(arguments, keywords)
    }

    #[pyo3(signature = (*arguments))]
    fn __array_function__<'py>(&self, arguments: &Bound<'py, PyTuple>) -> PyResult<Object<'py>> {
        python::call(arguments.py(), "_numpy.functions", "dispatch", arguments)
    }

    fn __getitem__<'py>(slf: &Bound<'py, Self>, key: &Object<'py>) -> PyResult<Object<'py>> {
        python::call(slf.py(), "_numpy.array", "as_array", (slf,))?.get_item(key)
    }

    /// With `__array__` in its place, pytest's `approx` would look for the element inside it without end.
    #[pyo3(signature = (*, api_version = None))]
    fn __array_namespace__<'py>(
        &self,
        py: Python<'py>,
        api_version: Option<&str>,
    ) -> PyResult<Bound<'py, PyModule>> {
        let _ = api_version;
        py.import("numpy")
    }

    #[getter]
    fn shape<'py>(&self, py: Python<'py>) -> Bound<'py, PyTuple> {
        PyTuple::empty(py)
    }

    #[getter]
    fn ndim(&self) -> usize {
        0
    }

    #[getter]
    fn size(&self) -> usize {
        1
    }

    /// That of an array of single quantities. NumPy casts their mean to it, so it must not be `float`.
    #[getter]
    fn dtype<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        if !python::is_loaded(py, "numpy")? {
            return Err(PyAttributeError::new_err("`dtype` needs NumPy"));
        }
        py.import("numpy")?.call_method1("dtype", ("O",))
    }

    fn __getattr__<'py>(slf: &Bound<'py, Self>, name: &str) -> PyResult<Object<'py>> {
        let py = slf.py();
        // Matplotlib offers no hook, but it asks for attributes such as `values` before it looks for a converter.
        if python::is_loaded(py, "matplotlib.units")? {
            py.import("caliper._numpy.plots")?;
        }
        if ["astype", "item", "round", "conj"].contains(&name) && python::is_loaded(py, "numpy")? {
            return python::call(py, "_numpy.array", "as_array", (slf,))?.getattr(name);
        }
        Err(PyAttributeError::new_err(format!(
            "'{}' object has no attribute '{name}'",
            slf.get_type().name()?
        )))
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        (py.get_type::<Self>(), (self.value(), self.unit())).into_pyobject(py)
    }
}
