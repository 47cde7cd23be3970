//! Products, quotients, powers and roots.

use core::ops::{Div, DivAssign, Mul, MulAssign, Neg};

use super::Quantity;
use crate::catalog::Unit;
use crate::convert::scale_once;
use crate::error::{Error, or_panic};
use crate::measure::UnitOfMeasure;
use crate::measure::product_error;
use crate::shared::message::Message;

impl Quantity {
    /// The product. No unit is renamed: `N` times `m` is `N·m`. A plain number is `2.0.into()`.
    ///
    /// It fails for a point such as `°C`, for a level such as `dBm`, and where the unit would be out of range.
    #[inline_in_release]
    pub fn checked_mul(self, other: Self) -> Result<Self, Error> {
        self.combined(&other, 2, self.value * other.value)
    }

    /// The quotient. It fails as [`checked_mul`](Self::checked_mul) does.
    #[inline_in_release]
    pub fn checked_div(self, other: Self) -> Result<Self, Error> {
        self.combined(&other, -2, self.value / other.value)
    }

    #[inline_in_release]
    fn combined(&self, other: &Self, halves: i32, value: f64) -> Result<Self, Error> {
        match self.unit.quick_product(&other.unit, halves < 0) {
            Some(unit) => Ok(Self { value, unit }),
            None => self.combined_in_full(other, halves, value),
        }
    }

    #[inline(never)]
    fn combined_in_full(&self, other: &Self, halves: i32, value: f64) -> Result<Self, Error> {
        self.check_linear()?;
        other.check_linear()?;
        let unit = match self.unit.times_power(&other.unit, halves) {
            Ok(unit) => unit,
            Err(message) => {
                return Err(product_error(
                    message,
                    &self.unit,
                    if halves > 0 { '·' } else { '/' },
                    &other.unit,
                ));
            }
        };
        let product = Self { value, unit };
        // 7.5 L/100km times 200 km is 15 L, not 1500 hundredths of one.
        let keeps_number = !unit.has_coefficient || self.unit.is_unity() || other.unit.is_unity();
        Ok(if keeps_number { product } else { product.without_coefficient() })
    }

    #[inline]
    fn check_linear(&self) -> Result<(), Error> {
        if self.unit.is_curved() { Err(self.cannot_scale()) } else { Ok(()) }
    }

    #[cold]
    fn cannot_scale(&self) -> Error {
        let message = if self.unit.is_point() { Message::ScalePoint } else { Message::ScaleLevel };
        Error::new(message).showing(self.unit).showing(self.unit.linear_unit())
    }

    /// Moves the number in the unit to the amount.
    pub(crate) fn without_coefficient(&self) -> Self {
        self.rescaled(self.unit.without_coefficient())
    }

    /// The same quantity in a unit that differs in scale alone. It stays as it is if the ratio is out of range.
    pub(crate) fn rescaled(&self, unit: UnitOfMeasure) -> Self {
        let ratio = self.unit.scale.over(unit.scale);
        if ratio.is_in_range() { Self { value: scale_once(self.value, ratio), unit } } else { *self }
    }

    /// A whole power. It fails as [`checked_mul`](Self::checked_mul) does.
    pub fn checked_powi(&self, exponent: i32) -> Result<Self, Error> {
        self.check_linear()?;
        let value = match exponent {
            -1 => 1.0 / self.value,
            2 => self.value * self.value,
            _ => libm::pow(self.value, exponent.into()),
        };
        Ok(Self { value, unit: self.unit.checked_powi(exponent)? })
    }

    /// The root of a degree from 1 up. The spelling is kept where it divides; else the result is in base
    /// units, so the square root of 1 ha is 100 m. An even root of a negative amount is NaN.
    ///
    /// It fails for a point or a level, and where an exponent would be neither whole nor a half.
    pub fn checked_root(&self, degree: u32) -> Result<Self, Error> {
        self.check_linear()?;
        let root_of = |quantity: Self, step: i64| {
            let unit = quantity.unit.root_by_steps(degree, step)?;
            Some(Self { value: root(quantity.value, degree), unit })
        };
        let (spelled, base) = (self.without_coefficient(), self.rescaled(self.dimension().base_unit()));
        // Half exponents in the spelling are for dimensions that have them, such as that of V/√Hz.
        let found = root_of(spelled, 2).or_else(|| root_of(base, 2)).or_else(|| root_of(spelled, 1));
        found
            .or_else(|| root_of(base, 1))
            .ok_or_else(|| Error::new(Message::NoRoot).showing(self.unit).showing(degree))
    }

    /// A whole power.
    ///
    /// # Panics
    ///
    /// Where [`checked_powi`](Self::checked_powi) fails.
    #[track_caller]
    #[must_use]
    pub fn powi(&self, exponent: i32) -> Self {
        or_panic!(self.checked_powi(exponent))
    }

    /// One over the quantity.
    ///
    /// ```
    /// use caliper::uom;
    /// assert_eq!((10.0 * uom!(m/s)).recip().to_string(), "0.1 s/m");
    /// ```
    ///
    /// # Panics
    ///
    /// For a point or a level. `checked_powi(-1)` does not.
    #[track_caller]
    #[must_use]
    pub fn recip(&self) -> Self {
        self.powi(-1)
    }

