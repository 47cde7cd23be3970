//! Units and quantities as text in any format. No discriminant is ever stored, because the catalog grows.

mod catalog;
pub mod field;
mod plain;
mod read;
mod write;

use serde::Deserializer;

use crate::measure::UnitOfMeasure;

/// Declares the unit of a bare number, as a module for `#[serde(with = "…")]`.
///
/// The field is a typed quantity, a [`Quantity`](crate::Quantity), or a collection of them as for
/// [`plain_unit!`](crate::plain_unit). It still takes text in any unit that converts, and is written with its unit.
/// Reading fails for text in a unit that does not convert.
///
/// ```
/// use caliper::{qty, typed::Time};
///
/// caliper::default_unit!(mod millis = ms);
///
/// #[derive(serde::Deserialize)]
/// struct Config {
///     #[serde(with = "millis")]
///     timeout: Time,
/// }
///
/// # fn main() {
/// let config: Config = serde_json::from_str(r#"{"timeout": 1500}"#).unwrap();
/// assert_eq!(config.timeout, qty!(1.5 s));
/// # }
/// ```
#[macro_export]
macro_rules! default_unit {
    ($visibility:vis mod $name:ident = $($unit:tt)*) => {
        $crate::__field_module!($visibility $name, false, $crate::uom!($($unit)*));
    };
}

/// Declares the unit in which a field is a plain number, as a module for `#[serde(with = "…")]`.
///
/// The field is a typed quantity or a [`Quantity`](crate::Quantity). It may be inside an `Option`, an array, a `Vec`, a
/// `VecDeque` or a boxed slice, or be the value of a `BTreeMap` or a `HashMap`, to any depth. Human-readable formats also
/// read text with a unit. If the field does not convert to the unit, both reading and writing fail.
///
/// ```
/// use caliper::{qty, typed::Voltage};
///
/// caliper::plain_unit!(mod millivolts = mV);
///
/// #[derive(serde::Serialize, serde::Deserialize)]
/// struct Pack {
///     #[serde(with = "millivolts")]
///     cells: [Voltage; 2],
/// }
///
/// # fn main() {
/// let pack: Pack = serde_json::from_str(r#"{"cells": [3700, "4.1 V"]}"#).unwrap();
/// assert_eq!(pack.cells[0], qty!(3.7 V));
/// assert_eq!(serde_json::to_string(&pack).unwrap(), r#"{"cells":[3700.0,4100.0]}"#);
/// # }
/// ```
#[macro_export]
macro_rules! plain_unit {
    ($visibility:vis mod $name:ident = $($unit:tt)*) => {
        $crate::__field_module!($visibility $name, true, $crate::uom!($($unit)*));
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __field_module {
    ($visibility:vis $name:ident, $is_plain:literal, $unit:expr) => {
        #[allow(dead_code, missing_docs)]
        $visibility mod $name {
            #[allow(unused_imports)]
            use super::*;
            use $crate::__private::serde as __serde;

            struct __Declared;

            impl $crate::__private::field::Declared for __Declared {
                const UNIT: $crate::UnitOfMeasure = $unit;
                const IS_PLAIN: bool = $is_plain;
            }

            pub fn deserialize<'de, D: __serde::Deserializer<'de>, T: $crate::__private::field::Readable<'de>>(
                deserializer: D,
            ) -> ::core::result::Result<T, D::Error> {
                T::read_in::<__Declared, D>(deserializer)
            }

            pub fn serialize<S: __serde::Serializer, T: $crate::__private::field::Writable>(
                value: &T,
                serializer: S,
            ) -> ::core::result::Result<S::Ok, S::Error> {
                value.write::<__Declared, S>(serializer)
            }
        }
    };
}

/// A quantity, which can be read with a unit for bare numbers.
pub trait Field: Sized {
    /// Reads the field.
    fn read<'de, D: Deserializer<'de>>(
        deserializer: D,
        bare: Option<UnitOfMeasure>,
    ) -> Result<Self, D::Error>;
}
