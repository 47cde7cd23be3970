//! The checked and reduced catalog, from which tables are emitted.

use std::collections::{BTreeMap, HashMap, HashSet};

use num_traits::Zero;

use super::collisions;
use super::confusions::{Confusion, Doubt, Resolver};
use super::expression;
use super::keys;
use super::prefixes::Prefixes;
use super::qualifiers::QualifierTable;
use super::reduce::{Node, Reducer};
use super::reduced::{ExactScale, Reduced};
use super::releases::Releases;
use super::rows::{Rows, UnitRow};
use super::shared::grammar::{Class, NO_PREFIX, Probes, Word};
use super::shared::table_format::{BASES, flag};
use super::spellings::{Prefixed, Spellings};
use super::table::{self, Place, Problem, Problems, Row};

#[derive(Clone)]
pub struct Catalog {
    pub rows: Rows,
    pub prefixes: Prefixes,
    pub spellings: Spellings,
    pub releases: Releases,
    pub units: Vec<Unit>,
    /// The coherent unit of each type; none for types of units that stand alone.
    pub types: Vec<Option<Reduced>>,
    pub constants: Vec<Constant>,
    /// The rows that are kinds, in the order of their flags.
    pub kinds: Vec<usize>,
    /// Phrases that the grammar can also read word by word.
    pub composites: HashSet<String>,
    pub doubts: Vec<Doubt>,
    pub confusions: Vec<Confusion>,
    pub qualifiers: QualifierTable,
    /// The spellings of constants, and of types.
    pub constant_keys: Keys,
    pub type_keys: Keys,
}

#[derive(Clone)]
pub struct Unit {
    pub reduced: Reduced,
    pub curve: Curve,
    /// The row itself, or the prefixed form that it names, as `kg` does.
    pub atom: Prefixed,
    /// It is defined by a difference, such as `Δ°C`.
    pub is_step: bool,
    /// It is a user's, and its scale is not exact.
    pub is_rounded: bool,
}

impl Unit {
    pub fn is_point(&self) -> bool {
        matches!(self.curve, Curve::Point(_))
    }
}

impl Catalog {
    /// The built-in rows that are gauge pressures.
    pub fn gauges(&self) -> impl Iterator<Item = usize> {
        let rows = self.rows.units.iter().enumerate();
        rows.filter(|(_, row)| row.zero == "1 atm").map(|(at, _)| at)
    }

    /// The flags of the roots.
    pub fn flags(&self, reduced: &Reduced) -> u16 {
        let of_root =
            |root| self.kinds.iter().position(|kind| kind == root).map_or(flag::ALONE, |bit| 1 << bit);
        reduced.roots.keys().map(of_root).fold(0, |all, one| all | one)
    }
}

#[derive(Clone)]
pub enum Curve {
    Linear,
    /// Reads zero at this scale, in base units.
    Point(ExactScale),
    /// Reads this much more for each factor of ten.
    Level(u8),
}

#[derive(Clone)]
pub struct Constant {
    pub reduced: Reduced,
    /// In the row's unit.
    pub value: f64,
    pub exact_value: ExactScale,
    pub uncertainty: f64,
}

/// The row of each spelling. Names are in lower case.
pub type Keys = BTreeMap<(String, Class), usize>;

