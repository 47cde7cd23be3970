//! `uom!` and `define_units!`, and the `const` functions to which they expand.

// Only the compiler ever holds a `Refusal`.
#![allow(clippy::result_large_err)]

use crate::catalog::{UnitType, lookup};
use crate::error::{Argument, Error, Sentence};
use crate::grammar::{Decimal, Fault, Key, chars, is_name, tri};
use crate::measure::{CustomUnit, Labels, Term, UnitOfMeasure};
use crate::message::Message;
use crate::number::Fraction;
use crate::parse::Product;

/// A [`UnitOfMeasure`] that the compiler reads and checks. It is a constant, and costs nothing at run time.
///
/// ```
/// use caliper::{UnitOfMeasure, uom};
///
/// const NEWTON: UnitOfMeasure = uom!(kg*m/s^2);
/// static NOISE: UnitOfMeasure = uom!(nV/Hz^(1/2));
/// let consumption = uom!(L/(100*km));
/// let celsius = uom!("°C");                // a string, for what Rust cannot tokenize
/// let thrust = uom!(slug*ft/s^2 as Force); // compiles only if it is a force
/// assert_eq!(uom!({NEWTON}*in), uom!(N*in)); // any constant unit, in braces
/// ```
///
/// The grammar is that of the run-time parser. A mistake is a compile error on its token:
///
/// ```compile_fail
/// caliper::uom!(kgg*m/s^2); // unknown unit `kgg`; did you mean `kg`?
/// ```
#[macro_export]
macro_rules! uom {
    ($($unit:tt)*) => {
        $crate::__private::uom!($crate; $($unit)*)
    };
}

/// Defines custom units as constants, which cost nothing at run time.
///
/// Each has a symbol, and a definition in the notation of [`uom!`] with an amount before it. One with no
/// definition stands alone. [`MeasurementSystem::add`](crate::MeasurementSystem::add) teaches it to a parser.
///
/// ```
/// use caliper::{define_units, uom};
///
/// define_units! {
///     /// A US beer keg.
///     pub const KEG = "keg", 15.5 gal;
///     const PALLET = "pallet", 8 {KEG};
///     const SHARE = "share";
/// }
///
/// let rate = 3.0 * uom!({PALLET}/h);
/// assert_eq!(rate.convert(uom!(gal/min))?.to_string(), "6.2 gal/min");
/// assert_eq!((5.0 * uom!(USD/{SHARE}) * (2.0 * SHARE)).to_string(), "10 USD");
/// # Ok::<(), caliper::Error>(())
/// ```
#[macro_export]
macro_rules! define_units {
    ($($items:tt)*) => {
        $crate::__private::define_units! { $crate; $($items)* }
    };
}

/// A literal's error, for the macro to raise under the span of the token at `start`.
pub struct Refusal {
    /// A byte of the text, or `usize::MAX` for the type after `as`.
    pub start: usize,
    sentence: Sentence,
}

impl Refusal {
    pub(crate) const fn new(error: &Error, start: usize) -> Self {
        Self { start, sentence: error.sentence(false) }
    }

    const fn of(fault: Fault, text: &str) -> Self {
        let group = match Key::of(chars::slice(text, fault.start as usize, fault.end as usize)) {
            Some(key) => lookup::search_units(key.folded()),
            None => None,
        };
        Self::new(&Error::explaining(fault, text, group), fault.start as usize)
    }

    pub const fn message(&self) -> &str {
        self.sentence.as_str()
    }
}

/// Reads `text`, in which each `{}` takes the next of `units`.
pub const fn unit(
    text: &str,
    units: &[UnitOfMeasure],
    wanted: Option<UnitType>,
) -> Result<UnitOfMeasure, Refusal> {
    match (Product::read_const(text, 0, units), wanted) {
        (Ok(unit), Some(wanted)) if !unit.measures(wanted) => {
            let error = Error::new(Message::WrongType).with_text(text).with(unit.type_argument());
            Err(Refusal::new(&error.with(Argument::Type(wanted)), usize::MAX))
        }
        (Ok(unit), _) => Ok(unit),
        (Err(fault), _) => Err(Refusal::of(fault, text)),
    }
}

/// Reads the definition of a custom unit: a unit, with or without a decimal or a fraction before it.
pub const fn term(text: &str, units: &[UnitOfMeasure]) -> Result<Term, Refusal> {
    match read_term(text, units) {
        Ok(term) => Ok(term),
        Err(fault) => Err(Refusal::of(fault, text)),
    }
}

const fn read_term(text: &str, units: &[UnitOfMeasure]) -> Result<Term, Fault> {
    let (mut amount, mut at) = (Fraction::ONE, 0);
    if Decimal::starts_at(text, 0) {
        (amount.numerator, at) = tri!(Decimal::read(text, 0));
        if chars::at(text, at) == '/' && Decimal::starts_at(text, at + 1) {
            (amount.denominator, at) = tri!(Decimal::read(text, at + 1));
        }
        if amount.is_zero() || amount.denominator.digits == 0 {
            return Err(Fault::new(Message::ZeroDefinition, 0, at));
        }
        at = chars::skip_spaces(text, at);
        if at == text.len() {
            return Ok(Term { amount, unit: UnitOfMeasure::ONE });
        } else if Decimal::starts_at(text, at) {
            return Err(Fault::new(Message::BadNumber, 0, chars::skip_digits(text, at)));
        } else if matches!(chars::at(text, at), '*' | '^' | '/') {
            (amount, at) = (Fraction::ONE, 0);
        }
    }
    Ok(Term { amount, unit: tri!(Product::read_const(text, at, units)) })
}

/// A custom unit with no name but its symbol.
pub const fn custom(symbol: &'static str, terms: &'static [Term]) -> Result<CustomUnit<'static>, Refusal> {
    let labels = Labels { symbol, name: symbol, plural: symbol, takes_prefixes: false, unit_type: None };
    let unit = if is_name(symbol) {
        CustomUnit::new(labels, terms, Fraction::ZERO)
    } else {
        Err(Message::BadSymbol)
    };
    match unit {
        Ok(unit) => Ok(unit),
        Err(message) => Err(Refusal::new(&Error::new(message).with_text(symbol), 0)),
    }
}

/// Lets braces in `uom!` hold a [`Unit`](crate::Unit) as well, with no trait, which `const` code cannot call.
pub struct Operand<T>(pub T);

impl Operand<UnitOfMeasure> {
    /// The unit itself.
    pub const fn uom(self) -> UnitOfMeasure {
        self.0
    }
}

impl Operand<crate::Unit> {
    /// The unit itself.
    pub const fn uom(self) -> UnitOfMeasure {
        self.0.uom()
    }
}
