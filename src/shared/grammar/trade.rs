//! Names as the trades write them. These rules came after the first release, and mend what the plain look-up found.

use super::super::stack_text::StackText;
use super::qualifier::{gap_end, has_power};
use super::{Decimal, chars, power};

/// The look-up of the library and that of the build script differ in all but these rules, and only the first can be `const`.
///
/// The type needs `plain(text, start)`, which gives a prefixed unit and its end; `qualifiers()`; and `with_prefix(unit,
/// prefix)`.
macro_rules! trade_rules {
    ($($constant:ident)?) => {
        $($constant)? fn refined(&self, text: &str, start: usize, found: Result<(u16, usize), Fault>) -> Result<(u16, usize), Fault> {
            if let Some((letters, end)) = trade::abbreviation(text, start) {
                match self.plain(letters.as_str(), 0) {
                    Ok((unit, length)) if length == letters.as_str().len() => return self.qualified(text, unit, end),
                    _ if trade::is_no_product(text, end, letters.as_str()) => {
                        return Err(Fault::new(Message::Abbreviation, start, end + 1));
                    }
                    _ => {}
                }
            }
            let end = if let Ok((_, end)) = found { end } else { start };
            if let Some(first) = trade::first_of_two(text, start, end)
                && let Ok((unit, end)) = self.plain(chars::slice(text, 0, first), start)
                && end == first
            {
                return Ok((unit, end));
            }
            match found {
                Ok((_, end)) if end == start + 1 && chars::at(text, end) == '.' && let Some(led) = self.led(text, start, 2) => {
                    self.qualified(text, led.0, led.1)
                }
                Ok((unit, end)) => self.qualified(text, unit, end),
                Err(Fault { message: Message::UnknownUnit, .. }) if let Some((unit, end)) = self.led(text, start, 2) => {
                    self.qualified(text, unit, end)
                }
                // Nothing parts the words of `%w/w`.
                Err(_)
                    if chars::at(text, start) == '%'
                        && let Ok((percent, end)) = self.plain("%", 0)
                        && let Ok((unit, past)) = self.qualified(text, percent, start + end)
                        && past > start + end =>
                {
                    Ok((unit, past))
                }
                Err(fault) => Err(fault),
            }
        }

        /// A name with up to `most` qualifiers before it, as in `US liquid cup`.
        $($constant)? fn led(&self, text: &str, start: usize, most: u8) -> Option<(u16, usize)> {
            let mut limit = usize::MAX;
            while let (Some(lead), 1..) = (self.qualifiers().at(text, start, limit), most) {
                let name = qualifier::gap_end(text, lead.end + (chars::at(text, lead.end) == '.') as usize);
                let named = match self.plain(text, name) {
                    _ if name == lead.end || lead.end == start + 1 || lead.is_sure => None,
                    Ok(named) => Some(named),
                    Err(_) => self.led(text, name, most - 1),
                };
                if let Some((unit, end)) = named
                    && let Some(Ok(meant)) = self.variant(unit, lead.word)
                {
                    return Some((meant, end));
                }
                limit = lead.end;
            }
            None
        }

        /// The unit whose name ends at `end`, with any qualifier behind it. One that is not listed for it is never dropped.
        $($constant)? fn qualified(&self, text: &str, unit: u16, end: usize) -> Result<(u16, usize), Fault> {
            if let Some(found) = self.qualifiers().behind(text, end)
                && let Some(meant) = self.variant(unit, found.word)
                && (found.is_sure || !matches!(self.plain(text, found.start), Ok((_, reach)) if reach >= found.end))
            {
                return match meant {
                    Ok(meant) => Ok((meant, found.end)),
                    Err(message) => Err(Fault::new(message, found.start, found.end)),
                };
            }
            match trade::condition_in_brackets(text, end) {
                Some((start, end)) => Err(Fault::new(Message::UnknownQualifier, start, end)),
                None => Ok((unit, end)),
            }
        }

        /// The variant of a unit, with the same prefix.
        $($constant)? fn variant(&self, unit: u16, word: u8) -> Option<Result<u16, Message>> {
            let prefix = unit % PREFIX_RADIX;
            match self.qualifiers().meant(unit - prefix, word) {
                Some(NONE) => Some(Err(Message::LeftOut)),
                Some(meant) if prefix == 0 => Some(Ok(meant)),
                Some(meant) if let Some(prefixed) = self.with_prefix(meant, prefix as u8) => Some(Ok(prefixed)),
                _ => None,
            }
        }
    };
}
pub(crate) use trade_rules;

/// Whether a name that ends at `end` is beyond every rule, as most are.
#[inline]
pub const fn is_settled(text: &str, start: usize, end: usize) -> bool {
    let (bytes, last) = (text.as_bytes(), text.as_bytes()[end - 1]);
    let is_plain = bytes[start].is_ascii() && !(end - start > 2 && matches!(last, b'K' | b'R'));
    is_plain
        && (end == bytes.len()
            || matches!(bytes[end], b'*' | b')')
            || (bytes[end] == b'/' && bytes[start] != b'd'))
}

