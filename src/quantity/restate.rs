//! The same quantity in a unit that the library picks. None of this happens unless it is asked for.

use super::Quantity;
use crate::catalog::Exponents;
use crate::catalog::tables::PREFIX_POWERS;
use crate::catalog::{Prefix, Unit, UnitSystem};
use crate::convert::ratio;
use crate::error::Error;
use crate::measure::{Atom, Factor, UnitOfMeasure};
use crate::shared::message::Message;

/// The prefixes among which [`Quantity::with_best_prefix`] picks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PrefixFamily {
    /// Powers of 1000: k, M, m, µ and so on.
    #[default]
    Decimal,
    /// Powers of 1024: Ki, Mi and so on. Units that take none get a decimal one.
    Binary,
}

impl Quantity {
    /// The same quantity with a shorter unit: factors that measure the same are merged, and a product that
    /// has a name takes it. Otherwise the spelling stays.
    ///
    /// ```
    /// use caliper::uom;
    ///
    /// assert_eq!((6.0 * uom!(kN*m)).simplify().to_string(), "6 kJ");
    /// assert_eq!((90.0 * uom!(km/h*min)).simplify().to_string(), "1.5 km");
    /// ```
    #[inline]
    #[must_use]
    pub fn simplify(&self) -> Self {
        if self.unit.is_curved() || self.unit.lone_atom().is_some() {
            return *self;
        }
        let merged = self.without_coefficient();
        let merged = merged.unit.merged().map_or(merged, |unit| merged.rescaled(unit));
        let simple = merged.unit.shorter().map_or(merged, |unit| merged.rescaled(unit));
        if simple.value.is_normal() || !self.value.is_normal() { self.rescaled(simple.unit) } else { *self }
    }

    /// The same quantity in base units, such as `kg·m/s²`. It fails where the amount would overflow.
    #[inline]
    pub fn to_base_units(&self) -> Result<Self, Error> {
        self.convert(self.dimension().base_unit())
    }

    /// The same quantity with each radian counted as 1.
    ///
    /// ```
    /// use caliper::uom;
    ///
    /// let power = 10.0 * uom!(N*m) * (3.0 * uom!(rad/s));
    /// assert!(power.convert(uom!(W)).is_err());
    /// assert_eq!(power.without_angle().convert(uom!(W))?.value(), 30.0);
    /// # Ok::<(), caliper::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn without_angle(&self) -> Self {
        Self::new(self.value, self.unit.without_angle())
    }

    /// The same quantity, written in these units as far as they reach, and in base units beyond.
    ///
    /// Earlier units are preferred. It fails if none of them has a part in the quantity, or if the amount
    /// would overflow.
    ///
    /// ```
    /// use caliper::uom;
    ///
    /// let torque = (1.0 * uom!(N*m)).in_terms_of(&[uom!(lbf), uom!(in)])?;
    /// assert_eq!(format!("{torque:.3}"), "8.851 lbf·in");
    /// # Ok::<(), caliper::Error>(())
    /// ```
    #[inline]
    pub fn in_terms_of(&self, units: &[UnitOfMeasure]) -> Result<Self, Error> {
        if let Some(unit) = units.iter().find(|unit| ratio(&self.unit, unit).is_ok()) {
            return self.convert(unit);
        }
        let unusable = || Error::new(Message::NoPart).showing(self.unit);
        self.convert(super::basis::express(&self.unit, units).ok_or_else(unusable)?)
    }

    /// The same quantity with the prefix that brings its amount between 1 and 1000, or as near as the
    /// unit's prefixes allow. The first unit of a product takes it.
    ///
    /// ```
    /// use caliper::{PrefixFamily, uom};
    ///
    /// assert_eq!((0.000047 * uom!(F)).with_best_prefix(PrefixFamily::Decimal).to_string(), "47 µF");
    /// assert_eq!((1536.0 * uom!(B/s)).with_best_prefix(PrefixFamily::Binary).to_string(), "1.5 KiB/s");
    /// ```
    #[inline]
    #[must_use]
    pub fn with_best_prefix(&self, family: PrefixFamily) -> Self {
        let first = self.unit.factors().find(|factor| factor.halves > 0);
        let Some(Factor { atom: first, .. }) =
            first.filter(|_| self.value.is_normal() && !self.unit.is_curved())
        else {
            return *self;
        };
        let is_binary = family == PrefixFamily::Binary && first.with_prefix(Prefix::Kibi).is_some();
        let prefixes = Prefix::ALL.iter().filter(|prefix| {
            prefix.is_binary() == is_binary && (is_binary || PREFIX_POWERS[**prefix as usize].1 % 3 == 0)
        });
        let atoms = prefixes.filter_map(|&prefix| first.with_prefix(prefix)).chain([first.stem()]);
        let units = atoms
            .filter_map(|new| self.unit.respelled(|atom| if atom.same(first) { new } else { atom }).ok());
        // 0.001 F is just below 1 mF as a float, and should not become 999.99… µF.
        let badness = |quantity: &Self| match quantity.value.abs() * (1.0 + 4.0 * f64::EPSILON) {
            magnitude @ 1.0.. => (false, magnitude),
            magnitude => (true, -magnitude),
        };
        let candidates = units.map(|unit| self.rescaled(unit));
        let best = candidates.reduce(|best, next| if badness(&next) < badness(&best) { next } else { best });
        best.map_or(*self, |best| Self { value: shortest_neighbour(best.value, self.value), ..best })
    }
}

