//! Converting bare numbers.

use std::ffi::{c_char, c_int};
use std::ptr;

use crate::boundary::{borrow, copied, free, give, give_handle};
use crate::status::{Failure, guard};
use crate::system::{System, reading};
use crate::unit::parse;

/// A conversion that is worked out once and applied to many values. It keeps the bridges of when it was made.
pub struct Converter(caliper::Converter);

unsafe fn plan(
    system: *const System,
    from: *const c_char,
    to: *const c_char,
) -> Result<caliper::Converter, Failure> {
    let (from, to) = (parse(system, from, "from")?, parse(system, to, "to")?);
    reading(system, |system| system.converter(from, to))
}

/// Converts one value between two built-in units, to the nearest float. It fails if a finite value has no finite result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_convert(
    value: f64,
    from: *const c_char,
    to: *const c_char,
    result: *mut f64,
) -> c_int {
    give(result, || {
        Ok((value * parse(ptr::null(), from, "from")?).convert(parse(ptr::null(), to, "to")?)?.value())
    })
}

/// Converts `count` values between two built-in units, as `caliper_converter_apply` does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_convert_array(
    values: *const f64,
    results: *mut f64,
    count: usize,
    from: *const c_char,
    to: *const c_char,
) -> c_int {
    guard(|| {
        let converter = plan(ptr::null(), from, to)?;
        copied(values, results, count).map(|results| converter.convert_in_place(results))
    })
}

/// Works out a conversion between two units.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_converter_new(
    system: *const System,
    from: *const c_char,
    to: *const c_char,
    result: *mut *mut Converter,
) -> c_int {
    give_handle(result, || plan(system, from, to).map(Converter))
}

/// Converts `count` values, each to the nearest float. What overflows becomes an infinity, and what has no result,
/// as -1 W has none in dBm, NaN. The arrays may be the same, or overlap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_converter_apply(
    converter: *const Converter,
    values: *const f64,
    results: *mut f64,
    count: usize,
) -> c_int {
    guard(|| {
        let converter = borrow(converter, "converter")?;
        copied(values, results, count).map(|results| converter.0.convert_in_place(results))
    })
}

/// The same for `float`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_converter_apply_float(
    converter: *const Converter,
    values: *const f32,
    results: *mut f32,
    count: usize,
) -> c_int {
    guard(|| {
        let converter = borrow(converter, "converter")?;
        copied(values, results, count).map(|results| converter.0.convert_f32_in_place(results))
    })
}

/// Frees a converter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_converter_free(converter: *mut Converter) {
    free(converter)
}
