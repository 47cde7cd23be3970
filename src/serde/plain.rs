//! Writing a quantity in a declared unit.

use serde::{Serialize, Serializer, ser};

use super::field::{Declared, Writable};
use crate::catalog::Unit;
use crate::convert::Converter;
use crate::error::Error;
use crate::measure::UnitOfMeasure;
use crate::quantity::Quantity;
use crate::shared::message::Message;
use crate::shared::stack_text::StackText;
use crate::typed::{Dim, Float, Qty, TemperaturePoint};

/// Whether a field keeps its own unit. A pure number has none to write, and would be read back in the declared one.
fn keeps_unit<U: Declared>(unit: UnitOfMeasure) -> bool {
    !(U::IS_PLAIN || unit.is_unity() && U::is_share())
}

impl Writable for Quantity {
    fn write<U: Declared, S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if keeps_unit::<U>(self.unit) {
            return self.serialize(serializer);
        }
        write_number::<U, _, _>(serializer, self.convert(U::UNIT).map(|it| it.value))
    }
}

impl<D: Dim, T: Float> Writable for Qty<D, T> {
    fn write<U: Declared, S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if keeps_unit::<U>(Self::UNIT) {
            return self.serialize(serializer);
        }
        write_number::<U, _, T>(serializer, number(*self, U::UNIT))
    }
}

impl<T: Float> Writable for TemperaturePoint<T> {
    fn write<U: Declared, S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if keeps_unit::<U>(Self::UNIT) {
            return self.serialize(serializer);
        }
        write_number::<U, _, T>(serializer, number(*self, U::UNIT))
    }
}

pub fn is_narrow<T>() -> bool {
    size_of::<T>() == size_of::<f32>()
}

fn write_number<U: Declared, S: Serializer, T: Float>(
    serializer: S,
    number: Result<T, Error>,
) -> Result<S::Ok, S::Error> {
    let number = number.map_err(ser::Error::custom)?;
    match U::IS_PLAIN {
        true if is_narrow::<T>() => serializer.serialize_f32(number.widen() as f32),
        true => serializer.serialize_f64(number.widen()),
        false => Quantity::new(number.widen_as_written(), U::UNIT).serialize(serializer),
    }
}

/// The shortest number that reads back as `typed`, or else the nearest. So a file's 4123.7 mV is written as it was read,
/// though the volts between have been rounded.
fn number<Typed, T: Float>(typed: Typed, unit: UnitOfMeasure) -> Result<T, Error>
where
    Typed: Copy + PartialEq + Into<Quantity> + TryFrom<Quantity, Error = Error>,
{
    let (held, read) = (typed.into(), |number| Typed::try_from(Quantity::new(number, unit)));
    // What could not be read is not written, such as a difference in °C.
    read(0.0)?;
    // If the unit can be read and still does not convert, it counts the revolutions of a frequency.
    let from = if Converter::new(held.unit, unit).is_ok() { held.unit } else { Unit::Hertz.uom() };
    let nearest = Quantity::new(held.value, from).convert(unit)?.value;
    if nearest.is_finite() && !T::narrow(nearest).widen().is_finite() {
        return Err(Error::new(Message::NumberOutOfRange).showing(Quantity::new(nearest, unit)));
    }
    let rounded = |digits: u32| {
        let text = StackText::<32>::of(format_args!("{nearest:.*e}", digits as usize - 1));
        text.as_str().parse().ok().filter(|&number| read(number).is_ok_and(|read| read == typed))
    };
    let most = if is_narrow::<T>() { f32::DIGITS } else { f64::DIGITS };
    // The rounding of a point can also leave a trace of a zero, which has no digits to keep.
    let zero = (nearest != 0.0 && read(0.0)? == typed).then_some(0.0);
    let shortest = zero.or_else(|| rounded(most).and_then(|_| (1..=most).find_map(rounded)));
    Ok(T::narrow(shortest.unwrap_or(nearest)))
}
