//! What is to be done to a file.

use std::path::Path;

use caliper::{MeasurementSystem, UnitOfMeasure};

use super::cells::number::Mark;
use crate::failure::Failure;

pub struct Task<'a> {
    /// For messages.
    pub path: &'a Path,
    pub system: &'a MeasurementSystem,
    /// Reads a unit that the user typed, in their language.
    pub read_unit: &'a dyn Fn(&str) -> Result<UnitOfMeasure, Failure>,
    pub columns: &'a Columns,
    pub format: &'a Format,
}

/// What the user says of the columns.
#[derive(clap::Args, Clone, Default)]
pub struct Columns {
    /// A column and its new unit; name the column, number it from 1, or match many with * and ?
    #[arg(long, value_name = "COLUMN=UNIT", required_unless_present = "inspect", value_parser = pair)]
    pub convert: Vec<(String, String)>,
    /// The unit that a column is in now, whatever its label says
    #[arg(long, value_name = "COLUMN=UNIT", value_parser = pair)]
    pub from: Vec<(String, String)>,
    /// A column of differences, such as a spread of temperatures, which take no offset
    #[arg(long = "difference", value_name = "COLUMN")]
    pub differences: Vec<String>,
    /// A column of plain readings, though its label has a word such as "range"
    #[arg(long = "reading", value_name = "COLUMN")]
    pub readings: Vec<String>,
    /// One more mark for a missing value, such as -999
    #[arg(long, value_name = "MARK", allow_hyphen_values = true)]
    pub missing: Vec<String>,
    /// Round to so many significant digits [default: 15]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=15))]
    pub digits: Option<u16>,
}

/// What the user says of the file. The rest is found out.
#[derive(clap::Args, Default)]
#[command(next_help_heading = "Layout, where the file does not show it")]
pub struct Format {
    /// The line with the columns' names, counted from 1; 0 if there is none
    #[arg(long, value_name = "N")]
    pub header_line: Option<u64>,
    /// The line with the columns' units; 0 if there is none
    #[arg(long, value_name = "N")]
    pub units_line: Option<u64>,
    /// The first line of values
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    pub data_line: Option<u64>,
    /// The last line of values; what follows is copied as it is
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    pub last_line: Option<u64>,
    /// The character between cells, or `tab` or `space`
    #[arg(long, value_name = "CHARACTER", value_parser = separator)]
    pub separator: Option<u8>,
    /// The decimal mark
    #[arg(long, value_name = "MARK")]
    pub decimal: Option<Mark>,
    /// The encoding to read and write, such as shift_jis, gbk or windows-1251
    #[arg(long, value_name = "LABEL", value_parser = encoding)]
    pub encoding: Option<&'static encoding_rs::Encoding>,
}

impl Format {
    /// Refuses lines that contradict each other.
    pub fn check(&self) -> Result<(), Failure> {
        let labels = [self.header_line, self.units_line].into_iter().flatten().max().unwrap_or(0);
        let first = self.data_line.unwrap_or(labels.saturating_add(1));
        Err(Failure::WrongCall(
            if labels > 0 && self.header_line == self.units_line {
                "--header-line and --units-line must differ"
            } else if first <= labels {
                "--data-line must lie below the header and the units"
            } else if self.last_line.is_some_and(|last| last < first) {
                "--last-line must not lie above the first line of values"
            } else {
                return Ok(());
            }
            .into(),
        ))
    }
}

/// Splits at the last `=`, since a label may hold one and a unit may not.
fn pair(text: &str) -> Result<(String, String), &'static str> {
    text.rsplit_once('=')
        .map(|(column, unit)| (column.trim().to_owned(), unit.trim().to_owned()))
        .filter(|(column, unit)| !column.is_empty() && !unit.is_empty())
        .ok_or("write a column, `=` and a unit, such as Temp=degC")
}

fn separator(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" | b"\t" => Ok(b'\t'),
        b"space" | b" " => Ok(b' '),
        b"comma" => Ok(b','),
        b"semicolon" => Ok(b';'),
        b"pipe" => Ok(b'|'),
        &[sign] if sign.is_ascii_punctuation() && !b"\".+-".contains(&sign) => Ok(sign),
        _ => Err("write one sign that is no part of a number, such as `;`, or `tab` or `space`"),
    }
}

fn encoding(label: &str) -> Result<&'static encoding_rs::Encoding, &'static str> {
    // Windows and Python have names that the web's standard lacks.
    let label = match label.to_ascii_lowercase().as_str() {
        "cp932" => "shift_jis".into(),
        "cp936" => "gbk".into(),
        "cp949" => "euc-kr".into(),
        "cp950" => "big5".into(),
        "latin-1" => "latin1".into(),
        other => other.replace('_', "-"),
    };
    encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()).ok_or(
        "write a label of the WHATWG Encoding Standard, such as shift_jis, gbk, big5, euc-kr or windows-1251",
    )
}
