//! What the user asked for: a column, and its new unit.

use caliper::{Converter, MeasurementSystem, Unit, UnitOfMeasure};

use crate::csv::cells::clock;
use crate::csv::task::Task;
use crate::failure::Failure;

#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub system: &'a MeasurementSystem,
    pub column: &'a str,
    pub target: UnitOfMeasure,
    pub target_text: &'a str,
}

/// A unit as a file has it.
#[derive(Clone, Copy)]
pub struct Source {
    pub unit: UnitOfMeasure,
    pub is_guess: bool,
    /// It takes a bridge to reach the target.
    pub is_bridged: bool,
    /// Its reciprocal converts to the target.
    pub is_reciprocal: bool,
    pub cells: Cells,
}

/// What a column's cells may be.
#[derive(Clone, Copy, PartialEq)]
pub enum Cells {
    Any,
    /// Under `hh:mm`, 0530 is not so many hours.
    Clocks,
    /// No label gives a unit, so each cell must show its hours, minutes and seconds.
    FullClocks,
}

impl Source {
    pub fn plain(unit: UnitOfMeasure) -> Self {
        Self { unit, is_guess: false, is_bridged: false, is_reciprocal: false, cells: Cells::Any }
    }

    /// What the user should know of how `text` was read.
    pub fn notes(self, text: &str) -> impl Iterator<Item = String> {
        let reading = match self.unit.to_string() {
            unit if unit == text => format!("read `{text}` alone as the unit"),
            unit => format!("read `{text}` as {unit}"),
        };
        [
            (self.is_guess, reading),
            (self.is_bridged, format!("converted `{text}` by a bridge")),
            (self.is_reciprocal, format!("took the reciprocal of each value in `{text}`")),
        ]
        .into_iter()
        .filter_map(|(applies, note)| applies.then_some(note))
    }
}

impl<'a> Request<'a> {
    pub fn all(task: &Task<'a>) -> Result<Vec<Self>, Failure> {
        let request = |(column, unit): &'a (String, String)| {
            Ok(Self { system: task.system, column, target: (task.read_unit)(unit)?, target_text: unit })
        };
        task.columns.convert.iter().map(request).collect()
    }

    /// The same request, with a target such as `C` read as a temperature.
    pub fn as_temperature(&self) -> Option<Self> {
        let reading = self.system.parse_unit_like(self.target_text, Unit::Kelvin).ok()?;
        (reading.is_guess && reading.value.is_point()).then_some(Self { target: reading.value, ..*self })
    }

    pub fn has_wildcard(&self) -> bool {
        self.column.contains(['*', '?'])
    }

    /// The column's index, if it was given as `3` or `#3`.
    pub fn index(&self) -> Option<usize> {
        self.column.strip_prefix('#').unwrap_or(self.column).parse::<usize>().ok()?.checked_sub(1)
    }

    /// Reads `text` as a unit that converts to the target.
    pub fn read(&self, text: &str) -> Result<Source, caliper::Error> {
        self.read_as_written(text).or_else(|error| {
            if let Some(unit) = clock::as_unit(text) {
                return Ok(Source { cells: Cells::Clocks, ..self.read_as_written(&unit)? });
            }
            let respelled = match text.rsplit_once('_') {
                _ if let Some(rest) = without_its_90(text) => {
                    if rest.is_empty() { "°C" } else { rest }.into()
                }
                // Names that must be identifiers write km/h as `km_h`.
                Some((above, below)) => format!("{above}/{below}"),
                None => return Err(error),
            };
            Ok(Source { is_guess: true, ..self.read_as_written(&respelled).map_err(|_| error)? })
        })
    }

    /// Reads `text`, strictly, as a unit whose reciprocal converts to the target.
    pub fn read_reciprocal(&self, text: &str) -> Option<Source> {
        let unit = self.system.parse_unit(clock::as_unit(text).as_deref().unwrap_or(text)).ok()?;
        let is_plain = [unit, self.target].iter().all(|it| !it.is_point() && !it.is_level());
        Converter::new(unit.checked_powi(-1).ok().filter(|_| is_plain)?, self.target).ok()?;
        let cells = if clock::as_unit(text).is_some() { Cells::Clocks } else { Cells::Any };
        Some(Source { is_reciprocal: true, cells, ..Source::plain(unit) })
    }

    fn read_as_written(&self, text: &str) -> Result<Source, caliper::Error> {
        let reading = self.system.parse_unit_like(text, self.target)?;
        // Whether °C goes to Δ°F depends on the rest of the label.
        let (unit, target) = (step(reading.value), step(self.target));
        self.system.converter(unit, target)?;
        let is_bridged = Converter::new(unit, target).is_err();
        Ok(Source { is_guess: reading.is_guess, is_bridged, ..Source::plain(reading.value) })
    }

    pub fn is_unit(&self, text: &str) -> bool {
        self.system.parse_unit(text).is_ok()
    }
}

/// The unit of a point's differences, such as `Δ°C`; any other unit itself.
pub fn step(unit: UnitOfMeasure) -> UnitOfMeasure {
    if unit.is_point() { (1.0 * unit - 0.0 * unit).unit() } else { unit }
}

/// Oceanographers name the scale of temperature in place of °C, or before the unit.
pub fn without_its_90(text: &str) -> Option<&str> {
    let rest = ["ITS-90", "ITS90", "ITS 90", "ITS_90"].iter().find_map(|name| text.strip_prefix(name))?;
    Some(rest.trim_start_matches([',', ' ']))
}
