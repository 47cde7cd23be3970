//! `define_units!`.

use super::Refusal;
use crate::error::Error;
use crate::measure::{CustomUnit, Labels, Term, UnitOfMeasure};
use crate::number::Fraction;
use crate::parse::Product;
use crate::shared::grammar::{Decimal, Fault, chars, is_name, tri};
use crate::shared::message::Message;

/// Defines custom units as constants, which cost nothing at run time.
///
/// Each has a symbol, and a definition in the notation of [`uom!`](crate::uom) with an amount before it. One with no
/// definition is independent: it converts to no other unit. A definition that cannot be read does not compile.
/// [`MeasurementSystem::add`](crate::MeasurementSystem::add) teaches such a unit to a parser.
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
        CustomUnit::new(labels, terms, Fraction::ZERO, crate::convert::complete)
    } else {
        Err(Message::BadSymbol)
    };
    match unit {
        Ok(unit) => Ok(unit),
        Err(message) => Err(Refusal::new(&Error::new(message).with_text(symbol), 0)),
    }
}
