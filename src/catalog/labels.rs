//! What the catalog says of each variant, in words.

use core::fmt;

use super::lookup::{CONSTANTS, TYPES, UNITS};
use super::tables::*;
use super::{Constant, Prefix, Prefixed, Unit, UnitSystem, UnitType};
use crate::shared::grammar::{Class, Key};

/// Methods that each read one column of text.
macro_rules! columns {
    ($($(#[$doc:meta])* $method:ident: $table:ident,)*) => {
        $($(#[$doc])* pub const fn $method(self) -> &'static str {
            $table.get(self as usize)
        })*
    };
}

/// `Debug` from a table, where a derived one would link a pointer for each variant; and `Display`.
macro_rules! formats {
    ($($enum:ident: $ids:ident, $shown:ident;)*) => {$(
        impl fmt::Debug for $enum {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad($ids.get(*self as usize))
            }
        }

        #[doc = concat!("Writes the ", stringify!($shown), ".")]
        impl fmt::Display for $enum {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.$shown())
            }
        }
    )*};
}

formats! {
    Unit: UNIT_IDS, symbol;
    Prefix: PREFIX_IDS, symbol;
    Constant: CONSTANT_IDS, name;
    UnitType: TYPE_IDS, name;
    UnitSystem: SYSTEM_IDS, name;
}

impl Unit {
    columns! {
        /// The symbol that is printed, such as `ft` or `°C`.
        symbol: UNIT_SYMBOLS,
        /// The name, such as `foot`.
        name: UNIT_NAMES,
        /// The name for more than one, such as `feet`.
        plural: UNIT_PLURALS,
        /// The definition as the catalog has it, such as `12 in`. It is `base` for a base unit, and `alone` for one with no
        /// fixed relation to any other, such as a currency.
        definition: UNIT_DEFINITIONS,
        /// A sentence on what the unit is.
        description: UNIT_DESCRIPTIONS,
        /// Where the definition comes from.
        source: UNIT_SOURCES,
    }

    /// What the unit measures.
    pub const fn unit_type(self) -> UnitType {
        UNIT_TYPES[self as usize]
    }

    /// The system to which the unit belongs.
    pub const fn system(self) -> UnitSystem {
        UNIT_SYSTEMS[self as usize]
    }

    /// Whether the unit is written with this prefix.
    ///
    /// ```
    /// use caliper::{Prefix, Unit};
    /// assert!(Unit::Byte.takes(Prefix::Kibi) && !Unit::Mile.takes(Prefix::Kilo));
    /// ```
    pub const fn takes(self, prefix: Prefix) -> bool {
        Prefixed::new(self as u16, prefix as u8 + 1).is_some()
    }

    /// The unit with this symbol, in this case. For prefixes and products, parse a
    /// [`UnitOfMeasure`](crate::UnitOfMeasure).
    ///
    /// ```
    /// use caliper::Unit;
    /// assert_eq!(Unit::from_symbol("ft"), Some(Unit::Foot));
    /// assert_eq!(Unit::from_symbol("FT"), None);
    /// ```
    pub fn from_symbol(symbol: &str) -> Option<Self> {
        UNITS.find(symbol, &[Class::Symbol]).map(|row| Self::ALL[row])
    }

    /// Every symbol and name that the catalog lists for the unit, in no order.
    pub fn spellings(self) -> impl Iterator<Item = &'static str> {
        let is_own = move |entry: Entry| {
            entry.target == self as u16 && entry.flags & crate::shared::table_format::spelling::DOUBTFUL == 0
        };
        // Text that is both a symbol and a name has two entries.
        let is_repeat = move |at| {
            (0..at).any(|it| is_own(UNIT_KEY_ENTRIES[it]) && UNIT_KEY_TEXTS.get(it) == UNIT_KEY_TEXTS.get(at))
        };
        (0..UNIT_KEY_ENTRIES.len())
            .filter(move |&at| is_own(UNIT_KEY_ENTRIES[at]) && !is_repeat(at))
            .map(|at| UNIT_KEY_TEXTS.get(at))
    }
}

impl Prefix {
    columns! {
        /// The symbol, such as `k` or `µ`.
        symbol: PREFIX_SYMBOLS,
        /// The name, such as `kilo`.
        name: PREFIX_NAMES,
    }

    /// The float nearest to the number for which the prefix stands.
    pub const fn factor(self) -> f64 {
        PREFIX_SCALES[self as usize].0[0]
    }

    /// Whether the prefix is a power of 1024, as `Ki` is.
    pub const fn is_binary(self) -> bool {
        PREFIX_POWERS[self as usize].0 == 2
    }

    /// The prefix with this symbol.
    ///
    /// ```
    /// use caliper::Prefix;
    /// assert_eq!(Prefix::from_symbol("u"), Some(Prefix::Micro));
    /// ```
    pub fn from_symbol(symbol: &str) -> Option<Self> {
        let key = Key::of(symbol)?;
        let found =
            PREFIX_SPELLINGS.iter().find(|it| it.class == Class::Symbol && it.text() == key.exact())?;
        Some(Self::ALL[usize::from(found.prefix) - 1])
    }
}

impl Constant {
    columns! {
        /// The name, as CODATA has it where it lists the constant.
        name: CONSTANT_NAMES,
        /// The unit as the source writes it, such as `J mol^-1 K^-1`.
        unit_text: CONSTANT_UNITS,
        /// Where the value comes from.
        source: CONSTANT_SOURCES,
    }

    /// The usual symbol, if there is one.
    pub const fn symbol(self) -> Option<&'static str> {
        let symbol = CONSTANT_SYMBOLS.get(self as usize);
        if symbol.is_empty() { None } else { Some(symbol) }
    }

    /// The standard uncertainty, in the unit of [`quantity`](Self::quantity). It is 0 for an exact constant.
    pub const fn uncertainty(self) -> f64 {
        CONSTANT_UNCERTAINTIES[self as usize]
    }

    /// The constant with this symbol, or with this name in any case.
    ///
    /// ```
    /// use caliper::Constant;
    /// assert_eq!(Constant::find("c"), Some(Constant::SpeedOfLight));
    /// assert_eq!(Constant::find("speed of light in vacuum"), Some(Constant::SpeedOfLight));
    /// ```
    pub fn find(symbol_or_name: &str) -> Option<Self> {
        CONSTANTS.find(symbol_or_name, &[Class::Symbol, Class::Name]).map(|row| Self::ALL[row])
    }
}

impl UnitType {
    columns! {
        /// The name, such as `electric current`.
        name: TYPE_NAMES,
        /// A sentence on what is measured.
        description: TYPE_DESCRIPTIONS,
    }

    /// The type with this name, in any case.
    ///
    /// ```
    /// use caliper::UnitType;
    /// assert_eq!(UnitType::from_name("mass flow"), Some(UnitType::MassFlow));
    /// ```
    pub fn from_name(name: &str) -> Option<Self> {
        TYPES.find(name, &[Class::Name]).map(|row| Self::ALL[row])
    }

    /// The catalog's units of this type.
    pub fn units(self) -> impl Iterator<Item = Unit> {
        Unit::ALL.iter().copied().filter(move |unit| unit.unit_type() == self)
    }
}

impl UnitSystem {
    columns! {
        /// The name, such as `US customary`.
        name: SYSTEM_NAMES,
    }
}
