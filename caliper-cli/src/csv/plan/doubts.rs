//! What the rest of a label may say against the unit that was found in it.

use caliper::{Style, UnitOfMeasure, UnitType};

use crate::csv::labels::cut::Cut;
use crate::csv::labels::request::Request;

/// Says why the values below `header` may not be in `unit`, which stands at `cut`; or gives a note on a lesser doubt.
pub fn check(
    header: &str,
    cut: &Cut,
    unit: UnitOfMeasure,
    request: &Request,
) -> Result<Option<String>, String> {
    let text = cut.unit();
    let strictly = |text: &str| request.system.parse_unit(text).ok();

    let qualifies = |word: &&str| match word.to_lowercase().trim_end_matches('s') {
        "gauge" => unit.measures(UnitType::Pressure) && !unit.is_point(),
        "thousand" | "million" | "billion" => true,
        _ => strictly(&format!("{word} {text}")).is_some_and(|other| {
            other != unit
                && other.factors().map(|it| it.exponent()).eq([1.0])
                && other.dimension() == unit.dimension()
        }),
    };
    if let Some(word) = cut.rest().split(|c: char| !c.is_alphabetic()).find(qualifies) {
        return Err(format!("`{word}` may change the meaning of `{text}`"));
    }

    let is_in_capitals = text.len() > 1 && !header.contains(char::is_lowercase);
    let has_rival = is_in_capitals && strictly(&text.to_lowercase()).is_some_and(|it| it != unit);
    Ok(has_rival.then(|| format!("read `{text}` as {}", unit.display(Style::Words))))
}
