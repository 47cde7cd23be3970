//! `qty!` and `value_in!`, and what they expand to.

#![allow(missing_docs, clippy::result_large_err)]

use core::marker::PhantomData;

pub use super::dim::Of;
use super::exponent::LARGEST;
pub use super::literal::{Literal, Spelled};
use super::literal::{Way, from_f32, from_f64, from_whole};
pub use super::reading::{Probe, Read, Select, read};
use super::{Float, Qty, TemperaturePoint};
use crate::catalog::Exponents;
use crate::catalog::{Unit, UnitType};
use crate::convert::ratio::cycles;
use crate::error::Error;
use crate::macros::{self, Refusal};
use crate::measure::{Atom, Factors, UnitOfMeasure};
use crate::quantity::Quantity;
use crate::shared::grammar::tri;
use crate::shared::message::Message;

/// A typed quantity: an amount, then a unit as in [`uom!`](crate::uom). It works in `const`.
///
/// The amount is a literal or an expression, with a comma after it if it would run into the unit, as in
/// `100.0 / t, m`. An `f32` gives an `f32`, and any other float or integer an `f64`. `°C` and `°F` give a
/// [`TemperaturePoint`](crate::typed::TemperaturePoint).
///
/// It does not compile for an unknown unit, or for one that has no type: a currency, a level such as `dBm`, or a unit
/// with a half exponent.
///
/// ```
/// use caliper::qty;
/// use caliper::typed::{Acceleration, Length};
///
/// const GRAVITY: Acceleration = qty!(9.81 m/s^2);
/// let floors = 3.0;
/// let height: Length = qty!(floors * 10.0 ft);
/// let gap: Length<f32> = qty!(0.5f32 mm);
/// let rate = qty!(floors, 1/min);
/// ```
#[macro_export]
macro_rules! qty {
    ($($tokens:tt)*) => {
        $crate::__private::qty!($crate; $($tokens)*)
    };
}

/// The amount of a typed quantity in a unit, rounded as [`Converter`](crate::Converter) rounds.
///
/// ```
/// use caliper::{qty, value_in};
/// assert_eq!(value_in!(qty!(10 m/s), km/h), 36.0);
/// ```
///
/// A hertz is one revolution a second, so an angular velocity can be read in `Hz`, and a frequency in `rpm`. A speed over a
/// radius has the type of a frequency, but counts radians: give it [`cast_angle`](crate::typed::Qty::cast_angle) first.
///
/// ```
/// use caliper::{qty, value_in};
///
/// assert_eq!(value_in!(qty!(50 Hz), rpm), 3000.0);
/// assert_eq!(value_in!((qty!(6 m/s) / qty!(2 m)).cast_angle(), rad/s), 3.0);
/// ```
///
/// A unit of another dimension does not compile:
///
/// ```compile_fail
/// caliper::value_in!(caliper::qty!(10 m/s), kg);
/// ```
#[macro_export]
macro_rules! value_in {
    ($quantity:expr, $($unit:tt)*) => {
        $crate::__private::value_in!($crate; $quantity $($unit)*)
    };
}

/// A typed quantity as a [`Quantity`] in a unit that the compiler checks, to be written or passed on. As with
/// [`value_in!`](crate::value_in), a unit of another dimension does not compile.
///
/// ```
/// use caliper::{qty, quantity_in};
/// assert_eq!(format!("{:.1}", quantity_in!(qty!(10 m/s), mph)), "22.4 mph");
/// ```
#[macro_export]
macro_rules! quantity_in {
    ($quantity:expr, $($unit:tt)*) => {
        $crate::__private::typed::quantity($crate::value_in!($quantity, $($unit)*), $crate::uom!($($unit)*))
    };
}

pub fn quantity<T: Float>(value: T, unit: UnitOfMeasure) -> Quantity {
    Quantity::new(value.widen_as_written(), unit)
}

pub(super) const AMOUNT: u8 = 0;
pub(super) const POINT: u8 = 1;
/// `K` and `°R`, in which both points and differences can be read.
pub(super) const ABSOLUTE: u8 = 2;
/// As a target, `Hz`, in which an angular velocity can be read too.
pub(super) const CYCLES: u8 = 3;
/// As a target, `rpm`, in which a frequency can be read too. `rad/s` is none, since a 1/s that is read in it is most
/// often a speed over a radius, and counting its revolutions would be wrong.
pub(super) const REVOLUTIONS: u8 = 4;

pub struct TypedUnit {
    pub exponents: (i8, i8, i8, i8, i8, i8, i8, i8, i8, i8),
    pub shape: u8,
    pub(super) unit: UnitOfMeasure,
}

pub const fn unit(
    text: &str,
    units: &[UnitOfMeasure],
    wanted: Option<UnitType>,
    is_target: bool,
) -> Result<TypedUnit, Refusal> {
    let unit = tri!(macros::unit(text, units, wanted));
    let base = unit.dimension().base_unit();
    let (mut exponents, mut at, mut is_typed) = ([0; Exponents::COUNT], 0, base.flags == 0);
    while at < Exponents::COUNT {
        exponents[at] = unit.exponents.0[at] / 2;
        is_typed &= unit.exponents.0[at] % 2 == 0 && exponents[at].abs() <= LARGEST;
        at += 1;
    }
    if !is_typed || (unit.is_level() && !is_target) {
        let message = if is_typed { Message::LevelLiteral } else { Message::NotTyped };
        return Err(Refusal::new(&Error::new(message).with_text(text), 0));
    }
    let shape = match unit.exponents.same(Unit::Kelvin.uom().exponents) {
        true if unit.is_point() => POINT,
        true if !unit.is_difference() => ABSOLUTE,
        false if is_target => shape_of_rate(&unit),
        _ => AMOUNT,
    };
    let [a, b, c, d, e, f, g, h, i, j] = exponents;
    Ok(TypedUnit { exponents: (a, b, c, d, e, f, g, h, i, j), shape, unit })
}

