//! Showing what is found in a file, and converting nothing.

use std::io::{self, Read, Write};

use caliper::ErrorKind;
use serde::Serialize;

use super::cells::missing::{Missing, Range, shown};
use super::cells::records::NO_SEPARATOR;
use super::head::Head;
use super::labels::cut::{self, Form};
use super::labels::request::{Request, without_its_90};
use super::labels::thin;
use super::layout::Layout;
use super::layout::table::Table;
use super::plan::{self, spread};
use super::stream::{CellReader, Content, Rows, Summaries};
use super::task::Task;
use crate::failure::Failure;
use crate::terminal::visible;

#[derive(Serialize)]
struct Report {
    encoding: &'static str,
    separator: Option<char>,
    header_line: Option<u64>,
    units_line: Option<u64>,
    data_line: u64,
    rows: u64,
    columns: Vec<Column>,
    notes: Vec<String>,
}

#[derive(Serialize, Default)]
struct Column {
    number: usize,
    label: Option<String>,
    /// As the file writes it.
    unit: Option<String>,
    min: Option<f64>,
    max: Option<f64>,
    numbers: u64,
    clocks: u64,
    missing: u64,
    text: u64,
    suspected_marks: Vec<f64>,
    may_hold_differences: bool,
}

pub fn inspect(
    task: &Task,
    input: io::Result<Box<dyn Read>>,
    is_json: bool,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let report = Report::of(task, input)?;
    if is_json {
        return Ok(writeln!(out, "{}", serde_json::to_string(&report).map_err(io::Error::from)?)?);
    }
    report.to_text().lines().try_for_each(|line| Ok(writeln!(out, "{}", line.trim_end())?))
}

impl Report {
    fn of(task: &Task, input: io::Result<Box<dyn Read>>) -> Result<Self, Failure> {
        let (requests, missing) = (Request::all(task)?, Missing::new(&task.columns.missing));
        let (head, rest) = Head::read(task, input)?;
        let layout = Layout::find(&head, task, &requests, &missing)?;
        let chosen: Vec<_> =
            plan::choose(&layout, &requests)?.iter().map(|it| (it.index, it.request)).collect();
        let mut table = Table::find(&layout, &chosen)?;
        let mut notes = table.notes.clone();
        notes.extend(
            table
                .check()
                .err()
                .map(|doubt| doubt.to_string())
                .into_iter()
                .chain(head.garbling().map(String::from)),
        );
        if let Some((_, first)) = table.true_start() {
            table.start = (first.start, first.line);
            table.values.retain(|row| row.line >= first.line);
        }

        let names = layout.names();
        let mut columns: Vec<_> =
            (0..layout.width()).map(|index| Column::labelled(&table, &names, index)).collect();
        let tally = |index| {
            (CellReader::new(table.decimal_mark(index).0, layout.separator, missing.clone()), Range::EMPTY)
        };
        let mut tallies: Vec<_> = (0..columns.len()).map(tally).collect();
        let (mut rows, mut summaries, mut count, mut summary_line) =
            (Rows::of(&table), Summaries::of(&table), 0, None);
        let (shape, input) = (rows, head.bytes[table.start.0..].chain(rest));
        let walked = rows.each_buffer(input, task.path, |rows, bytes, is_last| {
            rows.each_record(bytes, is_last, shape.width, |record| {
                if record.is_comment || (0..record.cells.len()).all(|index| record.text(index).is_empty()) {
                    return Ok(());
                }
                count += 1;
                summary_line = summary_line.or_else(|| summaries.find(record, shape).map(|_| record.line));
                for (((column, (reader, range)), cell), index) in
                    columns.iter_mut().zip(&mut tallies).zip(record.cells).zip(0..)
                {
                    *match reader.read(record.text(index), cell.is_quoted) {
                        Ok(Content::Number(value)) if value.is_finite() => {
                            range.add(value);
                            &mut column.numbers
                        }
                        Ok(Content::Clock(_)) => &mut column.clocks,
                        Ok(Content::Gap) => &mut column.missing,
                        _ => &mut column.text,
                    } += 1;
                }
                Ok(())
            })
        });
        match walked {
            Err(Failure::Refused(cause)) => notes.push(format!("{cause}, so the rest was not read")),
            other => other?,
        }
        notes.extend(summary_line.map(|line| {
            format!("line {line} may be a summary or a footer; --last-line {} leaves it out", line - 1)
        }));
        for (column, (_, range)) in columns.iter_mut().zip(tallies) {
            ((column.min, column.max), column.suspected_marks) =
                (range.bounds().unzip(), range.suspects().collect());
        }
        Ok(Self {
            encoding: head.encoding.name(),
            separator: (layout.separator != NO_SEPARATOR).then_some(layout.separator.into()),
            header_line: table.header.map(|row| row.line),
            units_line: table.units.map(|row| row.line),
            data_line: table.values.first().map_or(table.start.1, |row| row.line),
            rows: count,
            columns,
            notes,
        })
    }

