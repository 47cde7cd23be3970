//! A unit from outside the catalog.

use super::Factors;
use crate::curve::Curve;
use crate::exponents::Exponents;
use crate::number::Triple;

/// A custom unit. Factors point to one that lives for good, which keeps them `Copy`.
pub struct CustomUnit {
    pub(crate) symbol: &'static str,
    pub(crate) name: &'static str,
    pub(crate) plural: &'static str,
    pub(crate) takes_prefixes: bool,
    pub(crate) unit_type: Option<crate::catalog::UnitType>,
    pub(crate) scale: Triple,
    pub(crate) exponents: Exponents,
    pub(crate) flags: u16,
    pub(crate) curve: Curve,
    /// The kinds and stand-alone units on which it rests; none if it stands alone itself.
    pub(crate) roots: Option<Factors>,
    /// Tells it from another unit with its symbol, since `const` code cannot compare addresses.
    pub(crate) fingerprint: u64,
}
