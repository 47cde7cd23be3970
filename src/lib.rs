//! Units of measure that the compiler checks, converted to the nearest float.
//!
//! # Units and quantities
//!
//! [`uom!`] makes a [`UnitOfMeasure`] from a unit as it is printed, and a misspelled one does not compile. A
//! [`Quantity`] is an amount that carries its unit at run time. Use it for text from users, files and devices.
//!
//! ```
//! use caliper::{Quantity, UnitOfMeasure, uom};
//!
//! const NEWTON: UnitOfMeasure = uom!(kg*m/s^2);
//! assert_eq!(NEWTON, uom!(N));
//!
//! let speed: Quantity = "60 mph".parse()?;
//! assert_eq!(speed.convert(uom!(ft/s))?.value(), 88.0);
//! # Ok::<(), caliper::Error>(())
//! ```
//!
//! # Errors
//!
//! Text that is unknown or has two likely meanings, and units that do not fit, give an [`Error`] that names the
//! cause. The operators of `Quantity` panic instead, and each has a checked form such as
//! [`Quantity::checked_add`].
//!
//! ```
//! use caliper::{Quantity, uom};
//!
//! assert!("4 KB".parse::<Quantity>().is_err()); // kB or KiB
//! assert!((2.0 * uom!(m)).checked_add(3.0 * uom!(s)).is_err());
//! ```
//!
//! # Formulas that the compiler checks
//!
//! Where you know the units as you write the code, [`qty!`] makes a [`typed`] quantity. It is a bare float with its
//! dimension in its type, so a wrong formula does not compile. [`value_in!`] gives the number back.
//!
//! ```
//! use caliper::typed::Time;
//! use caliper::{qty, value_in};
//!
//! let trip: Time = qty!(90 km) / qty!(25 m/s);
//! assert_eq!(value_in!(trip, min), 60.0);
//! ```
//!
//! # Many values
//!
//! A [`Converter`] works out a conversion once, and then applies it to numbers or slices. [`IntegerConverter`]
//! converts whole numbers with no float arithmetic.
//!
//! ```
//! use caliper::{Converter, uom};
//!
//! const TO_CELSIUS: Converter = Converter::between(uom!(degF), uom!(degC));
//! let mut readings = [32.0, 212.0];
//! TO_CELSIUS.convert_in_place(&mut readings);
//! assert_eq!(readings, [0.0, 100.0]);
//! ```
//!
//! # Your own units
//!
//! [`define_units!`] defines units as constants, and a `MeasurementSystem` defines them at run time. An application
//! can also compile in a CSV file of units; see [`own_catalog`].
//!
//! ```
//! use caliper::{define_units, uom};
//!
//! define_units! { const KEG = "keg", 15.5 gal; }
//! assert_eq!((2.0 * KEG).convert(uom!(gal))?.value(), 31.0);
//! # Ok::<(), caliper::Error>(())
//! ```
//!
//! # The catalog and the features
//!
//! [`Unit`], [`Prefix`], [`Constant`] and [`UnitType`] list what is built in. All of the above but
//! `MeasurementSystem` works without `std` or an allocator. Cargo features add a calculator (`calc`), exact fractions
//! (`exact`), other languages (`locale`), unit codes (`ucum`, `unece`), files of units (`csv`), and support for
//! `serde`, `defmt`, `approx` and `num-traits`. The repository's `docs` folder has a tutorial and guides.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]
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