    fn to_text(&self) -> String {
        let line = |line: Option<u64>| line.map_or("none".into(), |line| format!("line {line}"));
        let separator = match self.separator {
            Some('\t') => "tab".into(),
            Some(' ') => "space".into(),
            other => other.map_or("none".into(), String::from),
        };
        let mut text = format!(
            "encoding   {}\nseparator  {separator}\nheader     {}\nunits      {}\ndata       {} on, {} rows\n\n",
            self.encoding,
            line(self.header_line),
            line(self.units_line),
            line(Some(self.data_line)),
            self.rows
        );
        let titles = ["#", "label", "unit", "range", "remarks"].map(String::from);
        let rows: Vec<_> = [titles].into_iter().chain(self.columns.iter().map(Column::cells)).collect();
        let widths = [0, 1, 2, 3, 4].map(|at| {
            rows.iter().map(|row| row[at].chars().count()).filter(|&it| it <= 60).max().unwrap_or(0)
        });
        for row in &rows {
            text.extend(row.iter().zip(widths).map(|(cell, width)| format!("{cell:width$}  ")));
            text.push('\n');
        }
        text.extend(self.notes.iter().map(|note| format!("\nnote: {}", visible(note))));
        text
    }
}

impl Column {
    fn labelled(table: &Table, names: &[String], index: usize) -> Self {
        let (layout, label) = (table.layout, names.get(index).map_or("", String::as_str));
        let below = table
            .units
            .map(|row| layout.label(row, index))
            .filter(|text| !layout.missing.has_text(text.as_bytes()));
        let unit = below.or_else(|| unit_in(label, names, layout));
        let may_hold_differences = spread::evidence(table, index, label).is_some();
        Self {
            number: index + 1,
            label: names.get(index).cloned(),
            unit,
            may_hold_differences,
            ..Self::default()
        }
    }

    fn cells(&self) -> [String; 5] {
        let range = self.min.zip(self.max).map(|(min, max)| format!("{} to {}", shown(min), shown(max)));
        let counts = [(self.missing, "missing"), (self.text, "text"), (self.clocks, "clock times")];
        let counts = counts.into_iter().filter(|it| it.0 > 0).map(|(count, kind)| format!("{count} {kind}"));
        let marks =
            self.suspected_marks.iter().take(5).map(|&value| format!("{} may mark gaps", shown(value)));
        let remarks: Vec<_> = counts
            .chain(marks)
            .chain(self.may_hold_differences.then(|| "may hold differences".into()))
            .collect();
        let text = |text: &Option<String>| {
            visible(&text.as_deref().unwrap_or("").replace(['\r', '\n'], " ")).to_string()
        };
        [
            self.number.to_string(),
            text(&self.label),
            text(&self.unit),
            range.unwrap_or_default(),
            remarks.join("; "),
        ]
    }
}

/// With no target to go by, a unit is what reads as one, as it stands or in lower case.
fn unit_in(label: &str, names: &[String], layout: &Layout) -> Option<String> {
    let parse = |text: &str| layout.system.parse_unit(text).ok();
    let is_set_off = |cut: &cut::Cut| {
        matches!(cut.form, Form::Bracketed | Form::Inner) && !label[..cut.place.start].ends_with("/(")
    };
    let is_unit = |cut: &cut::Cut| {
        let text = cut.unit();
        let unit = parse(text)
            .or_else(|| parse(&text.to_lowercase()).filter(|_| cut.form != Form::Suffix || text.len() > 2));
        let is_word = thin::is_thin_for_pattern(cut);
        let is_sure = unit.is_some_and(|unit| !thin::is_thin_suffix(cut, unit, names)) && !is_word;
        let is_ambiguous = layout.system.parse_unit(text).is_err_and(|it| it.kind() == ErrorKind::Ambiguous);
        !text.starts_with(|c: char| c.is_ascii_digit() && c != '1')
            && (is_sure || is_ambiguous && is_set_off(cut))
            || without_its_90(text).is_some()
            || super::cells::clock::as_unit(text).is_some()
    };
    let found = cut::cuts(label).into_iter().find(is_unit);
    // As a whole, `dT (°C)` reads as a product of units too.
    let has_name = found.as_ref().is_some_and(|cut| is_set_off(cut) && parse(cut.unit()).is_some());
    match thin::is_unit_alone(label, layout.system) && !has_name {
        true => Some(label.into()),
        false => found.map(|cut| cut.unit().into()),
    }
}
