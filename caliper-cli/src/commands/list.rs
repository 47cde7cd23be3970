//! `caliper list`.

use std::io::Write;

use caliper::{Unit, UnitType};

use crate::context::Context;
use crate::failure::Failure;

pub fn run(
    context: &Context,
    word: Option<&str>,
    unit_type: Option<&str>,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let wanted = unit_type.map(find_type).transpose()?;
    let word = word.map(str::to_lowercase).unwrap_or_default();
    let mut rows = Vec::new();
    let mut offer = |symbol, name, unit_type: Option<UnitType>, texts: &mut dyn Iterator<Item = &str>| {
        let type_name =
            |it| context.locale.as_ref().map_or(UnitType::name(it), |locale| locale.type_name(it));
        let row: [String; 3] = [symbol, name, unit_type.map_or("", type_name).into()];
        let mentions = |text: &str| text.to_lowercase().contains(&word);
        if (wanted.is_none() || wanted == unit_type)
            && (row.iter().any(|it| mentions(it)) || texts.filter(|it| mentions(it)).count() > 0)
        {
            rows.push(row);
        }
    };
    for unit in Unit::ALL {
        offer(
            unit.symbol().into(),
            context.locale.as_ref().map_or_else(|| unit.name().into(), |locale| locale.name(*unit)),
            Some(unit.unit_type()),
            &mut [unit.description()].into_iter().chain(unit.spellings()).map(|it| it as &str),
        );
    }
    for unit in context.system.units() {
        let unit_type = context.system.parse_unit(&unit.symbol)?.unit_type();
        offer(
            unit.symbol.clone(),
            unit.name.clone(),
            unit_type,
            &mut [&*unit.description, &unit.category].into_iter(),
        );
    }
    if rows.is_empty() {
        return Err(Failure::Refused("no unit matches".into()));
    }
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
    let (symbols, names) = (width(0), width(1));
    rows.iter().try_for_each(|[symbol, name, unit_type]| {
        Ok(writeln!(out, "{symbol:symbols$}  {name:names$}  {unit_type}")?)
    })
}

pub fn find_type(name: &str) -> Result<UnitType, Failure> {
    UnitType::from_name(name).ok_or_else(|| {
        let names = UnitType::ALL.iter().map(|it| it.name());
        Failure::Refused(format!("unknown type `{}`{}", name.escape_debug(), suggestion(name, names)))
    })
}

/// "; did you mean …?" with the names that hold `written`, or else those that look like it.
pub fn suggestion<'a>(written: &str, names: impl Iterator<Item = &'a str>) -> String {
    let written = written.to_lowercase();
    let score = |name: &str| {
        let name = name.to_lowercase();
        let holds = written.split_whitespace().all(|word| name.contains(word));
        strsim::normalized_damerau_levenshtein(&written, &name) + f64::from(u8::from(holds))
    };
    let mut scored: Vec<_> = names
        .filter(|_| written.len() <= 200)
        .map(|name| (score(name), name))
        .filter(|it| it.0 >= 0.7)
        .collect();
    scored.sort_by(|a, b| b.0.total_cmp(&a.0));
    let nearest: Vec<_> = scored.iter().take(4).map(|it| format!("`{}`", it.1)).collect();
    if nearest.is_empty() { String::new() } else { format!("; did you mean {}?", nearest.join(" or ")) }
}
