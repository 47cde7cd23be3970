//! `Unit`.

use caliper::{MeasurementSystem, Style, UnitOfMeasure};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString, PyTuple};

use crate::errors::{InvalidOperationError, OrRaise, UnknownUnitError};
use crate::formatting::{format_text, html, split_style};
use crate::operators::{self, Operator, number_of};
use crate::python;
use crate::quantity::Quantity;

/// A unit of measure, such as `Unit("km/h")`. Units are equal when they have the same size and meaning.
#[pyclass(module = "caliper", frozen, eq, hash, from_py_object)]
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Unit(pub UnitOfMeasure);

/// A `Unit`, or text that `system` or else the catalog reads.
pub fn unit_of(unit: &Bound<'_, PyAny>, system: Option<&MeasurementSystem>) -> PyResult<UnitOfMeasure> {
    if let Ok(text) = unit.cast::<PyString>() {
        let text = text.to_str()?;
        return system.map_or_else(|| text.parse(), |system| system.parse_unit(text)).or_raise();
    }
    let wrong = |_| PyTypeError::new_err(format!("expected a Unit or a str, not {}", unit.get_type()));
    Ok(unit.cast::<Unit>().map_err(wrong)?.get().0)
}

/// Twice an exponent, which must be whole or a half.
pub fn halves(exponent: f64) -> PyResult<i32> {
    if (exponent * 2.0).fract() == 0.0 {
        return Ok((exponent * 2.0) as i32);
    }
    Err(InvalidOperationError::new_err(format!("the exponent {exponent} is neither whole nor a half")))
}

#[pymethods]
impl Unit {
    #[new]
    fn new(text: &Bound<'_, PyAny>) -> PyResult<Self> {
        unit_of(text, None).map(Self)
    }

    /// Reads sloppy text, such as a column's header, knowing that it should convert to `wanted`.
    #[staticmethod]
    fn parse_like(text: &str, wanted: &Bound<'_, PyAny>) -> PyResult<Self> {
        Ok(Self(UnitOfMeasure::parse_like(text, unit_of(wanted, None)?).or_raise()?.value))
    }

    /// Reads a UCUM code, strictly.
    #[staticmethod]
    fn from_ucum(code: &str) -> PyResult<Self> {
        UnitOfMeasure::from_ucum(code).or_raise().map(Self)
    }

    /// A UCUM code that reads back as an equal unit.
    fn to_ucum(&self) -> PyResult<String> {
        self.0.to_ucum().or_raise()
    }

    /// The unit with a common code of UNECE Recommendation 20, such as `KGM`.
    #[staticmethod]
    fn from_unece(code: &str) -> PyResult<Self> {
        UnitOfMeasure::from_unece(code)
            .map(Self)
            .ok_or_else(|| UnknownUnitError::new_err(format!("unknown UNECE code {code:?}")))
    }

