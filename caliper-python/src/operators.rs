//! The arithmetic operators. Scalars and the plainest cases of arrays are done here, and the rest in `caliper._operators`.

use caliper::{Converter, UnitOfMeasure};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyZeroDivisionError;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt};

use crate::carrier::{Carrier, attach};
use crate::errors::OrRaise;
use crate::quantity::Quantity;
use crate::unit::{Unit, halves};
use crate::{arrays, python};

type Object<'py> = Bound<'py, PyAny>;

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Remainder,
    Divmod,
    Power,
}

impl Operator {
    /// That of its ufunc.
    pub fn name(self) -> &'static str {
        ["add", "subtract", "multiply", "divide", "floor_divide", "remainder", "divmod", "power"]
            [self as usize]
    }
}

/// Python's own numbers alone. Anything else with a `__float__` may drop a unit in it.
pub fn number_of(value: &Object) -> PyResult<Option<f64>> {
    let is_number = value.is_exact_instance_of::<PyFloat>() || value.is_instance_of::<PyInt>();
    is_number.then(|| value.extract()).transpose()
}

struct Operand<'py> {
    /// For an array, 1 of its unit.
    quantity: caliper::Quantity,
    array: Option<Object<'py>>,
    is_bare: bool,
}

impl<'py> Operand<'py> {
    fn of(value: &Object<'py>) -> PyResult<Option<Self>> {
        let (quantity, array, is_bare) = if let Ok(carrier) = value.cast::<Carrier>() {
            (
                1.0 * carrier.as_super().get().0.unit(),
                Some(carrier.get().value.bind(value.py()).clone()),
                false,
            )
        } else if let Ok(quantity) = value.cast::<Quantity>() {
            (quantity.get().0, None, false)
        } else if let Ok(unit) = value.cast::<Unit>() {
            (unit.get().as_factor()?, None, false)
        } else if let Some(number) = number_of(value)? {
            (number.into(), None, true)
        } else {
            return Ok(None);
        };
        Ok(Some(Self { quantity, array, is_bare }))
    }

    fn values(&self, py: Python<'py>) -> Object<'py> {
        self.array.clone().unwrap_or_else(|| PyFloat::new(py, self.quantity.value()).into_any())
    }
}

pub fn apply<'py>(operator: Operator, left: &Object<'py>, right: &Object<'py>) -> PyResult<Object<'py>> {
    let py = left.py();
    let result = match (Operand::of(left)?, Operand::of(right)?) {
        (Some(left), Some(right)) if left.array.is_none() && right.array.is_none() => {
            Some(on_scalars(py, operator, &left, &right)?)
        }
        (Some(left), Some(right)) => on_arrays(py, operator, &left, &right)?,
        _ => None,
    };
    result.map_or_else(|| python::call(py, "_operators", "operate", (operator.name(), left, right)), Ok)
}

fn on_scalars<'py>(
    py: Python<'py>,
    operator: Operator,
    left: &Operand,
    right: &Operand,
) -> PyResult<Object<'py>> {
    let (a, b) = (left.quantity, right.quantity);
    let result = match operator {
        // `sum` starts from a bare 0.
        Operator::Add if left.is_bare && a.value() == 0.0 => b,
        Operator::Add | Operator::Subtract
            if right.is_bare && b.value() == 0.0 && !a.unit().is_point() && !a.unit().is_level() =>
        {
            a
        }
        Operator::Add => a.checked_add(b).or_raise()?,
        Operator::Subtract => a.checked_sub(b).or_raise()?,
        Operator::Multiply => a.checked_mul(b).or_raise()?,
        Operator::Divide => divided(a, b)?,
        Operator::FloorDivide => return divmod(py, a, b)?.0.into_bound_py_any(py),
        Operator::Remainder => divmod(py, a, b)?.1.0,
        Operator::Divmod => return divmod(py, a, b)?.into_bound_py_any(py),
        Operator::Power => power(a, b.convert(UnitOfMeasure::ONE).or_raise()?.value())?,
    };
    Quantity(result).into_bound_py_any(py)
}

