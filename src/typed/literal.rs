//! The conversions of `qty!` and `value_in!`, as constants.

#![allow(missing_docs)]

use super::macros::{self, ABSOLUTE, CYCLES, POINT, TypedUnit};
use crate::catalog::Unit;
use crate::convert::{Converter, Narrow};
use crate::macros::Refusal;
use crate::measure::UnitOfMeasure;
use crate::number::IS_SMALL_TARGET;

/// Each unit in a macro has a type. So a program holds just the constants that it needs, and
/// `cargo check` works out none of them.
pub trait Literal {
    const UNIT: TypedUnit;
    const IS_COUNTED: bool = false;
}

/// A literal of up to 32 bytes, with no braces. Equal texts are one type, which the compiler works out once.
pub struct Spelled<const FIRST: u128, const SECOND: u128, const IS_TARGET: bool>;

impl<const FIRST: u128, const SECOND: u128, const IS_TARGET: bool> Spelled<FIRST, SECOND, IS_TARGET> {
    pub const READ: Result<TypedUnit, Refusal> = {
        let halves = [FIRST.to_le_bytes(), SECOND.to_le_bytes()];
        let unused = if SECOND == 0 { 16 + FIRST.leading_zeros() / 8 } else { SECOND.leading_zeros() / 8 };
        match str::from_utf8(halves.as_flattened().split_at(32 - unused as usize).0) {
            Ok(text) => macros::unit(text, &[], None, IS_TARGET),
            Err(_) => panic!("the macro writes UTF-8"),
        }
    };
}

impl<const FIRST: u128, const SECOND: u128, const IS_TARGET: bool> Literal
    for Spelled<FIRST, SECOND, IS_TARGET>
{
    const UNIT: TypedUnit = match Self::READ {
        Ok(unit) => unit,
        Err(_) => panic!("the macro has raised the error"),
    };
}

/// `Hz` for an angular velocity, or `rpm` for a frequency.
pub struct Counted<L>(L);

impl<L: Literal> Literal for Counted<L> {
    const UNIT: TypedUnit = L::UNIT;
    const IS_COUNTED: bool = true;
}

/// A literal's conversion to or from what a `Qty` holds, or what a `TemperaturePoint` holds.
pub struct Way<L, const IS_POINT: bool, const IS_TARGET: bool>(L);

pub trait Conversion {
    const CONVERTER: Converter;
}

impl<L: Literal, const IS_POINT: bool, const IS_TARGET: bool> Conversion for Way<L, IS_POINT, IS_TARGET> {
    const CONVERTER: Converter = {
        let TypedUnit { shape, unit, .. } = L::UNIT;
        let held = match shape {
            _ if IS_POINT => Unit::Celsius.uom(),
            CYCLES if L::IS_COUNTED => Unit::RevolutionPerMinute.dimension().base_unit(),
            _ if L::IS_COUNTED => Unit::Hertz.uom(),
            _ => unit.dimension().base_unit(),
        };
        match shape {
            // The other way is never taken.
            _ if shape != ABSOLUTE && (shape == POINT) != IS_POINT => UNUSED,
            _ if IS_TARGET => Converter::between(held, unit),
            _ => Converter::between(unit, held),
        }
    };
}

const UNUSED: Converter = Converter::between(UnitOfMeasure::ONE, UnitOfMeasure::ONE);

pub struct Kelvin;

impl Literal for Kelvin {
    const UNIT: TypedUnit =
        TypedUnit { exponents: (0, 0, 0, 0, 1, 0, 0, 0, 0, 0), shape: ABSOLUTE, unit: Unit::Kelvin.uom() };
}

/// Converts an `f32` on a small target, unless a unit is a level. Each arm has a constant of its own, so that a
/// conversion adds no bytes that it does not read.
#[inline(always)]
pub const fn narrowly<C: Conversion>(x: f32) -> Option<f32> {
    match const { if IS_SMALL_TARGET { C::CONVERTER.narrow() } else { None } } {
        Some(Narrow::Scale(_)) if let Some(ratio) = const { &Narrow::ratio(C::CONVERTER.narrow()) } => {
            Some(ratio.times(x))
        }
        Some(Narrow::Shift(_)) if let Some(shift) = const { &Narrow::shift(C::CONVERTER.narrow()) } => {
            Some(shift.apply(x))
        }
        Some(exact) => Some(exact.apply(x)),
        None => None,
    }
}

#[inline]
pub const fn from_f64<C: Conversion>(x: f64) -> f64 {
    C::CONVERTER.kernel().apply(x)
}

#[inline(always)]
pub const fn from_f32<C: Conversion>(x: f32) -> f32 {
    if let Some(result) = narrowly::<C>(x) { result } else { C::CONVERTER.kernel().apply_f32(x) }
}

#[inline]
pub const fn from_whole<C: Conversion>(x: i128) -> f64 {
    C::CONVERTER.kernel().apply_whole(x)
}
