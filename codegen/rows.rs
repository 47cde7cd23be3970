//! The files of `data/` and their columns, as docs/catalog.md describes them.

use std::collections::HashMap;

use super::keys;
use super::shared::table_format::{CUSTOM_ROW, MAX_OWN_ROWS, PREFIX_RADIX};
use super::table::{self, Place, Problem, Problems, Row, Source, row};

row!(UnitRow: id, symbol, name, plural, definition, zero, level, kind, r#type, system, prefixes, symbols, names, description, source);

impl UnitRow {
    pub fn plural(&self) -> String {
        if self.plural.is_empty() { format!("{}s", self.name) } else { self.plural.clone() }
    }
}

row!(PrefixRow: id, symbol, name, factor, symbols, names, source);
row!(ConstantRow: id, name, symbols, names, value, uncertainty, unit, source);
row!(TypeRow: id, name, unit, description);
row!(SystemRow: id, name, description);
row!(DoubtRow: text, readings);
row!(ConfusionRow: text, meant, when, family);
row!(QualifierRow: unit, qualifiers, meant);
row!(AdditionRow: release, id, spellings, prefixes);

/// The first of a symbol and its alternatives that is ASCII.
pub fn ascii_symbol<'a>(symbol: &'a str, others: &'a str) -> Option<&'a str> {
    std::iter::once(symbol).chain(table::values(others)).find(|symbol| symbol.is_ascii())
}

#[derive(Clone)]
pub struct Rows {
    pub units: Vec<Row<UnitRow>>,
    pub prefixes: Vec<Row<PrefixRow>>,
    pub constants: Vec<Row<ConstantRow>>,
    pub types: Vec<Row<TypeRow>>,
    pub systems: Vec<Row<SystemRow>>,
    pub doubts: Vec<Row<DoubtRow>>,
    pub confusions: Vec<Row<ConfusionRow>>,
    pub qualifiers: Vec<Row<QualifierRow>>,
    pub additions: Vec<Row<AdditionRow>>,
}

/// Checks that the given cells are filled and, given a limit, that the ids can name that many variants.
macro_rules! check_cells {
    ($rows:expr, $limit:expr, $problems:ident: $($column:ident),*) => {
        check_ids($rows.iter().map(|row| (row.place, row.id.as_str())), $limit, $problems);
        check_cells!($rows, $problems: $($column),*);
    };
    ($rows:expr, $problems:ident: $($column:ident),*) => {
        for row in &$rows {
            $(if row.$column.is_empty() {
                $problems.add(row.place, concat!("the ", stringify!($column), " is missing").replace("r#", ""));
            })*
        }
    };
}

impl Rows {
    pub fn read(source: Source) -> Result<Self, Vec<Problem>> {
        let problems = &mut Problems::default();
        let rows = Self {
            units: table::read(source, "units.csv", problems),
            prefixes: table::read(source, "prefixes.csv", problems),
            constants: table::read(source, "constants.csv", problems),
            types: table::read(source, "types.csv", problems),
            systems: table::read(source, "systems.csv", problems),
            doubts: table::read(source, "doubtful.csv", problems),
            confusions: table::read(source, "confusions.csv", problems),
            qualifiers: table::read(source, "qualifiers.csv", problems),
            additions: table::read(source, "additions.csv", problems),
        };
        problems.finish()?;

        let (max_units, max_prefixes) =
            (usize::from(CUSTOM_ROW) - MAX_OWN_ROWS, usize::from(PREFIX_RADIX) - 1);
        check_cells!(rows.units, max_units, problems: symbol, name, definition, r#type, system, description, source);
        check_cells!(rows.prefixes, max_prefixes, problems: symbol, name, factor, source);
        check_cells!(rows.constants, u16::MAX.into(), problems: name, value, unit, source);
        check_cells!(rows.types, u8::MAX.into(), problems: name, unit, description);
        check_cells!(rows.systems, u8::MAX.into(), problems: name, description);
        check_cells!(rows.doubts, problems: text);
        check_cells!(rows.confusions, problems: text, meant);
        check_cells!(rows.qualifiers, problems: unit, qualifiers);
        for row in &rows.units {
            if ascii_symbol(&row.symbol, &row.symbols).is_none() {
                problems.add(row.place, format!("`{}` needs an ASCII spelling under `symbols`", row.symbol));
            }
            if !row.r#type.is_empty() && !rows.types.iter().any(|known| known.id == row.r#type) {
                problems.add(row.place, format!("the type `{}` is not in types.csv", row.r#type));
            }
            if !row.system.is_empty() && !rows.systems.iter().any(|known| known.id == row.system) {
                problems.add(row.place, format!("the system `{}` is not in systems.csv", row.system));
            }
        }
        for row in &rows.confusions {
            problems.check(row.place, keys::exact_and_folded(&row.text));
        }
        problems.finish().map(|()| rows)
    }
}

fn check_ids<'a>(ids: impl Iterator<Item = (Place, &'a str)>, limit: usize, problems: &mut Problems) {
    let mut seen = HashMap::new();
    for (index, (place, id)) in ids.enumerate() {
        let is_variant = id.starts_with(|c: char| c.is_ascii_uppercase())
            && id.chars().all(|c| c.is_ascii_alphanumeric())
            && !["Self", "ALL"].contains(&id);
        if !is_variant {
            problems.add(place, format!("the id `{id}` is no Rust name in UpperCamelCase"));
        } else if let Some(first) = seen.insert(id, place) {
            problems.add(place, format!("duplicate id `{id}`, first at {first}"));
        }
        if index == limit {
            problems.add(place, format!("the table is full: it holds {limit} rows"));
        }
    }
}
