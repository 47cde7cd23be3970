//! Which row is the header.

use std::cmp::Reverse;

use super::{Layout, MAX_SUBHEADS, Row, subheads};
use crate::csv::cells::number::is_value;
use crate::csv::cells::records::NO_SEPARATOR;
use crate::csv::labels::request::Request;
use crate::csv::labels::{cut, names};

/// How much a row looks like the header. The weightiest field comes first.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    found: usize,
    /// With no name to go by, a comment is the last resort.
    is_eligible: bool,
    heads_values: bool,
    is_plain: bool,
    words: usize,
    is_aligned: bool,
    distance: Reverse<usize>,
    at: Reverse<usize>,
}

/// The row that looks most like a header. If `by_name`, it must hold a name that is asked for.
pub fn find(layout: &Layout, by_name: bool, requests: &[Request]) -> Option<usize> {
    let format = layout.format;
    let may_be_header = |&(_, row): &(usize, &Row)| {
        format.header_line.is_none_or(|line| line == row.line)
            && format.units_line != Some(row.line)
            && format.data_line.is_none_or(|first| row.line < first)
            && (row.cells.len() == 1) == (layout.separator == NO_SEPARATOR)
    };
    let rank = |(at, _)| {
        if by_name { rank_by_name(layout, at, requests) } else { rank_by_shape(layout, at, requests) }
    };
    layout.rows.iter().enumerate().filter(may_be_header).filter_map(rank).max().map(|rank| rank.at.0)
}

fn rank_by_name(layout: &Layout, at: usize, requests: &[Request]) -> Option<Rank> {
    let row = &layout.rows[at];
    let mut named = requests.iter().filter(|it| it.index().is_none()).peekable();
    // Neither a row of numbers nor a `*`, which fits any row, tells the header.
    named.peek().filter(|_| layout.texts(row).any(|text| layout.missing.is_word(text)))?;
    let (labels, named) =
        (layout.labels(row), named.filter(|it| !it.column.chars().all(|c| "*?".contains(c))));
    let found: Vec<_> = named.map(|it| names::candidates(&labels, it)).filter(|it| !it.is_empty()).collect();
    let columns = Some(found.concat()).filter(|columns| !columns.is_empty())?;
    let values = first_values(layout, at, &columns);
    // A column may start with nothing but gaps.
    let is_aligned =
        values.or_else(|| first_fitting(layout, at)).is_some_and(|it| it.1.cells.len() == row.cells.len());
    // Labels may hold spaces, so only equal counts show that spaces part them.
    (layout.separator != b' ' || is_aligned).then(|| Rank {
        found: found.len(),
        is_eligible: true,
        heads_values: (values.is_some() || !layout.is_comment(row)) && !is_interrupted(layout, at),
        is_plain: !layout.is_comment(row),
        words: layout.texts(row).filter(|text| layout.missing.is_word(text)).count(),
        is_aligned,
        distance: Reverse(values.map_or(usize::MAX, |it| it.0)),
        at: Reverse(at),
    })
}

fn rank_by_shape(layout: &Layout, at: usize, requests: &[Request]) -> Option<Rank> {
    let (row, bulk, missing) = (&layout.rows[at], &layout.bulk, layout.missing);
    let width = row.cells.len();
    let columns: Vec<_> = requests.iter().filter_map(Request::index).filter(|&index| index < width).collect();
    let has_few_names = columns.is_empty() && 2 * bulk.words_in(layout, row) < bulk.numeric.len();
    if has_few_names || !columns.iter().all(|&index| missing.is_word(layout.text(row, index))) {
        return None;
    }
    // A row with a number in it, below a like one, is data with a bad cell.
    let follows_data = layout.rows[..at].last().is_some_and(|above| {
        above.cells.len() == width
            && layout.texts(above).zip(layout.texts(row)).any(|(a, b)| is_value(a) && is_value(b))
    });
    let words = layout.texts(row).take(bulk.width).filter(|text| missing.is_word(text)).count();
    if follows_data || words == 0 {
        return None;
    }
    let values = match columns.is_empty() {
        true => first_fitting(layout, at).or_else(|| first_values(layout, at, &Vec::from_iter(0..width))),
        false => first_values(layout, at, &columns),
    };
    let is_aligned = values.is_some_and(|(_, row)| row.cells.len() == width);
    let between: Vec<_> = layout.below(at).take(values.map_or(0, |it| it.0)).collect();
    let is_units = |row| subheads::is_mostly_units(layout, row, values.map(|it| it.1));
    let is_above_names = is_units(row)
        && between.first().is_some_and(|&next| !is_units(next) && !layout.has_value(next))
        && between.len() == 1
        && layout.texts(between[0]).all(|text| missing.is_word(text));
    let is_plain = !layout.is_comment(row);
    // Among spaces and with no name to go by, only a unit tells a commented header from prose.
    let has_unit = |request: &Request| {
        let label = request.index().map(|index| layout.label(row, index));
        label.is_some_and(|it| cut::find(&it, false, request).is_some())
    };
    let is_prose = match layout.separator {
        b' ' => {
            !is_aligned
                || layout.text(row, 0) == b"*"
                || between.iter().any(|row| row.cells.len() != width)
                || !(is_plain || requests.iter().any(has_unit))
        }
        _ => !is_aligned && (!is_plain || layout.format.data_line.is_some()),
    };
    let is_preamble = width != bulk.width && layout.has_value(row);
    (!is_interrupted(layout, at) && !is_above_names && !is_prose && !is_preamble).then(|| Rank {
        found: 0,
        is_eligible: is_plain,
        heads_values: values.is_some(),
        is_plain,
        words,
        is_aligned,
        distance: Reverse(0),
        at: Reverse(at),
    })
}

/// Whether the row belongs to the names and values of a site, which stand above the true header.
fn is_interrupted(layout: &Layout, at: usize) -> bool {
    let (bulk, own) = (&layout.bulk, &layout.rows[at]);
    let is_header = |row: &Row| !layout.has_value(row) && 2 * bulk.words_in(layout, row) > bulk.numeric.len();
    let is_site =
        |row: &Row| layout.has_value(row) && layout.texts(row).any(|text| layout.missing.is_word(text));
    let is_units = |row: &Row| subheads::is_mostly_units(layout, row, layout.last_rows().next());
    let rows: Vec<_> = [own].into_iter().chain(layout.below(at).take(2)).collect();
    rows.windows(2).any(|pair| is_site(pair[0]) && is_header(pair[1]) && !is_units(pair[1]))
}

/// The first row with a value in one of `columns`, if it lies close below, and how many rows lie between.
fn first_values<'a>(layout: &'a Layout, at: usize, columns: &[usize]) -> Option<(usize, &'a Row)> {
    let is_filled = |text: &[u8]| !text.is_empty() && !layout.missing.is_word(text);
    layout.below(at).take(MAX_SUBHEADS + 1).enumerate().find(|(_, row)| match layout.format.data_line {
        Some(first) => row.line >= first,
        None => columns.iter().any(|&index| is_filled(layout.text(row, index))),
    })
}

/// The same for the first row that looks like most.
fn first_fitting<'a>(layout: &'a Layout, at: usize) -> Option<(usize, &'a Row)> {
    let is_values =
        |row: &Row| layout.format.data_line.map_or(layout.bulk.fits(layout, row), |first| row.line >= first);
    layout.below(at).take(MAX_SUBHEADS + 1).enumerate().find(|(_, row)| is_values(row))
}
