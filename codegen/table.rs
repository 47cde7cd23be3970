//! Reading a CSV file into rows that know their place.

use std::collections::HashMap;
use std::fmt::{self, Display};
use std::ops::{Deref, DerefMut};

use serde::de::{Error, value};

/// A line of a file, or with 0 the whole file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub folder: &'static str,
    pub file: &'static str,
    pub line: usize,
}

impl Place {
    pub fn problem(self, cause: impl Display) -> Problem {
        Problem { place: self, cause: cause.to_string() }
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.folder, self.file)?;
        if self.line == 0 { Ok(()) } else { write!(f, ":{}", self.line) }
    }
}

/// A reason to fail the build.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Problem {
    place: Place,
    cause: String,
}

impl Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.cause)
    }
}

/// Collects problems, so that one build reports all those of a stage.
#[derive(Default)]
pub struct Problems(Vec<Problem>);

impl Problems {
    pub fn add(&mut self, place: Place, cause: impl Display) {
        self.0.push(place.problem(cause));
    }

    pub fn check<T>(&mut self, place: Place, result: Result<T, String>) -> Option<T> {
        result.map_err(|cause| self.add(place, cause)).ok()
    }

    /// Ends a stage, whose later ones would only repeat its problems.
    pub fn finish(&mut self) -> Result<(), Vec<Problem>> {
        self.0.sort();
        self.0.dedup();
        if self.0.is_empty() { Ok(()) } else { Err(std::mem::take(&mut self.0)) }
    }
}

#[derive(Clone)]
pub struct Row<T> {
    pub place: Place,
    cells: T,
}

impl<T> Row<T> {
    pub fn new(place: Place, cells: T) -> Self {
        Self { place, cells }
    }
}

impl<T> DerefMut for Row<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.cells
    }
}

impl<T> Deref for Row<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.cells
    }
}

/// Reads a file's bytes, given its name.
pub type Source<'a> = &'a dyn Fn(&str) -> std::io::Result<Vec<u8>>;

/// A row of a file, with a text for each column.
pub trait Cells {
    const COLUMNS: &[&str];

    /// `cells` are in the order of `COLUMNS`.
    fn new(cells: Vec<String>) -> Self;
}

/// Declares a row. Serde's derive would too, but every user's first build would wait for it and for `syn`.
macro_rules! row {
    ($Row:ident: $($column:ident),*) => {
        #[derive(Clone, Default)]
        pub struct $Row {
            $(pub $column: String,)*
        }

        impl super::table::Cells for $Row {
            const COLUMNS: &[&str] = &[$(super::table::without_raw_mark(stringify!($column))),*];

            fn new(cells: Vec<String>) -> Self {
                let [$($column),*] = cells.try_into().expect("there is a cell for each column");
                Self { $($column),* }
            }
        }
    };
}
pub(super) use row;

pub const fn without_raw_mark(name: &str) -> &str {
    if let [b'r', b'#', ..] = name.as_bytes() { name.split_at(2).1 } else { name }
}

pub fn read<T: Cells>(source: Source, file: &'static str, problems: &mut Problems) -> Vec<Row<T>> {
    let mut rows = Vec::new();
    read_cells(source, file, T::COLUMNS, problems, &mut |place, cells| {
        rows.push(Row { place, cells: T::new(cells) })
    });
    rows
}

/// It is not generic, so that it is compiled once.
fn read_cells(
    source: Source,
    file: &'static str,
    columns: &'static [&'static str],
    problems: &mut Problems,
    take: &mut dyn FnMut(Place, Vec<String>),
) {
    let folder = "data/";
    let text = match source(file).map_err(|error| (1, error.to_string())).and_then(decode) {
        Ok(text) => text,
        Err((line, cause)) => {
            problems.add(Place { folder, file, line }, cause);
            return;
        }
    };
    let mut reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(text.as_bytes());
    let mut header: Option<csv::StringRecord> = None;
    for record in reader.records() {
        let record = record.expect("a flexible reader of valid UTF-8 in memory cannot fail");
        // A record's position is that of the empty lines before it.
        let position = record.position().expect("the reader sets positions");
        let skipped = text[position.byte() as usize..].bytes().take_while(|&byte| byte == b'\n').count();
        let place = Place { folder, file, line: position.line() as usize + skipped };
        let mut cells: Vec<&str> = record.iter().map(str::trim).collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        if cells.is_empty() {
            continue;
        }
        // A stray quote would otherwise swallow the rows below it in silence.
        if cells.iter().any(|cell| cell.contains('\n')) {
            problems.add(
                place,
                "a cell runs past the end of its line; close its quote, or remove the line break",
            );
            return;
        }
        if let Some(control) = cells.iter().flat_map(|cell| cell.chars()).find(|c| c.is_control()) {
            problems.add(place, format!("a cell holds the control character {control:?}; remove it"));
            return;
        }
        let Some(header) = &header else {
            let names = cells.iter().map(|cell| cell.to_lowercase()).collect();
            if let Err(error) = check_header(&names, columns) {
                let cause = error.to_string().replace("field", "column");
                return problems.add(place, format!("the header, which must be comma-separated: {cause}"));
            }
            header = Some(names);
            continue;
        };
        if cells.len() > header.len() {
            let (found, columns) = (cells.len(), header.len());
            problems
                .add(place, format!("{found} cells under {columns} columns; quote a cell that has a comma"));
            continue;
        }
        cells.resize(header.len(), "");
        let record = csv::StringRecord::from(cells);
        let named: HashMap<&str, &str> = record.deserialize(Some(header)).expect("every cell is text");
        take(place, columns.iter().map(|column| named[column].into()).collect());
    }
    if header.is_none() {
        problems.add(Place { folder, file, line: 1 }, "the file is empty; it needs at least its header");
    }
}

/// The header must have each of `columns` once, in any order.
fn check_header(header: &csv::StringRecord, columns: &'static [&'static str]) -> Result<(), value::Error> {
    let mut missing = columns.to_vec();
    for name in header {
        let column = columns
            .iter()
            .find(|column| **column == name)
            .ok_or_else(|| Error::unknown_field(name, columns))?;
        let at = missing
            .iter()
            .position(|missing| missing == column)
            .ok_or_else(|| Error::duplicate_field(column))?;
        missing.remove(at);
    }
    missing.first().map_or(Ok(()), |column| Err(Error::missing_field(column)))
}

fn decode(bytes: Vec<u8>) -> Result<String, (usize, String)> {
    let text = String::from_utf8(bytes).map_err(|error| {
        let valid = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        (
            valid.split(|&byte| byte == b'\n').count(),
            "this is not UTF-8; save the file as CSV UTF-8".to_owned(),
        )
    })?;
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    // Text pasted from a standard brings no-break spaces, which would be printed in names.
    Ok(text.replace(['\u{a0}', '\u{202f}'], " "))
}

/// The values of a cell that holds several.
pub fn values(cell: &str) -> impl Iterator<Item = &str> {
    cell.split('|').map(str::trim).filter(|value| !value.is_empty())
}
