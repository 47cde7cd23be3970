//! Equal scale and meaning, as a true equivalence that `Hash` can follow.

use core::hash::{Hash, Hasher};

use super::UnitOfMeasure;
use crate::catalog::Curve;
use crate::catalog::Unit;
use crate::number::Double;

/// One float that stands for a scale, whatever rounding errors lie in its last bits.
///
/// Rounding alone would not do: 10²³ lies exactly between two floats, and errors would push it to either.
/// No scale that people write lies on such an edge after a multiplication by a number like e.
pub const fn scale_key(scale: Double) -> u64 {
    scale.times(Double::E).hi.to_bits()
}

impl Curve {
    pub(crate) const fn key(self) -> (u8, u64) {
        match self {
            Self::Linear => (0, 0),
            Self::Point(zero) => (1, scale_key(zero.double())),
            Self::Level(step) => (2, step.to_bits()),
            #[cfg(feature = "ucum")]
            Self::Tangent => (3, 0),
            #[cfg(feature = "ucum")]
            Self::Root => (4, 0),
        }
    }
}

impl PartialEq for UnitOfMeasure {
    fn eq(&self, other: &Self) -> bool {
        self.exponents == other.exponents
            && scale_key(self.scale) == scale_key(other.scale)
            && self.curve().key() == other.curve().key()
            && self.is_difference() == other.is_difference()
            && self.roots().same(&other.roots())
    }
}

impl Eq for UnitOfMeasure {}

impl Hash for UnitOfMeasure {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.exponents, scale_key(self.scale), self.curve().key(), self.roots().identity()).hash(state);
    }
}

impl PartialEq<Unit> for UnitOfMeasure {
    fn eq(&self, other: &Unit) -> bool {
        *self == other.uom()
    }
}

impl PartialEq<UnitOfMeasure> for Unit {
    fn eq(&self, other: &UnitOfMeasure) -> bool {
        self.uom() == *other
    }
}
