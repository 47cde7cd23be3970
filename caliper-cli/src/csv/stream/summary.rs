//! Rows that sum up the others, and footers. A sum of temperatures is no temperature.

use super::{Conversion, Record, Rows};
use crate::csv::cells::encoding::decode;
use crate::csv::layout::table::Table;
use crate::failure::{Failure, note};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// It is one of the readings.
    Extreme,
    Mean,
    /// A sum or a spread.
    Multiple,
    /// A spread, or the name of something else.
    Doubtful,
    /// It is not in the column's unit at all.
    Other,
    /// Its first cell is a word, where the others have numbers or dates.
    Unknown,
}

const WORDS: [(Kind, &[&str]); 5] = [
    (Kind::Extreme, &["min", "max", "minimum", "maximum", "median"]),
    (Kind::Mean, &["mean", "average", "avg", "mittelwert", "moyenne", "promedio", "平均"]),
    (
        Kind::Multiple,
        &[
            "total",
            "totals",
            "subtotal",
            "sum",
            "sums",
            "summe",
            "gesamt",
            "totale",
            "totaal",
            "合計",
            "合计",
            "итого",
            "Итого",
            "std",
            "stdev",
            "stddev",
            "deviation",
        ],
    ),
    (Kind::Doubtful, &["sd", "se", "range", "difference", "spread", "n"]),
    (Kind::Other, &["count", "variance"]),
];

pub struct Summary {
    kind: Kind,
    label: String,
}

pub struct Summaries {
    /// The user has said where the values end.
    is_off: bool,
    starts_with_digit: bool,
    /// A blank line or a title has come, so a word now starts a footer.
    has_ended: bool,
    has_noted: bool,
}

impl Summaries {
    pub fn of(table: &Table) -> Self {
        let firsts: Vec<_> =
            table.values.iter().filter_map(|row| table.layout.text(row, 0).first()).collect();
        let digits = firsts.iter().take_while(|byte| byte.is_ascii_digit()).count();
        // A footer may be longer than a short table.
        let starts_with_digit = digits > 0 && firsts[digits..].iter().all(|byte| !byte.is_ascii_digit())
            || 2 * firsts.iter().filter(|byte| byte.is_ascii_digit()).count() > firsts.len();
        Self {
            is_off: table.layout.format.last_line.is_some(),
            starts_with_digit,
            has_ended: false,
            has_noted: false,
        }
    }

    #[inline]
    pub fn find(&mut self, record: &Record, rows: Rows) -> Option<Summary> {
        let label = (0..record.cells.len()).map(|index| record.text(index)).find(|text| !text.is_empty());
        if self.is_off || label.is_some_and(|label| matches!(label[0], b'0'..=b'9' | b'-' | b'+' | b'.')) {
            self.has_ended = false;
            return None;
        }
        let is_ragged = record.width != rows.width && (rows.separator != b' ' || record.width == 1);
        self.has_ended |= is_ragged;
        let (label, is_footer) = (label?, self.starts_with_digit && !record.text(0).is_empty());
        let words = label.split(|byte| byte.is_ascii() && !byte.is_ascii_alphabetic()).take(3);
        let kind = match words.filter_map(kind_of).last() {
            Some(Kind::Doubtful) if is_footer => Kind::Other,
            // Among names, `Max` is one more, and so is `N Dakota`.
            Some(Kind::Extreme) if !is_footer => return None,
            Some(Kind::Doubtful)
                if label.len() > 10 || label.contains(&b' ') || label == b"N" || label == b"SE" =>
            {
                return None;
            }
            Some(kind) => kind,
            None if is_footer && self.has_ended => Kind::Other,
            None if is_footer => Kind::Unknown,
            None => return None,
        };
        Some(Summary { kind, label: decode(label).chars().take(60).collect() })
    }

    /// Refuses a summary unless it converts as a reading does, in each column where it has a number.
    pub fn admit<'a>(
        &mut self,
        summary: &Summary,
        line: u64,
        filled: impl Iterator<Item = &'a Conversion>,
    ) -> Result<(), Failure> {
        let (label, last) = (&summary.label, line - 1);
        for conversion in filled {
            let is_right = match summary.kind {
                Kind::Extreme | Kind::Doubtful | Kind::Unknown => true,
                Kind::Mean => conversion.is_straight,
                Kind::Multiple => conversion.is_proportional,
                Kind::Other => false,
            };
            if !is_right {
                return Err(Failure::Refused(format!(
                    "line {line} starts with `{label}`, so its number may be no reading; --last-line {last} ends the table above it, and a later --last-line converts it"
                )));
            } else if !std::mem::replace(&mut self.has_noted, true) {
                note(&format!(
                    "converted line {line}, `{label}`, as a row of readings; --last-line {last} ends the table above it"
                ));
            }
        }
        Ok(())
    }
}

fn kind_of(word: &[u8]) -> Option<Kind> {
    let mut kinds =
        WORDS.iter().filter(|(_, words)| words.iter().any(|it| it.as_bytes().eq_ignore_ascii_case(word)));
    kinds.next().map(|&(kind, _)| kind)
}
