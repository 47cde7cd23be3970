//! `caliper convert`: the library's reading, never a guess.

use std::io::Write;

use caliper::{Quantity, UnitOfMeasure};
use serde_json::json;

use crate::failure::{Failure, InText};

pub fn run(quantity: &str, unit: &str, json: bool, out: &mut dyn Write) -> Result<(), Failure> {
    let source = quantity.parse::<Quantity>().in_text(quantity)?;
    let result = source.convert(unit.parse::<UnitOfMeasure>().in_text(unit)?)?;
    if json {
        Ok(writeln!(out, "{}", json!({"value": result.value(), "unit": result.unit().to_string()}))?)
    } else {
        Ok(writeln!(out, "{result}")?)
    }
}
