//! Reading units and quantities.

use core::fmt;

use serde::Deserialize;
use serde::de::{self, DeserializeSeed, Deserializer, IntoDeserializer, MapAccess, Visitor};

use super::Field;
use super::field::{Declared, Readable};
use super::plain::is_narrow;
use crate::catalog::Unit;
use crate::error::Error;
use crate::format::Style;
use crate::measure::UnitOfMeasure;
use crate::parse::{Catalog, Stored, Vocabulary, read_unit};
use crate::quantity::Quantity;
use crate::shared::message::Message;
use crate::shared::stack_text::StackText;
use crate::typed::{Dim, Float, Operations, Qty, TemperaturePoint};

/// Reads a string with `parse`.
pub struct Parsed<F>(pub &'static str, pub F);

impl<'de, T, F: FnOnce(&str) -> Result<T, Error>> Visitor<'de> for Parsed<F> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        self.1(text).map_err(E::custom)
    }
}

impl<'de, T, F: FnOnce(&str) -> Result<T, Error>> DeserializeSeed<'de> for Parsed<F> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        deserializer.deserialize_str(self)
    }
}

fn unit_seed(names: &impl Vocabulary) -> Parsed<impl FnOnce(&str) -> Result<UnitOfMeasure, Error>> {
    Parsed("a unit, such as \"km/h\"", |text: &str| {
        read_unit(text, 0, names).map_err(|fault| names.explain(fault, text))
    })
}

/// Reads `"1.5 min"`, `{value, unit}` or a bare number. `finish` runs inside the visitor, so that a format can
/// put its own position on the error.
struct QuantitySeed<'a, V, T> {
    names: &'a V,
    bare: Option<UnitOfMeasure>,
    /// Text with no unit may have been written as a pure number, or be meant in `bare`.
    is_bare_text_doubtful: bool,
    /// The unit that an error offers.
    example: UnitOfMeasure,
    finish: fn(Quantity) -> Result<T, Error>,
}

impl<V: Vocabulary, T> QuantitySeed<'_, V, T> {
    fn finish<E: de::Error>(&self, quantity: Quantity) -> Result<T, E> {
        let checked =
            self.bare.map_or(Ok(()), |bare| crate::convert::Converter::new(quantity.unit, bare).map(drop));
        checked.and_then(|()| (self.finish)(quantity)).map_err(E::custom)
    }

    /// Floats that are not finite are no amounts to the parser, but what was written must be read.
    fn parse(&self, text: &str) -> Result<Quantity, Error> {
        let specials = [("NaN", f64::NAN), ("inf", f64::INFINITY), ("-inf", f64::NEG_INFINITY)];
        let special = specials.into_iter().find(|(word, _)| text.starts_with(word));
        let quantity = match special {
            Some((word, value)) if word.len() == text.len() => Ok(Quantity::from(value)),
            Some((word, value)) => {
                read_unit(text, word.len(), self.names).map(|unit| Quantity::new(value, unit))
            }
            None => Quantity::read(text, self.names),
        };
        quantity.map_err(|fault| self.names.explain(fault, text))
    }
}

