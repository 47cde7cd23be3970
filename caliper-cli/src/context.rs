//! What every command works with: the user's units, and the global flags.

use caliper::{MeasurementSystem, UnitOfMeasure};

use crate::arguments::Arguments;
use crate::failure::{Failure, InText, note};

pub struct Context {
    pub system: MeasurementSystem,
    pub is_exact: bool,
    pub digits: Option<u16>,
}

impl Context {
    pub fn unit(&self, text: &str, is_ucum: bool) -> Result<UnitOfMeasure, Failure> {
        if is_ucum { UnitOfMeasure::from_ucum(text) } else { self.system.parse_unit(text) }.in_text(text)
    }

    pub fn load(arguments: &Arguments) -> Result<Self, Failure> {
        let mut system = MeasurementSystem::new();
        for path in &arguments.unit_files {
            let bytes = std::fs::read(path).map_err(|error| Failure::in_file(path, error))?;
            system.load_csv(bytes).map_err(|error| Failure::in_file(path, error))?;
        }
        for unit in system.shadowed() {
            note(&format!("`{}` means your own unit here, not the built-in one", unit.symbol));
        }
        Ok(Self { system, is_exact: arguments.exact, digits: arguments.digits })
    }
}
