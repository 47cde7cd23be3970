//! A short product of named units, in the order in which they were written.

use super::{Atom, CustomUnit, Packed};
use crate::catalog::Prefixed;
use crate::catalog::exponents::{Overflow, add_power};
use crate::shared::grammar::tri;
use crate::shared::message::Message;
use crate::shared::table_format::MAX_FACTORS;

/// Columns, because rows would be padded past the 128 bytes of a quantity. Unused places are zero.
#[derive(Clone, Copy)]
pub struct Factors {
    pub packed: Packed,
    customs: [Option<&'static CustomUnit<'static>>; MAX_FACTORS],
}

impl Overflow {
    pub const fn message(self) -> Message {
        match self {
            Self::TooLarge => Message::ExponentOutOfRange,
            Self::Quarter => Message::ExponentNotHalf,
        }
    }
}

impl Factors {
    pub const EMPTY: Self = Self::of_catalog(Packed::EMPTY);

    #[inline_in_release]
    pub const fn of_catalog(packed: Packed) -> Self {
        Self { packed, customs: [None; MAX_FACTORS] }
    }

    #[inline]
    pub const fn single(atom: Atom) -> Self {
        let mut factors = Self::EMPTY;
        factors.set(0, atom, 2);
        factors
    }

    #[inline]
    pub const fn len(&self) -> usize {
        self.packed.len()
    }

    #[inline]
    pub const fn atom(&self, at: usize) -> Atom {
        Atom { id: self.packed.id(at), custom: self.customs[at] }
    }

    #[inline]
    pub const fn halves(&self, at: usize) -> i8 {
        self.packed.halves(at)
    }

    pub fn iter(self) -> impl Iterator<Item = (Atom, i32)> + Clone {
        (0..self.len()).map(move |at| (self.atom(at), self.halves(at).into()))
    }

    /// A hash that is a sum, because the order of factors does not count.
    pub fn identity(self) -> u64 {
        self.iter()
            .fold(0, |sum, (atom, halves)| sum.wrapping_add(atom.identity().wrapping_mul(halves as u64)))
    }

    pub fn first_custom(&self) -> Option<&'static CustomUnit<'static>> {
        self.customs.iter().find_map(|custom| *custom)
    }

    /// The place of `atom`, or else the first free one.
    #[inline(never)]
    const fn position(&self, atom: Atom) -> usize {
        let mut at = 0;
        while at < self.len() && !self.atom(at).same(atom) {
            at += 1;
        }
        at
    }

    pub const fn halves_of(&self, atom: Atom) -> i8 {
        let at = self.position(atom);
        if at < MAX_FACTORS { self.halves(at) } else { 0 }
    }

    #[inline]
    const fn set(&mut self, at: usize, atom: Atom, halves: i8) {
        let Packed { ids, halves: all } = &mut self.packed;
        let shift = at % 4 * 16;
        ids[at / 4] = ids[at / 4] & !(0xffff << shift) | (atom.id.0 as u64) << shift;
        *all = *all & !(0xff << (8 * at)) | (halves as u8 as u64) << (8 * at);
        self.customs[at] = atom.custom;
    }

    /// Multiplies by (`atom` to the power of `own` / 2) to the power of `halves` / 2.
    pub const fn push(&mut self, atom: Atom, own: i8, halves: i32) -> Result<(), Message> {
        let at = self.position(atom);
        if at == MAX_FACTORS {
            return Err(Message::TooManyFactors);
        }
        match add_power(self.halves(at), own, halves) {
            Ok(0) => self.remove(at),
            Ok(sum) => self.set(at, atom, sum),
            Err(overflow) => return Err(overflow.message()),
        }
        Ok(())
    }

    #[inline(never)]
    const fn remove(&mut self, mut at: usize) {
        while at + 1 < self.len() {
            self.set(at, self.atom(at + 1), self.halves(at + 1));
            at += 1;
        }
        self.set(at, Atom::catalog(Prefixed(0)), 0);
    }

    /// Multiplies by `other` to the power of `halves` / 2.
    pub const fn times_power(&mut self, other: &Self, halves: i32) -> Result<(), Message> {
        let mut at = 0;
        while at < other.len() {
            tri!(self.push(other.atom(at), other.halves(at), halves));
            at += 1;
        }
        Ok(())
    }

    /// What is left of the factors when all that can be is reduced to base units.
    pub const fn roots(&self) -> Result<Self, Message> {
        let (mut roots, mut at) = (Self::EMPTY, 0);
        while at < self.len() {
            tri!(self.atom(at).add_roots(&mut roots, self.halves(at) as i32));
            at += 1;
        }
        Ok(roots)
    }

    /// Of roots, those that stand alone, or else the kinds.
    pub const fn filtered(mut self, is_alone: bool) -> Self {
        let mut at = self.len();
        while at > 0 {
            at -= 1;
            if self.atom(at).is_alone() != is_alone {
                self.remove(at);
            }
        }
        self
    }

    /// The first factor that `other` lacks, or has with another exponent.
    pub const fn first_not_in(&self, other: &Self) -> Option<Atom> {
        let mut at = 0;
        while at < self.len() {
            if other.halves_of(self.atom(at)) != self.halves(at) {
                return Some(self.atom(at));
            }
            at += 1;
        }
        None
    }

    /// Whether the products are the same, in any order.
    pub const fn same(&self, other: &Self) -> bool {
        self.len() == other.len() && self.first_not_in(other).is_none()
    }
}
