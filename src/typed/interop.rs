//! Between typed quantities and run-time ones, text and `Duration`.

use core::fmt;
use core::str::FromStr;
use core::time::Duration;

use super::{Dim, Float, Qty, TemperaturePoint, Time};
use crate::catalog::Exponents;
use crate::catalog::Unit;
use crate::error::Error;
use crate::format::Style;
use crate::measure::UnitOfMeasure;
use crate::quantity::Quantity;
use crate::shared::message::Message;

impl<D: Dim, T> Qty<D, T> {
    /// The unit in which the amount is held: the dimension's SI unit, such as `N`, or else base units. It is
    /// never a kind such as `Hz` or `Gy`, which the type cannot vouch for.
    pub const UNIT: UnitOfMeasure = {
        let (mut exponents, mut at) = (Exponents::ZERO, 0);
        while at < Exponents::COUNT {
            (exponents.0[at], at) = (D::EXPONENTS[at] * 2, at + 1);
        }
        let base = UnitOfMeasure { exponents, ..UnitOfMeasure::ONE }.dimension().base_unit();
        match base.unit_type() {
            Some(unit_type)
                if let Some(named) = unit_type.coherent_unit()
                    && named.flags == 0
                    && named.factors.len() <= base.factors.len() + 1 =>
            {
                named
            }
            _ => base,
        }
    };
}

impl<T> TemperaturePoint<T> {
    /// The unit in which the amount is held: °C.
    pub const UNIT: UnitOfMeasure = Unit::Celsius.uom();
}

/// The amount of `quantity` in `unit`, as a `T`.
fn amount_in<T: Float>(quantity: Quantity, unit: UnitOfMeasure) -> Result<T, Error> {
    // A frequency may be given in rpm, as it may when it is converted to hertz.
    let wide =
        quantity.convert(unit).or_else(|error| match unit.exponents == Unit::Hertz.uom().exponents {
            true => quantity.convert(Unit::Hertz).map_err(|_| error),
            false => Err(error),
        })?;
    let narrow = T::narrow(wide.value);
    if wide.value.is_finite() && !narrow.widen().is_finite() {
        return Err(Error::new(Message::NumberOutOfRange).showing(wide));
    }
    Ok(narrow)
}

/// Fails for another dimension, and for an amount that overflows. A [`Temperature`](super::Temperature) takes
/// no point such as `5 °C`, which would become 278.15 K where 5 K may be meant.
impl<D: Dim, T: Float> TryFrom<Quantity> for Qty<D, T> {
    type Error = Error;

    fn try_from(quantity: Quantity) -> Result<Self, Error> {
        let (amount, unit) = (amount_in(quantity, Self::UNIT)?, quantity.unit);
        if unit.is_point() && unit.exponents == Unit::Kelvin.uom().exponents {
            return Err(Error::new(Message::PointForAmount)
                .showing(unit)
                .showing(unit.display(Style::Ascii)));
        }
        Ok(Self::from_base(amount))
    }
}

/// Fails for another dimension, for a difference such as `5 Δ°C`, and for an amount that overflows.
impl<T: Float> TryFrom<Quantity> for TemperaturePoint<T> {
    type Error = Error;

    fn try_from(quantity: Quantity) -> Result<Self, Error> {
        amount_in(quantity, Self::UNIT).map(Self)
    }
}

macro_rules! as_quantities {
    ($([$($generics:tt)*] $Typed:ty,)*) => {$(
        impl<$($generics)*> $Typed {
            /// The quantity that is written with the same digits.
            pub(crate) fn as_written(&self) -> Quantity {
                Quantity::new(self.0.widen_as_written(), Self::UNIT)
            }
        }

        impl<$($generics)*> From<$Typed> for Quantity {
            fn from(typed: $Typed) -> Self {
                Self::new(typed.0.widen(), <$Typed>::UNIT)
            }
        }

        /// Reads a [`Quantity`], and checks it as `try_from` does.
        impl<$($generics)*> FromStr for $Typed {
            type Err = Error;

            fn from_str(text: &str) -> Result<Self, Error> {
                text.parse::<Quantity>()?.try_into()
            }
        }

        as_quantities!(@formats [$($generics)*] $Typed: Display Debug LowerExp);
    )*};
    (@formats $generics:tt $Typed:ty: $($Format:ident)*) => {$(as_quantities!(@format $generics $Typed: $Format);)*};
    (@format [$($generics:tt)*] $Typed:ty: $Format:ident) => {
        /// Writes the amount in [`UNIT`](Self::UNIT). For another unit, see [`quantity_in!`](crate::quantity_in).
        impl<$($generics)*> fmt::$Format for $Typed {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$Format::fmt(&self.as_written(), f)
            }
        }
    };
}

as_quantities! {
    [D: Dim, T: Float] Qty<D, T>,
    [T: Float] TemperaturePoint<T>,
}

impl<T: Float> From<Duration> for Time<T> {
    fn from(duration: Duration) -> Self {
        // One division rounds once, where the nanoseconds fit a float.
        let nanoseconds = duration.as_nanos();
        Self::from_base(T::narrow(if nanoseconds < 1 << 53 {
            nanoseconds as f64 / 1e9
        } else {
            duration.as_secs_f64()
        }))
    }
}

/// Rounds to the nearest nanosecond. Fails for a time that is negative, NaN or too long.
impl<T: Float> TryFrom<Time<T>> for Duration {
    type Error = Error;

    fn try_from(time: Time<T>) -> Result<Self, Error> {
        Self::try_from_secs_f64(time.0.widen())
            .map_err(|_| Error::new(Message::NumberOutOfRange).showing(time))
    }
}
