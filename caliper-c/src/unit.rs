//! Units.

use std::ffi::{c_char, c_int};

use caliper::{Style, UnitOfMeasure};

use crate::boundary::{self, borrow, free, give, give_handle, give_text};
use crate::status::{CALIPER_BAD_ARGUMENT, Failure};
use crate::system::{System, reading};

/// A style of text: `m/s²`.
pub const CALIPER_UNICODE: c_int = 0;
/// A style of text: `m/s^2`.
pub const CALIPER_ASCII: c_int = 1;
/// A style of text: `metre per second squared`.
pub const CALIPER_WORDS: c_int = 2;
/// A style of text for LaTeX's math mode, which does not parse back.
pub const CALIPER_LATEX: c_int = 3;

/// A unit of measure, such as km/h. It never changes.
pub struct Unit(pub UnitOfMeasure);

pub fn style_of(style: c_int) -> Result<Style, Failure> {
    match style {
        CALIPER_UNICODE => Ok(Style::Unicode),
        CALIPER_ASCII => Ok(Style::Ascii),
        CALIPER_WORDS => Ok(Style::Words),
        CALIPER_LATEX => Ok(Style::Latex),
        _ => Err(Failure(CALIPER_BAD_ARGUMENT, format!("{style} is no style of text"))),
    }
}

pub unsafe fn parse(
    system: *const System,
    text: *const c_char,
    name: &str,
) -> Result<UnitOfMeasure, Failure> {
    let text = boundary::text(text, name)?;
    reading(system, |system| system.parse_unit(text))
}

/// Reads a unit, such as "kg*m/s^2". That of a pure number is "1".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_unit_parse(
    system: *const System,
    text: *const c_char,
    result: *mut *mut Unit,
) -> c_int {
    give_handle(result, || parse(system, text, "text").map(Unit))
}

/// Writes a unit in one of the styles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_unit_format(
    unit: *const Unit,
    style: c_int,
    buffer: *mut c_char,
    size: usize,
    length: *mut usize,
) -> c_int {
    give_text(buffer, size, length, || Ok(borrow(unit, "unit")?.0.display(style_of(style)?).to_string()))
}

/// Writes what a unit measures, such as "density", or "" if that has no name.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_unit_type(
    unit: *const Unit,
    buffer: *mut c_char,
    size: usize,
    length: *mut usize,
) -> c_int {
    give_text(buffer, size, length, || {
        Ok(borrow(unit, "unit")?.0.unit_type().map_or("", |it| it.name()).into())
    })
}

/// Writes the base units that have the same dimension: "kg·m/s²" for the newton.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_unit_base_symbol(
    unit: *const Unit,
    buffer: *mut c_char,
    size: usize,
    length: *mut usize,
) -> c_int {
    give_text(buffer, size, length, || Ok(borrow(unit, "unit")?.0.base_symbol().to_string()))
}

/// Gives 1 if two units have the same size and meaning, however they are spelled, and else 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_unit_equal(
    left: *const Unit,
    right: *const Unit,
    result: *mut c_int,
) -> c_int {
    give(result, || Ok((borrow(left, "left")?.0 == borrow(right, "right")?.0).into()))
}

/// Frees a unit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_unit_free(unit: *mut Unit) {
    free(unit)
}
