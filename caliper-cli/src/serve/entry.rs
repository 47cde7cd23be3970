//! What the store holds, as JSON.

use caliper::{Bridge, MeasurementSystem, UnitDefinition, UnitType};
use serde::{Deserialize, Serialize};

use crate::commands::list::find_type;
use crate::failure::Failure;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase", deny_unknown_fields)]
pub enum Entry {
    Unit(UnitEntry),
    Bridge { from: String, to: String },
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct UnitEntry {
    pub symbol: String,
    definition: String,
    offset: String,
    name: String,
    plural: String,
    description: String,
    category: String,
    #[serde(rename = "type")]
    unit_type: String,
    prefixes: bool,
}

impl Entry {
    pub fn all(system: &MeasurementSystem) -> impl Iterator<Item = Self> {
        system.units().map(Self::from).chain(system.bridges().map(Self::from))
    }

    pub fn label(&self) -> String {
        match self {
            Self::Unit(unit) => format!("`{}`", unit.symbol.trim()),
            Self::Bridge { from, to } => format!("the bridge `{from} = {to}`"),
        }
    }
}

impl From<&Bridge> for Entry {
    fn from(bridge: &Bridge) -> Self {
        Self::Bridge { from: bridge.from.clone(), to: bridge.to.clone() }
    }
}

impl From<&UnitDefinition> for Entry {
    fn from(unit: &UnitDefinition) -> Self {
        let UnitDefinition { symbol, definition, offset, name, plural, description, category, .. } =
            unit.clone();
        let (unit_type, prefixes) = (unit.unit_type.map_or("", UnitType::name).into(), unit.takes_prefixes);
        Self::Unit(UnitEntry {
            symbol,
            definition,
            offset,
            name,
            plural,
            description,
            category,
            unit_type,
            prefixes,
        })
    }
}

impl UnitEntry {
    pub fn to_definition(&self) -> Result<UnitDefinition, Failure> {
        let Self { symbol, definition, offset, name, plural, description, category, unit_type, prefixes } =
            self.clone();
        let mut unit = UnitDefinition::new(&symbol, definition.trim());
        (unit.offset, unit.name, unit.plural) = (offset, name, plural);
        (unit.description, unit.category, unit.takes_prefixes) = (description, category, prefixes);
        unit.unit_type = (!unit_type.is_empty()).then(|| find_type(&unit_type)).transpose()?;
        Ok(unit)
    }
}