impl<'de, V: Vocabulary, T> Visitor<'de> for QuantitySeed<'_, V, T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a quantity, such as \"{}\"", Quantity::new(1.5, self.example).display(Style::Ascii))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        let quantity = self.parse(text).map_err(E::custom)?;
        let is_bare = quantity.unit.is_unity() && (self.bare.is_some() || (self.finish)(quantity).is_err());
        if is_bare && self.is_bare_text_doubtful {
            return Err(E::invalid_type(
                de::Unexpected::Str(text),
                &"a number without quotes, or text with a unit",
            ));
        }
        if is_bare { self.visit_f64(quantity.value) } else { self.finish(quantity) }
    }

    fn visit_f64<E: de::Error>(self, value: f64) -> Result<T, E> {
        let refusal = || {
            Error::new(Message::BareNumber)
                .showing(Quantity::from(value))
                .showing(self.example.display(Style::Ascii))
        };
        let unit = self.bare.or(self.example.is_unity().then_some(UnitOfMeasure::ONE));
        self.finish(Quantity::new(value, unit.ok_or_else(|| E::custom(refusal()))?))
    }

    fn visit_i64<E: de::Error>(self, value: i64) -> Result<T, E> {
        self.visit_f64(value as f64)
    }

    fn visit_u64<E: de::Error>(self, value: u64) -> Result<T, E> {
        self.visit_f64(value as f64)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        let (mut value, mut unit) = (None, None);
        while let Some(key) =
            map.next_key_seed(Parsed("`value` or `unit`", |key: &str| Ok(StackText::<32>::of(key))))?
        {
            match key.as_str() {
                "value" if value.is_none() => value = Some(map.next_value()?),
                "unit" if unit.is_none() => unit = Some(map.next_value_seed(unit_seed(self.names))?),
                "value" => return Err(de::Error::duplicate_field("value")),
                "unit" => return Err(de::Error::duplicate_field("unit")),
                other => return Err(de::Error::unknown_field(other, &["value", "unit"])),
            }
        }
        let value = value.ok_or_else(|| de::Error::missing_field("value"))?;
        self.finish(Quantity::new(value, unit.ok_or_else(|| de::Error::missing_field("unit"))?))
    }
}

impl<'de, V: Vocabulary, T> DeserializeSeed<'de> for QuantitySeed<'_, V, T> {
    type Value = T;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<T, D::Error> {
        // A binary format may not say what comes next.
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(self)
        } else {
            deserializer.deserialize_str(self)
        }
    }
}

impl<'de> Deserialize<'de> for UnitOfMeasure {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        unit_seed(&Stored(Catalog)).deserialize(deserializer)
    }
}

/// Reads a [`Quantity`] that may have this system's custom units.
#[cfg(feature = "alloc")]
impl<'de> DeserializeSeed<'de> for &crate::system::MeasurementSystem {
    type Value = Quantity;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Quantity, D::Error> {
        QuantitySeed {
            names: &Stored(self.names()),
            bare: None,
            is_bare_text_doubtful: false,
            example: Unit::Metre.uom(),
            finish: Ok,
        }
        .deserialize(deserializer)
    }
}

macro_rules! fields {
    ($([$($generics:tt)*] $Field:ty, $Number:ty, $example:expr, $finish:expr;)*) => {$(
        impl<$($generics)*> Field for $Field {
            fn read<'de, R: Deserializer<'de>>(deserializer: R, bare: Option<UnitOfMeasure>) -> Result<Self, R::Error> {
                let (names, example) = (&Stored(Catalog), bare.unwrap_or($example));
                QuantitySeed { names, bare, is_bare_text_doubtful: false, example, finish: $finish }.deserialize(deserializer)
            }
        }

        impl<'de, $($generics)*> Readable<'de> for $Field {
            fn read_in<U: Declared, R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                let (names, bare, example) = (&Stored(Catalog), Some(U::UNIT), U::UNIT);
                if deserializer.is_human_readable() {
                    let is_bare_text_doubtful = U::IS_PLAIN && U::is_share();
                    return QuantitySeed { names, bare, is_bare_text_doubtful, example, finish: $finish }.deserialize(deserializer);
                } else if !U::IS_PLAIN {
                    // Nobody types a binary format, so its `0.07` is a pure number.
                    return <Self as Field>::read(deserializer, bare.filter(|_| !U::is_share()));
                }
                let number = match is_narrow::<$Number>() {
                    true => f32::deserialize(deserializer)?.widen_as_written(),
                    false => f64::deserialize(deserializer)?,
                };
                <Self as Field>::read(number.into_deserializer(), Some(U::UNIT))
            }
        }

        impl<'de, $($generics)*> Deserialize<'de> for $Field {
            fn deserialize<R: Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
                <Self as Field>::read(deserializer, None)
            }
        }
    )*};
}

fields! {
    [] Quantity, f64, Unit::Metre.uom(), Ok;
    [D: Dim, T: Float] Qty<D, T>, T, Self::UNIT, Self::try_from;
    [T: Float] TemperaturePoint<T>, T, Self::UNIT, Self::try_from;
}
