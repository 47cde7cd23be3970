//! Units of measure that the compiler checks, converted to the nearest float.
//!
//! ```
//! use caliper::{Converter, Quantity, UnitOfMeasure, uom};
//!
//! const NEWTON: UnitOfMeasure = uom!(kg*m/s^2);
//! assert_eq!(NEWTON, uom!(N));
//!
//! let speed: Quantity = "60 mph".parse()?;
//! assert_eq!(speed.convert(uom!(ft/s))?.value(), 88.0);
//! assert!(speed.convert(uom!(kg)).is_err());
//!
//! const TO_CELSIUS: Converter = Converter::between(uom!(degF), uom!(degC));
//! assert_eq!(TO_CELSIUS.convert(212.0), 100.0);
//! # Ok::<(), caliper::Error>(())
//! ```
//!
//! Start with [`uom!`], [`Quantity`] and [`Converter`]. The catalog is in [`Unit`], [`Prefix`], [`Constant`]
//! and [`UnitType`].

#![no_std]
#![deny(missing_docs)]
#![warn(clippy::return_self_not_must_use)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

#[macro_use(inline_in_release, inline_unless_small)]
extern crate caliper_macros;

#[cfg(feature = "calc")]
pub mod calc;
mod catalog;
mod codes;
mod convert;
mod error;
#[cfg(feature = "exact")]
pub mod exact;
mod format;
#[cfg(feature = "locale")]
mod locale;
mod macros;
mod measure;
mod number;
mod parse;
mod quantity;
#[cfg(feature = "serde")]
mod serde;
mod shared;
#[cfg(feature = "alloc")]
mod system;
pub mod typed;

pub use catalog::own::own_catalog;
pub use catalog::{Constant, Prefix, Unit, UnitSystem, UnitType};
pub use convert::{Converter, IntegerConverter};
pub use error::Error;
pub use format::Style;
#[cfg(feature = "locale")]
pub use locale::Locale;
pub use measure::{Dimension, Factor, UnitOfMeasure};
pub use quantity::{Parts, PrefixFamily, Quantity, Reading};
pub use shared::message::ErrorKind;

#[cfg(feature = "alloc")]
pub use system::{Bridge, MeasurementSystem, UnitDefinition};

/// What the macros expand to, and what the crates of this project share. None of it is stable.
#[doc(hidden)]
pub mod __private {
    pub use caliper_macros::{define_units, qty, uom, value_in};

    pub use crate::macros::{Operand, custom, term, unit};
    pub use crate::measure::{CustomUnit, Term};
    #[cfg(feature = "serde")]
    pub use crate::serde::{Field, field};
    #[cfg(feature = "alloc")]
    pub use crate::system::Record;
    pub use crate::typed::macros as typed;
    #[cfg(feature = "serde")]
    pub use ::serde;
}

/// Runs the samples of the manual as tests.
#[cfg(doctest)]
mod manual {
    macro_rules! pages {
        ($($name:ident: $path:literal,)*) => {$(
            #[doc = include_str!(concat!("../", $path))]
            mod $name {}
        )*};
    }

    pages! {
        readme: "README.md",
        getting_started: "docs/getting-started.md",
        syntax: "docs/syntax.md",
        meaning: "docs/meaning.md",
        typed: "docs/typed.md",
        rotation: "docs/rotation.md",
        firmware: "docs/firmware.md",
        troubleshooting: "docs/troubleshooting.md",
    }

    #[cfg(all(feature = "csv", feature = "exact"))]
    pages! {
        custom_units: "docs/custom-units.md",
    }

    #[cfg(feature = "calc")]
    pages! {
        questions: "docs/questions.md",
    }

    #[cfg(feature = "serde")]
    pages! {
        serde: "docs/serde.md",
    }

    #[cfg(feature = "locale")]
    pages! {
        translation: "docs/translation.md",
    }

    #[cfg(feature = "unece")]
    pages! {
        unece: "docs/unece.md",
    }

    #[cfg(feature = "ucum")]
    pages! {
        ucum: "docs/ucum.md",
    }
}
