//! Units of measure: products of named units.

mod algebra;
mod arithmetic;
mod atom;
mod bytes;
mod classify;
mod custom;
mod decompose;
mod dimension;
mod equality;
mod factors;
mod packed;

pub(crate) use arithmetic::product_error;
pub(crate) use atom::Atom;
pub use custom::{CustomUnit, Labels, Term};
pub use decompose::Factor;
pub use dimension::Dimension;
pub(crate) use factors::Factors;
pub(crate) use packed::Packed;

use crate::catalog::Curve;
use crate::catalog::Exponents;
use crate::catalog::tables::UNIT_ATOMS;
use crate::catalog::{Prefixed, Unit};
use crate::number::Double;
use crate::shared::table_format::flag;

/// A unit, such as `km/h`: its scale, its dimension, and the spelling that it was given.
///
/// Write one with [`uom!`](crate::uom), parse one, or multiply others. Units are equal when they have the
/// same scale and meaning, however they are spelled.
///
/// ```
/// use caliper::{Unit, UnitOfMeasure, uom};
///
/// let parsed: UnitOfMeasure = "kg m s-2".parse()?;
/// assert_eq!(parsed.to_string(), "kg·m/s²");
/// assert_eq!(parsed, uom!(N));
/// assert_eq!(parsed * Unit::Metre, uom!(J));
/// # Ok::<(), caliper::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct UnitOfMeasure {
    /// The scale in base units.
    pub(crate) scale: Double,
    pub(crate) exponents: Exponents,
    /// `CURVED` is exact. The other flags may outlive the factor that set them.
    pub(crate) flags: u16,
    /// The scale may hold a number that the factors do not, as in `L/100km`.
    pub(crate) has_coefficient: bool,
    /// The exponents may hold base units that the factors do not, because a product grew too long.
    pub(crate) has_remainder: bool,
    pub(crate) factors: Factors,
}

impl UnitOfMeasure {
    /// The unit of a pure number.
    pub const ONE: Self = Self {
        scale: Double::ONE,
        exponents: Exponents::ZERO,
        flags: 0,
        has_coefficient: false,
        has_remainder: false,
        factors: Factors::EMPTY,
    };

    #[inline]
    pub(crate) const fn from_atom(atom: Atom) -> Self {
        let factors = Factors::single(atom);
        Self { scale: atom.scale(), exponents: atom.exponents(), flags: atom.flags(), factors, ..Self::ONE }
    }

    /// The one named unit that this is, if it is no product or power.
    pub(crate) const fn lone_atom(&self) -> Option<Atom> {
        let is_lone = self.factors.len() == 1 && self.factors.halves(0) == 2;
        if is_lone && !self.has_coefficient && !self.has_remainder {
            Some(self.factors.atom(0))
        } else {
            None
        }
    }

    #[inline]
    pub(crate) const fn is_curved(&self) -> bool {
        self.flags & flag::CURVED != 0
    }

    #[inline]
    pub(crate) const fn curve(&self) -> Curve {
        if self.is_curved() { self.factors.atom(0).curve() } else { Curve::Linear }
    }

    /// Whether this is a point on a scale whose zero is not nothing, as `°C` and `psig` are.
    pub const fn is_point(&self) -> bool {
        self.curve().is_point()
    }

    /// Whether this is a level such as `dBm`, whose readings are not proportional to what it measures.
    pub const fn is_level(&self) -> bool {
        !self.curve().is_straight()
    }

    /// Whether this is a difference of points: `Δ°C`, or what is left of `°C/h` times `min`.
    pub(crate) const fn is_difference(&self) -> bool {
        let mut at = 0;
        while at < self.factors.len() && !self.is_curved() {
            let atom = self.factors.atom(at);
            if atom.flags() & (flag::CURVED | flag::STEP) != 0
                && self.factors.halves(at) > 0
                && atom.exponents().same(self.exponents)
            {
                return true;
            }
            at += 1;
        }
        false
    }

    /// The point of which this is the step, or a multiple of it, as in `Δ°C` and `0.1 Δ°C` but not `°C/%`.
    /// Without the `Δ`, a reader would take it for the point.
    pub(crate) const fn stepped_point(&self) -> Option<Atom> {
        let (mut at, mut point) = (0, None);
        while at < self.factors.len() {
            let (atom, halves) = (self.factors.atom(at), self.factors.halves(at));
            if halves == 2 && atom.curve().is_point() && point.is_none() {
                point = Some(atom);
            } else if halves < 0 || !atom.exponents().same(Exponents::ZERO) || atom.flags() != 0 {
                return None;
            }
            at += 1;
        }
        if self.is_difference() { point } else { None }
    }

    /// Whether a higher reading means less, as on the Delisle scale.
    #[cfg(feature = "exact")]
    pub(crate) const fn counts_down(&self) -> bool {
        (self.scale.hi < 0.0) != matches!(self.curve(), Curve::Level(..0.0))
    }

    /// A point's unit of differences.
    pub(crate) const fn difference(mut self) -> Self {
        self.flags &= !flag::CURVED;
        self
    }
}

impl Unit {
    /// This unit, as a value that multiplies and converts.
    #[inline]
    pub const fn uom(self) -> UnitOfMeasure {
        UnitOfMeasure::from_atom(Atom::catalog(Prefixed(UNIT_ATOMS[self as usize])))
    }

    /// What the unit measures, in terms of the base dimensions.
    pub const fn dimension(self) -> Dimension {
        self.uom().dimension()
    }
}

impl From<Unit> for UnitOfMeasure {
    #[inline]
    fn from(unit: Unit) -> Self {
        unit.uom()
    }
}

impl From<&Self> for UnitOfMeasure {
    #[inline]
    fn from(unit: &Self) -> Self {
        *unit
    }
}

/// [`UnitOfMeasure::ONE`].
impl Default for UnitOfMeasure {
    fn default() -> Self {
        Self::ONE
    }
}
