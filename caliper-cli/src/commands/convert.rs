//! `caliper convert`: the library's reading, never a guess.

use std::io::Write;

use caliper::exact::{ExactQuantity, Rounding};
use serde_json::json;

use crate::context::Context;
use crate::failure::{Failure, InText, note};

pub fn run(
    context: &Context,
    quantity: &str,
    unit: &str,
    json: bool,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let system = &context.system;
    let source = system.parse_quantity(quantity).in_text(quantity)?;
    let unit = system.parse_unit(unit).in_text(unit)?;
    let result = system.convert(source, unit)?;
    let exact =
        context.is_exact.then(|| system.convert_exact(&system.parse_exact(quantity)?, unit)).transpose()?;
    let text = match (exact, json) {
        (None, false) => result.to_string(),
        (None, true) => json!({"value": result.value(), "unit": unit.to_string()}).to_string(),
        (Some(exact), false) => exact_text(&exact, context.digits),
        (Some(exact), true) => json!({
            "value": exact.to_quantity().value(),
            "unit": unit.to_string(),
            "exact": exact.is_exact(),
            "fraction": exact.is_exact().then(|| exact.value().to_string()),
            "decimal": exact.to_digits(context.digits.unwrap_or(50), Rounding::HalfEven),
        })
        .to_string(),
    };
    Ok(writeln!(out, "{text}")?)
}

/// Every digit, or as many as were asked for.
pub fn exact_text(quantity: &ExactQuantity, digits: Option<u16>) -> String {
    if !quantity.is_exact() {
        note("the result is not exact: it needs π, a root or a logarithm");
    }
    let whole = quantity.to_string();
    let Some(digits) = digits else { return whole };
    let unit = whole.trim_start_matches(|c: char| c.is_ascii_digit() || "≈-./".contains(c));
    format!("{}{unit}", quantity.to_digits(digits, Rounding::HalfEven))
}