    /// The UNECE code, if there is one.
    fn to_unece(&self) -> Option<&'static str> {
        self.0.to_unece()
    }

    /// The symbol, such as `m/s²`.
    #[getter]
    fn symbol(&self) -> String {
        self.0.to_string()
    }

    /// The English name.
    #[getter]
    fn name(&self) -> String {
        self.0.display(Style::Words).to_string()
    }

    /// What the unit measures, such as `velocity`, if that has a name.
    #[getter]
    fn r#type(&self) -> Option<&'static str> {
        self.0.unit_type().map(|it| it.name())
    }

    /// The product of base units with the same dimension.
    #[getter]
    fn base_unit(&self) -> Self {
        Self(self.0.dimension().base_unit())
    }

    /// The dimension in words, such as `length / time`.
    #[getter]
    fn dimension(&self) -> String {
        self.0.dimension().to_string()
    }

    /// The named units in this one, each with its exponent.
    #[getter]
    fn factors(&self) -> Vec<(Self, f64)> {
        self.0.factors().map(|factor| (Self(factor.uom()), factor.exponent())).collect()
    }

    /// The number beside the factors: 0.01 in `L/100km`.
    #[getter]
    fn coefficient(&self) -> f64 {
        self.0.coefficient()
    }

    /// Whether this is a reading on a scale whose zero is not nothing, as `°C` and `psig` are.
    #[getter]
    fn is_point(&self) -> bool {
        self.0.is_point()
    }

    /// Whether this is a logarithm of what it measures, as `dBm` is.
    #[getter]
    fn is_level(&self) -> bool {
        self.0.is_level()
    }

    /// What is added to a reading to count it from true zero: 459.67 for `°F`, and 0 for most units.
    #[getter]
    fn offset(&self) -> PyResult<f64> {
        let true_zero = 0.0 * self.0.dimension().base_unit();
        Ok(if self.0.is_point() { -true_zero.convert(self.0).or_raise()?.value() } else { 0.0 })
    }

    /// What a built-in unit is, in a sentence. A product of units has none.
    #[getter]
    fn description(&self) -> Option<&'static str> {
        self.row().map(caliper::Unit::description)
    }

    /// The system of a built-in unit, such as `SI`. A product of units has none.
    #[getter]
    fn system(&self) -> Option<&'static str> {
        self.row().map(|unit| unit.system().name())
    }

    fn __mul__<'py>(slf: &Bound<'py, Self>, other: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        match other.cast::<Self>() {
            Ok(other) => Self(slf.get().0.checked_mul(other.get().0).or_raise()?).into_bound_py_any(slf.py()),
            Err(_) if other.is_instance_of::<Quantity>() => operators::apply(Operator::Multiply, slf, other),
            Err(_) => Self::__rmul__(slf, other),
        }
    }

    fn __truediv__<'py>(slf: &Bound<'py, Self>, other: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        match other.cast::<Self>() {
            Ok(other) => Self(slf.get().0.checked_div(other.get().0).or_raise()?).into_bound_py_any(slf.py()),
            Err(_) => operators::apply(Operator::Divide, slf, other),
        }
    }

    fn __rmul__<'py>(slf: &Bound<'py, Self>, value: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        match number_of(value)? {
            Some(number) => Quantity(number * slf.get().0).into_bound_py_any(slf.py()),
            None => python::call(slf.py(), "_operators", "operate", (Operator::Multiply.name(), value, slf)),
        }
    }

    fn __rtruediv__<'py>(slf: &Bound<'py, Self>, value: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        match number_of(value)? {
            Some(number) => {
                Quantity(number * slf.get().0.checked_powi(-1).or_raise()?).into_bound_py_any(slf.py())
            }
            None => python::call(slf.py(), "_operators", "operate", (Operator::Divide.name(), value, slf)),
        }
    }

    #[classattr]
    fn __pandas_priority__() -> u32 {
        python::PANDAS_PRIORITY
    }

    #[pyo3(signature = (*arguments, **keywords))]
    fn __array_ufunc__<'py>(
        &self,
        arguments: &Bound<'py, PyTuple>,
        keywords: Option<&Bound<'py, PyDict>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        python::ufunc(arguments, keywords)
    }

    fn _repr_html_(&self) -> String {
        html(&self.symbol())
    }

    fn __pow__(&self, exponent: f64, _modulo: Option<NoModulo>) -> PyResult<Self> {
        match halves(exponent)? {
            whole if whole % 2 == 0 => self.0.checked_powi(whole / 2),
            odd => self.0.checked_root(2).and_then(|root| root.checked_powi(odd)),
        }
        .or_raise()
        .map(Self)
    }

    fn __str__(&self) -> String {
        self.symbol()
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        Ok(format!("Unit({})", PyString::new(py, &self.symbol()).repr()?))
    }

    fn __format__(&self, py: Python<'_>, spec: &str) -> PyResult<String> {
        let (spec, style) = split_style(spec);
        format_text(py, &self.0.display(style).to_string(), spec)
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        crate::pickling::unit(py, self.0)
    }
}

/// Nothing converts to this, so that `pow` with three arguments is a `TypeError`.
#[pyclass(from_py_object)]
#[derive(Clone)]
pub struct NoModulo;

impl Unit {
    /// The catalog's unit that this is, with or without a prefix.
    fn row(&self) -> Option<caliper::Unit> {
        let only =
            self.0.factors().next().filter(|factor| factor.uom() == self.0 && factor.exponent() == 1.0)?;
        only.unit().filter(|_| self.0.factors().count() == 1)
    }

    /// One of the unit. In a product, a point such as `°C` stands for its step.
    pub fn as_factor(&self) -> PyResult<caliper::Quantity> {
        let one = 1.0 * self.0;
        if self.0.is_point() { one.checked_sub(0.0 * self.0).or_raise() } else { Ok(one) }
    }
}
