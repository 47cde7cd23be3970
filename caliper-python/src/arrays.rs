//! Converting bare numbers, one or many. `caliper._arrays` knows NumPy, pandas and Polars; this knows buffers.

use caliper::MeasurementSystem;
use pyo3::IntoPyObjectExt;
use pyo3::buffer::{Element, PyBuffer};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt};

use crate::errors::OrRaise;
use crate::unit::unit_of;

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
    system: Option<&MeasurementSystem>,
    values: &Bound<'_, PyAny>,
    source: &Bound<'_, PyAny>,
    target: &Bound<'_, PyAny>,
    out: Option<&Bound<'_, PyAny>>,
) -> PyResult<Py<PyAny>> {
    let (py, source, target) = (values.py(), unit_of(source, system)?, unit_of(target, system)?);
    if out.is_none() && (values.is_instance_of::<PyFloat>() || values.is_instance_of::<PyInt>()) {
        let quantity = values.extract::<f64>()? * source;
        let converted =
            system.map_or_else(|| quantity.convert(target), |system| system.convert(quantity, target));
        return converted.or_raise()?.value().into_py_any(py);
    }
    let converter = system
        .map_or_else(|| caliper::Converter::new(source, target), |system| system.converter(source, target));
    Ok(py
        .import("caliper._arrays")?
        .call_method1("convert", (Converter(converter.or_raise()?), values, out))?
        .unbind())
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
