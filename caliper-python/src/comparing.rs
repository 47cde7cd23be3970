//! Comparing and hashing quantities.

use std::cmp::Ordering;
use std::hash::{DefaultHasher, Hash, Hasher};

use caliper::{Converter, UnitOfMeasure, UnitType};
use pyo3::IntoPyObjectExt;
use pyo3::basic::CompareOp;
use pyo3::prelude::*;
use pyo3::types::PyFloat;

use crate::errors::{InvalidOperationError, OrRaise};
use crate::operators::number_of;
use crate::python;
use crate::quantity::Quantity;

/// Quantities that do not convert are unequal, and have no order.
pub fn compare<'py>(
    left: &Bound<'py, PyAny>,
    right: &Bound<'py, PyAny>,
    operator: CompareOp,
) -> PyResult<Bound<'py, PyAny>> {
    let (py, is_order) = (left.py(), !matches!(operator, CompareOp::Eq | CompareOp::Ne));
    let (own, other) = match (left.extract::<Quantity>(), number_of(right)?) {
        (Ok(Quantity(own)), Some(number)) => {
            let unit = own.unit();
            // Zero is zero in every unit, but for those that count from somewhere else.
            let has_true_zero = !unit.is_point() && !unit.is_level();
            if number == 0.0 && !has_true_zero && is_order {
                return Err(InvalidOperationError::new_err(format!(
                    "a bare 0 is doubtful beside {unit}; give it a unit"
                )));
            }
            let is_any_unit = number.is_nan() || has_true_zero && (number == 0.0 || number.is_infinite());
            if !is_any_unit && Converter::new(unit, UnitOfMeasure::ONE).is_err() {
                return Ok(py.NotImplemented().into_bound(py));
            }
            (own, if is_any_unit { number * unit } else { number.into() })
        }
        (Ok(Quantity(own)), None) if let Ok(Quantity(other)) = right.extract() => (own, other),
        _ => {
            let name =
                ["less", "less_equal", "equal", "not_equal", "greater", "greater_equal"][operator as usize];
            return python::call(py, "_operators", "operate", (name, left, right));
        }
    };
    if !is_order {
        // Python wants equal values to hash alike, with no exception for a rounding on the edge of a key.
        let is_equal = own == other && key(own) == key(other);
        return (is_equal == matches!(operator, CompareOp::Eq)).into_bound_py_any(py);
    }
    Converter::new(own.unit(), other.unit()).or_raise()?;
    // Python sorts by `<` alone, which stays transitive if equal quantities are never less.
    let order = if own == other { Some(Ordering::Equal) } else { own.partial_cmp(&other) };
    order.is_some_and(|order| operator.matches(order)).into_bound_py_any(py)
}

/// Zero, and a pure number of up to 24 bits, hash as the floats that they equal.
pub fn hash(py: Python<'_>, quantity: caliper::Quantity) -> PyResult<isize> {
    let (dimension, key, mut hasher) =
        (quantity.without_angle().dimension(), key(quantity), DefaultHasher::new());
    if key == self::key(0.0 * quantity.dimension().base_unit()) {
        return Ok(0);
    } else if dimension == UnitOfMeasure::ONE.dimension() && !f32::from_bits(key as u32).is_nan() {
        return PyFloat::new(py, f32::from_bits(key as u32).into()).hash();
    }
    (dimension, key).hash(&mut hasher);
    Ok(hasher.finish() as isize)
}

/// What equal quantities share, however their conversions round: the first 24 bits of the amount in base units.
fn key(quantity: caliper::Quantity) -> u64 {
    let base = quantity.dimension().base_unit();
    let amount = Converter::new(quantity.unit(), base).map_or(0.0, |it| it.convert(quantity.value()));
    // A hertz may be a revolution a second. Near absolute zero, °C and psig have few digits to give.
    let turns = amount
        / std::f64::consts::TAU.powf(quantity.dimension().exponent(UnitType::Angle).unwrap_or(0.0))
        + 0.0;
    if quantity.without_angle().dimension() == UnitOfMeasure::ONE.dimension() {
        return (turns as f32).to_bits().into();
    }
    let has_points = [UnitType::Temperature, UnitType::Pressure].iter().any(|&it| base.measures(it));
    ((turns + if has_points { 1.0 } else { 0.0 }) * std::f64::consts::E).to_bits() >> 29
}
