//! The two kinds of float.

use core::cmp::Ordering;
use core::fmt::Debug;
use core::num::FpCategory;
use core::ops::{Add, Div, Mul, Neg, Sub};

use super::literal::{Conversion, narrowly};
use crate::shared::stack_text::StackText;

/// `f64` or `f32`. Use it as the bound of a function that serves both. No other type can implement it.
pub trait Float:
    Operations
    + Copy
    + Debug
    + Default
    + PartialOrd
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + Send
    + Sync
    + 'static
{
}

macro_rules! floats {
    ($($method:ident($($argument:ident),*) $std:ident $wide:ident $narrow:ident,)*) => {
        /// Users cannot name this, which seals [`Float`]. Their generic code still sees its methods, so a new one must
        /// not share a name with one of `num_traits::Float`.
        pub trait Operations: Sized {
            const ZERO: Self;
            const ONE: Self;
            fn narrow(value: f64) -> Self;
            fn widen(self) -> f64;
            /// The `f64` that is written with the same digits.
            fn widen_as_written(self) -> f64;
            fn converted<C: Conversion>(self) -> Self;
            fn __category(self) -> FpCategory;
            fn __has_minus(self) -> bool;
            fn __total_cmp(&self, other: &Self) -> Ordering;
            fn __rem(self, other: Self) -> Self;
            $(fn $method(self $(, $argument: Self)*) -> Self;)*
        }

        floats!(@one f64, convert_f64, |value| value, $($method($($argument)*) $std $wide,)*);
        floats!(@one f32, convert_f32, as_written, $($method($($argument)*) $std $narrow,)*);
    };
    (@one $float:ty, $convert:ident, $as_written:expr, $($method:ident($($argument:ident)*) $std:ident $libm:ident,)*) => {
        impl Float for $float {}

        impl Operations for $float {
            const ZERO: Self = 0.0;
            const ONE: Self = 1.0;

            #[inline]
            fn narrow(value: f64) -> Self {
                value as Self
            }

            #[inline]
            fn widen(self) -> f64 {
                self.into()
            }

            fn widen_as_written(self) -> f64 {
                $as_written(self)
            }

            #[inline]
            fn converted<C: Conversion>(self) -> Self {
                $convert::<C>(self)
            }

            #[inline]
            fn __category(self) -> FpCategory {
                self.classify()
            }

            #[inline]
            fn __has_minus(self) -> bool {
                self.is_sign_negative()
            }

            #[inline]
            fn __total_cmp(&self, other: &Self) -> Ordering {
                self.total_cmp(other)
            }

            #[inline]
            fn __rem(self, other: Self) -> Self {
                self % other
            }

            $(#[inline]
            fn $method(self $(, $argument: Self)*) -> Self {
                #[cfg(feature = "std")]
                return <$float>::$std(self $(, $argument)*);
                #[cfg(not(feature = "std"))]
                libm::$libm(self $(, $argument)*)
            })*
        }
    };
}

floats! {
    abs() abs fabs fabsf,
    min(other) min fmin fminf,
    max(other) max fmax fmaxf,
    hypot(other) hypot hypot hypotf,
    sqrt() sqrt sqrt sqrtf,
    cbrt() cbrt cbrt cbrtf,
    sin() sin sin sinf,
    cos() cos cos cosf,
    tan() tan tan tanf,
    asin() asin asin asinf,
    acos() acos acos acosf,
    atan() atan atan atanf,
    atan2(other) atan2 atan2 atan2f,
    __copysign(sign) copysign copysign copysignf,
    __mul_add(factor, addend) mul_add fma fmaf,
    __exp() exp exp expf,
    __ln() ln log logf,
    __log10() log10 log10 log10f,
    __log2() log2 log2 log2f,
    __tanh() tanh tanh tanhf,
    __powf(power) powf pow powf,
}

#[inline]
fn convert_f64<C: Conversion>(x: f64) -> f64 {
    C::CONVERTER.convert(x)
}

#[inline]
fn convert_f32<C: Conversion>(x: f32) -> f32 {
    if let Some(result) = narrowly::<C>(x) { result } else { C::CONVERTER.convert_f32(x) }
}

/// 0.1 as an `f32` is 0.10000000149 as an `f64`, which nobody wants to read.
fn as_written(value: f32) -> f64 {
    let short = StackText::<32>::of(format_args!("{value:e}")).as_str().parse::<f64>().ok();
    short.filter(|&short| short as f32 == value).unwrap_or(value.into())
}
