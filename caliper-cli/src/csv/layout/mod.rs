//! Finding the table in the head of a file. This module splits the head into rows; `header` and `table` go on from there.

mod bulk;
mod header;
mod subheads;
pub mod table;

use bulk::Bulk;
use caliper::MeasurementSystem;

use crate::csv::cells::encoding::decode;
use crate::csv::cells::missing::Missing;
use crate::csv::cells::number::{is_number, is_value};
use crate::csv::cells::records::{self, Cell, NO_SEPARATOR, Split};
use crate::csv::head::Head;
use crate::csv::labels::request::Request;
use crate::csv::task::{Format, Task};
use crate::failure::Failure;

/// The rarer a character is inside cells, the earlier it stands.
const SEPARATORS: [u8; 6] = [b'\t', b';', b'|', b',', NO_SEPARATOR, b' '];
const MAX_ROWS: usize = 5000;
const MAX_CELLS: usize = 200_000;
/// How many rows of units and remarks may stand between the header and the values.
pub const MAX_SUBHEADS: usize = 3;

/// A record that is not blank.
pub struct Row {
    pub start: usize,
    pub end: usize,
    pub line: u64,
    pub next_line: u64,
    pub cells: Vec<Cell>,
}

pub struct Layout<'a> {
    pub head: &'a [u8],
    pub format: &'a Format,
    pub system: &'a MeasurementSystem,
    pub missing: &'a Missing,
    pub separator: u8,
    pub rows: Vec<Row>,
    pub header: Option<usize>,
    /// The header has a name that the user gave, or they gave its line.
    is_header_sure: bool,
    bulk: Bulk,
}

impl<'a> Layout<'a> {
    pub fn find(
        head: &'a Head,
        task: &Task<'a>,
        requests: &[Request],
        missing: &'a Missing,
    ) -> Result<Self, Failure> {
        let split = |separator| Self::split(head, task, missing, separator);
        let separators = task.format.separator.map_or(SEPARATORS.into(), |only| vec![only]);
        let mut order: Vec<_> =
            separators.into_iter().map(|separator| (separator, split(separator).score())).collect();
        let best = order.iter().map(|&(_, score)| score).max().unwrap_or(0);
        // Decimal commas make a comma look as good as the true separator, so near ties go by order.
        order.sort_by_key(|&(_, score)| (2 * score <= best, score == 0));
        if best == 0 && split(NO_SEPARATOR).has_quoted_lines() {
            return Err(Failure::Refused(
                "each line is one quoted cell, with the separators inside the quotes; remove the outer quotes, or export the file again".into(),
            ));
        }

        let mut likeliest = split(order[0].0);
        if likeliest.rows.is_empty() {
            let cause = if head.is_whole { "the file is empty" } else { "no line ends in the first 1 MiB" };
            return Err(Failure::Refused(cause.into()));
        }
        for by_name in [true, false] {
            for &(separator, score) in &order {
                // With no name to go by, a separator that the values do not have finds only prose.
                if !by_name && (2 * score <= best && best > 0 || task.format.header_line.is_some()) {
                    continue;
                }
                let mut layout = split(separator);
                layout.header = header::find(&layout, by_name, requests);
                if layout.header.is_some() {
                    return Ok(Self { is_header_sure: by_name, ..layout });
                }
            }
        }
        if let Some(line @ 1..) = task.format.header_line {
            (likeliest.header, likeliest.is_header_sure) =
                (Some(likeliest.row_at(line, "--header-line")?), true);
        }
        Ok(likeliest)
    }

    fn split(file: &'a Head, task: &Task<'a>, missing: &'a Missing, separator: u8) -> Self {
        let (head, is_whole, format) = (&file.bytes[..], file.is_whole, task.format);
        let mut start = if head.starts_with("\u{feff}".as_bytes()) { 3 } else { 0 };
        let (mut rows, mut line, mut room) = (Vec::new(), 1, MAX_CELLS);
        // A stray quote above must not swallow a line that the user has named.
        let swallows = |line: u64, lines: u64| {
            let mut named = [format.header_line, format.units_line, format.data_line].into_iter().flatten();
            named.any(|named| line < named && named < line + lines)
        };
        while start < head.len() && rows.len() < MAX_ROWS && format.last_line.is_none_or(|last| line <= last)
        {
            let mut cells = Vec::new();
            let (end, lines) = match records::split(head, start, separator, is_whole, room, &mut cells) {
                Split::Record { width, .. } if width > room => break,
                Split::Record { end, lines, .. } if !swallows(line, lines) => (end, lines),
                // A stray quote in the preamble is harmless, and one among the values is reported later.
                _ => match memchr::memchr2(b'\n', b'\r', &head[start..]).map(|length| start + length) {
                    Some(end) => (end + 1 + usize::from(head[end..].starts_with(b"\r\n")), 1),
                    None => break,
                },
            };
            // A record that was cut short at a line end loses the cells beyond it.
            cells.retain(|cell| cell.text.end <= end);
            if separator == b' ' {
                cells.pop_if(|cell| cell.text.is_empty());
            }
            if cells.iter().any(|cell| !cell.text.is_empty()) {
                room -= cells.len();
                rows.push(Row { start, end, line, next_line: line + lines, cells });
            }
            (start, line) = (end, line + lines);
        }
        let (system, bulk) = (task.system, Bulk::default());
        let mut layout = Self {
            head,
            format,
            system,
            missing,
            separator,
            rows,
            header: None,
            is_header_sure: false,
            bulk,
        };
        layout.drop_comment_marks();
        layout.bulk = Bulk::of(&layout);
        layout
    }

