//! Finding the bridges that span a gap between dimensions: sparse Gaussian elimination.

use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// A base dimension, or a kind or a unit that stands alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Axis {
    Base(usize),
    Root(u64),
}

/// The doubled exponents of a quotient of two units, by rising axis, with no zeros.
pub type Gap = Vec<(Axis, i32)>;

type Vector = BTreeMap<usize, f64>;

/// Independent gaps in echelon form. Axes are numbered as they first appear, and a row's pivot is its newest
/// one. So a chain or a star of bridges needs no elimination at all.
#[derive(Clone, Default)]
pub struct Lattice {
    axes: BTreeMap<Axis, usize>,
    rows: Vec<Row>,
    row_of_pivot: BTreeMap<usize, usize>,
}

#[derive(Clone)]
struct Row {
    bridge: usize,
    /// The bridge's gap, less the earlier rows in `taken`.
    vector: Vector,
    taken: Vector,
}

/// Exponents are small whole numbers, or thirds and the like of them.
const NOISE: f64 = 1e-9;

#[inline]
fn subtract(from: &mut Vector, share: f64, other: &Vector) {
    for (&key, &value) in other {
        let entry = from.entry(key).or_default();
        *entry -= share * value;
        if entry.abs() < NOISE {
            from.remove(&key);
        }
    }
}

impl Lattice {
    /// Adds the gap of a bridge that the others do not span.
    #[inline]
    pub fn add(&mut self, gap: &Gap, bridge: usize) {
        for (axis, _) in gap {
            let number = self.axes.len();
            self.axes.entry(*axis).or_insert(number);
        }
        if let Some((vector, taken)) = self.reduce(gap)
            && let Some((&pivot, _)) = vector.last_key_value()
        {
            self.row_of_pivot.insert(pivot, self.rows.len());
            self.rows.push(Row { bridge, vector, taken });
        }
    }

    /// The bridges whose gaps, to these powers, make up `gap`.
    #[inline]
    pub fn solve(&self, gap: &Gap) -> Option<Vec<(usize, f64)>> {
        let (_, mut rows) = self.reduce(gap).filter(|(rest, _)| rest.is_empty())?;
        let mut powers = Vec::new();
        while let Some((row, power)) = rows.pop_last() {
            powers.push((self.rows[row].bridge, power));
            subtract(&mut rows, power, &self.rows[row].taken);
        }
        Some(powers)
    }

    /// What is left of `gap` when its newest axis is no pivot, and the rows that were taken from it.
    #[inline]
    fn reduce(&self, gap: &Gap) -> Option<(Vector, Vector)> {
        let numbered = gap.iter().map(|(axis, halves)| Some((*self.axes.get(axis)?, f64::from(*halves))));
        let (mut rest, mut taken) = (numbered.collect::<Option<Vector>>()?, Vector::new());
        while let Some((&pivot, &value)) = rest.last_key_value()
            && let Some(&row) = self.row_of_pivot.get(&pivot)
        {
            let share = value / self.rows[row].vector[&pivot];
            subtract(&mut rest, share, &self.rows[row].vector);
            rest.remove(&pivot);
            taken.insert(row, share);
        }
        Some((rest, taken))
    }
}
