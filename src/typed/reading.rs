//! What `value_in!` takes, and how it reads it.

#![allow(missing_docs)]

use core::marker::PhantomData;
use core::ops::Deref;

use super::literal::{Counted, Literal, Way};
use super::macros::{ABSOLUTE, AMOUNT, CYCLES, POINT, REVOLUTIONS, Shape};
use super::{AngularVelocity, Float, Frequency, Qty, TemperaturePoint, dim};

/// What `value_in!` takes, for a shape of unit. A plain mismatch of types makes the shortest error.
pub trait Select {
    type Wanted<'a, D, T: 'a>: ?Sized;
}

impl Select for Shape<AMOUNT> {
    type Wanted<'a, D, T: 'a> = Qty<D, T>;
}

impl Select for Shape<CYCLES> {
    type Wanted<'a, D, T: 'a> = Qty<D, T>;
}

impl Select for Shape<REVOLUTIONS> {
    type Wanted<'a, D, T: 'a> = Qty<D, T>;
}

impl Select for Shape<POINT> {
    type Wanted<'a, D, T: 'a> = TemperaturePoint<T>;
}

impl Select for Shape<ABSOLUTE> {
    type Wanted<'a, D, T: 'a> = dyn AnyTemperature<T> + 'a;
}

/// Finds out whether revolutions must be counted. A trait could too, but would keep Rust from inferring the quantity's
/// type from the unit, as `cast_angle` needs. Rust takes the first `pick` that fits: by value, by reference, then
/// through `Deref`.
pub struct Probe<'a, S, L, Q>(AsGiven<'a, L, Q>, PhantomData<S>);

pub struct AsGiven<'a, L, Q>(&'a Q, PhantomData<L>);

impl<'a, S, L, Q> Probe<'a, S, L, Q> {
    #[inline]
    pub fn new(quantity: &'a Q) -> Self {
        Self(AsGiven(quantity, PhantomData), PhantomData)
    }
}

impl<'a, S, L, Q> Deref for Probe<'a, S, L, Q> {
    type Target = AsGiven<'a, L, Q>;

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'a, L, Q> AsGiven<'a, L, Q> {
    #[inline]
    pub fn pick(&self) -> (&'a Q, PhantomData<L>) {
        (self.0, PhantomData)
    }

    #[inline]
    pub fn pick_cast(&self) -> (&'a Q, PhantomData<L>) {
        self.pick()
    }
}

/// What `cast_angle` has left open counts radians, in whatever unit it is read.
impl<L, T: Copy> Probe<'_, Shape<CYCLES>, L, AngularVelocity<T>> {
    #[inline]
    pub fn pick_cast(&self) -> (Relabelled<Frequency<T>>, PhantomData<Counted<L>>) {
        self.pick()
    }
}

/// A rate that passes for the other one. Its `Counted` literal makes up for that.
pub struct Relabelled<Q>(Q);

impl<Q> Deref for Relabelled<Q> {
    type Target = Q;

    #[inline]
    fn deref(&self) -> &Q {
        &self.0
    }
}

macro_rules! rates {
    ($($shape:ident: $Own:ident, $Other:ident;)*) => {$(
        impl<'a, L, T> Probe<'a, Shape<$shape>, L, $Own<T>> {
            #[inline]
            pub fn pick(self) -> (&'a $Own<T>, PhantomData<L>) {
                self.0.pick()
            }
        }

        rates!(@other $shape, $Own, $Other<T>);
        rates!(@other $shape, $Own, &$Other<T>);
        rates!(@other $shape, $Own, &&$Other<T>);
        rates!(@other $shape, $Own, &mut $Other<T>);
    )*};
    (@other $shape:ident, $Own:ident, $Given:ty) => {
        impl<L, T: Copy> Probe<'_, Shape<$shape>, L, $Given> {
            #[inline]
            pub fn pick(&self) -> (Relabelled<$Own<T>>, PhantomData<Counted<L>>) {
                (Relabelled(Qty::from_base(self.0.0.0)), PhantomData)
            }
        }
    };
}

rates! {
    CYCLES: Frequency, AngularVelocity;
    REVOLUTIONS: AngularVelocity, Frequency;
}

#[doc(hidden)]
pub trait Read<T> {
    /// The amount as it is held, and whether it is that of a point.
    fn held(&self) -> (T, bool);
}

impl<D, T: Float> Read<T> for Qty<D, T> {
    #[inline]
    fn held(&self) -> (T, bool) {
        (self.0, false)
    }
}

impl<T: Float> Read<T> for TemperaturePoint<T> {
    #[inline]
    fn held(&self) -> (T, bool) {
        (self.0, true)
    }
}

impl<T, Q: Read<T>> Read<T> for &Q {
    #[inline]
    fn held(&self) -> (T, bool) {
        Q::held(self)
    }
}

#[inline]
pub fn read<L: Literal, T: Float>(_: PhantomData<L>, (amount, is_point): (T, bool)) -> T {
    if is_point {
        amount.converted::<Way<L, true, true>>()
    } else {
        amount.converted::<Way<L, false, true>>()
    }
}

#[diagnostic::on_unimplemented(message = "cannot read `{Self}` in a unit of temperature")]
#[doc(hidden)]
pub trait AnyTemperature<T>: Read<T> {}

impl<T: Float> AnyTemperature<T> for Qty<dim::Temperature<1>, T> {}
impl<T: Float> AnyTemperature<T> for TemperaturePoint<T> {}
impl<T: Float> AnyTemperature<T> for &Qty<dim::Temperature<1>, T> {}
impl<T: Float> AnyTemperature<T> for &TemperaturePoint<T> {}