pub fn compile(rows: Rows) -> Result<Catalog, Vec<Problem>> {
    let mut problems = Problems::default();
    let prefixes = Prefixes::new(&rows.prefixes, &mut problems);
    let spellings = Spellings::new(&rows.units, &prefixes, &mut problems);
    let constants =
        rows.constants.iter().map(|row| (row.place, &*row.symbols, [&*row.name, &row.names, &row.id]));
    let constant_keys = keys(constants, &mut problems);
    let type_keys =
        keys(rows.types.iter().map(|row| (row.place, "", [&*row.name, &row.id, ""])), &mut problems);
    let kinds = check_roles(&rows.units, &mut problems);
    problems.finish()?;

    let mut reducer = Reducer::new(&rows, &prefixes, &spellings);
    let types =
        rows.types.iter().map(|row| (row.unit != "alone").then(|| reducer.text(&row.unit, row.place))?);
    let types: Vec<_> = types.collect();
    let units: Vec<_> =
        (0..rows.units.len()).flat_map(|row| unit(row, &rows, &spellings, &mut reducer)).collect();
    let constants: Vec<_> =
        (0..rows.constants.len()).flat_map(|row| constant(row, &rows, &mut reducer)).collect();
    reducer.problems.finish()?;

    for (row, unit) in rows.units.iter().zip(&units) {
        problems.check(row.place, check_type(row, &unit.reduced, &rows, &types));
    }
    let atoms: Vec<_> = units.iter().map(|unit| unit.atom).collect();
    let releases = Releases::new(&rows, &prefixes, &spellings, &mut problems);
    collisions::check(&rows, &spellings, &releases, &atoms, &mut problems);
    let resolver = Resolver { spellings: &spellings, atoms: &atoms };
    let (confusions, doubts) =
        (resolver.confusions(&rows, &mut problems), resolver.doubts(&rows, &mut problems));
    let qualifiers = QualifierTable::new(&rows, &spellings, &mut problems);
    problems.finish()?;

    let composites = composites(&rows, &spellings, &units, &mut reducer);
    Ok(Catalog {
        rows,
        prefixes,
        spellings,
        releases,
        units,
        types,
        constants,
        kinds,
        composites,
        doubts,
        confusions,
        qualifiers,
        constant_keys,
        type_keys,
    })
}

fn keys<'a>(rows: impl Iterator<Item = (Place, &'a str, [&'a str; 3])>, problems: &mut Problems) -> Keys {
    let (mut keys, mut places) = (Keys::new(), Vec::new());
    for (index, (place, symbols, names)) in rows.enumerate() {
        places.push(place);
        let names = names.into_iter().flat_map(table::values).map(|name| (name, Class::Name));
        for (text, class) in table::values(symbols).map(|symbol| (symbol, Class::Symbol)).chain(names) {
            let Some((exact, folded)) = problems.check(place, keys::exact_and_folded(text)) else { continue };
            let key = if class == Class::Name { folded } else { exact };
            if let Some(first) = keys.insert((key, class), index).filter(|&first| first != index) {
                problems.add(place, format!("duplicate `{text}`, first at {}", places[first]));
            }
        }
    }
    keys
}

