//! A system as a CSV file.

use alloc::string::String;
use alloc::vec::Vec;

use super::{Bridge, MeasurementSystem, Record};
use crate::error::Error;
use crate::shared::file::units::{self, Row};

impl MeasurementSystem {
    /// Adds the units and bridges of a CSV file, as [`restore`](Self::restore) does: in any order, all or
    /// nothing. It reads what spreadsheets save.
    ///
    /// It fails on a missing or unknown column, and where `restore` does. The error has its [`line`](Error::line).
    ///
    /// ```
    /// use caliper::MeasurementSystem;
    ///
    /// let mut system = MeasurementSystem::new();
    /// system.load_csv("Symbol;Definition\ncase;24 can\ncan;0,33 L\n")?;
    /// assert_eq!(system.parse_quantity("1 case")?, system.parse_quantity("7.92 L")?);
    /// # Ok::<(), caliper::Error>(())
    /// ```
    pub fn load_csv(&mut self, file: impl AsRef<[u8]>) -> Result<(), Error> {
        let (mut units, mut bridges) = (Vec::new(), Vec::new());
        let (mut unit_lines, mut bridge_lines) = (Vec::new(), Vec::new());
        for (line, row) in units::read(file.as_ref()).map_err(Error::of_file)? {
            match row {
                Row::Unit(record) => {
                    let unit = record
                        .into_definition()
                        .map_err(|name| Error::of_file(units::bad(&name, "type").on_line(line)))?;
                    (units.push(unit), unit_lines.push(line))
                }
                Row::Bridge(from, to) => (bridges.push(Bridge::new(&from, &to)), bridge_lines.push(line)),
            };
        }
        unit_lines.extend(bridge_lines);
        self.restore(units, bridges).map_err(|error| {
            let line = error.line().map_or(0, |number| unit_lines[number - 1]);
            error.on_line(line)
        })
    }

    /// The custom units and the bridges as a CSV file, which [`load_csv`](Self::load_csv) reads back the same.
    /// A spreadsheet shows each cell as text, and runs none as a formula.
    pub fn to_csv(&self) -> String {
        let bridges = self.bridges().map(|it| Row::Bridge(it.from.clone(), it.to.clone()));
        units::written(self.units().map(|unit| Row::Unit(Record::of(unit))).chain(bridges))
    }
}
