//! Reading the cells of one column, which share a decimal mark.

use crate::csv::cells::clock::Clock;
use crate::csv::cells::encoding::decode;
use crate::csv::cells::missing::Missing;
use crate::csv::cells::number::{self, Mark};

pub const NO_NUMBER: &str = "is not a number; if it marks a missing value, name it with --missing";

pub enum Content {
    Number(f64),
    Clock(Clock),
    Infinity(f64),
    Gap,
}

pub struct CellReader {
    /// Unknown while the file has shown only whole numbers.
    pub mark: Option<Mark>,
    pub separator: u8,
    pub has_assumed_point: bool,
    missing: Missing,
}

impl CellReader {
    pub fn new(mark: Option<Mark>, separator: u8, missing: Missing) -> Self {
        Self { mark, separator, has_assumed_point: false, missing }
    }

    /// What `text` holds, or what is wrong with it.
    #[inline]
    pub fn read(&mut self, text: &[u8], is_quoted: bool) -> Result<Content, &'static str> {
        if self.mark.is_none() && text.iter().any(|byte| b".,".contains(byte)) && !self.missing.has_text(text)
        {
            self.settle_mark(text, is_quoted)?;
        }
        match number::parse(text, self.mark.unwrap_or(Mark::Point)) {
            Some(value) if self.missing.has_value(value) => Ok(Content::Gap),
            Some(value) => Ok(Content::Number(value)),
            None => self.read_other(text),
        }
    }

    #[cold]
    fn settle_mark(&mut self, text: &[u8], is_quoted: bool) -> Result<(), &'static str> {
        if Clock::read(text).is_some() {
            self.mark = (!self.has_assumed_point && text.contains(&b',')).then_some(Mark::Comma);
            return Ok(());
        }
        let is_bare = self.separator == b',' && !is_quoted;
        self.mark = number::evidence(text).or(is_bare.then_some(Mark::Point));
        match self.mark {
            None if number::is_number(text) => Err(
                "may have a decimal mark or a thousands separator; add --decimal point or --decimal comma",
            ),
            Some(Mark::Comma) if self.has_assumed_point => {
                Err("has a decimal comma, but points were written above it; add --decimal comma")
            }
            _ => Ok(()),
        }
    }

    fn read_other(&self, text: &[u8]) -> Result<Content, &'static str> {
        if self.missing.is_gap(text) {
            Ok(Content::Gap)
        } else if let Some(clock) = Clock::read(text) {
            Ok(Content::Clock(clock))
        } else if let Ok(value @ (f64::INFINITY | f64::NEG_INFINITY)) = decode(text).parse() {
            Ok(Content::Infinity(value))
        } else if number::is_number(text) {
            Err(
                "has another decimal mark than the rest; --decimal point or --decimal comma says which is right",
            )
        } else {
            Err(NO_NUMBER)
        }
    }
}
