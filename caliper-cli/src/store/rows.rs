//! Between a system and the store's rows.

use caliper::{Bridge, MeasurementSystem, UnitDefinition, UnitType};
use rusqlite::{Connection, Row, params};

use super::Trouble;

pub fn read(connection: &Connection) -> Result<MeasurementSystem, Trouble> {
    let mut units = connection.prepare(
        "SELECT symbol, definition, offset, name, plural, description, category, type, prefixes FROM units",
    )?;
    let units: Vec<_> = units.query_and_then([], unit)?.collect::<Result<_, _>>()?;
    let mut bridges = connection.prepare("SELECT source, target FROM bridges ORDER BY position")?;
    let bridges =
        bridges.query_map([], |row| Ok(Bridge::new(&row.get::<_, String>(0)?, &row.get::<_, String>(1)?)))?;
    let bridges: Vec<_> = bridges.collect::<Result<_, _>>()?;
    let mut system = MeasurementSystem::new();
    system.restore(units, bridges).map_err(|error| Trouble::Damaged(error.to_string()))?;
    Ok(system)
}

fn unit(row: &Row) -> Result<UnitDefinition, Trouble> {
    let mut unit = UnitDefinition::default();
    (unit.symbol, unit.definition, unit.offset) = (row.get(0)?, row.get(1)?, row.get(2)?);
    (unit.name, unit.plural, unit.description, unit.category) =
        (row.get(3)?, row.get(4)?, row.get(5)?, row.get(6)?);
    let unit_type: String = row.get(7)?;
    if !unit_type.is_empty() {
        let unknown = || Trouble::Damaged(format!("unknown type `{}`", unit_type.escape_debug()));
        unit.unit_type = Some(UnitType::from_name(&unit_type).ok_or_else(unknown)?);
    }
    unit.takes_prefixes = row.get(8)?;
    Ok(unit)
}

/// Writes what differs.
pub fn write(
    connection: &Connection,
    before: &MeasurementSystem,
    after: &MeasurementSystem,
) -> Result<(), Trouble> {
    for gone in before.units().filter(|unit| after.get(&unit.symbol).is_none()) {
        connection.execute("DELETE FROM units WHERE symbol = ?", [&gone.symbol])?;
    }
    let mut put = connection.prepare(
        "REPLACE INTO units (symbol, definition, offset, name, plural, description, category, type, prefixes)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
    )?;
    for unit in after.units().filter(|unit| before.get(&unit.symbol) != Some(unit)) {
        let UnitDefinition { symbol, definition, offset, name, plural, description, category, .. } = unit;
        let unit_type = unit.unit_type.map_or("", UnitType::name);
        put.execute(params![
            symbol,
            definition,
            offset,
            name,
            plural,
            description,
            category,
            unit_type,
            unit.takes_prefixes
        ])?;
    }
    if !before.bridges().eq(after.bridges()) {
        connection.execute("DELETE FROM bridges", [])?;
        let mut put = connection.prepare("INSERT INTO bridges (source, target) VALUES (?, ?)")?;
        after.bridges().try_for_each(|bridge| put.execute([&bridge.from, &bridge.to]).map(drop))?;
    }
    Ok(())
}
