//! Powers, roots, bounds and trigonometry.

use super::dim::{One, Power, Quotient, Root, WithoutAngle};
use super::exponent::{E, Exponent};
use super::{Angle, Dim, Float, Qty};

impl<D: Dim, T: Float> Qty<D, T> {
    /// The quantity without its sign.
    #[inline]
    #[must_use]
    pub fn abs(self) -> Self {
        Self::from_base(self.0.abs())
    }

    /// The smaller of the two. A NaN is passed over, as by `f64::min`.
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        Self::from_base(self.0.min(other.0))
    }

    /// The larger of the two. A NaN is passed over, as by `f64::max`.
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        Self::from_base(self.0.max(other.0))
    }

    /// The quantity, or the bound that it is past.
    ///
    /// # Panics
    ///
    /// Unless `low <= high`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn clamp(self, low: Self, high: Self) -> Self {
        assert!(low <= high, "the low bound must not be above the high one, and neither may be NaN");
        if self < low {
            low
        } else if self > high {
            high
        } else {
            self
        }
    }

    /// The length of the hypotenuse over these two sides.
    #[inline]
    #[must_use]
    pub fn hypot(self, other: Self) -> Self {
        Self::from_base(self.0.hypot(other.0))
    }

    /// One over the quantity.
    #[inline]
    pub fn recip(self) -> Qty<Quotient<One, D>, T> {
        Qty::from_base(T::ONE / self.0)
    }

    /// The power `N`.
    ///
    /// ```
    /// use caliper::qty;
    /// assert_eq!(qty!(2 m).powi::<3>(), qty!(8000 L));
    /// ```
    #[inline]
    pub fn powi<const N: i8>(self) -> Qty<Power<D, N>, T>
    where
        E<N>: Exponent,
    {
        let power = (0..N.unsigned_abs()).fold(T::ONE, |power, _| power * self.0);
        Qty::derived(if N < 0 { T::ONE / power } else { power })
    }

    /// The square root. Each exponent must be even.
    #[inline]
    pub fn sqrt(self) -> Qty<D::Output, T>
    where
        D: Root<2>,
    {
        Qty::from_base(self.0.sqrt())
    }

    /// The cube root. Each exponent must be a multiple of three.
    #[inline]
    pub fn cbrt(self) -> Qty<D::Output, T>
    where
        D: Root<3>,
    {
        Qty::from_base(self.0.cbrt())
    }

    /// The angle of the point with `self` as its y and `x` as its x.
    #[inline]
    pub fn atan2(self, x: Self) -> Angle<T> {
        Angle::from_base(self.0.atan2(x.0))
    }

    /// The same quantity with each radian counted as 1.
    ///
    /// ```
    /// use caliper::qty;
    /// assert_eq!((qty!(3 rad/s) * qty!(2 m)).without_angle(), qty!(6 m/s));
    /// ```
    #[inline]
    pub const fn without_angle(self) -> Qty<WithoutAngle<D>, T> {
        Qty::from_base(self.0)
    }
}

macro_rules! trigonometry {
    ($($function:ident $inverse:ident $name:literal,)*) => {
        impl<T: Float> Angle<T> {$(
            #[doc = concat!("The ", $name, ".")]
            #[inline]
            pub fn $function(self) -> T {
                self.0.$function()
            }

            #[doc = concat!("The angle that has this ", $name, ".")]
            #[inline]
            pub fn $inverse(ratio: T) -> Self {
                Self::from_base(ratio.$inverse())
            }
        )*}
    };
}

trigonometry! {
    sin asin "sine",
    cos acos "cosine",
    tan atan "tangent",
}
