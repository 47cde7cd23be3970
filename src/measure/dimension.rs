//! What a unit measures, whatever its scale.

use core::fmt;

use super::{Atom, UnitOfMeasure};
use crate::catalog::Exponents;
use crate::catalog::tables::{BASE_ATOMS, BASE_TYPES};
use crate::catalog::{Prefixed, UnitType};
use crate::shared::table_format::flag;

/// The exponents of the base dimensions: the seven of the SI, angle, information, level, and each independent
/// unit, such as a currency.
///
/// ```
/// use caliper::{UnitType, uom};
///
/// let dimension = uom!(mph).dimension();
/// assert_eq!(dimension, uom!(m/s).dimension());
/// assert_eq!(dimension.exponent(UnitType::Time), Some(-1.0));
/// assert_eq!(dimension.exponent(UnitType::Velocity), None);
/// assert_eq!(dimension.to_string(), "length / time");
/// assert_ne!(uom!(USD).dimension(), uom!(EUR).dimension());
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Dimension(UnitOfMeasure);

impl Dimension {
    /// The exponent of a base dimension, such as [`UnitType::Length`]. Any other type has none.
    pub fn exponent(&self, base: UnitType) -> Option<f64> {
        BASE_TYPES.iter().position(|&it| it == base).map(|at| f64::from(self.0.exponents.0[at]) / 2.0)
    }

    /// Whether every exponent is 0.
    pub const fn is_dimensionless(&self) -> bool {
        self.0.is_unity()
    }

    /// The product of base units that has this dimension. Its [`factors`](UnitOfMeasure::factors) list
    /// every exponent.
    pub const fn base_unit(&self) -> UnitOfMeasure {
        self.0
    }
}

impl UnitOfMeasure {
    /// What the unit measures, in terms of the base dimensions.
    pub const fn dimension(&self) -> Dimension {
        let alone = self.roots().filtered(true);
        let flags = if alone.len() > 0 { flag::ALONE } else { 0 };
        let mut unit = Self { exponents: self.exponents, flags, factors: alone, ..Self::ONE };
        let mut base = 0;
        while base < Exponents::COUNT {
            let (atom, halves) = (Atom::catalog(Prefixed(BASE_ATOMS[base])), self.exponents.0[base]);
            if halves != 0 && unit.factors.push(atom, halves, 2).is_err() {
                unit.has_remainder = true;
            }
            base += 1;
        }
        Dimension(unit)
    }
}

/// Writes `mass × length / time^2`.
impl fmt::Display for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let above = self.0.factors().filter(|factor| factor.halves > 0);
        if above.clone().next().is_none() {
            f.write_str("1")?;
        }
        for (at, factor) in above.chain(self.0.factors().filter(|factor| factor.halves < 0)).enumerate() {
            f.write_str(if factor.halves < 0 {
                " / "
            } else if at > 0 {
                " × "
            } else {
                ""
            })?;
            let base = BASE_ATOMS.iter().position(|&id| id == factor.atom.id.0);
            f.write_str(match (base, factor.atom.custom) {
                (Some(base), _) => BASE_TYPES[base].name(),
                (None, Some(custom)) => custom.labels.symbol,
                (None, None) => factor.atom.id.unit().symbol(),
            })?;
            if factor.halves.abs() != 2 {
                write!(f, "^{}", factor.exponent().abs())?;
            }
        }
        Ok(())
    }
}

impl fmt::Debug for Dimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