/// The letters of `m.p.h.`, if there are three or more, and where the last ends.
#[inline(never)]
pub const fn abbreviation(text: &str, start: usize) -> Option<(StackText<8>, usize)> {
    let (mut letters, mut at) = (StackText::EMPTY, start);
    while chars::at(text, at).is_ascii_alphabetic() && !chars::is_letter(chars::at(text, at + 1)) {
        letters.push_char(chars::at(text, at));
        if chars::at(text, at + 1) != '.' || !chars::is_letter(chars::at(text, at + 2)) {
            let is_whole = at >= start + 4 && at < start + 16 && !has_power(text, at + 1);
            return if is_whole { Some((letters, at + 1)) } else { None };
        }
        at += 2;
    }
    None
}

/// `a.s.l.` is no product, though `N.m.s` and `N.m.s.` are.
pub const fn is_no_product(text: &str, end: usize, letters: &str) -> bool {
    let (letters, mut at) = (letters.as_bytes(), 1);
    while at < letters.len() && letters[at].is_ascii_lowercase() == letters[0].is_ascii_lowercase() {
        at += 1;
    }
    at == letters.len() && chars::at(text, end) == '.' && !chars::at(text, end + 1).is_ascii_digit()
}

/// Where the first of two units ends that stand together, in `gm-2`, `kNm2` or `J/kg°K`. The plain name ends at `end`.
#[inline(never)]
pub const fn first_of_two(text: &str, start: usize, end: usize) -> Option<usize> {
    let exponent = match power::read(text, end, true) {
        Ok((power, _)) if let Ok(halves) = power.halves() => halves,
        _ => 2,
    };
    let splits = match chars::slice(text, start, end).as_bytes() {
        // `cal gm-1` is per gram.
        b"gm" => exponent < -2,
        b"kms" | b"kmh" | b"kgs" | b"mls" => exponent < 0,
        // `Nm^2` is how a square of newton metres is written.
        [.., b'N', b'm'] => exponent < 0 || (exponent == 4 && matches!(chars::at(text, end), '2' | '²')),
        _ => false,
    };
    if splits {
        return Some(end - 1);
    }
    // Only in a divisor, since `m°C` alone is a thousandth of a degree.
    let (mut at, mut is_divisor) = (0, false);
    while at < start || (chars::is_letter(chars::at(text, at)) && chars::at(text, at) != '°') {
        is_divisor |= chars::is_slash(chars::at(text, at));
        at = chars::after(text, at);
    }
    let has_degree = chars::any_keyword(text, at, &["°k", "°c", "°f", "°r"]).is_some();
    if is_divisor && at > start && has_degree { Some(at) } else { None }
}

/// The span of `(70 °F)` or `(15)` behind a name. It says how the unit is defined, and is no factor, as `(1000)` is.
#[inline(never)]
pub const fn condition_in_brackets(text: &str, end: usize) -> Option<(usize, usize)> {
    let open = gap_end(text, end);
    if chars::at(text, open) == '('
        && Decimal::starts_at(text, open + 1)
        && let Ok((_, past)) = Decimal::read(text, open + 1)
        && let Some(close) = match chars::slice(text, open + 1, past).as_bytes() {
            [b'2'..=b'9'] | [b'1', b'1'..=b'9'] | [b'2'..=b'9', b'0'..=b'9'] | [_, _, b'.', _]
                if chars::at(text, past) == ')' && depends_on_warmth(text, end) =>
            {
                Some(past)
            }
            _ => chars::any_keyword(
                text,
                chars::skip_spaces(text, past),
                &["°c", "°f", "c", "f", "degc", "degf"],
            ),
        }
        && chars::at(text, close) == ')'
    {
        Some((open, close + 1))
    } else {
        None
    }
}

/// Whether the name that ends at `end` is that of a heat, a column of liquid or a standard volume, which come in sizes
/// for several temperatures. Behind any other, as in `m (4)`, a number is a factor.
const fn depends_on_warmth(text: &str, end: usize) -> bool {
    // One string, since the loader would patch the address of each.
    let mut endings = "cal|calorie|calories|btu|btus|2o|₂o|water|wc|wg|aq|hg|mercury|scf|scfm|";
    while !endings.is_empty() {
        let mut length = 0;
        while endings.as_bytes()[length] != b'|' {
            length += 1;
        }
        if let Some(start) = end.checked_sub(length)
            && text.is_char_boundary(start)
            && chars::starts_with(text, start, chars::slice(endings, 0, length)).is_some()
        {
            return true;
        }
        endings = chars::slice(endings, length + 1, endings.len());
    }
    false
}

/// What may end the text of a pressure.
#[derive(Clone, Copy)]
pub struct Datum {
    /// Else it is absolute.
    pub is_gauge: bool,
    /// Where its word starts.
    pub word: usize,
}

/// `(g)`, `gauge`, `(a)` or `abs`, if that is all that stands from `at` on.
#[inline(never)]
pub const fn datum(text: &str, at: usize) -> Option<Datum> {
    let open = gap_end(text, at);
    let is_enclosed = matches!(chars::at(text, open), '(' | '[' | '{');
    let word = open + is_enclosed as usize;
    let (is_gauge, end) = match chars::any_keyword(text, word, &["gauge", "gage", "g"]) {
        Some(end) => (true, end),
        None if let Some(end) = chars::any_keyword(text, word, &["absolute", "abs", "a"]) => (false, end),
        None => return None,
    };
    let is_whole = if is_enclosed { matches!(chars::at(text, end), ')' | ']' | '}') } else { end > word + 1 };
    let end = end + (is_enclosed || chars::at(text, end) == '.') as usize;
    if is_whole && chars::skip_spaces(text, end) == text.len() {
        Some(Datum { is_gauge, word })
    } else {
        None
    }
}
