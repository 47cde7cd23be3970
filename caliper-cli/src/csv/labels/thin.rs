//! Words that read as a unit, and are as likely a part of the column's name.

use caliper::{MeasurementSystem, Style, UnitOfMeasure, UnitSystem};

use super::cut::{Cut, Form};

/// The units of two letters that a label hardly ever has in another sense, in whatever case.
const SURE: [&str; 14] = ["kg", "km", "cm", "ft", "lb", "oz", "kw", "kv", "hz", "hp", "ml", "mg", "db", "kt"];
/// Alone, these name a part of a date, or the least value.
const FIELDS: [&str; 11] =
    ["year", "month", "week", "day", "hour", "minute", "second", "min", "sec", "mon", "yr"];

/// Units that are everyday words too, as in `Dew Point`.
const NOUNS: [&str; 13] =
    ["point", "foot", "hand", "line", "link", "chain", "rod", "span", "pace", "grade", "drop", "cable", "y"];

/// Whether the end of a label is too little to go by, as in `Avg HR`. `siblings` are all the labels of its row.
pub fn is_thin_suffix(cut: &Cut, unit: UnitOfMeasure, siblings: &[String]) -> bool {
    let text = cut.unit();
    let folded = text.to_lowercase();
    let is_capital = |text: &str| matches!(text.as_bytes(), [b'A'..=b'Z']);
    let is_abbreviation = matches!(text.as_bytes(), [b'A'..=b'Z', b'A'..=b'Z'])
        && !SURE.contains(&&*folded)
        && folded != "mm"
        && unit.to_string() != text;
    // `Phase A` beside `Phase B`, and `Time min` beside `Time max`.
    let mut other_ends =
        siblings.iter().filter_map(|label| label.strip_prefix(&cut.label[..cut.place.start]));
    let is_one_of_a_set = other_ends.any(|other| match (&*folded, &*other.to_lowercase()) {
        ("min", "max") | ("in", "out") | ("a", "b") => true,
        (_, "a" | "b") => is_capital(text) && is_capital(other) && other != text && "ABCDEFGH".contains(text),
        _ => false,
    });
    // `time/s` names its unit, and `beats/min` and `price/kg` are rates.
    let name = cut.name().to_lowercase();
    let is_counted =
        name.ends_with('s') && name.len() > 3 && !["ss", "us", "is"].iter().any(|end| name.ends_with(end));
    let is_rate = cut.label[..cut.place.start].trim_end().ends_with('/')
        && (is_counted || ["price", "cost", "count", "$", "€", "£"].iter().any(|end| name.ends_with(end)));
    cut.form == Form::Suffix && (is_abbreviation || is_one_of_a_set || is_rate || NOUNS.contains(&&*folded))
}

/// Whether a column that only a pattern has matched may have no unit after all: `Vitamin K`, `Birth Year`, `Rain (24 h)`.
pub fn is_thin_for_pattern(cut: &Cut) -> bool {
    let text = cut.unit();
    let is_word = cut.label[..cut.place.start].ends_with(' ') && !cut.label.contains(',');
    match cut.form {
        Form::Suffix => {
            is_word && text.starts_with(char::is_uppercase) && (text.len() == 1 || is_field(text))
        }
        _ => {
            text.starts_with(|c: char| c.is_ascii_digit()) && text.contains(' ') && !text.contains(['/', '^'])
        }
    }
}

/// Whether a whole label is surely the unit that it reads as: `Volts`, `Amp-hr` and `mph` are, and `T`, `Span` and
/// `Hour` are not.
pub fn is_unit_alone(label: &str, system: &MeasurementSystem) -> bool {
    let folded = label.to_lowercase();
    let Ok(unit) = system.parse_unit(label).or_else(|_| system.parse_unit(&folded)) else { return false };
    // A new unit in place of `Vac` would lose the `ac`.
    if is_field(label)
        || ["ac", "dc", "rms"].iter().any(|mark| folded.ends_with(mark))
        || unit == UnitOfMeasure::ONE
        || label.contains(|c: char| c.is_ascii_digit()) && !label.contains('/')
    {
        return false;
    } else if !label.chars().all(char::is_alphabetic) || SURE.contains(&&*folded) {
        // In `T/K` and `Foot A`, the first part is a name.
        return !label.split([' ', '_']).any(|word| word.len() == 1);
    }
    let is_name = unit.display(Style::Words).to_string().to_lowercase() == folded;
    let is_si = unit.factors().all(|factor| factor.unit().is_some_and(|it| it.system() == UnitSystem::Si));
    match label.len() {
        ..=1 => false,
        2 => label != folded && label != label.to_uppercase() && unit.to_string() == label,
        _ => !is_name || is_si,
    }
}

pub fn is_field(label: &str) -> bool {
    FIELDS.iter().any(|field| field.eq_ignore_ascii_case(label))
}