    /// Among spaces, the mark of `# x y`, or of `~A x y` in a well log, is no column, unless the values have one for it.
    fn drop_comment_marks(&mut self) {
        let width = self.rows.iter().rfind(|row| !self.is_comment(row)).map(|row| row.cells.len());
        for at in 0..self.rows.len() {
            let (row, count) = (&self.rows[at], self.rows[at].cells.len());
            let is_marked =
                self.has_mark_as_cell(row) || self.separator == b' ' && self.text(row, 0).starts_with(b"~A");
            if is_marked && count > 1 && Some(count) != width {
                self.rows[at].cells.remove(0);
            }
        }
    }

    pub fn has_mark_as_cell(&self, row: &Row) -> bool {
        self.separator == b' '
            && self.is_comment(row)
            && self.text(row, 0).iter().all(|it| b"#%/".contains(it))
    }

    /// The rows that may hold values, from the last.
    fn last_rows(&self) -> impl Iterator<Item = &Row> {
        let rows = self
            .rows
            .iter()
            .rev()
            .take_while(|row| self.format.data_line.is_none_or(|first| row.line >= first));
        // `#7,3` may be a row, but not in a file whose last row has no such mark.
        let is_marked = |row: &Row| records::has_comment_mark(&self.head[row.start..]);
        let are_marks_values = self.rows.last().is_some_and(is_marked);
        rows.filter(move |row| !self.is_comment(row) && (are_marks_values || !is_marked(row))).take(50)
    }

    /// How many of the last rows this separator frees a value in.
    fn score(&self) -> usize {
        let is_split = |row: &&Row| row.cells.len() > 1 || self.separator == NO_SEPARATOR;
        self.last_rows().filter(is_split).filter(|row| self.has_value(row)).count()
    }

    /// A spreadsheet that does not know a file's separator saves it so.
    fn has_quoted_lines(&self) -> bool {
        let holds_cells = |row: &Row| {
            let mut parts = self.text(row, 0).split(|byte| b",;\t".contains(byte));
            row.cells[0].is_quoted && parts.any(|part| is_number(part.trim_ascii()))
        };
        self.last_rows().next().is_some_and(holds_cells)
    }

    /// The place of the row that starts on `line`.
    fn row_at(&self, line: u64, flag: &str) -> Result<usize, Failure> {
        self.rows.iter().position(|row| row.line == line).ok_or_else(|| self.no_such_line(line, flag))
    }

    fn no_such_line(&self, line: u64, flag: &str) -> Failure {
        let last = self.rows.last().map_or(0, |row| row.next_line - 1);
        Failure::Refused(match line > last {
            true => format!(
                "{flag} {line} is past line {last}, the last that is searched for the start of a table"
            ),
            false => format!("{flag} {line} names a blank line"),
        })
    }

    pub fn has_value(&self, row: &Row) -> bool {
        self.texts(row).any(is_value)
    }

    /// The columns' names; none if there is no header.
    pub fn names(&self) -> Vec<String> {
        self.header.map_or_else(Vec::new, |at| self.labels(&self.rows[at]))
    }

    pub fn width(&self) -> usize {
        self.header.map_or(self.bulk.width, |at| self.rows[at].cells.len())
    }

    /// The rows below the one at `at`, without comments.
    pub fn below(&self, at: usize) -> impl Iterator<Item = &Row> {
        self.rows[at + 1..].iter().filter(|row| !self.is_comment(row))
    }

    pub fn is_comment(&self, row: &Row) -> bool {
        records::is_comment(&self.head[row.start..])
    }

    pub fn text(&self, row: &Row, index: usize) -> &'a [u8] {
        row.cells.get(index).map_or(&[], |cell| &self.head[cell.text.clone()])
    }

    pub fn texts(&self, row: &Row) -> impl Iterator<Item = &'a [u8]> {
        (0..row.cells.len()).map(move |index| self.text(row, index))
    }

    pub fn label(&self, row: &Row, index: usize) -> String {
        let text = decode(self.text(row, index));
        if row.cells.get(index).is_some_and(|cell| cell.is_quoted) {
            text.replace("\"\"", "\"")
        } else {
            text.into()
        }
    }

    /// The labels to match names with: a header may be written as a comment.
    pub fn labels(&self, row: &Row) -> Vec<String> {
        let mut labels: Vec<_> = (0..row.cells.len()).map(|index| self.label(row, index)).collect();
        labels[0] = labels[0].trim_start_matches('#').trim_start_matches("% ").trim_start().into();
        labels
    }
}
