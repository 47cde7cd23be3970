//! A calculator for questions as people type them.
//!
//! ```
//! use caliper::MeasurementSystem;
//! use caliper::calc::Calculator;
//!
//! let system = MeasurementSystem::new();
//! let mut calculator = Calculator::new(&system);
//!
//! let answer = calculator.evaluate("240 km / 80 km/h to h")?;
//! assert_eq!(answer.to_string(), "3 h");
//! assert_eq!(answer.reading(), "240 km / (80 km/h) to h");
//!
//! let answer = calculator.evaluate("100 C to F")?;
//! assert_eq!(answer.quantity().value(), 212.0);
//! assert_eq!(answer.notes(), ["read `100 C` as 100 °C", "read `F` as °F"]);
//! # Ok::<(), caliper::Error>(())
//! ```

mod angles;
mod arrival;
mod choice;
mod evaluate;
mod fit;
mod functions;
mod literal;
mod marks;
mod parse;
mod question;
mod relation;
mod scope;
mod tokens;
mod tree;
mod writer;

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use question::Question;
use scope::{Scope, Variables};
use writer::Writer;

use crate::error::Error;
use crate::exact::ExactQuantity;
use crate::quantity::Quantity;
use crate::shared::grammar::check_length;
use crate::system::MeasurementSystem;

/// Answers questions by the units and bridges of a system, and remembers variables and the last answer.
///
/// A question is an expression, optionally followed by `to` and a target unit, and by `with` and a factor. It is worked out
/// in exact fractions wherever it can be, and rounded once at the end.
#[derive(Clone, Debug)]
pub struct Calculator<'a> {
    system: &'a MeasurementSystem,
    writer: Writer<'a>,
    variables: Variables,
}

impl<'a> Calculator<'a> {
    /// A calculator that writes 12 digits, in symbols.
    pub fn new(system: &'a MeasurementSystem) -> Self {
        Self { system, writer: Writer::new(system), variables: Variables::default() }
    }

    /// Writes so many significant digits, and at least one.
    #[must_use]
    pub fn digits(mut self, digits: u16) -> Self {
        self.writer.digits = Some(digits.max(1));
        self
    }

    /// Writes fractions, and `≈` before what is not exact.
    #[must_use]
    pub fn exact(mut self) -> Self {
        self.writer.is_exact = true;
        self
    }

    /// Reads and writes the names and the numbers of a language. Keywords and functions stay English.
    #[cfg(feature = "locale")]
    #[must_use]
    pub fn locale(mut self, locale: &'a crate::locale::Locale) -> Self {
        self.writer.locale = Some(locale);
        self
    }

    /// Answers a question, or one of the form `name = question`, which sets a variable too.
    ///
    /// It fails if the text cannot be read, has more than one likely meaning, or asks for what has no answer. The
    /// error's [`span`](Error::span) is in `text`.
    pub fn evaluate(&mut self, text: &str) -> Result<Answer, Error> {
        check_length(text).map_err(|fault| Error::quoting(fault, text))?;
        let scope = Scope::new(self.system, &self.variables, self.writer);
        let (name, start) = scope.assignment(text)?;
        let answer =
            Question::all(&scope, text, start).and_then(|questions| choice::answer(&scope, &questions));
        let answer = answer.map_err(Error::__for_typists)?;
        self.variables.remember(name, &answer.exact);
        Ok(Answer { is_calculation: answer.is_calculation || name.is_some(), ..answer })
    }

    /// Any quantity, written as an answer would be.
    #[doc(hidden)]
    pub fn __write(&self, quantity: &ExactQuantity) -> String {
        self.writer.quantity(quantity)
    }
}

/// What a [`Calculator`] found. It displays as the answer for people.
#[derive(Clone, Debug)]
pub struct Answer {
    exact: ExactQuantity,
    source: Option<ExactQuantity>,
    text: String,
    reading: String,
    notes: Vec<String>,
    is_calculation: bool,
}

impl Answer {
    /// The result, with the nearest float as its amount. For a target such as `ft+in`, it is in the last unit.
    /// Only in the exact mode can it be past the range of a float, and so infinite or zero.
    pub fn quantity(&self) -> Quantity {
        self.exact.to_quantity()
    }

    /// The result before it is rounded.
    pub fn exact(&self) -> &ExactQuantity {
        &self.exact
    }

    /// What the expression came to before it was converted. None if the question has no target.
    pub fn source(&self) -> Option<&ExactQuantity> {
        self.source.as_ref()
    }

    /// The question as it was read, with its units in symbols and its grouping in parentheses.
    pub fn reading(&self) -> &str {
        &self.reading
    }

    /// Each assumption that the answer rests on, in English. Show them to the user.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Whether the expression is more than one amount with its unit, or sets a variable.
    #[doc(hidden)]
    pub fn __is_calculation(&self) -> bool {
        self.is_calculation
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}
