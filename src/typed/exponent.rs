//! Whole numbers as types. Every operation is defined for every pair, so that users need no bounds.

use super::dim::{self, Dim};

/// The exponent `N`.
pub struct E<const N: i8>;

/// What lies past the last exponent. A program that comes to hold one does not build.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct OutOfRange;

/// The largest exponent that the table below has.
pub const LARGEST: i8 = 24;

macro_rules! exponents {
    ($($Base:ident)*; $steps:tt) => {
        #[diagnostic::on_unimplemented(message = "the exponent of a typed quantity must lie within ±24")]
        pub trait Exponent {
            type Next: Exponent;
            type Previous: Exponent;
            type Negated: Exponent;
            type Plus<B: Exponent>: Exponent;
            type Times<B: Exponent>: Exponent;
            // `Rest`, with this power of the base before it.
            $(type $Base<Rest: Dim>: Dim;)*
        }

        impl Exponent for E<0> {
            type Next = E<1>;
            type Previous = E<-1>;
            type Negated = Self;
            type Plus<B: Exponent> = B;
            type Times<B: Exponent> = Self;
            $(type $Base<Rest: Dim> = Rest;)*
        }

        impl Exponent for OutOfRange {
            type Next = Self;
            type Previous = Self;
            type Negated = Self;
            type Plus<B: Exponent> = Self;
            type Times<B: Exponent> = Self;
            $(type $Base<Rest: Dim> = Self;)*
        }

        exponents!(@steps [$($Base)*] $steps);
    };
    (@steps $bases:tt [$($nearer:literal $n:literal $further:ty, $further_negated:ty;)*]) => {$(
        exponents!(@one $bases $n, $further, E<$nearer>, E<{ -$n }>,
            <<E<$nearer> as Exponent>::Plus<B> as Exponent>::Next,
            B::Plus<<E<$nearer> as Exponent>::Times<B>>);
        exponents!(@one $bases { -$n }, E<{ -$nearer }>, $further_negated, E<$n>,
            <<E<{ -$nearer }> as Exponent>::Plus<B> as Exponent>::Previous,
            <<E<$n> as Exponent>::Times<B> as Exponent>::Negated);
    )*};
    (@one [$($Base:ident)*] $n:tt, $Next:ty, $Previous:ty, $Negated:ty, $Plus:ty, $Times:ty) => {
        impl Exponent for E<$n> {
            type Next = $Next;
            type Previous = $Previous;
            type Negated = $Negated;
            type Plus<B: Exponent> = $Plus;
            type Times<B: Exponent> = $Times;
            $(type $Base<Rest: Dim> = dim::$Base<$n, Rest>;)*
        }
    };
}

exponents! {
    Mass Length Time ElectricCurrent Temperature AmountOfSubstance LuminousIntensity Angle Information Level;
    [
        0 1 E<2>, E<-2>; 1 2 E<3>, E<-3>; 2 3 E<4>, E<-4>; 3 4 E<5>, E<-5>;
        4 5 E<6>, E<-6>; 5 6 E<7>, E<-7>; 6 7 E<8>, E<-8>; 7 8 E<9>, E<-9>;
        8 9 E<10>, E<-10>; 9 10 E<11>, E<-11>; 10 11 E<12>, E<-12>; 11 12 E<13>, E<-13>;
        12 13 E<14>, E<-14>; 13 14 E<15>, E<-15>; 14 15 E<16>, E<-16>; 15 16 E<17>, E<-17>;
        16 17 E<18>, E<-18>; 17 18 E<19>, E<-19>; 18 19 E<20>, E<-20>; 19 20 E<21>, E<-21>;
        20 21 E<22>, E<-22>; 21 22 E<23>, E<-23>; 22 23 E<24>, E<-24>; 23 24 OutOfRange, OutOfRange;
    ]
}

/// An exponent that `DEGREE` divides.
#[diagnostic::on_unimplemented(
    message = "this dimension has no root of degree {DEGREE}: its exponents must stay whole",
    note = "`Quantity` has half exponents"
)]
pub trait Divisible<const DEGREE: i8> {
    type Part: Exponent;
}

macro_rules! multiples {
    ($degree:literal: $($part:literal)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Divisible<$degree> for E<{ i8::wrapping_mul($degree, $part) }> {
            type Part = E<{ $part }>;
        }
    )*};
}

multiples!(2: -12 -11 -10 -9 -8 -7 -6 -5 -4 -3 -2 -1 0 1 2 3 4 5 6 7 8 9 10 11 12);
multiples!(3: -8 -7 -6 -5 -4 -3 -2 -1 0 1 2 3 4 5 6 7 8);
