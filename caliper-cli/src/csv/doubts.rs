//! What the rest of a label may say against the unit that was found in it.

use caliper::{Style, UnitOfMeasure};

use super::label::Cut;
use super::request::Request;
use crate::failure::note;

/// Says why the values below `header` may not be in `unit`, which stands at `cut`.
pub fn check(header: &str, cut: &Cut, unit: UnitOfMeasure, request: &Request) -> Result<(), String> {
    let text = cut.unit();
    let strictly = |text: &str| request.system.parse_unit(text).ok();
    let is_other = |other: &UnitOfMeasure| *other != unit && other.dimension() == unit.dimension();

    let mut words = cut.rest().split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 1);
    let is_gauge = |word: &str| word.eq_ignore_ascii_case("gauge") && !unit.is_point();
    if let Some(word) = words
        .find(|word| is_gauge(word) || strictly(&format!("{word} {text}")).is_some_and(|it| is_other(&it)))
    {
        return Err(format!("`{word}` may change the meaning of `{text}`"));
    }

    let first_word = header.split([' ', '_', '(', '[']).next().unwrap_or_default();
    let is_difference =
        header.starts_with(['Δ', '∆']) || first_word == "dT" || first_word.eq_ignore_ascii_case("delta");
    if is_difference && (unit.is_point() || request.target.is_point()) {
        return Err("it may hold differences, which have units such as `delta_degC`".into());
    }

    let is_in_capitals = text.len() > 1 && !header.contains(char::is_lowercase);
    if is_in_capitals && strictly(&text.to_lowercase()).is_some_and(|it| it != unit) {
        note(&format!("column `{header}`: read `{text}` as {}", unit.display(Style::Words)));
    }
    Ok(())
}
