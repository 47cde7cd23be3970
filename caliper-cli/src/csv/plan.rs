//! Deciding, before a byte is written, each column's unit, its new label and its decimal mark.

use std::ops::Range;

use caliper::UnitOfMeasure;

use super::column::Column;
use super::encoding::Encoding;
use super::label;
use super::layout::{Layout, MAX_SUBHEADS, Row};
use super::number::{self, Mark, Missing, is_number};
use super::relabel::Labeller;
use super::request::Request;
use super::stream::Body;
use super::{Args, names};
use crate::context::Context;
use crate::failure::{Failure, note};

pub struct Plan {
    /// What replaces which bytes of the head, in order.
    pub labels: Vec<(Range<usize>, Vec<u8>)>,
    pub body: Body,
}

pub fn make(
    context: &Context,
    args: &Args,
    requests: &[Request],
    layout: &Layout,
    encoding: Encoding,
    missing: &Missing,
) -> Result<Plan, Failure> {
    let header = layout.header.map(|at| &layout.rows[at]);
    let names = header.map_or_else(Vec::new, |row| layout.labels(row));
    let width = header.or(layout.rows.last()).map_or(0, |row| row.cells.len());
    let mut chosen = Vec::new();
    for request in requests {
        let index = names::resolve(&names, width, request)?;
        if chosen.iter().any(|&(other, _)| other == index) {
            return Err(Failure::Refused(format!("column `{}` is converted twice", request.column)));
        }
        chosen.push((index, request));
    }
    chosen.sort_by_key(|&(index, _)| index);
    let given = given_units(context, args, &names, width, &chosen)?;

    note_earlier_table(layout, requests);

    let (units_row, last_head) = subheads(layout, &chosen, missing);
    let (start, line) =
        last_head.map_or((layout.rows[0].start, layout.rows[0].line), |row| (row.end, row.next_line));
    let values: Vec<_> =
        layout.rows.iter().filter(|row| row.start >= start && !layout.is_comment(row)).collect();
    let is_wider = |row: &&Row| layout.texts(row).skip(width).any(|text| !text.is_empty());
    if let Some(row) = values.first().filter(|_| values.iter().all(is_wider)) {
        return Err(Failure::Refused(format!(
            "from line {} on, rows have more cells than the header's {width}, so labels and values do not line up",
            row.line
        )));
    }

    let mut labeller = Labeller { layout, encoding, header, units_row, names: &names, labels: Vec::new() };
    let mut columns = Vec::new();
    for (&(index, request), given) in chosen.iter().zip(given) {
        let converter = context.system.converter(labeller.relabel(index, request, given)?, request.target)?;
        let mark = args.decimal.or_else(|| decimal_mark(layout, &values, index));
        let name = names.get(index).map_or(request.column, String::as_str);
        columns.push(Column::new(index, name, converter, mark, layout.separator, missing.clone()));
    }
    labeller.labels.sort_by_key(|(range, _)| range.start);
    Ok(Plan {
        labels: labeller.labels,
        body: Body { start, line, separator: layout.separator, width, has_noted_width: false, columns },
    })
}

/// Only one table of a file is converted, and the user should know which.
fn note_earlier_table(layout: &Layout, requests: &[Request]) {
    let Some(header) = layout.header else { return };
    let heads_numbers = |pair: &&[Row]| {
        let labels = layout.labels(&pair[0]);
        let mut columns = requests.iter().flat_map(|request| names::matches(&labels, request));
        columns.any(|index| is_number(layout.text(&pair[1], index)))
    };
    if let Some(pair) = layout.rows[..header].windows(2).find(heads_numbers) {
        note(&format!(
            "took line {} for the header, and left the table at line {} alone",
            layout.rows[header].line, pair[0].line
        ));
    }
}

/// The unit that `--from` gives to each chosen column.
fn given_units(
    context: &Context,
    args: &Args,
    names: &[String],
    width: usize,
    chosen: &[(usize, &Request)],
) -> Result<Vec<Option<UnitOfMeasure>>, Failure> {
    let mut given = vec![None; chosen.len()];
    for (column, text) in &args.from {
        let means = |&(index, request): &(usize, &Request)| {
            names::resolve(names, width, &Request { column, ..*request }).is_ok_and(|it| it == index)
        };
        let at = chosen.iter().position(means).filter(|&at| given[at].is_none()).ok_or_else(|| {
            Failure::Refused(format!("--from `{column}` must name, once, a column that --convert names"))
        })?;
        given[at] = Some(match chosen[at].1.read(text) {
            Ok(source) => source.noted(text, column),
            Err(_) => context.unit(text, false)?,
        });
    }
    Ok(given)
}

/// The row of units, if there is one, and the last row above the values.
fn subheads<'a>(
    layout: &'a Layout,
    chosen: &[(usize, &Request)],
    missing: &Missing,
) -> (Option<&'a Row>, Option<&'a Row>) {
    let Some(header) = layout.header else { return (None, None) };
    let is_word = |text: &[u8]| !is_number(text) && !missing.has_text(text);
    let has_no_number = |row: &Row| !layout.texts(row).any(is_number);
    let texts = |row: &'a Row| chosen.iter().map(move |&(index, _)| layout.text(row, index));
    let is_subhead =
        |row: &&'a Row| !texts(row).any(is_number) && (has_no_number(row) || texts(row).any(is_word));
    let rows: Vec<_> = layout.rows[header + 1..].iter().take_while(is_subhead).take(MAX_SUBHEADS).collect();
    let first_values = layout.rows.get(header + 1 + rows.len());

    let has_wanted_unit = |row: &&Row| {
        chosen.iter().any(|&(index, request)| {
            is_word(layout.text(row, index))
                && label::find(&layout.label(row, index), true, request).is_some()
        })
    };
    let has_any_unit = |row: &&Row| {
        let is_above_number = |index| first_values.is_some_and(|row| is_number(layout.text(row, index)));
        let is_unit =
            |index| chosen[0].1.is_unit(layout.label(row, index).trim_matches(['(', ')', '[', ']']));
        has_no_number(row)
            && !layout.is_comment(row)
            && (0..row.cells.len())
                .any(|it| is_word(layout.text(row, it)) && is_above_number(it) && is_unit(it))
    };
    let Some(at) = rows.iter().position(has_wanted_unit).or_else(|| rows.iter().position(has_any_unit))
    else {
        return (None, Some(&layout.rows[header]));
    };
    // Loggers put a row such as `Avg,Max` below the units. A date or an id marks a row of values.
    let is_remark = |row: &&&Row| !layout.texts(row).any(|text| text.first().is_some_and(u8::is_ascii_digit));
    let remark = rows.get(at + 1).filter(is_remark);
    if let Some(row) = remark.filter(|row| !layout.is_comment(row) && texts(row).any(is_word)) {
        note(&format!("took line {} for a part of the header", row.line));
    }
    (Some(rows[at]), Some(remark.unwrap_or(&rows[at])))
}

/// The column's own evidence, or else that of all the others if they agree.
fn decimal_mark(layout: &Layout, values: &[&Row], index: usize) -> Option<Mark> {
    let own = values.iter().find_map(|row| number::evidence(layout.text(row, index)));
    let has_bare_point = |row: &&Row| layout.text(row, index).contains(&b'.') && !row.cells[index].is_quoted;
    own.or_else(|| (layout.separator == b',' && values.iter().any(has_bare_point)).then_some(Mark::Point))
        .or_else(|| {
            let mut others = values.iter().flat_map(|row| layout.texts(row)).filter_map(number::evidence);
            others.next().filter(|&first| others.all(|mark| mark == first))
        })
}
