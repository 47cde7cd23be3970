//! Walking through the rows of values.

use std::io::Read;
use std::ops::Range;
use std::path::Path;

use crate::csv::cells::records::{self, Cell, Split};
use crate::csv::layout::table::Table;
use crate::failure::Failure;

const CHUNK: usize = 256 << 10;
/// Bounds the memory, whatever the file holds.
const MAX_RECORD: usize = 4 << 20;

#[derive(Clone, Copy)]
pub struct Rows {
    pub separator: u8,
    pub width: usize,
    /// That of the next record.
    line: u64,
    last_line: u64,
}

pub struct Record<'a> {
    /// The whole buffer.
    pub bytes: &'a [u8],
    pub range: Range<usize>,
    pub line: u64,
    /// The first few.
    pub cells: &'a [Cell],
    pub width: usize,
    pub is_comment: bool,
}

impl Record<'_> {
    #[inline]
    pub fn text(&self, index: usize) -> &[u8] {
        self.cells.get(index).map_or(&[], |cell| &self.bytes[cell.text.clone()])
    }

    pub fn has_comment_mark(&self) -> bool {
        records::has_comment_mark(&self.bytes[self.range.clone()])
    }
}

impl Rows {
    pub fn of(table: &Table) -> Self {
        let layout = table.layout;
        let last_line = layout.format.last_line.unwrap_or(u64::MAX);
        Self { separator: layout.separator, width: layout.width(), line: table.start.1, last_line }
    }

    /// `take` gets the bytes that are not yet done, and whether they are the last. It gives how many it has done.
    pub fn each_buffer(
        &mut self,
        mut input: impl Read,
        path: &Path,
        mut take: impl FnMut(&mut Self, &[u8], bool) -> Result<usize, Failure>,
    ) -> Result<(), Failure> {
        let mut bytes = Vec::new();
        loop {
            let read = input.by_ref().take(CHUNK as u64).read_to_end(&mut bytes);
            let is_last = read.map_err(|error| Failure::in_file(path, error))? < CHUNK;
            let done = take(self, &bytes, is_last)?;
            if is_last {
                return Ok(());
            }
            bytes.drain(..done);
            if bytes.len() > MAX_RECORD {
                let line = self.line;
                return Err(Failure::Refused(format!(
                    "line {line} is longer than 4 MiB, or has a quote that is never closed"
                )));
            }
        }
    }

    /// Visits the whole records in `bytes`, with their first `keep` cells, and gives their length. What lies past the
    /// last line is done without a visit.
    #[inline]
    pub fn each_record(
        &mut self,
        bytes: &[u8],
        is_last: bool,
        keep: usize,
        mut visit: impl FnMut(&Record) -> Result<(), Failure>,
    ) -> Result<usize, Failure> {
        let (mut cells, mut start) = (Vec::new(), 0);
        while start < bytes.len() {
            if self.line > self.last_line {
                // Text that is encoded again must not be cut inside a character.
                let whole = bytes[start..].iter().rposition(u8::is_ascii).map_or(start, |at| start + at + 1);
                return Ok(if is_last { bytes.len() } else { whole });
            }
            let (end, lines, width) =
                match records::split(bytes, start, self.separator, is_last, keep, &mut cells) {
                    Split::Record { end, lines, width } => (end, lines, width),
                    Split::Incomplete => break,
                    Split::UnclosedQuote => {
                        return Err(Failure::Refused(format!(
                            "line {} has a quote that is never closed",
                            self.line
                        )));
                    }
                };
            // With a full set of cells, `#12,3` is a row.
            let text = &bytes[start..end];
            let is_comment = records::has_comment_mark(text)
                && (width != self.width || width == 1 || records::is_comment(text));
            visit(&Record { bytes, range: start..end, line: self.line, cells: &cells, width, is_comment })?;
            (start, self.line) = (end, self.line + lines);
        }
        Ok(start)
    }
}
