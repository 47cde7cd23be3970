//! The routes that describe units.

use axum::extract::State;
use caliper::{Locale, Prefix, Unit, UnitType};
use serde_json::{Map, Value, json};

use super::problem::Answer;
use super::settings::{Asked, Shared};
use crate::context::Context;
use crate::facts::facts;
use crate::failure::Failure;
use crate::usual;

pub async fn info(State(settings): State<Shared>, asked: Asked) -> Answer {
    settings.answer(asked, |context, text| Ok(facts(&context.system, context.unit(text, false)?))).await
}

pub async fn list(State(settings): State<Shared>, asked: Asked) -> Answer {
    settings.answer(asked, |context, _| catalog(context)).await
}

fn catalog(context: &Context) -> Result<Value, Failure> {
    let locale = context.locale.as_ref();
    let types = UnitType::ALL.iter().map(|&it| {
        json!({
            "name": it.name(),
            "label": locale.map_or(it.name(), |locale| locale.type_name(it)),
            "usual": usual::pair(it),
        })
    });
    let mut units = Vec::new();
    for &unit in Unit::ALL {
        units.push(json!({
            "symbol": unit.symbol(),
            "name": locale.map_or_else(|| unit.name().to_owned(), |locale| locale.name(unit)),
            "type": unit.unit_type().name(),
            "built_in": true,
            "prefixed": prefixed(|prefix| unit.takes(prefix).then(|| (prefix * unit).to_string())),
        }));
    }
    for (unit, resolved) in context.system.resolved_units() {
        units.push(json!({
            "symbol": unit.symbol,
            "name": unit.name,
            "type": resolved.map_or(unit.unit_type, |it| it.unit_type()).map(UnitType::name),
            "built_in": false,
            "prefixed": prefixed(|prefix| unit.takes_prefixes.then(|| format!("{}{}", prefix.symbol(), unit.symbol))),
        }));
    }
    Ok(json!({
        "locale": locale.map(Locale::tag),
        "locales": Locale::BUILT_IN,
        "types": types.collect::<Vec<_>>(),
        "units": units,
    }))
}

/// A unit's symbols, by the names of the prefixes that it takes.
fn prefixed(symbol: impl Fn(Prefix) -> Option<String>) -> Map<String, Value> {
    Prefix::ALL.iter().filter_map(|&prefix| Some((prefix.name().into(), symbol(prefix)?.into()))).collect()
}
