//! Numbers in cells: reading them with either decimal mark, and writing up to 15 digits.

use super::clock::Clock;
use super::encoding::decode;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Mark {
    #[value(alias = ".")]
    Point = b'.' as isize,
    #[value(alias = ",")]
    Comma = b',' as isize,
}

/// No float needs more characters, even with every digit written out.
const MAX_NUMBER: usize = 1100;

/// As many as every float keeps.
pub const DIGITS: u16 = 15;

const POWERS: [u64; 20] = {
    let (mut powers, mut at) = ([1; 20], 1);
    while at < powers.len() {
        powers[at] = powers[at - 1] * 10;
        at += 1;
    }
    powers
};

#[inline]
pub fn parse(text: &[u8], mark: Mark) -> Option<f64> {
    parse_short(text, mark).or_else(|| parse_any(text, mark))
}

pub fn is_number(text: &[u8]) -> bool {
    parse(text, Mark::Point).or_else(|| parse(text, Mark::Comma)).is_some()
}

/// A number, or a time as a clock shows it.
pub fn is_value(text: &[u8]) -> bool {
    is_number(text) || Clock::read(text).is_some()
}

/// The mark that a cell proves: `1,5` and `1.234,5` do, `15` and `1,234` do not.
pub fn evidence(text: &[u8]) -> Option<Mark> {
    match (parse(text, Mark::Point), parse(text, Mark::Comma)) {
        (Some(_), None) => Some(Mark::Point),
        (None, Some(_)) => Some(Mark::Comma),
        _ => None,
    }
}

/// Up to 15 digits and their power of ten are exact floats, so one division rounds correctly.
#[inline]
fn parse_short(text: &[u8], mark: Mark) -> Option<f64> {
    let body = text.strip_prefix(b"-").unwrap_or(text);
    if body.len() > 15 || !body.last()?.is_ascii_digit() {
        return None;
    }
    let (mut digits, mut places) = (0, 0);
    for (at, &byte) in body.iter().enumerate() {
        match byte {
            b'0'..=b'9' => digits = digits * 10 + i64::from(byte - b'0'),
            _ if byte == mark as u8 && places == 0 => places = body.len() - 1 - at,
            _ => return None,
        }
    }
    let value = digits as f64 / POWERS[places] as f64;
    Some(if body.len() < text.len() { -value } else { value })
}

fn parse_any(text: &[u8], mark: Mark) -> Option<f64> {
    if text.len() > MAX_NUMBER || !text.iter().any(u8::is_ascii_digit) {
        return None;
    }
    let text = decode(text);
    let text = text.trim();
    if let (Mark::Point, Ok(value)) = (mark, text.parse()) {
        return Some(value);
    }
    let body = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
    let (whole, rest) = body.split_at(body.find([mark as u8 as char, 'e', 'E', 'D']).unwrap_or(body.len()));
    let groups: Vec<_> = whole.split([',', '.', ' ', '\u{a0}', '\u{2009}', '\u{202f}', '\'', '’']).collect();
    if let [first, middle @ .., last] = &groups[..] {
        // India groups by two, up to the last three.
        let is_even =
            [2, 3].iter().any(|&size| first.len() <= size && middle.iter().all(|it| it.len() == size));
        let is_grouped = is_even && last.len() == 3 && !first.is_empty() && !first.starts_with('0');
        if !is_grouped || rest.contains(['e', 'E', 'D']) {
            return None;
        }
    }
    let digits = groups.concat();
    if !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let rest =
        rest.replacen(mark as u8 as char, ".", 1).replace("D+", "e+").replace("D-", "e-").replace('−', "-");
    let value: f64 = (digits + &rest).parse().ok()?;
    Some(if text.starts_with(['-', '−']) { -value } else { value })
}

/// Writes `value` to the place of the 15th digit of `scale`, which is no smaller, without trailing zeros. It is
/// then rounded to `most` significant digits, as a decimal, so that 1.005 is a tie.
#[inline]
pub fn write(value: f64, scale: f64, most: u16, mark: Mark, out: &mut Vec<u8>) {
    if value == 0.0 {
        return out.push(b'0');
    } else if !(1e-4..1e15).contains(&scale) {
        return write_with_exponent(value, most, mark, out);
    }
    // 1233/4096 is log₁₀ 2, so this is the decimal exponent or one less.
    let exponent = (((scale.to_bits() >> 52) as i32 - 1023) * 1233) >> 12;
    let mut places = (14 - exponent) as usize;
    places -= usize::from(places > 0 && scale * POWERS[places] as f64 >= 1e15);

    // In integers the product is exact, so the digits are rounded once.
    let bits = value.abs().to_bits();
    let product = u128::from(bits & ((1 << 52) - 1) | 1 << 52) * u128::from(POWERS[places]);
    let mut digits = (product.checked_shr(1074 - (bits >> 52) as u32).unwrap_or(0) as u64).div_ceil(2);
    if most < DIGITS {
        digits = rounded(digits, most);
    }
    if value < 0.0 && digits > 0 {
        out.push(b'-');
    }
    let mut text = [b'0'; 20];
    for pair in text[4..].rchunks_exact_mut(2) {
        let two = (digits % 100) as u8;
        pair.copy_from_slice(&[b'0' + two / 10, b'0' + two % 10]);
        digits /= 100;
    }
    let (whole, fraction) = text.split_at(text.len() - places);
    out.extend_from_slice(&whole[whole.iter().position(|&it| it != b'0').unwrap_or(whole.len() - 1)..]);
    if let Some(last) = fraction.iter().rposition(|&it| it != b'0') {
        out.push(mark as u8);
        out.extend_from_slice(&fraction[..=last]);
    }
}

/// To the even one of two that are as near.
fn rounded(digits: u64, most: u16) -> u64 {
    let count = digits.checked_ilog10().map_or(0, |log| log as usize + 1);
    let step = POWERS[count.saturating_sub(most.into())];
    let (kept, dropped) = (digits / step, digits % step);
    (kept + u64::from(2 * dropped + kept % 2 > step)) * step
}

fn write_with_exponent(value: f64, most: u16, mark: Mark, out: &mut Vec<u8>) {
    let text = format!("{value:.*e}", usize::from(most) - 1);
    let (digits, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    let digits = digits.trim_end_matches('0').trim_end_matches('.');
    out.extend(digits.bytes().chain(exponent.bytes()).map(|it| if it == b'.' { mark as u8 } else { it }));
}
