//! The rows of the report, and whether each meets its target.

use std::fmt;

pub const HEADER: &str = "| Measure | Caliper | Compared with | Caliper ÷ other | Target | Result |\n\
                          |---|--:|---|--:|---|---|";

#[derive(Clone, Copy)]
pub enum Scale {
    Nanoseconds,
    /// A whole number of the things named.
    Count(&'static str),
    Percent,
}

impl Scale {
    pub fn show(self, figure: f64) -> String {
        match self {
            Self::Count(things) => format!("{} {things}", grouped(figure)),
            // Two decimals, so that one miss in thousands does not round to 100.
            Self::Percent => format!("{figure:.2} %"),
            Self::Nanoseconds => {
                let units = [(1e9, "s"), (1e6, "ms"), (1e3, "µs")];
                let (size, unit) = units.into_iter().find(|&(size, _)| figure >= size).unwrap_or((1.0, "ns"));
                format!("{} {unit}", three_digits(figure / size))
            }
        }
    }
}

#[derive(Clone, Copy)]
pub enum Target {
    /// The row only informs.
    None,
    /// At most this multiple of the other's figure.
    Within(f64),
    /// At least this many times faster than the other.
    Faster(f64),
    /// Less than this multiple of the other's figure.
    Under(f64),
    /// At most this much more than the other's figure.
    Adds(u64),
}

pub struct Row([String; 6]);

impl Row {
    pub fn new(measure: &str, scale: Scale, ours: f64, (peer, theirs): (&str, f64), target: Target) -> Self {
        let mut ratio = format!("{}×", three_digits(ours / theirs));
        let (target, is_met) = match target {
            Target::None => ("–".into(), None),
            Target::Within(limit) => (format!("≤ {limit}×"), Some(ours <= limit * theirs)),
            Target::Under(limit) => (format!("< {limit}×"), Some(ours < limit * theirs)),
            Target::Adds(limit) => {
                ratio += &format!(
                    " ({}{})",
                    if ours < theirs { "−" } else { "+" },
                    grouped((ours - theirs).abs())
                );
                (format!("≤ {} more", scale.show(limit as f64)), Some(ours <= theirs + limit as f64))
            }
            Target::Faster(times) => {
                ratio += &format!(" ({}× faster)", three_digits(theirs / ours));
                (format!("{times}× faster"), Some(ours * times <= theirs))
            }
        };
        let theirs = format!("{peer}: {}", scale.show(theirs));
        Self([measure.into(), scale.show(ours), theirs, ratio, target, verdict(is_met)])
    }

    /// A figure that is compared with no other.
    pub fn alone(measure: &str, figure: &str, target: &str, is_met: bool) -> Self {
        Self([measure, figure, "–", "–", target, &verdict(Some(is_met))].map(String::from))
    }

    pub fn skipped(measure: &str, reason: &str) -> Self {
        Self([measure, "–", "–", "–", "–", &format!("not measured: {reason}")].map(String::from))
    }
}

impl fmt::Display for Row {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "| {} |", self.0.join(" | "))
    }
}

fn verdict(is_met: Option<bool>) -> String {
    is_met.map_or("–", |is_met| if is_met { "met" } else { "**missed**" }).into()
}

fn grouped(figure: f64) -> String {
    let mut digits = format!("{figure:.0}");
    for place in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(place, ',');
    }
    digits
}

fn three_digits(figure: f64) -> String {
    let decimals = (2.0 - figure.log10().floor()).clamp(0.0, 4.0) as usize;
    format!("{figure:.decimals$}")
}
