//! The rows between the header and the values: units, and remarks.

use super::{Layout, MAX_SUBHEADS, Row};
use crate::csv::cells::encoding::decode;
use crate::csv::cells::number::{is_number, is_value};
use crate::csv::labels::request::Request;
use crate::csv::labels::{cut, thin};

/// What stands between the header and the values.
#[derive(Default)]
pub struct Subheads<'a> {
    pub units: Option<&'a Row>,
    /// The other rows, such as a logger's `Avg,Max,Std`.
    pub remarks: Vec<&'a Row>,
    pub notes: Vec<String>,
}

/// Looks below the row at `at`. `given` is the row of units that the user has named.
pub fn find<'a>(
    layout: &'a Layout,
    at: usize,
    given: Option<&'a Row>,
    chosen: &[(usize, Request)],
) -> Subheads<'a> {
    let (missing, format, below) = (layout.missing, layout.format, &layout.rows[at + 1..]);
    let texts = |row: &'a Row| chosen.iter().map(move |&(index, _)| layout.text(row, index));
    let is_sought = format.units_line.is_none();
    let is_units = |rows: &[&'a Row], values: Option<&'a Row>| {
        let wanted = rows.iter().position(|row| has_wanted_unit(layout, row, chosen));
        wanted
            .or_else(|| {
                rows.iter().position(|row| !layout.is_comment(row) && is_mostly_units(layout, row, values))
            })
            .filter(|_| is_sought)
    };
    if let Some(first) = format.data_line {
        let mut remarks: Vec<_> = below.iter().take_while(|row| row.line < first).collect();
        let place = is_units(&remarks[..remarks.len().min(MAX_SUBHEADS)], below.get(remarks.len()));
        return Subheads { units: given.or(place.map(|at| remarks.remove(at))), remarks, notes: Vec::new() };
    }
    if let Some(row) =
        below.first().filter(|row| layout.separator == b'\t' && layout.texts(row).all(is_rdb_format))
    {
        return Subheads { units: given, remarks: vec![row], notes: Vec::new() };
    }
    let is_subhead = |row: &&'a Row| {
        !texts(row).any(is_value)
            && (!layout.has_value(row) || texts(row).any(|text| missing.is_word(text) && text != b"MM"))
    };
    let mut rows: Vec<_> = below.iter().take_while(is_subhead).take(MAX_SUBHEADS).collect();
    let first_values = below.get(rows.len());
    let is_data = |row: &&Row| first_values.is_some_and(|values| is_like(layout, row, values));
    rows.truncate(rows.iter().position(is_data).unwrap_or(rows.len()));

    let mut found = Subheads { units: given, ..Subheads::default() };
    if let Some(at) = is_units(&rows, first_values) {
        let is_numbered = |text: &&[u8]| {
            missing.is_word(text) && text.first().is_some_and(u8::is_ascii_digit) && !text.starts_with(b"1/")
        };
        let doubt = texts(rows[at]).find(is_numbered);
        found.notes.extend(doubt.map(|text| {
            format!("took `{}` in line {} for a unit, not a value", decode(text), rows[at].line)
        }));
        found.remarks.extend(rows.drain(..at));
        found.units = Some(rows.remove(0));
    }
    // Loggers put a row such as `Avg,Max` below the units. A date or an id marks a row of values.
    let is_remark = |row: &&&Row| !layout.texts(row).any(|text| text.first().is_some_and(u8::is_ascii_digit));
    if let Some(&row) = rows.first().filter(is_remark).filter(|_| found.units.is_some()) {
        if !layout.is_comment(row) && texts(row).any(|text| missing.is_word(text)) {
            found.notes.push(format!("took line {} for a part of the header", row.line));
        }
        found.remarks.push(row);
    }
    found
}

pub fn has_wanted_unit(layout: &Layout, row: &Row, chosen: &[(usize, Request)]) -> bool {
    chosen.iter().any(|(index, request)| {
        let text = layout.label(row, *index);
        let stands_alone =
            || row.cells.len() > 1 && layout.texts(row).filter(|it| !it.is_empty()).count() == 1;
        layout.missing.is_word(text.as_bytes())
            && (!has_amount(&text) || stands_alone())
            && cut::find(&text, true, request).is_some()
    })
}

/// Whether half or more of the words that stand above numbers are units. A second row of names may have one too.
pub fn is_mostly_units(layout: &Layout, row: &Row, values: Option<&Row>) -> bool {
    let is_above_number = |index| values.is_some_and(|row| is_number(layout.text(row, index)));
    let words = (0..row.cells.len())
        .filter(|&it| layout.missing.is_word(layout.text(row, it)) && is_above_number(it));
    let labels: Vec<_> = words.map(|index| layout.label(row, index)).collect();
    let units = labels.iter().filter(|label| is_evident_unit(label, layout)).count();
    let values = layout.texts(row).filter(|text| is_value(text)).count();
    units > values && (2 * units >= labels.len() || units > 2)
}

/// The US Geological Survey's files give each column's width and sort below its name: `15s`, `14n`, `20d`.
fn is_rdb_format(text: &[u8]) -> bool {
    matches!(text, [width @ .., b's' | b'n' | b'd' | b'S' | b'N' | b'D'] if !width.is_empty() && width.iter().all(u8::is_ascii_digit))
}

/// Whether `row` has a date or an id of the same pattern as `values` has in that column.
fn is_like(layout: &Layout, row: &Row, values: &Row) -> bool {
    let pattern = |text: &[u8]| {
        let mut pattern: Vec<_> =
            text.iter().map(|&it| if it.is_ascii_digit() { b'0' } else { it }).collect();
        pattern.dedup();
        pattern
    };
    // A number may be a unit, or the index that pandas gives to every row.
    let mut pairs = layout.texts(row).zip(layout.texts(values)).filter(|(own, _)| !is_number(own));
    pairs.any(|(own, below)| own.iter().any(u8::is_ascii_digit) && pattern(own) == pattern(below))
}

/// `70 kg` is a value with its unit, where `1000 kg`, `1e-3 m` and `1/s` may be units.
fn has_amount(text: &str) -> bool {
    let number = text.split(|c: char| !c.is_ascii_digit() && !".,".contains(c)).next().unwrap_or_default();
    !matches!(number.trim_matches(['0', '.', ',']), "" | "1")
}

/// A few capitals, such as `M` or `MM`, are more often a flag on a value, and `Year` is a name.
fn is_evident_unit(text: &str, layout: &Layout) -> bool {
    let text = text.trim_matches(['(', ')', '[', ']', '#']);
    let is_unit = |text: &str| layout.system.parse_unit(text).is_ok();
    let is_name = thin::is_field(text) && text.starts_with(char::is_uppercase);
    !has_amount(text)
        && !is_name
        && !matches!(text.as_bytes(), [b'A'..=b'Z'] | [b'A'..=b'Z', b'A'..=b'Z'])
        && (is_unit(text) || text.len() > 3 && is_unit(&text.to_lowercase()))
}
