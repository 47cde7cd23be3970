//! Converting one cell of a column.

use caliper::Unit;

use super::conversion::Conversion;
use super::reader::{CellReader, Content, NO_NUMBER};
use crate::csv::cells::clock::Clock;
use crate::csv::cells::encoding::decode;
use crate::csv::cells::missing::{self, Range};
use crate::csv::cells::number::{self, Mark};
use crate::csv::labels::request::Cells;
use crate::failure::note;

pub struct Column {
    pub index: usize,
    pub name: String,
    pub conversion: Conversion,
    reader: CellReader,
    digits: u16,
    range: Range,
    /// Marks that were left as they are, since no temperature is so low.
    impossible: Vec<f64>,
    /// Whether a clock with two fields has been seen, and one with three.
    clocks_seen: [bool; 2],
}

impl Column {
    pub fn new(index: usize, name: &str, reader: CellReader, conversion: Conversion, digits: u16) -> Self {
        let (range, impossible) = (Range::EMPTY, Vec::new());
        Self {
            index,
            name: name.into(),
            conversion,
            reader,
            digits,
            range,
            impossible,
            clocks_seen: [false; 2],
        }
    }

    /// Writes what becomes of `text`, or says what is wrong with it.
    #[inline]
    pub fn convert(&mut self, text: &[u8], is_quoted: bool, out: &mut Vec<u8>) -> Result<(), &'static str> {
        let conversion = &self.conversion;
        let result = match self.reader.read(text, is_quoted)? {
            Content::Number(value)
                if conversion.clocks.as_ref().is_some_and(|it| it.cells != Cells::Any && value != 0.0) =>
            {
                return Err(
                    "is not written as a clock shows it; if it is a plain amount, give its unit with --from",
                );
            }
            Content::Number(value) if value < conversion.coldest && missing::looks_like_mark(value) => {
                self.keep_mark(value);
                None
            }
            Content::Number(value) => {
                self.range.add(value);
                Some(conversion.apply(value))
            }
            Content::Clock(clock) => Some(self.convert_clock(clock, text)?),
            Content::Infinity(value) if conversion.apply(value) != value => return Err(NO_NUMBER),
            Content::Infinity(_) | Content::Gap => None,
        };
        let Some(result) = result else {
            out.extend_from_slice(text);
            return Ok(());
        };
        if !result.is_finite() {
            return Err("is out of range in the new unit; to leave it as it is, name it with --missing");
        }

        // Where an offset cancels digits, those below the input's 15th are noise: 273.16 K is 0.01 °C.
        let (start, reader) = (out.len(), &mut self.reader);
        let (mark, scale) =
            (reader.mark.unwrap_or(Mark::Point), result.abs().max((result - self.conversion.offset).abs()));
        number::write(result, scale, self.digits, mark, out);
        if mark as u8 == reader.separator && !is_quoted && out[start..].contains(&reader.separator) {
            out.insert(start, b'"');
            out.push(b'"');
        } else if reader.mark.is_none() && !reader.has_assumed_point && out[start..].contains(&b'.') {
            reader.has_assumed_point = true;
            if reader.separator == b';' {
                note(&format!("column `{}`: wrote decimal points; --decimal comma writes commas", self.name));
            }
        }
        Ok(())
    }

    #[cold]
    fn keep_mark(&mut self, value: f64) {
        if self.impossible.len() < 5 && !self.impossible.contains(&value) {
            self.impossible.push(value);
        }
    }

    /// Of two fields, the first is the column's own hour or minute.
    fn convert_clock(&mut self, clock: Clock, text: &[u8]) -> Result<f64, &'static str> {
        let clocks = self
            .conversion
            .clocks
            .as_ref()
            .ok_or("is a time as a clock shows it, and the column's unit has no time")?;
        let (seconds, reading) = match (clock.has_three_fields, clocks.time) {
            (true, _) => (clock.count, "hours, minutes and seconds"),
            (false, Some(Unit::Hour)) if clocks.cells != Cells::FullClocks => {
                (clock.count * 60.0, "hours and minutes")
            }
            (false, Some(Unit::Minute | Unit::Second)) => (clock.count, "minutes and seconds"),
            _ => return Err(TWO_FIELDS),
        };
        if !std::mem::replace(&mut self.clocks_seen[usize::from(clock.has_three_fields)], true) {
            // Stopwatches drop the hours when there are none.
            if self.clocks_seen == [true; 2] && clocks.time == Some(Unit::Hour) {
                return Err(TWO_FIELDS);
            }
            note(&format!("column `{}`: read `{}` as {reading}", self.name, decode(text)));
        }
        Ok(self.conversion.apply_to_seconds(clocks, seconds))
    }

    /// Only the whole column tells which numbers stand apart.
    pub fn note_suspects(&self) {
        let name = &self.name;
        for value in self.impossible.iter().map(|&value| missing::shown(value)) {
            note(&format!(
                "column `{name}`: left {value} as it is, since it lies below absolute zero; --missing {value} says so"
            ));
        }
        for value in self.range.suspects().take(5).map(missing::shown) {
            note(&format!("column `{name}`: converted {value}; if it marks a gap, add --missing {value}"));
        }
    }
}

const TWO_FIELDS: &str = "leaves it open whether two fields are hours and minutes or minutes and seconds; for the second, give --from with `min`";
