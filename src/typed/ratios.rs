//! Pure numbers, which mix with bare floats and have their functions.

use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::dim::One;
use super::{Float, Qty};

macro_rules! functions {
    ($($name:ident($($argument:ident)?) $operation:ident $doc:literal,)*) => {
        impl<T: Float> Qty<One, T> {$(
            #[doc = $doc]
            #[inline]
            #[must_use]
            pub fn $name(self $(, $argument: T)?) -> Self {
                Self::from_base(self.0.$operation($($argument)?))
            }
        )*}
    };
}

functions! {
    exp() __exp "e to the power of this number.",
    ln() __ln "The natural logarithm, or NaN for a negative number.",
    log10() __log10 "The logarithm to base 10, or NaN for a negative number.",
    log2() __log2 "The logarithm to base 2, or NaN for a negative number.",
    tanh() __tanh "The hyperbolic tangent.",
    powf(exponent) __powf "This number to any power.",
}

macro_rules! sums {
    ($float:ty: $($Operator:ident $method:ident $Assign:ident $assign:ident,)*) => {$(
        impl $Operator<$float> for Qty<One, $float> {
            type Output = Self;

            #[inline]
            fn $method(self, number: $float) -> Self {
                Self::from_base(self.0.$method(number))
            }
        }

        impl $Operator<Qty<One, $float>> for $float {
            type Output = Qty<One, $float>;

            #[inline]
            fn $method(self, ratio: Qty<One, $float>) -> Self::Output {
                Qty::from_base(self.$method(ratio.0))
            }
        }

        impl $Assign<$float> for Qty<One, $float> {
            #[inline]
            fn $assign(&mut self, number: $float) {
                self.0.$assign(number);
            }
        }
    )*};
}

macro_rules! numbers {
    ($($float:ty),*) => {$(
        sums! {
            $float:
            Add add AddAssign add_assign,
            Sub sub SubAssign sub_assign,
        }

        impl From<Qty<One, $float>> for $float {
            #[inline]
            fn from(ratio: Qty<One, $float>) -> Self {
                ratio.0
            }
        }

        impl From<$float> for Qty<One, $float> {
            #[inline]
            fn from(number: $float) -> Self {
                Self::from_base(number)
            }
        }
    )*};
}

numbers!(f64, f32);
