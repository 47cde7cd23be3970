//! Dimensions as types: the base dimensions that are present, nested in a fixed order, each with its exponent.
//! A force is `Mass<1, Length<1, Time<-2>>>`.
//!
//! Name one by a quantity's alias where you can, and else by [`Product`], [`Quotient`] and [`Power`], which
//! keep the order.

use core::fmt::Debug;
use core::marker::PhantomData;

use super::exponent::{Divisible, E, Exponent, OutOfRange};

/// No dimension: a pure number.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct One;

mod sealed {
    pub trait Sealed {}
}

/// The dimension with these exponents, in the order of the bases.
macro_rules! compose {
    ($Base:ident $Exponent:ty, $($rest:tt)*) => { <$Exponent as Exponent>::$Base<compose!($($rest)*)> };
    () => { One };
}

macro_rules! dimensions {
    ($($Base:ident $N:ident $index:literal $doc:literal,)*) => {
        /// A dimension. It is the one bound that generic code needs for `+`, `-`, `*` and `/`.
        pub trait Dim: sealed::Sealed + Copy + Debug + Default + PartialOrd + Send + Sync + 'static {
            #[doc(hidden)]
            const EXPONENTS: [i8; 10];
            $(#[doc(hidden)] type $Base: Exponent;)*
        }

        impl sealed::Sealed for One {}
        impl Dim for One {
            const EXPONENTS: [i8; 10] = [0; 10];
            $(type $Base = E<0>;)*
        }

        impl sealed::Sealed for OutOfRange {}
        impl Dim for OutOfRange {
            const EXPONENTS: [i8; 10] = panic!("an exponent of a typed quantity is past ±24");
            $(type $Base = Self;)*
        }

        /// The dimension of a product.
        pub type Product<A, B> = compose!($($Base <<A as Dim>::$Base as Exponent>::Plus<<B as Dim>::$Base>,)*);

        /// The dimension of a quotient.
        pub type Quotient<A, B> =
            compose!($($Base <<<B as Dim>::$Base as Exponent>::Negated as Exponent>::Plus<<A as Dim>::$Base>,)*);

        /// The dimension of a whole power.
        pub type Power<D, const N: i8> = compose!($($Base <E<N> as Exponent>::Times<<D as Dim>::$Base>,)*);

        /// A dimension whose exponents `DEGREE` divides: 2 for `sqrt`, and 3 for `cbrt`.
        pub trait Root<const DEGREE: i8>: Dim {
            /// The dimension of the root.
            type Output: Dim;
        }

        impl<D: Dim, const DEGREE: i8> Root<DEGREE> for D
        where
            $(D::$Base: Divisible<DEGREE>,)*
        {
            type Output = compose!($($Base <D::$Base as Divisible<DEGREE>>::Part,)*);
        }

        #[doc(hidden)]
        pub type Of<$(const $N: i8,)*> = compose!($($Base E<$N>,)*);

        dimensions!(@each [] $($Base $index $doc,)*);
    };
    (@each [$($Before:ident)*] $Base:ident $index:literal $doc:literal, $($After:ident $later:literal $more:literal,)*) => {
        #[doc = concat!($doc, " to the power of `N`, times `Rest`.")]
        #[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
        pub struct $Base<const N: i8, Rest = One>(PhantomData<Rest>);

        impl<const N: i8, Rest> sealed::Sealed for $Base<N, Rest> {}
        impl<const N: i8, Rest: Dim> Dim for $Base<N, Rest>
        where
            E<N>: Exponent,
        {
            const EXPONENTS: [i8; 10] = {
                let mut exponents = Rest::EXPONENTS;
                exponents[$index] += N;
                exponents
            };
            type $Base = <Rest::$Base as Exponent>::Plus<E<N>>;
            $(type $Before = Rest::$Before;)*
            $(type $After = Rest::$After;)*
        }

        dimensions!(@each [$($Before)* $Base] $($After $later $more,)*);
    };
    (@each [$($Before:ident)*]) => {};
}

dimensions! {
    Mass N0 0 "Mass",
    Length N1 1 "Length",
    Time N2 2 "Time",
    ElectricCurrent N3 3 "Electric current",
    Temperature N4 4 "Temperature",
    AmountOfSubstance N5 5 "Amount of substance",
    LuminousIntensity N6 6 "Luminous intensity",
    Angle N7 7 "Angle",
    Information N8 8 "Information",
    Level N9 9 "Level, in decibels,",
}

/// The dimension with each radian counted as 1.
pub type WithoutAngle<D> = Quotient<D, <<D as Dim>::Angle as Exponent>::Angle<One>>;
