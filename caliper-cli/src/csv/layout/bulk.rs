//! What most rows of values look like, by which a preamble's lines are told from them.

use super::{Layout, Row};
use crate::csv::cells::number::is_value;

#[derive(Default)]
pub struct Bulk {
    pub width: usize,
    /// The columns that hold values in most rows.
    pub numeric: Vec<usize>,
}

impl Bulk {
    pub fn of(layout: &Layout) -> Self {
        let rows: Vec<_> = layout.last_rows().filter(|row| layout.has_value(row)).collect();
        let count = |width: &usize| rows.iter().filter(|row| row.cells.len() == *width).count();
        let widths = rows.iter().rev().map(|row| row.cells.len());
        let Some(width) = widths.max_by_key(count) else {
            return Self { width: layout.rows.last().map_or(0, |row| row.cells.len()), numeric: Vec::new() };
        };
        let is_numeric = |&index: &usize| {
            let cells = rows.iter().filter(|row| row.cells.len() == width).map(|row| layout.text(row, index));
            let values = cells.clone().filter(|text| is_value(text)).count();
            values > cells.filter(|text| !is_value(text) && !layout.missing.is_gap(text)).count()
        };
        Self { width, numeric: (0..width).filter(is_numeric).collect() }
    }

    /// How many words `row` has where the others have values.
    pub fn words_in(&self, layout: &Layout, row: &Row) -> usize {
        let texts = self.numeric.iter().map(|&index| layout.text(row, index));
        texts.filter(|text| !is_value(text) && !layout.missing.is_gap(text)).count()
    }

    pub fn fits(&self, layout: &Layout, row: &Row) -> bool {
        row.cells.len() == self.width && self.words_in(layout, row) == 0 && layout.has_value(row)
    }
}
