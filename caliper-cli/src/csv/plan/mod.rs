//! Deciding, before a byte is written, each column's unit, its new label and its decimal mark.

mod choice;
mod doubts;
mod relabel;
pub mod spread;

use std::ops::Range;

pub use choice::{Chosen, choose};
use relabel::{Labeller, Refusal};

use crate::csv::cells::encoding::Encoding;
use crate::csv::cells::number::{self, DIGITS, Mark};
use crate::csv::labels::request::{Request, Source};
use crate::csv::layout::table::Table;
use crate::csv::stream::{Body, CellReader, Column, Conversion, Rows};
use crate::csv::task::Task;
use crate::failure::Failure;

pub struct Plan {
    /// What replaces which bytes of the head, in order.
    pub labels: Vec<(Range<usize>, Vec<u8>)>,
    /// The byte at which the values start.
    pub start: usize,
    pub body: Body,
    pub notes: Vec<String>,
}

pub fn make(task: &Task, table: &Table, chosen: Vec<Chosen>, encoding: Encoding) -> Result<Plan, Failure> {
    let names = table.layout.names();
    let flags = choice::Flags::of(task, table.layout, &chosen)?;
    let mut labeller = Labeller { table, encoding, names: &names, labels: Vec::new(), notes: Vec::new() };
    let (mut columns, mut notes) = (Vec::<Column>::new(), table.notes.clone());
    // What each pattern has converted, and what it has passed over.
    let (mut used, mut passed) = (Vec::new(), Vec::new());
    for choice in &chosen {
        let (index, typed) = (choice.index, choice.request.column);
        if columns.last().is_some_and(|column| column.index == index) {
            continue;
        }
        let name = names.get(index).map_or(typed, String::as_str);
        if choice.is_pattern && doubts::holds_no_readings(table, index, name) {
            passed.push((typed, index, "it holds no readings".into()));
            continue;
        }
        let request = Request { column: if choice.is_pattern { name } else { typed }, ..choice.request };
        let given = flags
            .unit(index)
            .map(|text| given_unit(task, &request, text, &mut labeller.notes))
            .transpose()?;
        let conversion = labeller.relabel(index, &request, given, choice).and_then(|source| {
            let is_restated = given.is_some() && labeller.states(index, &request, source.unit);
            let evidence = spread::evidence(table, index, name);
            let is_difference = spread::settle(
                evidence,
                flags.is_difference(index),
                is_restated,
                source,
                &request,
                &mut labeller.notes,
            )?;
            Ok(Conversion::new(&request, source, is_difference)?)
        });
        let mut own_notes = std::mem::take(&mut labeller.notes);
        let conversion = match conversion {
            Ok(conversion) => conversion,
            Err(Refusal::NoUnit(cause)) if choice.is_pattern => {
                passed.push((typed, index, cause));
                continue;
            }
            // Of the causes, this one is the best to report.
            Err(Refusal::Unsure(cause)) => {
                passed.insert(0, (typed, index, cause));
                continue;
            }
            Err(Refusal::NoUnit(cause) | Refusal::Other(cause)) => {
                return Err(Failure::Refused(format!("column `{name}`: {cause}")));
            }
        };
        let (mark, settled) = table.decimal_mark(index);
        own_notes.extend(settled.zip(mark).map(|(text, mark)| {
            format!(
                "took `{}` from other columns for the decimal mark of `{text}`; --decimal overrides",
                char::from(mark as u8)
            )
        }));
        for text in own_notes.iter().map(|text| format!("column `{typed}`: {text}")) {
            notes.extend((!notes.contains(&text)).then_some(text));
        }
        let reader = CellReader::new(mark, table.layout.separator, table.layout.missing.clone());
        columns.push(Column::new(index, name, reader, conversion, task.columns.digits.unwrap_or(DIGITS)));
        used.push(typed);
    }
    if let Some((pattern, index, cause)) = passed.iter().find(|(pattern, ..)| !used.contains(pattern)) {
        return Err(Failure::Refused(format!(
            "no column that `{pattern}` matches converts; column `{}`: {cause}",
            names[*index]
        )));
    }
    notes.extend(choice::pattern_notes(&chosen, &names, |index| {
        columns.iter().any(|column| column.index == index)
    }));
    labeller.labels.sort_by_key(|(range, _)| range.start);
    Ok(Plan {
        labels: labeller.labels,
        start: table.start.0,
        body: Body::new(Rows::of(table), table, columns),
        notes,
    })
}

fn given_unit(
    task: &Task,
    request: &Request,
    text: &str,
    notes: &mut Vec<String>,
) -> Result<Source, Failure> {
    let source = match request.read(text).ok().or_else(|| request.read_reciprocal(text)) {
        Some(source) => source,
        None => Source::plain((task.read_unit)(text)?),
    };
    notes.extend(source.notes(text));
    Ok(source)
}

/// The column's values in the head.
fn values<'a>(table: &'a Table, index: usize) -> impl Iterator<Item = f64> + 'a {
    let mark = table.decimal_mark(index).0.unwrap_or(Mark::Point);
    table.values.iter().filter_map(move |row| number::parse(table.layout.text(row, index), mark))
}
