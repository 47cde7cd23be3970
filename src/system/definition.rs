//! A custom unit as the user wrote it.

use alloc::string::String;

use crate::catalog::UnitType;

/// A custom unit as text: what a system lists, and what is saved. Empty text means "none".
///
/// A reading *x* of the unit stands for *a·x + b* in the unit of the definition, where *a* is the
/// definition's amount and *b* is the offset.
///
/// ```
/// use caliper::{MeasurementSystem, UnitDefinition, uom};
///
/// let mut gas_mark = UnitDefinition::new("mark", "25 degF");
/// gas_mark.offset = "250".into();
/// gas_mark.name = "gas mark".into();
///
/// let mut system = MeasurementSystem::new();
/// system.insert(gas_mark)?;
/// assert_eq!(system.parse_quantity("4 gas marks")?.convert(uom!(degF))?.value(), 350.0);
/// # Ok::<(), caliper::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct UnitDefinition {
    /// The case-sensitive symbol. It may start with a digit, as `12ozCan` does.
    pub symbol: String,
    /// A quantity or a unit, such as `12 floz` or `can/h`. With none, the unit is independent of all others.
    pub definition: String,
    /// A number. With one, the unit is a point on a scale, as `°C` is.
    pub offset: String,
    /// A name, which is read in any case. One that starts with a digit or holds an operator is only a label.
    pub name: String,
    /// The name's plural, if it is not the name and an `s`.
    pub plural: String,
    /// Any text.
    pub description: String,
    /// Any text by which to group units.
    pub category: String,
    /// What the unit measures. The definition must agree; for a unit with no definition it is only a label.
    pub unit_type: Option<UnitType>,
    /// Whether the symbol and the name take SI and binary prefixes.
    pub takes_prefixes: bool,
}

impl UnitDefinition {
    /// A unit with no labels but its symbol.
    #[inline]
    pub fn new(symbol: &str, definition: &str) -> Self {
        Self { symbol: symbol.into(), definition: definition.into(), ..Self::default() }
    }

    #[inline]
    pub(super) fn trim(&mut self) {
        let Self { symbol, definition, offset, name, plural, description, category, .. } = self;
        for text in [symbol, definition, offset, name, plural, description, category] {
            if text.trim().len() < text.len() {
                *text = text.trim().into();
            }
        }
    }

    #[inline]
    pub(super) fn labels(&self) -> [&str; 3] {
        [&self.symbol, &self.name, &self.plural]
    }
}
