//! Converting bare numbers, one or many. `caliper._arrays` knows NumPy, pandas and Polars; this knows buffers.

use caliper::UnitOfMeasure;
use pyo3::IntoPyObjectExt;
use pyo3::buffer::{Element, PyBuffer};
use pyo3::exceptions::PyValueError;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::PyType;

use crate::errors::OrRaise;
use crate::operators::number_of;
use crate::python;
use crate::system::MeasurementSystem;
use crate::unit::{Unit, unit_of};

/// Converts a number, a sequence, a NumPy array, or a pandas or Polars column, and gives the same kind back.
///
/// Each result is the nearest float. float32 stays float32, and integers become float64. `out` is a NumPy array
/// for the result, which may be `values` itself. Other threads run meanwhile.
#[pyfunction]
#[pyo3(signature = (values, source, target, *, out = None))]
pub fn convert(
    values: &Bound<'_, PyAny>,
    source: &Bound<'_, PyAny>,
    target: &Bound<'_, PyAny>,
    out: Option<&Bound<'_, PyAny>>,
) -> PyResult<Py<PyAny>> {
    convert_in(None, values, source, target, out)
}

pub fn convert_in(
    system: Option<&Bound<'_, MeasurementSystem>>,
    values: &Bound<'_, PyAny>,
    source: &Bound<'_, PyAny>,
    target: &Bound<'_, PyAny>,
    out: Option<&Bound<'_, PyAny>>,
) -> PyResult<Py<PyAny>> {
    let py = values.py();
    // The system is let go before any other thread can run, so that one may change it meanwhile.
    let (source, converter) = {
        let borrowed = system.map(Bound::try_borrow).transpose()?;
        let system = borrowed.as_ref().map(|it| &it.0);
        let (source, target): (UnitOfMeasure, _) = (unit_of(source, system)?, unit_of(target, system)?);
        if let (None, Some(number)) = (out, number_of(values)?) {
            let quantity = number * source;
            let converted =
                system.map_or_else(|| quantity.convert(target), |system| system.convert(quantity, target));
            return converted.or_raise()?.value().into_py_any(py);
        }
        (
            source,
            system
                .map_or_else(
                    || caliper::Converter::new(source, target),
                    |system| system.converter(source, target),
                )
                .or_raise()?,
        )
    };
    Ok(python::call(py, "_arrays", "convert", (Converter(converter), Unit(source), values, out))?.unbind())
}

fn is_ndarray(values: &Bound<'_, PyAny>) -> PyResult<bool> {
    static NDARRAY: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    Ok(values.get_type().is(NDARRAY.import(values.py(), "numpy", "ndarray")?))
}

/// A new array, if `values` is a contiguous NumPy array of float64. It saves the microseconds of the general way.
pub fn convert_plain<'py>(
    values: &Bound<'py, PyAny>,
    converter: caliper::Converter,
) -> PyResult<Option<Bound<'py, PyAny>>> {
    static EMPTY: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let source = is_ndarray(values)?.then(|| PyBuffer::<f64>::get(values).ok()).flatten();
    let is_plain = |it: &PyBuffer<f64>| it.is_c_contiguous() && it.item_count() > 0 && it.format() == c"d";
    let Some(source) = source.filter(is_plain) else { return Ok(None) };
    let py = values.py();
    let target = EMPTY.import(py, "numpy", "empty")?.call1((values.getattr(intern!(py, "shape"))?,))?;
    Converter(converter).fill_buffer(
        source,
        &target,
        caliper::Converter::convert_into,
        caliper::Converter::convert_in_place,
    )?;
    Ok(Some(target))
}

/// The sum or the difference. A large result takes the memory of `fresh`, as NumPy's own temporaries give theirs.
pub fn combine_into<'py>(
    ufunc: &str,
    left: &Bound<'py, PyAny>,
    fresh: Bound<'py, PyAny>,
) -> PyResult<Bound<'py, PyAny>> {
    const LARGE: usize = 1 << 15;
    let py = left.py();
    let shape = |array: &Bound<'py, PyAny>| array.getattr(intern!(py, "shape"));
    if fresh.getattr(intern!(py, "size"))?.ge(LARGE)?
        && is_ndarray(left)?
        && shape(left)?.eq(shape(&fresh)?)?
    {
        py.import("numpy")?.call_method1(ufunc, (left, &fresh, &fresh))
    } else if ufunc == "add" {
        left.add(fresh)
    } else {
        left.sub(fresh)
    }
}

#[pyclass(module = "caliper._caliper", frozen)]
struct Converter(caliper::Converter);

#[pymethods]
impl Converter {
    /// Converts one contiguous buffer of floats into another, or into itself.
    fn fill(&self, source: &Bound<'_, PyAny>, target: &Bound<'_, PyAny>) -> PyResult<()> {
        use caliper::Converter as Own;
        match PyBuffer::<f32>::get(source) {
            Ok(narrow) => self.fill_buffer(narrow, target, Own::convert_f32_into, Own::convert_f32_in_place),
            Err(_) => {
                self.fill_buffer(PyBuffer::get(source)?, target, Own::convert_into, Own::convert_in_place)
            }
        }
    }
}

impl Converter {
    fn fill_buffer<T: Element + Send + Sync>(
        &self,
        source: PyBuffer<T>,
        target: &Bound<'_, PyAny>,
        into: fn(&caliper::Converter, &[T], &mut [T]),
        in_place: fn(&caliper::Converter, &mut [T]),
    ) -> PyResult<()> {
        let (py, target) = (target.py(), PyBuffer::<T>::get(target)?);
        let (from, to, count) =
            (source.buf_ptr().cast::<T>(), target.buf_ptr().cast::<T>(), target.item_count());
        let is_apart = from.addr().abs_diff(to.addr()) >= target.len_bytes();
        let is_plain = source.is_c_contiguous() && target.is_c_contiguous() && !target.readonly();
        if !is_plain || source.item_count() != count || !(is_apart || from == to) {
            return Err(PyValueError::new_err(
                "the buffers must be contiguous, equally long, and the same or apart",
            ));
        }
        if count > 0 {
            // SAFETY: both buffers are held until the end, aligned for `T`, contiguous, `count` long and, unless
            // they are the same, apart. As with NumPy's own loops, no other thread may write to them meanwhile.
            let (source, target) = unsafe {
                (
                    (from != to).then(|| std::slice::from_raw_parts(from, count)),
                    std::slice::from_raw_parts_mut(to, count),
                )
            };
            py.detach(|| match source {
                Some(source) => into(&self.0, source, target),
                None => in_place(&self.0, target),
            });
        }
        Ok(())
    }
}
