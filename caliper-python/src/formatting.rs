//! Format specs: Python's own for a float, then a letter for the unit's style.

use caliper::Style;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyString};

pub fn split_style(spec: &str) -> (&str, Style) {
    let styles = [('U', Style::Unicode), ('A', Style::Ascii), ('W', Style::Words), ('L', Style::Latex)];
    styles
        .into_iter()
        .find_map(|(letter, style)| Some((spec.strip_suffix(letter)?, style)))
        .unwrap_or((spec, Style::Unicode))
}

pub fn format_text(py: Python<'_>, text: &str, spec: &str) -> PyResult<String> {
    PyString::new(py, text).call_method1("__format__", (spec,))?.extract()
}

/// The fill, the alignment and the width bear on the whole, and the rest on the amount.
pub fn quantity(py: Python<'_>, quantity: caliper::Quantity, spec: &str) -> PyResult<String> {
    let (spec, style) = split_style(spec);
    let alignment_end =
        spec.char_indices().take(2).filter(|it| "<>^".contains(it.1)).last().map_or(0, |it| it.0 + 1);
    let (alignment, rest) = spec.split_at(alignment_end);
    let (flags, rest) = rest.split_at(rest.find(|c| !"+- z#".contains(c)).unwrap_or(rest.len()));
    // A width with a leading zero pads the amount itself.
    let width_end = if rest.starts_with('0') {
        0
    } else {
        rest.find(|c: char| !c.is_ascii_digit()).unwrap_or(rest.len())
    };
    let (width, rest) = rest.split_at(width_end);

    let text = if flags.is_empty() && rest.is_empty() {
        quantity.display(style).to_string()
    } else {
        let amount: String = PyFloat::new(py, quantity.value())
            .call_method1("__format__", (format!("{flags}{rest}"),))?
            .extract()?;
        // A stand-in of one digit brings the unit in the right number, with the space before it.
        let stand_in = if amount.trim_start_matches(['+', '-', ' ']) == "1" { 1.0 } else { 2.0 };
        let amount = if style == Style::Latex { in_latex(&amount) } else { amount };
        amount + &(stand_in * quantity.unit()).display(style).to_string()[1..]
    };
    format_text(py, &text, &format!("{}{width}", if alignment.is_empty() { ">" } else { alignment }))
}

/// An amount as Python wrote it, for math mode.
fn in_latex(amount: &str) -> String {
    let (number, percent) = amount.strip_suffix('%').map_or((amount, ""), |number| (number, r"\%"));
    let number = number.replace(',', "{,}").replace('_', r"\,");
    match number.split_once(['e', 'E']).and_then(|(digits, power)| Some((digits, power.parse::<i32>().ok()?)))
    {
        Some((digits, power)) => format!(r"{digits}\times 10^{{{power}}}{percent}"),
        None => number + percent,
    }
}

/// For notebooks. The text has its exponents raised already.
pub fn html(text: &str) -> String {
    let escaped = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    if text.contains('\n') { format!("<pre>{escaped}</pre>") } else { format!("<span>{escaped}</span>") }
}