/// What is one NumPy operator, after at most one conversion.
fn on_arrays<'py>(
    py: Python<'py>,
    operator: Operator,
    left: &Operand<'py>,
    right: &Operand<'py>,
) -> PyResult<Option<Object<'py>>> {
    let (a, b, x, y) = (left.quantity.unit(), right.quantity.unit(), left.values(py), right.values(py));
    if [a, b].iter().any(|unit| unit.is_point() || unit.is_level()) {
        return Ok(None);
    }
    let (values, unit) = match operator {
        Operator::Add | Operator::Subtract if left.is_bare || right.is_bare => return Ok(None),
        Operator::Add if a == b => (x.add(y)?, a),
        Operator::Subtract if a == b => (x.sub(y)?, a),
        Operator::Add | Operator::Subtract => {
            let Ok(converter) = Converter::new(b, a) else { return Ok(None) };
            let Some(converted) = arrays::convert_plain(&y, converter)? else { return Ok(None) };
            (arrays::combine_into(operator.name(), &x, converted)?, a)
        }
        Operator::Multiply | Operator::Divide => {
            let is_product = operator == Operator::Multiply;
            let one =
                if is_product { (1.0 * a).checked_mul(1.0 * b) } else { (1.0 * a).checked_div(1.0 * b) }
                    .or_raise()?;
            // A number in a unit, as in L/100km, may have moved to the amount.
            if one.value() != 1.0 {
                return Ok(None);
            }
            (if is_product { x.mul(y) } else { x.div(y) }?, one.unit())
        }
        _ => return Ok(None),
    };
    attach(values, unit).map(Some)
}

pub fn divided(dividend: caliper::Quantity, divisor: caliper::Quantity) -> PyResult<caliper::Quantity> {
    let quotient = dividend.checked_div(divisor).or_raise()?;
    if divisor.value() == 0.0 { Err(PyZeroDivisionError::new_err("division by zero")) } else { Ok(quotient) }
}

/// The float 0.2 is a little more than a fifth, so 200 g would go into 1 kg only four times. A rest that is within the
/// rounding of nothing, or of a whole step, is therefore none. `caliper._numpy.rules` does the same for arrays.
fn divmod(
    py: Python<'_>,
    dividend: caliper::Quantity,
    divisor: caliper::Quantity,
) -> PyResult<(f64, Quantity)> {
    divided(dividend, divisor)?;
    let (value, step) = (dividend.value(), divisor.convert(dividend.unit()).or_raise()?.value());
    let (count, rest): (f64, f64) = PyFloat::new(py, value).divmod(step)?.extract()?;
    let (quotient, nearest) = (value / step, (value / step).round());
    let is_whole = (quotient - nearest).abs() < 2.0 * f64::EPSILON * nearest.abs()
        && nearest.abs() < f64::EPSILON.sqrt().recip();
    let (count, rest) = if is_whole { (nearest, 0.0) } else { (count, rest) };
    Ok((count, Quantity(rest * dividend.unit())))
}

fn power(base: caliper::Quantity, exponent: f64) -> PyResult<caliper::Quantity> {
    if exponent == 1.0 / 3.0 {
        return base.checked_root(3).or_raise();
    }
    let of_unit = halves(exponent).and_then(|halves| {
        let (root, power) =
            if halves % 2 == 0 { (base, halves / 2) } else { (base.checked_root(2).or_raise()?, halves) };
        root.checked_powi(power).or_raise()
    });
    // A pure number takes any power, even one that its spelling cannot, as `%` cannot take 100.
    let result = of_unit.or_else(|error| {
        base.convert(UnitOfMeasure::ONE).map(|it| it.value().powf(exponent).into()).map_err(|_| error)
    })?;
    if exponent < 0.0 {
        divided(1.0.into(), base)?;
    }
    Ok(result)
}
