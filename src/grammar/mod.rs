//! The one grammar of units. The build script, `uom!` and the run-time parser all compile these files,
//! so everything here is `const` and knows no catalog.
//!
//! ```text
//! unit     = ["/" | "per"] run { ("*" | "." | "×" | "times" | "/" | "per") run }     left to right
//! run      = operand { [" " | "·" | "⋅" | "-"] operand }                          binds tighter
//! operand  = { lead } (name | number | "{" name "}" | "(" unit ")") [power]
//! lead     = "square" | "sq" | "cubic" | "cu" | "√" | "sqrt" | "reciprocal" | "inverse" | "Δ" | "delta"
//! power    = ("^" | "**") exponent | superscript | [sign] digit
//!          | "squared" | "cubed" | "to the power of" exponent
//! exponent = [sign] decimal | "(" [sign] decimal ["/" integer] ")"
//! ```
//!
//! A number may only start a run. [`Reader`] walks the operators; its caller looks each name up, by
//! the candidates that [`Probes`] lists, and says where the name ended.

/// `?` for `const fn`.
macro_rules! tri {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}
pub(crate) use tri;

pub mod chars;
pub mod decimal;
mod power;
mod probe;
mod reader;
mod word;

use super::message::Message;
pub use decimal::Decimal;
pub use probe::{Class, NO_PREFIX, PrefixSpelling, Probe, Probes};
pub use reader::Reader;
pub use word::{Key, Word};

/// The longest text that is read, in bytes.
pub const MAX_TEXT: usize = 1024;
/// The deepest nesting of parentheses.
pub const MAX_DEPTH: usize = 16;

/// What went wrong and where, in a form that is cheap to make and to throw away.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fault {
    pub message: Message,
    pub start: u16,
    pub end: u16,
}

impl Fault {
    /// Both ends fit, because no longer text than [`MAX_TEXT`] is read.
    pub const fn new(message: Message, start: usize, end: usize) -> Self {
        Self { message, start: start as u16, end: end as u16 }
    }

    /// A fault on the one character at `at`.
    pub const fn at(message: Message, text: &str, at: usize) -> Self {
        Self::new(message, at, chars::after(text, at))
    }
}

/// Refuses text that is too long, before any of it is read.
pub const fn check_length(text: &str) -> Result<(), Fault> {
    if text.len() > MAX_TEXT { Err(Fault::at(Message::TooLong, text, 0)) } else { Ok(()) }
}
