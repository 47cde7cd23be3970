//! Converting the rows of values, a buffer at a time.

mod column;
mod conversion;
mod reader;
mod rows;
mod summary;

use std::io::{self, Read};
use std::path::Path;

pub use column::Column;
pub use conversion::Conversion;
pub use reader::{CellReader, Content};
pub use rows::{Record, Rows};
pub use summary::Summaries;

use crate::csv::cells::encoding::decode;
use crate::csv::cells::number::{is_number, is_value};
use crate::csv::layout::table::Table;
use crate::failure::{Failure, note};

/// The part of a file below its labels.
pub struct Body {
    rows: Rows,
    summaries: Summaries,
    /// From left to right.
    columns: Vec<Column>,
    first_line: u64,
    /// Oddities that the user has been told of.
    noted: Vec<&'static str>,
}

pub fn convert(
    input: impl Read,
    path: &Path,
    mut body: Body,
    write: &mut dyn FnMut(&[u8]) -> io::Result<()>,
) -> Result<(), Failure> {
    let (mut rows, mut out) = (body.rows, Vec::new());
    let keep = body.columns.last().map_or(0, |column| column.index + 1);
    rows.each_buffer(input, path, |rows, bytes, is_last| {
        let mut copied = 0;
        let done = rows
            .each_record(bytes, is_last, keep, |record| body.convert_record(record, &mut copied, &mut out))?;
        out.extend_from_slice(&bytes[copied..done]);
        write(&out)?;
        out.clear();
        Ok(done)
    })?;
    body.columns.iter().for_each(Column::note_suspects);
    Ok(())
}

impl Body {
    pub fn new(rows: Rows, table: &Table, columns: Vec<Column>) -> Self {
        Self { rows, summaries: Summaries::of(table), columns, first_line: table.start.1, noted: Vec::new() }
    }

    #[cold]
    fn note_once(&mut self, line: u64, oddity: &'static str) {
        if !self.noted.contains(&oddity) {
            self.noted.push(oddity);
            note(&format!("line {line} {oddity}"));
        }
    }

    /// A separator inside an unquoted cell shifts the cells after it, and so does a blank among spaces. Only
    /// the count shows that.
    fn note_width(&mut self, record: &Record) {
        let (text, Rows { separator, width, .. }) = (&record.bytes[record.range.clone()], self.rows);
        let ends_in_separator = text.iter().rfind(|byte| !b"\r\n".contains(byte)) == Some(&separator);
        if record.width > width && !ends_in_separator {
            self.note_once(record.line, "has more cells than the header; they were counted from the left");
        } else if separator == b' '
            && record.width - usize::from(ends_in_separator) < width
            && !text.trim_ascii().is_empty()
        {
            self.note_once(record.line, "has fewer cells than the header; they were counted from the left");
        }
    }

    /// Writes the buffer from `copied` up to the record's last converted cell.
    #[inline]
    fn convert_record(
        &mut self,
        record: &Record,
        copied: &mut usize,
        out: &mut Vec<u8>,
    ) -> Result<(), Failure> {
        if record.is_comment {
            if self.columns.iter().any(|column| is_number(record.text(column.index))) {
                self.note_once(record.line, "starts as a comment does, so its number was not converted");
            }
            return Ok(());
        } else if record.width != self.rows.width || self.rows.separator == b' ' {
            self.note_width(record);
        }
        if let Some(summary) = self.summaries.find(record, self.rows) {
            let filled = self.columns.iter().filter(|column| is_value(record.text(column.index)));
            self.summaries.admit(&summary, record.line, filled.map(|column| &column.conversion))?;
        }
        for column in &mut self.columns {
            let Some(cell) = record.cells.get(column.index) else { break };
            let text = &record.bytes[cell.text.clone()];
            out.extend_from_slice(&record.bytes[*copied..cell.text.start]);
            *copied = match column.convert(text, cell.is_quoted, out) {
                Ok(()) => cell.text.end,
                Err(_) if record.has_comment_mark() && !is_number(text) => cell.text.start,
                Err(fault) => return Err(refusal(record.line, self.first_line, column, text, fault)),
            };
        }
        Ok(())
    }
}

#[cold]
fn refusal(line: u64, first_line: u64, column: &Column, text: &[u8], fault: &str) -> Failure {
    let shown: String = decode(text).chars().take(60).map(|c| if c.is_control() { ' ' } else { c }).collect();
    let advice = match fault {
        reader::NO_NUMBER if line < first_line + 3 => {
            "; if the values start lower, give --data-line, and perhaps --units-line".into()
        }
        reader::NO_NUMBER => format!("; if the table has ended, give --last-line {}", line - 1),
        _ => String::new(),
    };
    Failure::Refused(format!(
        "line {line}, column {} (`{}`): `{shown}` {fault}{advice}",
        column.index + 1,
        column.name
    ))
}