    /// The square root.
    ///
    /// # Panics
    ///
    /// Where [`checked_root`](Self::checked_root) fails.
    #[track_caller]
    #[must_use]
    pub fn sqrt(&self) -> Self {
        or_panic!(self.checked_root(2))
    }

    /// The cube root.
    ///
    /// # Panics
    ///
    /// Where [`checked_root`](Self::checked_root) fails.
    #[track_caller]
    #[must_use]
    pub fn cbrt(&self) -> Self {
        or_panic!(self.checked_root(3))
    }

    /// The quantity without its sign.
    ///
    /// # Panics
    ///
    /// For a point or a level, whose sign depends on the unit.
    #[track_caller]
    #[must_use]
    pub fn abs(&self) -> Self {
        or_panic!(self.check_linear());
        Self { value: self.value.abs(), unit: self.unit }
    }
}

fn root(value: f64, degree: u32) -> f64 {
    match degree {
        2 => libm::sqrt(value),
        3 => libm::cbrt(value),
        _ if degree.is_multiple_of(2) && value < 0.0 => f64::NAN,
        _ => {
            let (magnitude, power) = (value.abs(), f64::from(degree));
            let rough = libm::pow(magnitude, 1.0 / power);
            // 1/degree is rounded, which leaves the root of a large amount many digits off. One of Newton's steps mends that.
            let excess = libm::pow(rough, power) / magnitude - 1.0;
            let root = if excess.is_finite() && magnitude.is_normal() {
                rough - rough * excess / power
            } else {
                rough
            };
            let is_whole = libm::pow(libm::round(root), degree.into()) == magnitude;
            (if is_whole { libm::round(root) } else { root }).copysign(value)
        }
    }
}

impl UnitOfMeasure {
    /// The SI unit that measures the same, for an error that offers a way out.
    pub(crate) fn linear_unit(&self) -> Self {
        let coherent = self.unit_type().and_then(|unit_type| unit_type.coherent_unit());
        coherent.unwrap_or_else(|| self.dimension().base_unit())
    }
}

/// Panics for a point or a level.
impl Neg for Quantity {
    type Output = Self;

    #[track_caller]
    fn neg(self) -> Self {
        self * -1.0
    }
}

macro_rules! product_operators {
    ($Operator:ident $method:ident, $Assign:ident $assign:ident, $checked:ident, $halves:literal) => {
        product_operators!(@pairs $Operator $method $checked $halves:
            Quantity, Quantity => |left, right| (left, right);
            Quantity, f64 => |left, right| (left, Quantity::from(right));
            f64, Quantity => |left, right| (Quantity::from(left), right);
            Quantity, UnitOfMeasure => |left, right| (left, Quantity::new(1.0, right.as_factor()));
            Quantity, Unit => |left, right| (left, Quantity::new(1.0, right.uom().as_factor()));
        );

        impl<T> $Assign<T> for Quantity
        where
            Self: $Operator<T, Output = Self>,
        {
            #[inline]
            #[track_caller]
            fn $assign(&mut self, other: T) {
                *self = self.$method(other);
            }
        }
    };
    (@pairs $Operator:ident $method:ident $checked:ident $halves:literal: $($Left:ty, $Right:ty => |$left:ident, $right:ident| $pair:expr;)*) => {$(
        #[doc = concat!("Panics where [`Quantity::", stringify!($checked), "`] fails.")]
        impl $Operator<$Right> for $Left {
            type Output = Quantity;

            #[inline_in_release]
            #[track_caller]
            fn $method(self, $right: $Right) -> Quantity {
                let $left = self;
                let (left, right) = $pair;
                let value = left.value.$method(right.value);
                match left.unit.quick_product(&right.unit, $halves < 0) {
                    Some(unit) => Quantity { value, unit },
                    None => or_panic!({ left }.combined_in_full(&{ right }, $halves, value)),
                }
            }
        }
    )*};
}

product_operators!(Mul mul, MulAssign mul_assign, checked_mul, 2);
product_operators!(Div div, DivAssign div_assign, checked_div, -2);

impl UnitOfMeasure {
    /// In `4.18 * uom!(J) / uom!(degC)`, the point stands for its step, as it does in `J/degC`.
    fn as_factor(&self) -> Self {
        if self.is_point() { self.difference() } else { *self }
    }
}

macro_rules! amount_operators {
    ($($Unit:ty),*) => {$(
        /// `3.0 * Unit::Metre` is 3 m, and `20.0 * uom!(degC)` is the point 20 °C.
        impl Mul<$Unit> for f64 {
            type Output = Quantity;

            #[inline]
            fn mul(self, unit: $Unit) -> Quantity {
                Quantity::new(self, unit.into())
            }
        }

        /// `60.0 / Unit::Minute` is 60 /min. Panics for a level.
        impl Div<$Unit> for f64 {
            type Output = Quantity;

            #[track_caller]
            fn div(self, unit: $Unit) -> Quantity {
                Quantity::new(self, UnitOfMeasure::from(unit).recip())
            }
        }
    )*};
}

amount_operators!(UnitOfMeasure, Unit);
