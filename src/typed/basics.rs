//! What floats have beside arithmetic: tests, signs, a total order and a change of width.

use core::cmp::Ordering;
use core::num::FpCategory;

use super::{Dim, Float, Qty, TemperaturePoint};

macro_rules! tests_and_order {
    ($([$($generics:tt)*] $Typed:ty,)*) => {$(
        impl<$($generics)*> $Typed {
            /// Whether the amount is NaN.
            #[inline]
            pub fn is_nan(self) -> bool {
                self.0.__category() == FpCategory::Nan
            }

            /// Whether the amount is an infinity.
            #[inline]
            pub fn is_infinite(self) -> bool {
                self.0.__category() == FpCategory::Infinite
            }

            /// Whether the amount is neither an infinity nor NaN.
            #[inline]
            pub fn is_finite(self) -> bool {
                !self.is_nan() && !self.is_infinite()
            }

            /// An order for sorting that has a place for NaN, as `f64::total_cmp` does.
            #[inline]
            pub fn total_cmp(&self, other: &Self) -> Ordering {
                self.0.__total_cmp(&other.0)
            }
        }
    )*};
}

tests_and_order! {
    [D: Dim, T: Float] Qty<D, T>,
    [T: Float] TemperaturePoint<T>,
}

impl<D: Dim, T: Float> Qty<D, T> {
    /// Whether the amount has no minus sign. That holds for 0.0, and not for −0.0.
    #[inline]
    pub fn is_sign_positive(self) -> bool {
        !self.0.__has_minus()
    }

    /// Whether the amount has a minus sign. That holds for −0.0 too.
    #[inline]
    pub fn is_sign_negative(self) -> bool {
        self.0.__has_minus()
    }

    /// The sign, as the bare number 1 or −1. As with floats, a zero has a sign too, and NaN gives NaN.
    #[inline]
    pub fn signum(self) -> T {
        if self.is_nan() { self.0 } else { T::ONE.__copysign(self.0) }
    }

    /// This quantity with the sign of another, which may have any dimension.
    ///
    /// ```
    /// use caliper::qty;
    ///
    /// let speed = qty!(3 m/s);
    /// assert_eq!(qty!(20 N).copysign(-speed), qty!(-20 N));
    /// ```
    #[inline]
    #[must_use]
    pub fn copysign<Other>(self, sign: Qty<Other, T>) -> Self {
        Self::from_base(self.0.__copysign(sign.0))
    }
}

impl<D> Qty<D, f64> {
    /// The nearest quantity that an `f32` holds. It is how a typed constant joins `f32` arithmetic.
    ///
    /// ```
    /// use caliper::qty;
    /// use caliper::typed::{Force, constants::STANDARD_GRAVITY};
    ///
    /// let weight: Force<f32> = qty!(2f32 kg) * STANDARD_GRAVITY.to_f32();
    /// ```
    #[inline]
    pub const fn to_f32(self) -> Qty<D, f32> {
        Qty::from_base(self.0 as f32)
    }
}

impl<D> Qty<D, f32> {
    /// The same quantity, held in an `f64`.
    #[inline]
    pub const fn to_f64(self) -> Qty<D, f64> {
        Qty::from_base(self.0 as f64)
    }
}

impl TemperaturePoint<f64> {
    /// The nearest point that an `f32` holds.
    #[inline]
    pub const fn to_f32(self) -> TemperaturePoint<f32> {
        TemperaturePoint(self.0 as f32)
    }
}

impl TemperaturePoint<f32> {
    /// The same point, held in an `f64`.
    #[inline]
    pub const fn to_f64(self) -> TemperaturePoint<f64> {
        TemperaturePoint(self.0 as f64)
    }
}
