//! Reading a column's unit from its header and its row of units, and writing the new one there.

use std::ops::Range;

use caliper::{ErrorKind, Style, Unit, UnitOfMeasure};

use super::{Chosen, doubts};
use crate::csv::cells::clock::Clock;
use crate::csv::cells::encoding::Encoding;
use crate::csv::labels::cut::{self, Cut, Form};
use crate::csv::labels::request::{Cells, Request, Source, without_its_90};
use crate::csv::labels::thin;
use crate::csv::layout::Row;
use crate::csv::layout::table::Table;
use crate::failure::Failure;

/// Why a column is not converted.
pub enum Refusal {
    /// It has no unit that fits, so a pattern passes over it.
    NoUnit(String),
    /// A pattern passes over it too, since its unit fits only by a guess.
    Unsure(String),
    Other(String),
}

impl From<caliper::Error> for Refusal {
    fn from(error: caliper::Error) -> Self {
        Self::Other(Failure::from(error).to_string())
    }
}

pub struct Labeller<'a> {
    pub table: &'a Table<'a>,
    pub encoding: Encoding,
    pub names: &'a [String],
    pub labels: Vec<(Range<usize>, Vec<u8>)>,
    pub notes: Vec<String>,
}

type Found<'a> = Option<(Cut<'a>, Source)>;

