//! Marks for a missing value: those that are known, and numbers that look like one.

use super::encoding::decode;
use super::number::{Mark, evidence, is_value, parse};

/// The marks for a missing value.
#[derive(Clone)]
pub struct Missing {
    words: Vec<String>,
    values: Vec<f64>,
}

impl Missing {
    const USUAL: &[&str] = &[
        "", "NA", "N/A", "N.A.", "#N/A", "#NA", "<NA>", "NaN", "-NaN", "null", "none", "nil", "missing",
        "\\N", "-", "--", "---", "–", "—", ".", "?", "END_DATA",
    ];

    pub fn new(marks: &[String]) -> Self {
        let words: Vec<_> = marks.iter().map(|mark| mark.trim().to_owned()).collect();
        let value = |word: &String| parse(word.as_bytes(), evidence(word.as_bytes()).unwrap_or(Mark::Point));
        Self { values: words.iter().filter_map(value).collect(), words }
    }

    pub fn has_text(&self, text: &[u8]) -> bool {
        let text = decode(text);
        let mut words = Self::USUAL.iter().copied().chain(self.words.iter().map(String::as_str));
        words.any(|word| word.eq_ignore_ascii_case(text.trim()))
    }

    /// Among values, these mark a gap too. Above them, `MM` may be a month or a unit.
    pub fn is_gap(&self, text: &[u8]) -> bool {
        text == b"MM" || text.iter().all(|byte| b"-*/_".contains(byte)) || self.has_text(text)
    }

    /// Neither a value nor the mark of a missing one.
    pub fn is_word(&self, text: &[u8]) -> bool {
        !is_value(text) && !self.has_text(text)
    }

    pub fn has_value(&self, value: f64) -> bool {
        self.values.contains(&value)
    }
}

/// The range of a column, and the numbers in it that may mark gaps.
pub struct Range {
    least: f64,
    most: f64,
    /// They look like marks, and lay outside the range when they came.
    odd: Vec<f64>,
}

impl Range {
    pub const EMPTY: Self = Self { least: f64::INFINITY, most: f64::NEG_INFINITY, odd: Vec::new() };
    const MOST_ODD: usize = 64;

    #[inline]
    pub fn add(&mut self, value: f64) {
        if value < self.least || value > self.most || is_tiny(value) {
            self.widen(value);
        }
    }

    fn widen(&mut self, value: f64) {
        if self.odd.contains(&value) {
            return;
        }
        if self.odd.len() == Self::MOST_ODD {
            self.odd.retain(|odd| !(self.least..=self.most).contains(odd));
        }
        if self.odd.len() < Self::MOST_ODD && looks_like_mark(value) {
            self.odd.push(value);
        } else {
            (self.least, self.most) = (self.least.min(value), self.most.max(value));
        }
    }

    /// 999 is a pressure among others near 1000, and a mark among directions up to 360.
    fn is_suspect(&self, value: f64) -> bool {
        let distance = (self.least - value).max(value - self.most);
        let is_far = distance > (self.most - self.least) / 2.0 && distance > value.abs() / 5.0;
        if is_tiny(value) {
            return self.least.abs().max(self.most.abs()) > 1e-10;
        }
        is_far || distance > 0.0 && (value <= -999.0 || value < 0.0 && self.least >= 0.0)
    }

    pub fn suspects(&self) -> impl Iterator<Item = f64> {
        self.odd.iter().copied().filter(|&value| self.is_suspect(value))
    }

    /// The least and the greatest value, suspects aside.
    pub fn bounds(&self) -> Option<(f64, f64)> {
        let trusted = self.odd.iter().filter(|&&value| !self.is_suspect(value));
        let bounds =
            trusted.fold((self.least, self.most), |(least, most), &it| (least.min(it), most.max(it)));
        (bounds.0 <= bounds.1).then_some(bounds)
    }
}

#[inline]
fn is_tiny(value: f64) -> bool {
    value.abs() < 1e-20 && value != 0.0
}

/// Whether `value` is of a kind that programs write for a gap: a run of nines or of another digit, the end of an
/// integer's range, or a float that is absurdly large. Sea-Bird's is -9.99e-29.
pub fn looks_like_mark(value: f64) -> bool {
    let size = value.abs();
    let is_integer_limit =
        [15, 16, 31, 32].iter().any(|&bits| (0.0..=2.0).contains(&((1u64 << bits) as f64 - size)));
    if size >= 1e20 || is_integer_limit || value <= -1e9 && size.log10().fract() == 0.0 {
        return true;
    } else if is_tiny(value) {
        return (size / 10f64.powf(size.log10().floor()) - 9.99).abs() < 0.0099;
    }
    let thousandths = (size * 1000.0).round();
    if size < 9.9 || (thousandths - size * 1000.0).abs() > 0.2 {
        return false;
    }
    let mut digits = thousandths as u128;
    // A time column grows with every row, so this must be quick, and has no text.
    while digits.is_multiple_of(10) {
        digits /= 10;
    }
    let count = digits.ilog10() + 1;
    let ones = |count: u32| (10u128.pow(count) - 1) / 9;
    let ends_in_nines = |nines: u32| (digits + 1).is_multiple_of(10u128.pow(nines));
    // -99, 999.9 and -9900; -7999; -8888; -999.25 and -9998.
    count >= 2 && ends_in_nines(count)
        || count >= 4 && ends_in_nines(count - 1)
        || count >= 3 && size >= 100.0 && digits.is_multiple_of(ones(count))
        || value <= -999.0
            && (count == 1 && digits == 9 || count >= 3 && digits / 10u128.pow(count - 3) == 999)
}

/// A number as `--missing` takes it.
pub fn shown(value: f64) -> String {
    if value == 0.0 || (1e-5..1e15).contains(&value.abs()) { value.to_string() } else { format!("{value:e}") }
}
