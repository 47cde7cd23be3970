//! Calls into the half of the package that is written in Python. Its modules are imported when first needed.

use pyo3::call::PyCallArgs;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

/// Above a DataFrame's, so that pandas leaves its operators to us.
pub const PANDAS_PRIORITY: u32 = 5000;

pub fn call<'py>(
    py: Python<'py>,
    module: &str,
    function: &str,
    arguments: impl PyCallArgs<'py>,
) -> PyResult<Bound<'py, PyAny>> {
    py.import(format!("caliper.{module}"))?.call_method1(function, arguments)
}

pub fn ufunc<'py>(
    arguments: &Bound<'py, PyTuple>,
    keywords: Option<&Bound<'py, PyDict>>,
) -> PyResult<Bound<'py, PyAny>> {
    arguments.py().import("caliper._numpy.ufuncs")?.call_method("dispatch", arguments, keywords)
}

pub fn is_loaded(py: Python<'_>, module: &str) -> PyResult<bool> {
    let modules = py.import(intern!(py, "sys"))?.getattr(intern!(py, "modules"))?;
    Ok(modules.cast::<PyDict>()?.get_item(module)?.is_some_and(|module| !module.is_none()))
}
