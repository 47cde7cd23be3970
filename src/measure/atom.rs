//! One named unit with its prefix, from the catalog or custom.

use super::{CustomUnit, Factors};
use crate::catalog::Curve;
use crate::catalog::Exponents;
use crate::catalog::tables::{
    CURVES, PREFIX_SCALES, SCALE_TAILS, SCALES, SHAPES, Shape, UNIT_REDUCTIONS, UNIT_TYPES,
};
use crate::catalog::{Prefix, Prefixed, UnitType, own};
use crate::number::{Double, Triple};
use crate::shared::grammar::{NO_PREFIX, tri};
use crate::shared::message::Message;
use crate::shared::stack_text::same_bytes;
use crate::shared::table_format::{ITSELF, NONE, flag};

#[derive(Clone, Copy)]
pub struct Atom {
    pub id: Prefixed,
    pub custom: Option<&'static CustomUnit<'static>>,
}

impl Atom {
    #[inline]
    pub const fn catalog(id: Prefixed) -> Self {
        Self { id, custom: None }
    }

    pub const fn same(self, other: Self) -> bool {
        self.id.0 == other.id.0
            && match (self.custom, other.custom) {
                (Some(a), Some(b)) => {
                    a.fingerprint == b.fingerprint
                        && same_bytes(a.labels.symbol.as_bytes(), b.labels.symbol.as_bytes())
                }
                _ => true,
            }
    }

    /// A number that tells this unit, whatever its prefix, from all others.
    pub const fn identity(self) -> u64 {
        if let Some(custom) = self.custom { custom.fingerprint } else { self.id.row() as u64 }
    }

    /// The same unit with no prefix.
    pub const fn stem(self) -> Self {
        Self { id: Prefixed::from_parts(self.id.row(), NO_PREFIX), ..self }
    }

    /// The same unit with `prefix` in place of its own, if it takes it.
    pub const fn with_prefix(self, prefix: Prefix) -> Option<Self> {
        let takes = match self.custom {
            Some(custom) => custom.labels.takes_prefixes,
            None => self.id.unit().takes(prefix),
        };
        if takes {
            Some(Self { id: Prefixed::from_parts(self.id.row(), prefix as u8 + 1), ..self })
        } else {
            None
        }
    }

    #[inline]
    const fn shape(self) -> &'static Shape {
        &SHAPES[UNIT_REDUCTIONS[self.id.row() as usize].shape as usize]
    }

    #[inline]
    const fn scale_place(self) -> usize {
        UNIT_REDUCTIONS[self.id.row() as usize].scale as usize
    }

    /// The prefix of a level, as in UCUM's `dB[V]`, scales its readings and not its reference.
    const fn scale_prefix(self) -> u8 {
        if let Some(CustomUnit { curve: Curve::Level(_), .. }) = self.custom {
            NO_PREFIX
        } else {
            self.id.prefix_number()
        }
    }

    pub const fn scale(self) -> Double {
        let stem =
            if let Some(custom) = self.custom { custom.scale.double() } else { SCALES[self.scale_place()] };
        match self.scale_prefix() {
            NO_PREFIX => stem,
            prefix if stem.is_one() => PREFIX_SCALES[prefix as usize - 1].double(),
            prefix => PREFIX_SCALES[prefix as usize - 1].double().times(stem),
        }
    }

    pub const fn precise_scale(self) -> Triple {
        let stem = match self.custom {
            Some(custom) => custom.scale,
            None => Triple([
                SCALES[self.scale_place()].hi,
                SCALES[self.scale_place()].lo,
                SCALE_TAILS[self.scale_place()],
            ]),
        };
        match self.scale_prefix() {
            NO_PREFIX => stem,
            prefix => PREFIX_SCALES[prefix as usize - 1].times(stem),
        }
    }

    #[inline]
    pub const fn exponents(self) -> Exponents {
        if let Some(custom) = self.custom { custom.exponents } else { self.shape().exponents }
    }

    #[inline]
    pub const fn flags(self) -> u16 {
        if let Some(custom) = self.custom { custom.flags } else { self.shape().flags }
    }

    #[inline]
    pub const fn curve(self) -> Curve {
        match (self.custom, self.id.prefix()) {
            (Some(CustomUnit { curve: Curve::Level(step), .. }), Some(prefix)) => {
                Curve::Level(Double::new(*step).over(PREFIX_SCALES[prefix as usize].double()).hi)
            }
            (Some(custom), _) => custom.curve,
            (None, _) => CURVES[self.shape().curve as usize],
        }
    }

    /// For a root: whether it stands alone, rather than being a kind.
    pub const fn is_alone(self) -> bool {
        self.flags() & flag::ALONE != 0
    }

    /// Multiplies `roots` by this unit's own, to the power of `halves` / 2.
    pub const fn add_roots(self, roots: &mut Factors, halves: i32) -> Result<(), Message> {
        match self.custom {
            Some(CustomUnit { roots: Some(own), .. }) => roots.times_power(own, halves),
            Some(_) => roots.push(self.stem(), 2, halves),
            None => match *self.shape() {
                Shape { root: NONE, .. } => Ok(()),
                Shape { root, root_halves, .. } => {
                    let root = if root == ITSELF { self.id.row() } else { root };
                    let mut further = own::FURTHER_ROOTS.as_slice();
                    while let [(row, root, own), rest @ ..] = further {
                        if *row == self.id.row() {
                            tri!(roots.push(
                                Self::catalog(Prefixed::from_parts(*root, NO_PREFIX)),
                                *own,
                                halves
                            ));
                        }
                        further = rest;
                    }
                    roots.push(Self::catalog(Prefixed::from_parts(root, NO_PREFIX)), root_halves, halves)
                }
            },
        }
    }

    pub const fn declared_type(self) -> Option<UnitType> {
        match self.custom {
            Some(custom) => custom.labels.unit_type,
            None if own::is_unnamed(UNIT_TYPES[self.id.row() as usize]) => None,
            None => Some(UNIT_TYPES[self.id.row() as usize]),
        }
    }

    /// Whether it is a custom unit, or one of `CALIPER_UNITS`.
    pub const fn is_users(self) -> bool {
        self.custom.is_some() || own::has(self.id.row())
    }
}