/// Checks the rows that are bases or kinds, and lists the kinds.
fn check_roles(units: &[Row<UnitRow>], problems: &mut Problems) -> Vec<usize> {
    let (mut kinds, mut roles) = (Vec::new(), HashMap::new());
    for (index, row) in units.iter().enumerate() {
        match row.kind.as_str() {
            "" => {}
            "distinct" | "cycle" if kinds.len() < flag::KINDS.count_ones() as usize => kinds.push(index),
            "distinct" | "cycle" => {
                problems.add(row.place, format!("there is room for {} kinds", kinds.len()))
            }
            other => problems.add(row.place, format!("the kind is `{other}`, not `distinct` or `cycle`")),
        }
        let role = (row.definition == "base").then(|| format!("base unit of {}", row.r#type));
        if let Some(role) = role.or((row.kind == "cycle").then(|| "unit of cycles".into()))
            && let Some(first) = roles.insert(role.clone(), row.place)
        {
            problems.add(row.place, format!("duplicate {role}, first at {first}"));
        }
    }
    kinds
}

fn unit(index: usize, rows: &Rows, spellings: &Spellings, reducer: &mut Reducer) -> Option<Unit> {
    let row = &rows.units[index];
    let reduced = reducer.node(Node::Unit(index))?;
    if reduced.roots.len() > 1 {
        reducer.problems.add(row.place, "a definition may rest on only one kind or unit that stands alone");
    }
    let curve = match (row.zero.as_str(), row.level.as_str()) {
        ("", "") => Ok(Curve::Linear),
        _ if !row.prefixes.is_empty() => Err("a point or a level takes no prefixes".into()),
        ("", "10") => Ok(Curve::Level(10)),
        ("", "20") => Ok(Curve::Level(20)),
        ("", other) => Err(format!("the level is `{other}`, not 10 or 20")),
        (text, "") => match reducer.text(text, row.place)? {
            zero if zero.exponents == reduced.exponents => Ok(Curve::Point(zero.scale)),
            _ => Err(format!("the zero `{text}` has another dimension than the definition")),
        },
        _ => Err("a unit cannot have both a zero and a level".into()),
    };
    let curve = reducer.problems.check(row.place, curve)?;

    let word = Word::scan(&row.symbol, 0);
    let mut probes = Probes::new(&word, &spellings.prefixes);
    let named_form =
        std::iter::from_fn(|| probes.next()).filter(|probe| probe.prefix != NO_PREFIX).find_map(|probe| {
            let stem = spellings.whole(str::from_utf8(probe.exact).ok()?).ok()?;
            let form = Prefixed { row: stem.row, prefix: probe.prefix };
            let fits = probe.end == row.symbol.len()
                && stem.prefix == NO_PREFIX
                && spellings.takes(form.row, form.prefix);
            (fits && reducer.prefixed(form)? == reduced && matches!(curve, Curve::Linear)).then_some(form)
        });
    if named_form.is_some() && !row.prefixes.is_empty() {
        reducer.problems.add(row.place, format!("`{}` has a prefix already, and takes no other", row.symbol));
    }
    let atom = named_form.unwrap_or(Prefixed { row: index, prefix: NO_PREFIX });
    Some(Unit { reduced, curve, atom, is_step: row.definition.starts_with('Δ'), is_rounded: false })
}

fn constant(index: usize, rows: &Rows, reducer: &mut Reducer) -> Option<Constant> {
    let row = &rows.constants[index];
    let reduced = reducer.node(Node::Constant(index))?;
    let mut value = reduced.scale.clone();
    let unit = reducer.text(&row.unit, row.place)?;
    value.multiply(&unit.scale, -2).expect("a whole power needs no root");
    let uncertainty = match row.uncertainty.as_str() {
        "" => Ok(0.0),
        text if text.starts_with('-') => Err(format!("the uncertainty `{text}` is negative")),
        text => expression::number(text)
            .and_then(|(_, number)| float("uncertainty", &ExactScale::decimal(number))),
    };
    let nearest = reducer.problems.check(row.place, float("value", &value));
    let uncertainty = reducer.problems.check(row.place, uncertainty)?;
    Some(Constant { reduced, value: nearest?, exact_value: value, uncertainty })
}

fn float(column: &str, scale: &ExactScale) -> Result<f64, String> {
    let float = scale.floats()[0];
    let fits = float.is_normal() || scale.ratio.is_zero();
    if fits { Ok(float) } else { Err(format!("the {column} is out of the range of a float")) }
}

fn check_type(
    row: &UnitRow,
    reduced: &Reduced,
    rows: &Rows,
    types: &[Option<Reduced>],
) -> Result<(), String> {
    let is_alone = |root: &usize| rows.units[*root].definition == "alone";
    let fits = |index: usize| match &types[index] {
        None => reduced.roots.keys().any(is_alone),
        Some(coherent) => {
            // A gray is no equivalent dose, but a joule per kilogram may be either.
            let kinds_agree =
                coherent.roots.is_empty() || reduced.roots.is_empty() || coherent.roots == reduced.roots;
            let alone = |of: &Reduced| of.roots.keys().copied().filter(is_alone).collect::<Vec<_>>();
            coherent.exponents == reduced.exponents && kinds_agree && alone(coherent) == alone(reduced)
        }
    };
    if rows.types.iter().position(|known| known.id == row.r#type).is_some_and(fits) {
        return Ok(());
    }
    let found = (0..types.len()).find(|&index| fits(index)).map(|index| rows.types[index].id.clone());
    let found = found.unwrap_or_else(|| {
        let bases = BASES.iter().zip(reduced.exponents).filter(|pair| pair.1 != 0);
        bases
            .map(|(base, halves)| format!("{base}^{}", f64::from(halves) / 2.0))
            .collect::<Vec<_>>()
            .join(" ")
    });
    let found = if found.is_empty() { "a pure number" } else { &found };
    Err(format!("the type is {}, but `{}` makes it {found}", row.r#type, row.definition))
}

fn composites(rows: &Rows, spellings: &Spellings, units: &[Unit], reducer: &mut Reducer) -> HashSet<String> {
    let phrases = spellings.groups.values().flatten().filter(|spelling| spelling.text.contains(' '));
    let composite = phrases.filter(|phrase| {
        let operands = expression::read(&phrase.text, spellings, true).ok();
        operands.and_then(|operands| reducer.product(operands, rows.units[phrase.row].place)).is_some_and(
            |read| read.exponents == units[phrase.row].reduced.exponents || phrase.text.contains(" per "),
        )
    });
    composite.map(|phrase| phrase.text.clone()).collect()
}
