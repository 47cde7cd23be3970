//! Temperatures as a thermometer reads them.

use core::ops::{Add, AddAssign, Sub, SubAssign};

use super::literal::{Kelvin, Way, from_f32, from_f64};
use super::{Float, Temperature};
use crate::quantity::Quantity;

/// A point on a temperature scale, such as `qty!(20 degC)`.
///
/// Points subtract to a [`Temperature`], and move by one. They do not add or scale. The amount is held in °C,
/// so that everyday readings come back as they were written. Near absolute zero its steps are those of the number 273:
/// 0.00003 K in an `f32`, and 6e-14 K in an `f64`. Hold a cryogenic temperature as a [`Temperature`], which keeps every digit.
///
/// ```
/// use caliper::{qty, value_in};
///
/// let (morning, noon) = (qty!(10 degC), qty!(86 degF));
/// assert_eq!(noon - morning, qty!(20 K));
/// assert_eq!(value_in!(morning + qty!(5 K), degF), 59.0);
/// assert_eq!(morning.to_absolute(), qty!(283.15 K));
/// ```
#[derive(Clone, Copy, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct TemperaturePoint<T = f64>(pub(super) T);

impl<T: Float> TemperaturePoint<T> {
    /// The point that lies so far above absolute zero.
    #[inline]
    pub fn from_absolute(temperature: Temperature<T>) -> Self {
        Self(temperature.0.converted::<Way<Kelvin, true, false>>())
    }

    /// How far the point lies above absolute zero, which is what formulas of physics want.
    #[inline]
    pub fn to_absolute(self) -> Temperature<T> {
        Temperature::from_base(self.0.converted::<Way<Kelvin, true, true>>())
    }

    /// The colder of the two.
    #[inline]
    #[must_use]
    pub fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    /// The warmer of the two.
    #[inline]
    #[must_use]
    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    /// The point, or the bound that it is past.
    ///
    /// # Panics
    ///
    /// Unless `low <= high`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn clamp(self, low: Self, high: Self) -> Self {
        Self(
            Temperature::from_base(self.0)
                .clamp(Temperature::from_base(low.0), Temperature::from_base(high.0))
                .0,
        )
    }

    /// The mean, unless there are no points.
    pub fn mean(points: impl IntoIterator<Item = Self>) -> Option<Self> {
        let mean = Quantity::mean(points.into_iter().map(|point| point.0.widen().into())).ok()?;
        Some(Self(T::narrow(mean.value)))
    }
}

/// Absolute zero, as a [`Temperature`]'s default is, and not a reading that could pass for a real one.
impl<T: Float> Default for TemperaturePoint<T> {
    #[inline]
    fn default() -> Self {
        Self::from_absolute(Temperature::ZERO)
    }
}

impl Temperature<f64> {
    /// [`TemperaturePoint::from_absolute`] for `const` code.
    ///
    /// ```
    /// use caliper::{qty, typed::TemperaturePoint};
    ///
    /// const NITROGEN_BOILS: TemperaturePoint = qty!(77.355 K).to_point();
    /// assert!(NITROGEN_BOILS < qty!(-195 degC));
    /// ```
    #[inline]
    pub const fn to_point(self) -> TemperaturePoint {
        TemperaturePoint(from_f64::<Way<Kelvin, true, false>>(self.0))
    }
}

impl Temperature<f32> {
    /// [`TemperaturePoint::from_absolute`] for `const` code.
    #[inline]
    pub const fn to_point(self) -> TemperaturePoint<f32> {
        TemperaturePoint(from_f32::<Way<Kelvin, true, false>>(self.0))
    }
}

/// What can be added to a point. It is a trait for the sake of its message.
#[diagnostic::on_unimplemented(
    message = "cannot add `{Self}` to a temperature point",
    label = "only a temperature difference can be added",
    note = "write one as `qty!(5 K)` or `qty!(9 delta_degF)`; to average points, use `TemperaturePoint::mean`"
)]
pub trait Difference<T> {
    fn kelvins(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T> Difference<T> for Temperature<T> {
    #[inline]
    fn kelvins(self) -> T {
        self.0
    }
}

impl<T: Float, Change: Difference<T>> Add<Change> for TemperaturePoint<T> {
    type Output = Self;

    #[inline]
    fn add(self, change: Change) -> Self {
        Self(self.0 + change.kelvins())
    }
}

impl<T: Float> Add<TemperaturePoint<T>> for Temperature<T> {
    type Output = TemperaturePoint<T>;

    #[inline]
    fn add(self, point: TemperaturePoint<T>) -> Self::Output {
        point + self
    }
}

impl<T: Float> Sub<Temperature<T>> for TemperaturePoint<T> {
    type Output = Self;

    #[inline]
    fn sub(self, change: Temperature<T>) -> Self {
        Self(self.0 - change.0)
    }
}

impl<T: Float> Sub for TemperaturePoint<T> {
    type Output = Temperature<T>;

    #[inline]
    fn sub(self, other: Self) -> Temperature<T> {
        Temperature::from_base(self.0 - other.0)
    }
}

impl<T: Float> AddAssign<Temperature<T>> for TemperaturePoint<T> {
    #[inline]
    fn add_assign(&mut self, change: Temperature<T>) {
        *self = *self + change;
    }
}

impl<T: Float> SubAssign<Temperature<T>> for TemperaturePoint<T> {
    #[inline]
    fn sub_assign(&mut self, change: Temperature<T>) {
        *self = *self - change;
    }
}
