//! The rows of the report, and whether each meets its target.

use std::fmt;

pub const HEADER: &str = "| Measure | Caliper | Compared with | Caliper ÷ other | Target | Result |\n\
                          |---|--:|---|--:|---|---|";

#[derive(Clone, Copy)]
pub enum Scale {
    Nanoseconds,
}

impl Scale {
    pub fn show(self, figure: f64) -> String {
        match self {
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
}

pub struct Row([String; 6]);

impl Row {
    pub fn new(measure: &str, scale: Scale, ours: f64, (peer, theirs): (&str, f64), target: Target) -> Self {
        let mut ratio = format!("{}×", three_digits(ours / theirs));
        let (target, is_met) = match target {
            Target::None => ("–".into(), None),
            Target::Within(limit) => (format!("≤ {limit}×"), Some(ours <= limit * theirs)),
            Target::Faster(times) => {
                ratio += &format!(" ({}× faster)", three_digits(theirs / ours));
                (format!("{times}× faster"), Some(ours * times <= theirs))
            }
        };
        let theirs = format!("{peer}: {}", scale.show(theirs));
        Self([measure.into(), scale.show(ours), theirs, ratio, target, verdict(is_met)])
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

fn three_digits(figure: f64) -> String {
    let decimals = (2.0 - figure.log10().floor()).clamp(0.0, 4.0) as usize;
    format!("{figure:.decimals$}")
}
