//! From a message and its arguments to a sentence.

use super::{Argument, Arguments, Error};
use crate::catalog::tables::BASE_TYPES;
use crate::exponents::Exponents;
use crate::grammar::chars;
use crate::message::Message;
use crate::text::Text;

pub type Sentence = Text<768>;

impl Error {
    /// The whole message. A compile error has its caret, and needs no column.
    pub(crate) const fn sentence(&self, with_column: bool) -> Sentence {
        let mut out = Sentence::EMPTY;
        if self.line > 0 {
            fill_number(Message::Line.template(), self.line, &mut out);
            out.push(": ");
        }
        fill(self.message.template(), &self.arguments, &mut out);
        if let Some(hint) = self.hint {
            out.push("; ");
            fill(hint.template(), &self.arguments, &mut out);
        }
        if let (Some(place), true) = (self.place, with_column && self.line == 0) {
            out.push(" (");
            fill_number(Message::Column.template(), place.column as u32, &mut out);
            out.push(")");
        }
        out
    }
}

const fn fill_number(template: &str, number: u32, out: &mut Sentence) {
    let (mut digits, mut arguments) = (Text::<12>::EMPTY, Arguments::EMPTY);
    digits.push_integer((number & i32::MAX as u32) as i32);
    arguments.push(Argument::Text(digits.as_str()));
    fill(template, &arguments, out);
}

const fn fill(template: &str, arguments: &Arguments, out: &mut Sentence) {
    let mut at = 0;
    while at < template.len() {
        at += match template.as_bytes().split_at(at).1 {
            [b'{', b'*', b'}', ..] => {
                list(arguments, out);
                3
            }
            [b'{', digit @ b'0'..=b'9', b'}', ..] => {
                match arguments.get((*digit - b'0') as usize) {
                    Some(argument) => argument.write(out),
                    None => out.push("…"),
                }
                3
            }
            _ => {
                out.push_char(chars::at(template, at));
                chars::at(template, at).len_utf8()
            }
        };
    }
}

const fn list(arguments: &Arguments, out: &mut Sentence) {
    let mut index = 1;
    while let Some(argument) = arguments.get(index) {
        if index > 1 && arguments.get(index + 1).is_some() {
            out.push(", ");
        } else if index > 1 {
            out.push(" ");
            out.push(Message::Or.template());
            out.push(" ");
        }
        let quote = if matches!(argument, Argument::Text(_)) { "`" } else { "" };
        out.push(quote);
        argument.write(out);
        out.push(quote);
        index += 1;
    }
}

impl Argument<'_> {
    pub const fn write<const N: usize>(self, out: &mut Text<N>) {
        match self {
            Self::Text(text) => write_visibly(text, out),
            Self::Unit(unit) => {
                out.push("`");
                unit.write_symbol(out);
                out.push("` (");
                unit.write_name(out);
                out.push(")");
            }
            Self::Type(unit_type) => out.push(unit_type.name()),
            Self::Exponents(exponents) => write_exponents(exponents, true, out),
            Self::AloneWith(exponents) => {
                out.push(Message::Alone.template());
                write_exponents(exponents, false, out);
            }
        }
    }
}

/// Quoted text must not steer the terminal that shows it.
const fn write_visibly<const N: usize>(text: &str, out: &mut Text<N>) {
    let mut at = 0;
    while at < text.len() {
        let c = chars::at(text, at);
        let is_control = matches!(c, '\0'..='\x1f' | '\x7f'..='\u{9f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        out.push_char(if is_control { char::REPLACEMENT_CHARACTER } else { c });
        at += c.len_utf8();
    }
}

/// Writes `mass × length^2 / time^3`.
const fn write_exponents<const N: usize>(exponents: Exponents, mut is_first: bool, out: &mut Text<N>) {
    let mut step = 0;
    while step < 2 * Exponents::COUNT {
        let (base, is_below) = (step % Exponents::COUNT, step >= Exponents::COUNT);
        let halves = exponents.0[base] as i32 * if is_below { -1 } else { 1 };
        if halves > 0 {
            out.push(match (is_first, is_below) {
                (true, false) => "",
                (true, true) => "1 / ",
                (false, false) => " × ",
                (false, true) => " / ",
            });
            out.push(BASE_TYPES[base].name());
            if halves != 2 {
                out.push("^");
                out.push_integer(halves / 2);
                out.push(if halves % 2 == 0 { "" } else { ".5" });
            }
            is_first = false;
        }
        step += 1;
    }
    if is_first {
        out.push("1");
    }
}
