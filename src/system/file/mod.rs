//! A system as a CSV file, which docs/custom-units.md describes.

mod cells;
mod table;

use alloc::string::String;
use alloc::vec::Vec;

use super::{Bridge, MeasurementSystem, UnitDefinition};
use crate::catalog::UnitType;
use crate::error::Error;
use crate::message::Message;
pub use table::Table;

const COLUMNS: [&str; 10] = [
    "symbol",
    "definition",
    "offset",
    "name",
    "plural",
    "description",
    "category",
    "type",
    "prefixes",
    "kind",
];

impl MeasurementSystem {
    /// Adds the units and bridges of a CSV file, as [`restore`](Self::restore) does: in any order, all or
    /// nothing. It reads what spreadsheets save, and an error has its [`line`](Error::line).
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
        let table = Table::read(file.as_ref(), COLUMNS, Message::NoHeader, Message::BadColumn)?;
        let numbers =
            cells::Numbers::of(table.separator, table.rows.iter().flat_map(|(_, cells)| &cells[1..3]));
        let (mut units, mut bridges) = (Vec::new(), Vec::new());
        let (mut unit_lines, mut bridge_lines) = (Vec::new(), Vec::new());
        for (line, cells) in table.rows {
            match row(cells, &numbers).map_err(|error| error.on_line(line))? {
                Row::Unit(unit) => (units.push(unit), unit_lines.push(line)),
                Row::Bridge(bridge) => (bridges.push(bridge), bridge_lines.push(line)),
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
        let units = self.units().map(|unit| {
            let UnitDefinition { symbol, definition, offset, name, plural, description, category, .. } = unit;
            let (unit_type, prefixes) =
                (unit.unit_type.map_or("", UnitType::name), if unit.takes_prefixes { "yes" } else { "" });
            [symbol, definition, offset, name, plural, description, category, unit_type, prefixes, "unit"]
        });
        let bridges = self.bridges().map(|it| [&it.from, &it.to, "", "", "", "", "", "", "", "bridge"]);
        // Excel needs the byte-order mark to see UTF-8.
        let mut writer = csv::Writer::from_writer(Vec::from("\u{feff}"));
        for cells in [COLUMNS].into_iter().chain(units).chain(bridges) {
            writer.write_record(cells.map(cells::guarded)).expect("memory takes any record");
        }
        String::from_utf8(writer.into_inner().expect("memory needs no flush")).expect("the cells are text")
    }
}

enum Row {
    Unit(UnitDefinition),
    Bridge(Bridge),
}

fn row(cells: [String; 10], numbers: &cells::Numbers) -> Result<Row, Error> {
    let bad = |at: usize| Error::new(Message::BadCell).with_text(&cells[at]).with_text(COLUMNS[at]);
    let [symbol, definition, offset, name, plural, description, category, unit_type, prefixes, kind] =
        cells.clone();
    match kind.to_lowercase().as_str() {
        "" | "unit" => {}
        "bridge" => {
            // A label or an offset would be lost.
            return match (2..9).find(|&at| !cells[at].is_empty()) {
                Some(at) => Err(bad(at)),
                None => Ok(Row::Bridge(Bridge::new(&numbers.plain(symbol)?, &numbers.plain(definition)?))),
            };
        }
        _ => return Err(bad(9)),
    }
    let takes_prefixes = match prefixes.to_lowercase().as_str() {
        "yes" | "y" | "true" | "1" | "x" => true,
        "no" | "n" | "false" | "0" | "" => false,
        _ => return Err(bad(8)),
    };
    let unit_type =
        (!unit_type.is_empty()).then(|| UnitType::from_name(&unit_type).ok_or_else(|| bad(7))).transpose()?;
    let (definition, offset) = (numbers.plain(definition)?, numbers.plain(offset)?);
    Ok(Row::Unit(UnitDefinition {
        symbol,
        definition,
        offset,
        name,
        plural,
        description,
        category,
        unit_type,
        takes_prefixes,
    }))
}
