//! `approx`. Every tolerance is a bare float.
//!
//! The default `epsilon` is zero, because no amount is small in every field. With the floats' own default, 1 eV would
//! pass for 2 eV, and as `f32` 1 nF for 100 nF.

use super::{Dim, Float, Qty, TemperaturePoint};
use crate::quantity::Quantity;

/// `$amounts` gives the two floats that `epsilon` applies to, and `$magnitudes` those that a relative tolerance does.
macro_rules! tolerances {
    ($(#[$doc:meta] $generics:tt $Type:ty, $Float:ty, $amounts:expr, $magnitudes:expr;)*) => {$(
        tolerances!(@one approx #[$doc] $generics $Type, $Float, $amounts, $magnitudes, default_relative_epsilon);
        tolerances!(@one approx_05 #[$doc] $generics $Type, $Float, $amounts, $magnitudes,);
    )*};
    (@one $approx:ident #[$doc:meta] [$($generics:tt)*] $Type:ty, $Float:ty, $amounts:expr, $magnitudes:expr, $($newer:ident)?) => {
        #[$doc]
        impl<$($generics)*> $approx::AbsDiffEq for $Type
        where
            $Float: $approx::AbsDiffEq<Epsilon = $Float>,
        {
            type Epsilon = $Float;

            fn default_epsilon() -> $Float {
                Default::default()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: $Float) -> bool {
                let (left, right) = $amounts(*self, *other);
                left == right || $approx::abs_diff_eq!(left, right, epsilon = epsilon)
            }
        }

        impl<$($generics)*> $approx::RelativeEq for $Type
        where
            $Float: $approx::RelativeEq<Epsilon = $Float>,
        {
            $(fn $newer() -> $Float {
                Default::default()
            })?

            fn default_max_relative() -> $Float {
                <$Float as $approx::RelativeEq>::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: $Float, max_relative: $Float) -> bool {
                let (left, right) = $magnitudes(*self, *other);
                $approx::abs_diff_eq!(*self, *other, epsilon = epsilon)
                    || $approx::relative_eq!(left, right, epsilon = Default::default(), max_relative = max_relative)
            }
        }

        impl<$($generics)*> $approx::UlpsEq for $Type
        where
            $Float: $approx::UlpsEq<Epsilon = $Float>,
        {
            fn default_max_ulps() -> u32 {
                <$Float as $approx::UlpsEq>::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: $Float, max_ulps: u32) -> bool {
                let (left, right) = $magnitudes(*self, *other);
                $approx::abs_diff_eq!(*self, *other, epsilon = epsilon)
                    || $approx::ulps_eq!(left, right, epsilon = Default::default(), max_ulps = max_ulps)
            }
        }
    };
}

tolerances! {
    /// `epsilon` is in base units, and zero unless it is given.
    [D: Dim, T: Float] Qty<D, T>, T, held, held;
    /// `epsilon` is in kelvins, and zero unless it is given. A relative tolerance is a share of the absolute temperature.
    [T: Float] TemperaturePoint<T>, T, |left: Self, right: Self| (left.0, right.0),
        |left: Self, right: Self| held(left.to_absolute(), right.to_absolute());
    /// `epsilon` is in the left side's unit, and zero unless it is given. Quantities that do not convert are not near.
    [] Quantity, f64, in_left_unit, from_true_zero;
}

fn held<D, T>(left: Qty<D, T>, right: Qty<D, T>) -> (T, T) {
    (left.0, right.0)
}

fn in_left_unit(left: Quantity, right: Quantity) -> (f64, f64) {
    (left.value, right.convert(left.unit).map_or(f64::NAN, |right| right.value))
}

/// A share of 0 °C or of 0 dBm would be no tolerance at all.
fn from_true_zero(left: Quantity, right: Quantity) -> (f64, f64) {
    let (left_value, right_value) = in_left_unit(left, right);
    let in_base = |value| Quantity::new(value, left.unit).convert(left.dimension().base_unit());
    match (left.unit.is_curved(), in_base(left_value), in_base(right_value)) {
        (true, Ok(left), Ok(right)) => (left.value, right.value),
        _ => (left_value, right_value),
    }
}
