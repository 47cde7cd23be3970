//! How a reading relates to the amount that it stands for.

use crate::number::Triple;

#[derive(Clone, Copy, Debug)]
pub enum Curve {
    /// The reading is the amount.
    Linear,
    /// The reading counts from this amount, in base units.
    Point(Triple),
    /// The reading grows by this much when the amount grows tenfold.
    Level(f64),
}

impl Curve {
    /// The amount in base units at which the reading is zero, for all but levels.
    pub const fn zero(self) -> Triple {
        if let Self::Point(zero) = self { zero } else { Triple::ZERO }
    }

    pub const fn is_point(self) -> bool {
        matches!(self, Self::Point(_))
    }

    /// Whether readings lie evenly along the amounts.
    pub const fn is_straight(self) -> bool {
        matches!(self, Self::Linear | Self::Point(_))
    }

    /// From a reading to a multiple of the unit's size. A point's zero is left to the caller.
    pub fn straighten(self, reading: f64) -> f64 {
        match self {
            Self::Linear | Self::Point(_) => reading,
            Self::Level(step) => libm::exp10(reading / step),
        }
    }

    /// The inverse of [`straighten`](Self::straighten).
    pub fn bend(self, multiple: f64) -> f64 {
        match self {
            Self::Linear | Self::Point(_) => multiple,
            Self::Level(step) => step * libm::log10(multiple),
        }
    }
}
