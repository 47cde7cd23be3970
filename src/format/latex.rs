//! Symbols for LaTeX's math mode.

use core::fmt::{self, Write};

use super::symbols::Marks;
use crate::measure::Atom;

pub const LATEX: Marks = Marks {
    times: r"\cdot ",
    number_times: r"\,",
    space: r"\,",
    delta: r"\Delta ",
    symbol,
    power: |out, halves| {
        if halves % 2 == 0 { write!(out, "^{{{}}}", halves / 2) } else { write!(out, "^{{{halves}/2}}") }
    },
};

fn command(c: char) -> Option<&'static str> {
    Some(match c {
        'µ' | 'μ' => r"\mu ",
        'Ω' => r"\Omega ",
        'Å' => r"\mathring{A}",
        '°' => r"{}^{\circ}",
        '′' => r"{}^{\prime}",
        '″' => r"{}^{\prime\prime}",
        '%' => r"\%",
        '#' => r"\#",
        '$' => r"\$",
        _ => return None,
    })
}

fn symbol(out: &mut dyn Write, atom: Atom) -> fmt::Result {
    let is_known = |part: &&str| part.chars().all(|c| c.is_ascii() || command(c).is_some());
    let [prefix, unit] = if atom.symbol().iter().all(is_known) { atom.symbol() } else { atom.ascii_symbol() };
    let (unit, subscript) = unit.split_once('_').unwrap_or((unit, ""));
    let write = |out: &mut dyn Write, text: &str| {
        text.chars().try_for_each(|c| match command(c) {
            Some(command) => out.write_str(command),
            None if c == '_' || c == ' ' => out.write_str(r"\,"),
            None => out.write_char(c),
        })
    };
    out.write_str(r"\mathrm{")?;
    write(out, prefix)?;
    write(out, unit)?;
    // `cal_IT` has a subscript; `troy_pound` has a space.
    if (1..=2).contains(&subscript.len()) {
        out.write_str("_{")?;
        write(out, subscript)?;
        out.write_str("}")?;
    } else if !subscript.is_empty() {
        out.write_str(r"\,")?;
        write(out, subscript)?;
    }
    out.write_str("}")
}
