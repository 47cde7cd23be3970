//! Powers, roots and bounds.

use super::dim::{One, Power, Product, Quotient, Root};
use super::exponent::{E, Exponent};
use super::{Dim, Float, Qty, Ratio};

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

    /// The square root, which is NaN for a negative amount. It compiles only if each exponent is even.
    #[inline]
    pub fn sqrt(self) -> Qty<D::Output, T>
    where
        D: Root<2>,
    {
        Qty::from_base(self.0.sqrt())
    }

    /// The cube root. It compiles only if each exponent is a multiple of three.
    #[inline]
    pub fn cbrt(self) -> Qty<D::Output, T>
    where
        D: Root<3>,
    {
        Qty::from_base(self.0.cbrt())
    }

    /// `self * factor + addend`, rounded once.
    #[inline]
    pub fn mul_add<B: Dim>(self, factor: Qty<B, T>, addend: Qty<Product<D, B>, T>) -> Qty<Product<D, B>, T> {
        Qty::derived(self.0.__mul_add(factor.0, addend.0))
    }

    /// The remainder of a division that is never negative, which wraps an angle or a time.
    ///
    /// ```
    /// use caliper::qty;
    /// assert_eq!(qty!(-1 h).rem_euclid(qty!(24 h)), qty!(23 h));
    /// ```
    #[inline]
    #[must_use]
    pub fn rem_euclid(self, divisor: Self) -> Self {
        let rest = self % divisor;
        if rest < Self::ZERO { rest + divisor.abs() } else { rest }
    }

    /// The product with a pure number. Unlike `*`, it keeps the type `Qty<D>` where `D` is generic.
    ///
    /// ```
    /// use caliper::qty;
    /// use caliper::typed::{Dim, Qty, Time};
    ///
    /// fn low_pass<D: Dim>(y: Qty<D>, x: Qty<D>, dt: Time, tau: Time) -> Qty<D> {
    ///     y + (x - y).scale(dt / tau)
    /// }
    ///
    /// assert_eq!(low_pass(qty!(4 V), qty!(8 V), qty!(1 s), qty!(4 s)), qty!(5 V));
    /// ```
    #[inline]
    #[must_use]
    pub fn scale(self, ratio: Ratio<T>) -> Self {
        self * ratio.0
    }

    /// The quotient of two like quantities, as a bare float. Unlike `/`, it is known to be a pure number where `D` is
    /// generic.
    #[inline]
    pub fn fraction_of(self, whole: Self) -> T {
        self.0 / whole.0
    }
}
