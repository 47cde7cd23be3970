//! Exponents of the base dimensions.

use crate::layout::{BASES, MAX_HALVES};

/// Twice the exponent of each base dimension, so that halves are whole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Exponents(pub [i8; Self::COUNT]);

impl Exponents {
    pub const COUNT: usize = BASES.len();
    pub const ZERO: Self = Self([0; Self::COUNT]);
    pub const LENGTH: usize = 1;
    pub const ANGLE: usize = 7;
    pub const LEVEL: usize = 9;

    /// One base dimension.
    pub const fn base(index: usize) -> Self {
        let mut exponents = Self::ZERO;
        exponents.0[index] = 2;
        exponents
    }

    #[inline]
    pub const fn same(self, other: Self) -> bool {
        let (a, b) = (self.words(), other.words());
        (a.0 == b.0) & (a.1 == b.1)
    }

    #[inline]
    const fn words(self) -> (u64, u16) {
        let [a, b, c, d, e, f, g, h, i, j] = self.0;
        let low = [a as u8, b as u8, c as u8, d as u8, e as u8, f as u8, g as u8, h as u8];
        (u64::from_le_bytes(low), u16::from_le_bytes([i as u8, j as u8]))
    }

    /// The exponents of `self` times `other` to the power of `halves` / 2.
    #[inline]
    pub const fn times_power(mut self, other: Self, halves: i32) -> Result<Self, Overflow> {
        let mut at = 0;
        while at < Self::COUNT {
            self.0[at] = match add_power(self.0[at], other.0[at], halves) {
                Ok(sum) => sum,
                Err(overflow) => return Err(overflow),
            };
            at += 1;
        }
        Ok(self)
    }
}

/// Why an exponent cannot be held.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Overflow {
    TooLarge,
    Quarter,
}

/// `own + other * halves / 2`, all three being doubled exponents.
#[inline]
pub const fn add_power(own: i8, other: i8, halves: i32) -> Result<i8, Overflow> {
    let quarters = own as i64 * 2 + other as i64 * halves as i64;
    if quarters.abs() > MAX_HALVES as i64 * 2 {
        Err(Overflow::TooLarge)
    } else if quarters % 2 != 0 {
        Err(Overflow::Quarter)
    } else {
        Ok((quarters / 2) as i8)
    }
}
