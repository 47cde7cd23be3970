//! The operators. Each is the float's own.

use core::iter::Sum;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign};

use super::dim::{One, Product, Quotient};
use super::{Dim, Float, Qty};

impl<D: Dim, T: Float> Qty<D, T> {
    /// A result whose dimension was worked out. Naming the exponents fails the build if one is out of range.
    #[inline]
    pub(super) const fn derived(value: T) -> Self {
        const { _ = D::EXPONENTS };
        Self::from_base(value)
    }
}

macro_rules! sums {
    ($($Operator:ident $method:ident $Assign:ident $assign:ident $operation:ident,)*) => {$(
        impl<D, T: Float> $Operator for Qty<D, T> {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Self::from_base(self.0.$operation(other.0))
            }
        }

        impl<D, T: Float> $Assign for Qty<D, T> {
            #[inline]
            fn $assign(&mut self, other: Self) {
                self.0 = self.0.$operation(other.0);
            }
        }
    )*};
}

sums! {
    Add add AddAssign add_assign add,
    Sub sub SubAssign sub_assign sub,
    Rem rem RemAssign rem_assign __rem,
}

macro_rules! products {
    ($($Operator:ident $method:ident $Assign:ident $assign:ident $Result:ident,)*) => {$(
        impl<A: Dim, B: Dim, T: Float> $Operator<Qty<B, T>> for Qty<A, T> {
            type Output = Qty<$Result<A, B>, T>;

            #[inline]
            fn $method(self, other: Qty<B, T>) -> Self::Output {
                Qty::derived(self.0.$method(other.0))
            }
        }

        impl<D, T: Float> $Operator<T> for Qty<D, T> {
            type Output = Self;

            #[inline]
            fn $method(self, number: T) -> Self {
                Self::from_base(self.0.$method(number))
            }
        }

        impl<D, T: Float> $Assign<T> for Qty<D, T> {
            #[inline]
            fn $assign(&mut self, number: T) {
                self.0 = self.0.$method(number);
            }
        }

        impl<D, T: Float> $Assign<Qty<One, T>> for Qty<D, T> {
            #[inline]
            fn $assign(&mut self, ratio: Qty<One, T>) {
                self.0 = self.0.$method(ratio.0);
            }
        }
    )*};
}

products! {
    Mul mul MulAssign mul_assign Product,
    Div div DivAssign div_assign Quotient,
}

macro_rules! numbers {
    ($($float:ty),*) => {$(
        impl<D> Mul<Qty<D, $float>> for $float {
            type Output = Qty<D, $float>;

            #[inline]
            fn mul(self, quantity: Qty<D, $float>) -> Self::Output {
                Qty::from_base(self * quantity.0)
            }
        }

        impl<D: Dim> Div<Qty<D, $float>> for $float {
            type Output = Qty<Quotient<One, D>, $float>;

            #[inline]
            fn div(self, quantity: Qty<D, $float>) -> Self::Output {
                Qty::from_base(self / quantity.0)
            }
        }
    )*};
}

numbers!(f64, f32);

impl<D, T: Float> Neg for Qty<D, T> {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::from_base(-self.0)
    }
}

impl<D, T: Float> Sum for Qty<D, T> {
    #[inline]
    fn sum<I: Iterator<Item = Self>>(quantities: I) -> Self {
        quantities.fold(Self::ZERO, Add::add)
    }
}

impl<'a, D: Copy, T: Float> Sum<&'a Self> for Qty<D, T> {
    #[inline]
    fn sum<I: Iterator<Item = &'a Self>>(quantities: I) -> Self {
        quantities.copied().sum()
    }
}