impl Labeller<'_> {
    /// The column's cells in the header and in the row of units.
    fn texts(&self, index: usize) -> (String, String) {
        let label =
            |row: Option<&Row>| row.map(|row| self.table.layout.label(row, index)).unwrap_or_default();
        (label(self.table.header), label(self.table.units))
    }

    /// Whether the labels themselves give this unit.
    pub fn states(&self, index: usize, request: &Request, unit: UnitOfMeasure) -> bool {
        let (above, below) = self.texts(index);
        [cut::find(&above, false, request), cut::find(&below, true, request)]
            .into_iter()
            .flatten()
            .any(|it| it.1.unit == unit)
    }

    /// Records the column's new label, and gives the unit that its values are in.
    pub fn relabel(
        &mut self,
        index: usize,
        request: &Request,
        given: Option<Source>,
        choice: &Chosen,
    ) -> Result<Source, Refusal> {
        let (above, below) = self.texts(index);
        let in_row = cut::find(&below, true, request);
        // Above a stated unit, the `C` of `Probe C` is only a name.
        let is_stated = below.contains(char::is_alphabetic) || in_row.is_some();
        let in_header = cut::find(&above, false, request).filter(|(cut, source)| {
            let agrees = in_row.as_ref().is_some_and(|it| it.1.unit == source.unit);
            let is_named = cut.is_named(|name| name.eq_ignore_ascii_case(request.column));
            let is_confirmed = given.is_some_and(|given| given.unit == source.unit);
            // So it is where --from says otherwise, unless the user has named the column without it.
            let is_overruled = given.is_some() && !is_confirmed && !is_named;
            let is_thin = !is_named && thin::is_thin_suffix(cut, source.unit, self.names);
            let is_loose = matches!(cut.form, Form::Suffix | Form::Whole);
            !(is_loose && (is_stated && source.is_guess || is_overruled || is_thin))
                || agrees && cut.form != Form::Whole
        });

        let source = match given {
            Some(source) => source,
            None => self.read(index, request, (&above, &in_header), (&below, &in_row), choice)?,
        };
        let units_row = self.table.units.filter(|row| index < row.cells.len());
        if let Some(row) =
            units_row.filter(|_| in_row.is_some() || in_header.is_none() || request.is_unit(&below))
        {
            if in_row.is_none() && !self.table.layout.missing.has_text(below.as_bytes()) {
                self.notes.push(format!("the new unit replaces `{below}` in line {}", row.line));
            }
            self.write(row, index, &in_row.map_or(Cut::whole(&below), |it| it.0), request)?;
        }
        match (self.table.header, in_header) {
            (Some(header), Some((cut, _))) => self.write(header, index, &cut, request)?,
            (Some(header), None) if units_row.is_none() => {
                self.add_unit(header, index, &above, source.unit, request)?
            }
            _ => {}
        }
        Ok(source)
    }

    /// The unit that the labels give.
    fn read(
        &mut self,
        index: usize,
        request: &Request,
        (above, in_header): (&str, &Found),
        (below, in_row): (&str, &Found),
        choice: &Chosen,
    ) -> Result<Source, Refusal> {
        let advice = format!("give the unit with --from '{}=UNIT'", request.column);
        let (is_stated, is_blind) = (below.contains(char::is_alphabetic), choice.is_blind());
        let (cut, source) = match (in_header, in_row) {
            (Some((_, one)), Some((_, other))) if one.unit != other.unit => {
                return Err(Refusal::Other(format!("it has `{below}` below it; {advice}")));
            }
            (_, Some(found)) => found,
            (Some(found), None) if !is_stated || !request.is_unit(below) => found,
            _ if !is_blind && let Some(source) = self.clocks(index, request) => return Ok(source),
            _ => {
                let cut = if is_stated { Some(Cut::whole(below)) } else { likely_unit(above, request) };
                let cause = match cut.map(|cut| (cut.unit(), request.read(cut.unit()))) {
                    Some((_, Err(error))) => Failure::from(error).to_string(),
                    Some((text, Ok(_))) => format!("`{text}` may be a part of its name"),
                    None if self.table.header.is_none() => "it has no label".into(),
                    None => "found no unit".into(),
                };
                return Err(Refusal::NoUnit(format!("{cause}; {advice}")));
            }
        };
        let text = cut.unit();
        // Only the target makes `g` an acceleration, `mb` a pressure, or the end of a name a unit.
        let is_replaced = match request.system.parse_unit(text) {
            Ok(unit) => unit != source.unit,
            Err(error) => error.kind() == ErrorKind::Ambiguous,
        };
        if is_blind
            && (is_replaced
                || source.is_reciprocal
                || source.is_bridged
                || source.is_guess && cut.form == Form::Suffix)
        {
            return Err(Refusal::Unsure(format!(
                "only a guess converts `{text}`; name the column, or a part of its name"
            )));
        } else if choice.is_pattern && thin::is_thin_for_pattern(cut) {
            return Err(Refusal::Unsure(format!(
                "`{text}` may be a part of its name; name the column itself"
            )));
        } else if text == "nm" && self.may_be_nautical(request) {
            return Err(Refusal::Other(format!(
                "`nm` is the nanometre, and here may be the nautical mile, `nmi`; {advice}"
            )));
        } else if without_its_90(text) == Some("")
            && super::values(self.table, index).any(|it| (100.0..999.0).contains(&it))
        {
            return Err(Refusal::Other(format!(
                "`{text}` names a scale, on which these values may be °C or kelvins; {advice}"
            )));
        }
        let doubt = doubts::check(above, cut, source.unit, request)
            .map_err(|doubt| Refusal::Other(format!("{doubt}; {advice}")))?;
        self.notes.extend(source.notes(text).chain(doubt));
        Ok(*source)
    }

    /// Nobody turns nanometres into miles, or logs them beside knots.
    fn may_be_nautical(&self, request: &Request) -> bool {
        let labels =
            (0..self.names.len()).map(|index| self.texts(index)).flat_map(|(above, below)| [above, below]);
        let is_knot =
            |word: &str| ["kt", "kts", "kn", "knots"].iter().any(|knot| knot.eq_ignore_ascii_case(word));
        labels.into_iter().any(|label| label.split(|c: char| !c.is_alphabetic()).any(is_knot))
            || 1.0 * request.target >= 1000.0 * Unit::Metre
    }

    /// Cells such as `00:22:15` need no unit, if all are so.
    fn clocks(&self, index: usize, request: &Request) -> Option<Source> {
        let layout = self.table.layout;
        let mut cells = self
            .table
            .values
            .iter()
            .map(|row| layout.text(row, index))
            .filter(|it| !layout.missing.is_gap(it))
            .peekable();
        let (above, below) = self.texts(index);
        let has_other_unit = likely_unit(&above, request).is_some() || below.contains(char::is_alphabetic);
        cells
            .peek()
            .filter(|_| !has_other_unit && request.system.converter(Unit::Hour, request.target).is_ok())?;
        let are_clocks = cells.all(|text| Clock::read(text).is_some_and(|clock| clock.has_three_fields));
        are_clocks.then(|| Source { cells: Cells::FullClocks, ..Source::plain(Unit::Hour.uom()) })
    }

    /// For a label in which no unit converts. Its brackets stay, as those of `G(h)` must, unless they hold the old unit.
    fn add_unit(
        &mut self,
        header: &Row,
        index: usize,
        label: &str,
        unit: UnitOfMeasure,
        request: &Request,
    ) -> Result<(), Refusal> {
        let old = likely_unit(label, request);
        let is_old_unit = |cut: &Cut| {
            let (text, symbol) =
                (cut.unit().to_lowercase(), unit.display(Style::Ascii).to_string().to_lowercase());
            let has_signs = text.contains(['°', 'º', '/', '^', '%', 'µ', 'μ', '²', '³', '·', '\u{fffd}'])
                && !text.contains(' ');
            // `lb` for lbf, and `oz` for floz.
            let is_short_form = request.is_unit(cut.unit())
                && (symbol.starts_with(&text) || text.len() > 1 && symbol.ends_with(&text));
            // `mtrs`, `Deg. Fahr.`, and a symbol in another script.
            let name = (2.0 * unit).display(Style::Words).to_string().to_lowercase();
            let mut letters = name.chars().skip(2);
            let is_abbreviated = text.len() > 2
                && name[2..].starts_with(&text[..text.ceil_char_boundary(1)])
                && text.chars().filter(|c| c.is_alphabetic()).all(|c| letters.any(|it| it == c));
            let is_short_form =
                is_short_form || is_abbreviated || !text.is_ascii() && text.chars().count() <= 3;
            cut.form == Form::Bracketed && (text.is_empty() || has_signs || is_short_form)
        };
        if let Some(cut) = old.as_ref().filter(|cut| is_old_unit(cut)) {
            self.notes.push(format!("the new unit replaces `{}`", cut.unit()));
            return self.write(header, index, cut, request);
        } else if let Some(cut) = old.filter(|cut| cut.form == Form::Bracketed) {
            self.notes.push(format!("kept `{}` in the label, and put the new unit behind it", cut.unit()));
        }
        let longer = format!("{label}{}()", if self.table.layout.separator == b' ' { "" } else { " " });
        let end = longer.len() - 1;
        self.write(header, index, &Cut { label: &longer, place: end..end, form: Form::Bracketed }, request)
    }

    /// Writes the target as it was typed, or in ASCII where the file or the label cannot hold that.
    fn write(&mut self, row: &Row, index: usize, cut: &Cut, request: &Request) -> Result<(), Refusal> {
        let (cell, layout) = (&row.cells[index], self.table.layout);
        // A file of mixed encodings keeps that of the cell.
        let is_utf8 = str::from_utf8(layout.text(row, index)).is_ok_and(|old| !old.is_ascii());
        let encoding = if is_utf8 && matches!(self.encoding, Encoding::Legacy { .. }) {
            Encoding::Utf8
        } else {
            self.encoding
        };
        let is_in_units_row = self.table.units.is_some_and(|units| units.line == row.line);
        let ascii = request.target.display(Style::Ascii).to_string();
        let mut spellings = [request.target_text, &ascii].into_iter().filter(|unit| encoding.can_hold(unit));
        let mut label =
            spellings.find_map(|unit| cut.rewrite(unit, is_in_units_row, request)).ok_or_else(|| {
                Refusal::Other(format!(
                    "cannot write `{}` into the label; spell it another way",
                    request.target_text
                ))
            })?;
        let needs_quotes = label.contains(['"', char::from(layout.separator)]);
        if cell.is_quoted || needs_quotes {
            label = label.replace('"', "\"\"");
        }
        let label = if needs_quotes && !cell.is_quoted { format!("\"{label}\"") } else { label };
        self.labels.push((cell.text.clone(), encoding.encode_label(&label)));
        Ok(())
    }
}

/// What stands where a unit would, though it does not convert to the target.
fn likely_unit<'a>(label: &'a str, request: &Request) -> Option<Cut<'a>> {
    cut::cuts(label).into_iter().find(|cut| cut.form == Form::Bracketed || request.is_unit(cut.unit()))
}
