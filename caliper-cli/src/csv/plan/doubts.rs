//! What the rest of a label may say against the unit that was found in it.

use caliper::{Style, UnitOfMeasure, UnitType};

use crate::csv::cells::number::is_value;
use crate::csv::labels::cut::Cut;
use crate::csv::labels::request::Request;
use crate::csv::labels::thin;
use crate::csv::layout::table::Table;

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
    let rivals = [text.to_lowercase(), text.replacen('M', "m", 1)];
    let has_rival = is_in_capitals && rivals.iter().any(|rival| strictly(rival).is_some_and(|it| it != unit));
    Ok(has_rival.then(|| format!("read `{text}` as {}", unit.display(Style::Words))))
}

/// Whether a column that a pattern has matched holds no readings at all: text, flags of quality, or a part of a date.
pub fn holds_no_readings(table: &Table, index: usize, label: &str) -> bool {
    const FLAGS: [&str; 7] = ["flag", "flags", "qc", "quality", "status", "品質情報", "均質番号"];
    let layout = table.layout;
    let mut cells = table
        .values
        .iter()
        .map(|row| layout.text(row, index))
        .filter(|text| !layout.missing.is_gap(text))
        .peekable();
    let is_text = cells.peek().is_some() && !cells.any(is_value);
    let mut texts = table
        .remarks
        .iter()
        .chain(&table.units)
        .map(|row| layout.label(row, index))
        .chain([label.to_owned()]);
    let is_flag = |text: String| {
        text.split(|c: char| !c.is_alphabetic())
            .any(|word| FLAGS.iter().any(|it| it.eq_ignore_ascii_case(word)))
    };
    is_text
        || texts.any(is_flag)
        || thin::is_field(label)
        || ["YY", "YYYY", "MM", "DD", "hh", "mm"].contains(&label)
}
