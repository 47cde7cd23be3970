//! Quantities whose dimension the compiler checks, at the cost of a bare float.
//!
//! ```
//! use caliper::typed::{Length, Time, Velocity};
//! use caliper::{qty, value_in};
//!
//! fn pace(distance: Length, time: Time) -> Velocity {
//!     distance / time
//! }
//!
//! let speed = pace(qty!(100 m), qty!(10 s));
//! assert_eq!(value_in!(speed, km/h), 36.0);
//! ```
//!
//! [`Qty`] is the one quantity type, and each alias here is a `Qty` of one dimension.

mod angles;
mod basics;
pub mod dim;
mod exponent;
mod float;
#[cfg(feature = "num-traits")]
mod identities;
mod interop;
mod literal;
#[cfg(feature = "defmt")]
mod logging;
#[doc(hidden)]
pub mod macros;
mod maths;
mod names;
mod operators;
mod point;
mod ratios;
mod reading;
#[cfg(feature = "approx")]
mod tolerances;

use core::marker::PhantomData;

pub use dim::Dim;
pub use float::Float;
#[cfg(feature = "serde")]
pub(crate) use float::Operations;
pub use names::*;
pub use point::TemperaturePoint;

/// An amount of the dimension `D`, held in base units as one `f64` or `f32`.
///
/// Make one with [`qty!`](crate::qty), read it with [`value_in!`](crate::value_in), and name its type by an
/// alias such as [`Length`]. A function can be generic over dimensions:
///
/// ```
/// use caliper::qty;
/// use caliper::typed::{Dim, Qty, Time, dim};
///
/// fn rate<D: Dim>(before: Qty<D>, after: Qty<D>, time: Time) -> Qty<dim::Quotient<D, dim::Time<1>>> {
///     (after - before) / time
/// }
///
/// assert_eq!(rate(qty!(1 kJ), qty!(4 kJ), qty!(1 min)), qty!(50 W));
/// ```
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Qty<D, T = f64>(T, PhantomData<D>);

impl<D, T: Copy> Qty<D, T> {
    /// So many of the base units of `D`, such as m/s.
    #[inline]
    pub const fn from_base(value: T) -> Self {
        Self(value, PhantomData)
    }

    /// The amount in base units. For a ratio, it is the number itself.
    #[inline]
    pub const fn base_value(self) -> T {
        self.0
    }
}

impl<D, T: Float> Qty<D, T> {
    /// Nothing of it.
    pub const ZERO: Self = Self::from_base(T::ZERO);
}

include!(concat!(env!("OUT_DIR"), "/aliases.rs"));

/// Every [`Constant`](crate::Constant), typed.
///
/// ```
/// use caliper::typed::{Energy, constants::SPEED_OF_LIGHT};
///
/// let rest_energy: Energy = caliper::qty!(1 kg) * SPEED_OF_LIGHT.powi::<2>();
/// ```
#[allow(clippy::type_complexity)]
pub mod constants {
    use super::{Qty, dim};

    include!(concat!(env!("OUT_DIR"), "/constants.rs"));
}
