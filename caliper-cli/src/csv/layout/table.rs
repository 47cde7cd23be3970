//! The rows of a table by their roles, and whether those are plain.

use std::cell::OnceCell;

use super::{Layout, Row, subheads};
use crate::csv::cells::encoding::decode;
use crate::csv::cells::number::{self, Mark, is_number};
use crate::csv::labels::names;
use crate::csv::labels::request::Request;
use crate::failure::Failure;

pub struct Table<'a> {
    pub layout: &'a Layout<'a>,
    pub header: Option<&'a Row>,
    pub units: Option<&'a Row>,
    pub remarks: Vec<&'a Row>,
    /// The byte and the line at which the values start.
    pub start: (usize, u64),
    /// Those of the head, without comments.
    pub values: Vec<&'a Row>,
    pub notes: Vec<String>,
    chosen: Vec<(usize, Request<'a>)>,
    shared_mark: OnceCell<Option<Mark>>,
}

impl<'a> Table<'a> {
    /// `chosen` are the columns to convert, of which there may be none.
    pub fn find(layout: &'a Layout<'a>, chosen: &[(usize, Request<'a>)]) -> Result<Self, Failure> {
        let (format, rows) = (layout.format, &layout.rows);
        let given = format
            .units_line
            .filter(|&line| line > 0)
            .map(|line| layout.row_at(line, "--units-line"))
            .transpose()?;
        let last_label = layout.header.max(given);
        let found = last_label
            .map(|at| subheads::find(layout, at, given.map(|at| &rows[at]), chosen))
            .unwrap_or_default();
        let header = layout.header.map(|at| &rows[at]);
        let last_head = header.iter().chain(&found.units).chain(&found.remarks).max_by_key(|row| row.line);
        let start = match format.data_line {
            Some(line) => {
                let row = rows
                    .iter()
                    .find(|row| row.line >= line)
                    .ok_or_else(|| layout.no_such_line(line, "--data-line"))?;
                (row.start, row.line)
            }
            None => last_head.map_or((rows[0].start, rows[0].line), |row| (row.end, row.next_line)),
        };
        let values = rows.iter().filter(|row| row.start >= start.0 && !layout.is_comment(row)).collect();
        let (units, mut remarks, notes, chosen) = (found.units, found.remarks, found.notes, chosen.into());
        // The search for remarks starts below a row of units that the user has named.
        remarks.extend(
            layout
                .header
                .zip(given)
                .and_then(|(header, units)| rows.get(header + 1..units))
                .unwrap_or_default(),
        );
        let mut table = Self {
            layout,
            header,
            units,
            remarks,
            start,
            values,
            notes,
            chosen,
            shared_mark: OnceCell::new(),
        };
        table.notes.extend(table.earlier_table().into_iter().chain(table.odd_header()));
        Ok(table)
    }

    /// The row of words right above the header, if it has as many cells.
    pub fn row_above(&self) -> Option<&'a Row> {
        let layout = self.layout;
        let row = layout.rows[..layout.header?].last()?;
        (row.cells.len() == layout.width()
            && row.next_line == self.header?.line
            && !layout.has_value(row)
            && !layout.is_comment(row))
        .then_some(row)
    }

    /// Refuses a layout that is not plain, and names the flag that settles it.
    pub fn check(&self) -> Result<(), Failure> {
        let doubt = self
            .wrapping()
            .or_else(|| self.preamble())
            .or_else(|| self.misalignment())
            .or_else(|| self.units_above());
        doubt.map_or(Ok(()), |doubt| Err(Failure::Refused(doubt)))
    }

    /// Where the values seem to start, if lines above that would be taken for values too.
    pub fn true_start(&self) -> Option<(&'a Row, &'a Row)> {
        let (layout, bulk) = (self.layout, &self.layout.bulk);
        if layout.is_header_sure || layout.format.data_line.is_some() {
            return None;
        }
        let is_headed = self.header.is_some_and(|row| row.cells.len() == bulk.width);
        let fitting: Vec<_> =
            (0..self.values.len()).filter(|&at| bulk.fits(layout, self.values[at])).collect();
        let is_foreign = |at: usize| {
            let row = self.values[at];
            let (has_words, is_ragged) = (bulk.words_in(layout, row) > 0, row.cells.len() != bulk.width);
            let is_touched =
                self.chosen.is_empty() || self.chosen.iter().any(|it| !layout.text(row, it.0).is_empty());
            is_touched
                && (has_words && is_ragged || !is_headed && at < fitting[0] && (has_words || is_ragged))
        };
        // What comes after most of the values is no preamble.
        let mut above = (0..*fitting.get(fitting.len().saturating_sub(1) / 2)?).filter(|&at| is_foreign(at));
        let first = above.next()?;
        let last = above.next_back().unwrap_or(first);
        Some((self.values[first], self.values[*fitting.iter().find(|&&at| at > last)?]))
    }

    /// A well log may spread each row over several lines.
    fn wrapping(&self) -> Option<String> {
        let says_so = |row: &&Row| {
            let line = self.layout.head[row.start..row.end].to_ascii_uppercase();
            let mut words = line.split(|byte| !byte.is_ascii_alphabetic()).filter(|word| !word.is_empty());
            words.next() == Some(b"WRAP") && words.next() == Some(b"YES")
        };
        let row = self.layout.rows.iter().take(20).find(says_so)?;
        Some(format!(
            "line {} says that each row is wrapped over several lines; save the log unwrapped",
            row.line
        ))
    }

    fn preamble(&self) -> Option<String> {
        let (foreign, first) = self.true_start()?;
        Some(format!(
            "line {} does not look like the values below it; if they start at line {line}, give --data-line {line}",
            foreign.line,
            line = first.line
        ))
    }

    fn misalignment(&self) -> Option<String> {
        let (layout, first) = (self.layout, self.values.first()?);
        let advice = "if the labels stand elsewhere, give --header-line, and if none fit, --header-line 0 with --data-line";
        if let Some(row) =
            self.header.into_iter().chain(self.units).find(|row| row.cells.len() != layout.bulk.width)
            && layout.separator == b' '
            && [layout.format.header_line, layout.format.units_line].contains(&Some(row.line))
        {
            return Some(format!(
                "spaces part line {} into {} labels, but the values into {}; {advice}",
                row.line,
                row.cells.len(),
                layout.bulk.width
            ));
        }
        let is_wider = |row: &&Row| layout.texts(row).skip(layout.width()).any(|text| !text.is_empty());
        self.values.iter().all(is_wider).then(|| {
            format!(
                "from line {} on, rows have more cells than the header's {}, so labels and values do not line up; {advice}",
                first.line,
                layout.width()
            )
        })
    }

    /// Such a row would go stale.
    fn units_above(&self) -> Option<String> {
        let layout = self.layout;
        let is_units = |row: &&Row| {
            row.cells.len() == layout.width()
                && !layout.has_value(row)
                && subheads::is_mostly_units(layout, row, self.values.first().copied())
                && (self.chosen.is_empty() || subheads::has_wanted_unit(layout, row, &self.chosen))
        };
        let above = &layout.rows
            [..layout.header.filter(|_| layout.format.units_line.is_none() && self.units.is_none())?];
        // LabVIEW's is far above, and says what it is.
        let is_titled = |row: &&Row| {
            layout.label(row, 0).to_lowercase().contains("unit")
                && subheads::has_wanted_unit(layout, row, &self.chosen)
        };
        let line = above
            .iter()
            .rev()
            .take(super::MAX_SUBHEADS)
            .find(is_units)
            .or_else(|| above.iter().rfind(is_titled))?
            .line;
        Some(format!(
            "line {line}, above the header, looks like units; give --units-line {line}, or --units-line 0 if it is not"
        ))
    }

    /// Only one table of a file is converted, and the user should know which.
    fn earlier_table(&self) -> Option<String> {
        let layout = self.layout;
        let heads_numbers = |pair: &&[Row]| {
            let labels = layout.labels(&pair[0]);
            let mut columns = self.chosen.iter().flat_map(|(_, request)| names::matches(&labels, request));
            columns.any(|index| is_number(layout.text(&pair[1], index)))
        };
        let pair = layout.rows[..layout.header.filter(|_| layout.format.header_line.is_none())?]
            .windows(2)
            .find(heads_numbers)?;
        Some(format!(
            "took line {} for the header, and left the table at line {} alone",
            self.header?.line, pair[0].line
        ))
    }

    fn odd_header(&self) -> Option<String> {
        let (layout, first) = (self.layout, self.values.first()?);
        match self.header {
            Some(row) => layout
                .has_mark_as_cell(row)
                .then(|| format!("took the mark that starts line {} for the first column's name", row.line)),
            None if self.units.is_some() || self.chosen.is_empty() => None,
            None if layout.format.data_line.is_none() && layout.format.header_line.is_none() => {
                Some(format!("found no header, and took line {} for values", first.line))
            }
            None => (first.start > layout.rows[0].start).then(|| {
                format!(
                    "the lines above line {} are unchanged, so a unit that they name is now out of date",
                    first.line
                )
            }),
        }
    }

    /// The column's own evidence, or else that of all the others if they agree, with the cell that this settles.
    pub fn decimal_mark(&self, index: usize) -> (Option<Mark>, Option<String>) {
        let (layout, values) = (self.layout, &self.values);
        let has_bare_point =
            |row: &&Row| layout.text(row, index).contains(&b'.') && !row.cells[index].is_quoted;
        let own = (layout.format.decimal)
            .or_else(|| values.iter().find_map(|row| number::evidence(layout.text(row, index))))
            .or_else(|| {
                (layout.separator == b',' && values.iter().any(has_bare_point)).then_some(Mark::Point)
            });
        if own.is_some() {
            return (own, None);
        }
        let mark = *self.shared_mark.get_or_init(|| {
            let mut others = values.iter().flat_map(|row| layout.texts(row)).filter_map(number::evidence);
            others.next().filter(|&first| others.all(|mark| mark == first))
        });
        let is_doubtful =
            |text: &&[u8]| mark.is_some() && is_number(text) && text.iter().any(|byte| b".,".contains(byte));
        (
            mark,
            values
                .iter()
                .map(|row| layout.text(row, index))
                .find(is_doubtful)
                .map(|text| decode(text).into()),
        )
    }
}