/// The float beside `value` that has the digits of `original`, if there is one: moving a decimal point
/// should not turn 47 into 46.99999999999999.
#[inline]
fn shortest_neighbour(value: f64, original: f64) -> f64 {
    let text = |number: f64| crate::shared::stack_text::StackText::<32>::of(format_args!("{number:e}"));
    let has_same_digits =
        |number: &f64| text(*number).as_str().split('e').next() == text(original).as_str().split('e').next();
    [value, value.next_up(), value.next_down()].into_iter().find(has_same_digits).unwrap_or(value)
}

impl UnitOfMeasure {
    /// Swaps each factor for the first that measures the same: `m·ft` gives `m²`.
    #[inline]
    fn merged(&self) -> Option<Self> {
        let roots = |atom: Atom| Self::from_atom(atom).roots();
        let is_alike = |a: Atom, b: Atom| a.exponents() == b.exponents() && roots(a).same(&roots(b));
        self.respelled(|atom| {
            self.factors().map(|it| it.atom).find(|&first| is_alike(first, atom)).unwrap_or(atom)
        })
        .ok()
    }

    /// A unit with fewer factors: one of the same scale if there is one, or else the SI's.
    #[inline]
    fn shorter(&self) -> Option<Self> {
        if self.lone_atom().is_some() || self.is_unity() {
            return None;
        }
        let unit_type = self.unit_type();
        let coherent =
            unit_type.and_then(|it| it.coherent_unit()).unwrap_or_else(|| self.dimension().base_unit());
        let count = self.factors().count();
        // `K` in place of `Δ°C` would let a conversion to a point pass.
        if self.is_difference() {
            return self
                .factors()
                .map(|factor| factor.uom().difference())
                .find(|unit| unit.exponents == self.exponents && unit.roots().same(&self.roots()));
        }
        let is_same_scale =
            |unit: &Self| ratio(self, unit).is_ok_and(|ratio| ratio.hi == 1.0) && !unit.is_curved();
        let Some(named) = coherent.lone_atom() else {
            return (coherent.factors().count() < count).then_some(coherent);
        };
        let prefixed =
            Prefix::ALL.iter().filter_map(|&prefix| named.with_prefix(prefix)).map(Self::from_atom);
        // lbf/in² is a psi, but nobody asks for a name out of the CGS or an old trade.
        let is_usual =
            |unit: &Unit| matches!(unit.system(), UnitSystem::International | UnitSystem::UsCustomary);
        let others =
            unit_type?.units().filter(is_usual).map(Unit::uom).filter(|_| self.exponents != Exponents::ZERO);
        let same_scale = [coherent, Self::from_atom(named.stem())]
            .into_iter()
            .chain(prefixed)
            .chain(others)
            .find(is_same_scale);
        same_scale.or((count > 1).then_some(coherent))
    }
}
