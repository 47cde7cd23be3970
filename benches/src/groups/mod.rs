//! The measures, in groups that can be run alone.

mod calls;
mod converter;
mod parse;
mod slices;

use anyhow::Result;

use crate::table::Row;

type Measure = fn() -> Result<Vec<Row>>;

pub const GROUPS: [(&str, Measure); 4] = [
    ("parse", parse::measure),
    ("calls", calls::measure),
    ("converter", converter::measure),
    ("slices", slices::measure),
];
