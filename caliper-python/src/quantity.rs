//! `Quantity`.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};

use caliper::{PrefixFamily, UnitOfMeasure, UnitType};
use pyo3::basic::CompareOp;
use pyo3::exceptions::{PyTypeError, PyZeroDivisionError};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyString, PyTuple};

use crate::errors::OrRaise;
use crate::unit::{NoModulo, Unit, halves, unit_of};

/// An amount with its unit: `Quantity("100 degC")` or `Quantity(2, "N")`.
#[pyclass(module = "caliper", frozen, from_py_object)]
#[derive(Clone, Copy)]
pub struct Quantity(pub caliper::Quantity);

#[derive(FromPyObject)]
enum Operand {
    Quantity(Quantity),
    Unit(Unit),
    Number(f64),
}

impl Operand {
    fn quantity(self) -> PyResult<caliper::Quantity> {
        match self {
            Self::Quantity(quantity) => Ok(quantity.0),
            Self::Unit(unit) => unit.as_factor(),
            Self::Number(value) => Ok(value.into()),
        }
    }
}

fn units_of(units: &Bound<'_, PyTuple>) -> PyResult<Vec<UnitOfMeasure>> {
    units.iter().map(|unit| unit_of(&unit, None)).collect()
}

fn quantities_of(quantities: &Bound<'_, PyAny>) -> PyResult<Vec<caliper::Quantity>> {
    quantities.try_iter()?.map(|item| Ok(item?.extract::<Quantity>()?.0)).collect()
}

impl Quantity {
    pub fn divided(&self, divisor: caliper::Quantity) -> PyResult<Self> {
        let quotient = self.0.checked_div(divisor).or_raise()?;
        if divisor.value() == 0.0 {
            Err(PyZeroDivisionError::new_err("division by zero"))
        } else {
            Ok(Self(quotient))
        }
    }

    /// What equal quantities share, however their conversions round: the dimension but for its angle, and the
    /// first 24 bits of the amount in base units.
    fn key(&self) -> u64 {
        let (dimension, mut hasher) = (self.0.without_angle().dimension(), DefaultHasher::new());
        let base = self.0.dimension().base_unit();
        let amount =
            caliper::Converter::new(self.0.unit(), base).map_or(0.0, |it| it.convert(self.0.value()));
        // A hertz may be a revolution a second. Near absolute zero, °C and psig have few digits to give.
        let turns =
            amount / std::f64::consts::TAU.powf(self.0.dimension().exponent(UnitType::Angle).unwrap_or(0.0));
        let has_points = [UnitType::Temperature, UnitType::Pressure].iter().any(|&it| base.measures(it));
        let spread = (turns + if has_points { 1.0 } else { 0.0 }) * std::f64::consts::E;
        (dimension, spread.to_bits() >> 29).hash(&mut hasher);
        hasher.finish()
    }
}

#[pymethods]
impl Quantity {
    #[new]
    #[pyo3(signature = (value, unit = None))]
    fn new(value: &Bound<'_, PyAny>, unit: Option<&Bound<'_, PyAny>>) -> PyResult<Self> {
        let is_quantity = value.is_instance_of::<PyString>() || value.is_instance_of::<Self>();
        match (value.cast::<PyString>(), unit) {
            (_, Some(_)) if is_quantity => {
                Err(PyTypeError::new_err("give a number and a unit, or one text; `to` converts"))
            }
            (_, Some(unit)) => Ok(Self(value.extract::<f64>()? * unit_of(unit, None)?)),
            (Ok(text), None) => text.to_str()?.parse().or_raise().map(Self),
            (Err(_), None) if is_quantity => Ok(value.extract()?),
            (Err(_), None) => Ok(Self(value.extract::<f64>()?.into())),
        }
    }

    /// The amount, in the quantity's own unit.
    #[getter]
    fn value(&self) -> f64 {
        self.0.value()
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

    fn __add__(&self, other: Operand) -> PyResult<Self> {
        self.0.checked_add(other.quantity()?).or_raise().map(Self)
    }

    /// `sum` starts from a bare 0.
    fn __radd__(&self, value: f64) -> PyResult<Self> {
        if value == 0.0 { Ok(*self) } else { Self(value.into()).__add__(Operand::Quantity(*self)) }
    }

    fn __sub__(&self, other: Operand) -> PyResult<Self> {
        self.0.checked_sub(other.quantity()?).or_raise().map(Self)
    }

    fn __rsub__(&self, value: f64) -> PyResult<Self> {
        Self(value.into()).__sub__(Operand::Quantity(*self))
    }

    fn __mul__(&self, other: Operand) -> PyResult<Self> {
        self.0.checked_mul(other.quantity()?).or_raise().map(Self)
    }

    fn __rmul__(&self, value: f64) -> PyResult<Self> {
        self.__mul__(Operand::Number(value))
    }

    fn __truediv__(&self, other: Operand) -> PyResult<Self> {
        self.divided(other.quantity()?)
    }

    fn __rtruediv__(&self, value: f64) -> PyResult<Self> {
        Self(value.into()).divided(self.0)
    }

    fn __divmod__(&self, py: Python<'_>, other: Self) -> PyResult<(f64, Self)> {
        self.divided(other.0)?;
        let step = other.0.convert(self.0.unit()).or_raise()?.value();
        let (count, rest): (f64, f64) = PyFloat::new(py, self.value()).divmod(step)?.extract()?;
        Ok((count, Self(rest * self.0.unit())))
    }

    fn __floordiv__(&self, py: Python<'_>, other: Self) -> PyResult<f64> {
        Ok(self.__divmod__(py, other)?.0)
    }

    fn __mod__(&self, py: Python<'_>, other: Self) -> PyResult<Self> {
        Ok(self.__divmod__(py, other)?.1)
    }

    fn __pow__(&self, exponent: f64, _modulo: Option<NoModulo>) -> PyResult<Self> {
        if exponent == 1.0 / 3.0 {
            return self.root(3);
        }
        let halves = halves(exponent)?;
        let (base, power) = if halves % 2 == 0 { (*self, halves / 2) } else { (self.root(2)?, halves) };
        if power < 0 {
            base.__rtruediv__(1.0)?;
        }
        base.0.checked_powi(power).or_raise().map(Self)
    }

    fn __neg__(&self) -> PyResult<Self> {
        self.__rmul__(-1.0)
    }

    fn __pos__(&self) -> Self {
        *self
    }

    fn __abs__(&self) -> PyResult<Self> {
        self.__rmul__(1f64.copysign(self.value()))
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

    /// Quantities that do not convert are unequal, and have no order.
    fn __richcmp__(&self, other: Self, operator: CompareOp) -> PyResult<bool> {
        // Python sorts by `<` alone, which stays transitive if equal quantities are never less.
        let order = if self.0 == other.0 { Some(Ordering::Equal) } else { self.0.partial_cmp(&other.0) };
        if let CompareOp::Eq | CompareOp::Ne = operator {
            // Python wants equal values to hash alike, with no exception for a rounding on the edge of a key.
            let is_equal = order == Some(Ordering::Equal) && self.key() == other.key();
            return Ok(is_equal == matches!(operator, CompareOp::Eq));
        }
        caliper::Converter::new(self.0.unit(), other.0.unit()).or_raise()?;
        Ok(order.is_some_and(|order| operator.matches(order)))
    }

    fn __hash__(&self) -> u64 {
        self.key()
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

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        (py.get_type::<Self>(), (self.value(), self.unit())).into_pyobject(py)
    }
}
