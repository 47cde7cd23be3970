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

mod catalog;
mod convert;
mod curve;
mod error;
#[cfg(feature = "exact")]
pub mod exact;
mod exponents;
mod format;
mod grammar;
mod layout;
mod literal;
#[cfg(feature = "locale")]
mod locale;
mod measure;
mod message;
mod number;
mod operators;
mod parse;
mod quantity;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "exact")]
mod size;
#[cfg(feature = "alloc")]
mod system;
mod text;
pub mod typed;
#[cfg(feature = "ucum")]
mod ucum;
#[cfg(feature = "unece")]
mod unece;

pub use catalog::{Constant, Prefix, Unit, UnitSystem, UnitType};
pub use convert::Converter;
pub use error::Error;
pub use format::Style;
#[cfg(feature = "locale")]
pub use locale::Locale;
pub use measure::{Dimension, Factor, UnitOfMeasure};
pub use message::ErrorKind;
pub use quantity::{Parts, PrefixFamily, Quantity, Reading};

#[cfg(feature = "alloc")]
pub use system::{Bridge, MeasurementSystem, UnitDefinition};

/// What the macros expand to. None of it is stable.
#[doc(hidden)]
pub mod __private {
    pub use caliper_macros::{define_units, qty, uom, value_in};

    pub use crate::literal::{Operand, custom, term, unit};
    pub use crate::measure::{CustomUnit, Term};
    #[cfg(feature = "serde")]
    pub use crate::serde::Field;
    pub use crate::typed::literal as typed;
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
        troubleshooting: "docs/troubleshooting.md",
    }

    #[cfg(all(feature = "csv", feature = "exact"))]
    pages! {
        custom_units: "docs/custom-units.md",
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