const fn shape_of_rate(unit: &UnitOfMeasure) -> u8 {
    if unit.exponents.same(Unit::Hertz.uom().exponents) && cycles(&unit.roots(), &Factors::EMPTY) == 2 {
        return CYCLES;
    }
    let mut at = 0;
    while at < unit.factors.len() && unit.exponents.same(Unit::RevolutionPerMinute.uom().exponents) {
        let stem = unit.factors.atom(at).stem();
        if is(stem, Unit::Revolution)
            || is(stem, Unit::RevolutionPerMinute)
            || is(stem, Unit::RevolutionPerSecond)
        {
            return REVOLUTIONS;
        }
        at += 1;
    }
    AMOUNT
}

const fn is(atom: Atom, unit: Unit) -> bool {
    atom.same(unit.uom().factors.atom(0))
}

pub struct Shape<const SHAPE: u8>;

/// `const` code cannot call a trait's method, so inherent ones pick the float and the shape.
pub struct Amount<T> {
    pub __amount: T,
}

pub struct Shaped<S, D, T>(T, PhantomData<(S, D)>);

macro_rules! amounts {
    ($($Amount:ty as $Held:ty, $receiver:ty;)*) => {$(
        impl Amount<$Amount> {
            #[inline]
            pub const fn shaped<S, D>(self: $receiver) -> Shaped<S, D, $Held> {
                Shaped(self.__amount as $Held, PhantomData)
            }
        }
    )*};
}

// `f64` and `i32` take `self` and the others `&self`, so that a number of no settled type finds one of those first.
amounts! {
    f64 as f64, Self;
    f32 as f32, &Self;
    i32 as f64, Self;
    i8 as f64, &Self;
    i16 as f64, &Self;
    u8 as f64, &Self;
    u16 as f64, &Self;
    u32 as f64, &Self;
    i64 as i128, &Self;
    u64 as i128, &Self;
    isize as i128, &Self;
    usize as i128, &Self;
}

/// For `T: Float`, and for a reference to a float. `&mut self` makes it the last that Rust tries.
pub trait GenericAmount<T> {
    fn shaped<S, D>(&mut self) -> Shaped<S, D, Generic<T>>;
}

pub struct Generic<T>(T);

impl<T: Float> GenericAmount<T> for Amount<T> {
    #[inline]
    fn shaped<S, D>(&mut self) -> Shaped<S, D, Generic<T>> {
        Shaped(Generic(self.__amount), PhantomData)
    }
}

impl<T: Float> GenericAmount<T> for Amount<&T> {
    #[inline]
    fn shaped<S, D>(&mut self) -> Shaped<S, D, Generic<T>> {
        Shaped(Generic(*self.__amount), PhantomData)
    }
}

#[diagnostic::on_unimplemented(
    message = "this amount divides `{Self}`, which drops the fraction",
    label = "divide floats, as in `f64::from(raw) / 100.0`, or put the division in parentheses if it is meant"
)]
pub trait Divisible {}

#[diagnostic::do_not_recommend]
impl<T: Float> Divisible for T {}

#[inline]
pub const fn quotient<T: Divisible>(amount: T) -> T {
    amount
}

macro_rules! shapes {
    ($($Held:ty, $float:ty, $apply:ident;)*) => {$(
        shapes!(@one $Held, $apply, AMOUNT, false, Qty<D, $float>, Qty::from_base);
        shapes!(@one $Held, $apply, ABSOLUTE, false, Qty<D, $float>, Qty::from_base);
        shapes!(@one $Held, $apply, POINT, true, TemperaturePoint<$float>, TemperaturePoint);
    )*};
    (@one $Held:ty, $apply:ident, $shape:ident, $is_point:literal, $Made:ty, $make:path) => {
        impl<D> Shaped<Shape<$shape>, D, $Held> {
            #[inline]
            pub const fn of<L: Literal>(self) -> $Made {
                $make($apply::<Way<L, $is_point, false>>(self.0))
            }
        }
    };
}

shapes! {
    f64, f64, from_f64;
    f32, f32, from_f32;
    i128, f64, from_whole;
}

macro_rules! generic_shapes {
    ($($shape:ident, $is_point:literal, $Made:ty, $make:path;)*) => {$(
        impl<D, T: Float> Shaped<Shape<$shape>, D, Generic<T>> {
            #[inline]
            pub fn of<L: Literal>(self) -> $Made {
                $make(self.0.0.converted::<Way<L, $is_point, false>>())
            }
        }
    )*};
}

generic_shapes! {
    AMOUNT, false, Qty<D, T>, Qty::from_base;
    ABSOLUTE, false, Qty<D, T>, Qty::from_base;
    POINT, true, TemperaturePoint<T>, TemperaturePoint;
}
