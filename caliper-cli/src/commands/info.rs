//! `caliper info`.

use std::io::Write;

use caliper::{Quantity, Style, Unit, UnitOfMeasure};
use serde_json::{Value, json};

use crate::failure::{Failure, InText};

pub fn run(text: &str, json: bool, out: &mut dyn Write) -> Result<(), Failure> {
    super::write_facts(&facts(text.parse::<UnitOfMeasure>().in_text(text)?), json, out)
}

fn facts(unit: UnitOfMeasure) -> Value {
    let symbol = unit.to_string();
    let row = Unit::from_symbol(&symbol);
    let one = Quantity::new(1.0, unit).to_base_units().ok();
    let zero = Quantity::new(0.0, unit).to_base_units().ok();
    let definition = match (row.map(Unit::definition), zero) {
        (Some("base"), _) => Some("a base unit".to_owned()),
        (Some("alone"), _) => Some("stands alone".to_owned()),
        (Some(steps), Some(zero)) if unit.is_point() => Some(format!("steps of {steps}, from {zero}")),
        (Some(reference), _) if unit.is_level() => Some(format!("a level relative to {reference}")),
        (Some(definition), _) => Some(definition.replace(['{', '}'], "")),
        (None, _) => one.map(|one| one.to_string()),
    };
    json!({
        "symbol": symbol,
        "name": unit.display(Style::Words).to_string(),
        "type": unit.unit_type().map(|it| it.name()),
        "definition": definition,
        "base_symbol": unit.base_symbol().to_string(),
        "base_factor": one.filter(|_| !unit.is_point() && !unit.is_level()).map(|one| one.value()),
        "dimension": unit.dimension().to_string(),
        "system": row.map(|row| row.system().name()),
        "description": row.map(Unit::description),
        "source": row.map(Unit::source),
    })
}
