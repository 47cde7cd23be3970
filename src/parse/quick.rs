//! A short cut for the commonest text: short ASCII symbols, `*`, `/`, `^2` and one level of parentheses.
//!
//! It gives `None` at anything else, and the grammar takes over. A test holds it to the grammar's answers.

use crate::catalog::Exponents;
use crate::catalog::Prefixed;
use crate::catalog::tables::{
    PREFIX_OF_LETTER, PREFIX_SCALES, SCALES, SHAPES, SHORT_KEYS, SHORT_ROWS, UNIT_ATOMS, UNIT_REDUCTIONS,
};
use crate::measure::{Atom, Factors, Packed, UnitOfMeasure};
use crate::number::{Double, is_moderate};
use crate::shared::grammar::NO_PREFIX;
use crate::shared::table_format::{NONE, short};

/// Longer text may be past a limit, which is the grammar's to say.
const LONGEST: usize = 64;

#[derive(Clone, Copy)]
struct Symbol {
    atom: Atom,
    scale: Double,
    exponents: Exponents,
    flags: u16,
}

#[inline_in_release]
const fn row(key: u64) -> Option<u16> {
    let mut slot = short::slot(key as u32, SHORT_KEYS.len());
    while SHORT_KEYS[slot] != 0 {
        if SHORT_KEYS[slot] as u64 == key {
            return Some(SHORT_ROWS[slot]);
        }
        slot = (slot + 1) % SHORT_KEYS.len();
    }
    None
}

/// Takes a symbol off the front of `text`.
#[inline_in_release]
const fn symbol(mut text: &[u8]) -> Option<(Symbol, &[u8])> {
    let (mut key, mut shift) = (0, 0);
    while let [letter @ (b'a'..=b'z' | b'A'..=b'Z'), rest @ ..] = text
        && shift < 48
    {
        (key, shift, text) = (key | (*letter as u64) << shift, shift + 8, rest);
    }
    let (row, id, prefix) = match row(key) {
        Some(NONE) => return None,
        Some(row) => (row, Prefixed(UNIT_ATOMS[row as usize]), NO_PREFIX),
        None if let Some(row) = row(key >> 8)
            && row != NONE
            && let prefix @ 1.. = PREFIX_OF_LETTER[(key as u8 - b'A') as usize]
            && let Some(id) = Prefixed::new(row, prefix) =>
        {
            (row, id, prefix)
        }
        None => return None,
    };
    let reduction = UNIT_REDUCTIONS[row as usize];
    let shape = &SHAPES[reduction.shape as usize];
    let scale = match (prefix, SCALES[reduction.scale as usize]) {
        (NO_PREFIX, own) => own,
        (_, own) if own.is_one() => PREFIX_SCALES[prefix as usize - 1].double(),
        (_, own) => PREFIX_SCALES[prefix as usize - 1].double().times(own),
    };
    Some((Symbol { atom: Atom::catalog(id), scale, exponents: shape.exponents, flags: shape.flags }, text))
}

#[inline_in_release]
pub const fn unit(text: &[u8]) -> Option<UnitOfMeasure> {
    let Some((Symbol { atom, scale, exponents, flags }, rest)) = symbol(text) else { return None };
    if rest.is_empty() {
        return Some(UnitOfMeasure {
            scale,
            exponents,
            flags,
            factors: Factors::single(atom),
            ..UnitOfMeasure::ONE
        });
    }
    if text.len() > LONGEST { None } else { product(Symbol { atom, scale, exponents, flags }, rest) }
}

#[inline_in_release]
const fn product(mut next: Symbol, mut text: &[u8]) -> Option<UnitOfMeasure> {
    let (mut packed, mut exponents, mut scale) = (Packed::EMPTY, Exponents::ZERO, Double::ONE);
    // The sign of the present operand, and that of the parenthesis around it.
    let (mut sign, mut group) = (1, None);
    loop {
        let mut power: i32 = sign;
        match text {
            [b'^', digit @ b'1'..=b'9', rest @ ..] => (power, text) = (sign * (*digit - b'0') as i32, rest),
            [b'^', b'-', digit @ b'1'..=b'9', rest @ ..] => {
                (power, text) = (-sign * (*digit - b'0') as i32, rest)
            }
            _ => {}
        }
        // Points, levels, kinds and units that stand alone have rules of their own.
        let (0, Some(product)) = (next.flags, packed.times(next.atom.id, power * 2)) else { return None };
        packed = product;
        let mut count = power.abs();
        while count > 0 {
            let Some(sum) = exponents.small_sum(next.exponents, power < 0) else { return None };
            (exponents, count) = (sum, count - 1);
        }
        if !next.scale.is_one() {
            scale = if power == 1 && scale.is_one() {
                next.scale
            } else {
                scale.times_power(next.scale, power * 2)
            };
            if !is_moderate(scale.hi) {
                return None;
            }
        }

        if let ([b')', rest @ ..], Some(_)) = (text, group) {
            (text, group) = (rest, None);
        }
        let outer = if let Some(outer) = group { outer } else { 1 };
        (sign, text) = match text {
            [] if group.is_none() => {
                return Some(UnitOfMeasure {
                    scale,
                    exponents,
                    factors: Factors::of_catalog(packed),
                    ..UnitOfMeasure::ONE
                });
            }
            [b'*', rest @ ..] => (outer, rest),
            [b'/', rest @ ..] => (-outer, rest),
            _ => return None,
        };
        if let ([b'(', rest @ ..], None) = (text, group) {
            (text, group) = (rest, Some(sign));
        }
        let Some(found) = symbol(text) else { return None };
        (next, text) = found;
    }
}

/// Reads `-12.5 km/h`: at most 15 digits, so that one division rounds them right.
#[inline_in_release]
pub fn quantity(text: &[u8]) -> Option<(f64, UnitOfMeasure)> {
    let (sign, mut text) = if let [b'-', rest @ ..] = text { (-1.0, rest) } else { (1.0, text) };
    let (mut digits, mut count, mut divisor, mut has_point) = (0i64, 0, 1i64, false);
    let unit_text = loop {
        text = match text {
            [digit @ b'0'..=b'9', rest @ ..] if count < 15 => {
                (digits, count) = (digits * 10 + i64::from(digit - b'0'), count + 1);
                divisor *= if has_point { 10 } else { 1 };
                rest
            }
            [b'.', rest @ ..] if !has_point && matches!(rest, [b'0'..=b'9', ..]) => {
                has_point = true;
                rest
            }
            [b' ', rest @ ..] if count > 0 => break rest,
            _ => return None,
        };
    };
    let value = if has_point { digits as f64 / divisor as f64 } else { digits as f64 };
    Some((sign * value, unit(unit_text)?))
}
