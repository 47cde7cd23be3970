//! `num-traits`, by which nalgebra and ndarray zero and sum quantities.

use num_traits::{ConstOne, ConstZero, One, Zero};

use super::{Float, Qty, Ratio};

impl<D, T: Float> Zero for Qty<D, T> {
    #[inline]
    fn zero() -> Self {
        Self::ZERO
    }

    #[inline]
    fn is_zero(&self) -> bool {
        self.0 == T::ZERO
    }
}

impl<D, T: Float> ConstZero for Qty<D, T> {
    const ZERO: Self = Self::ZERO;
}

impl<T: Float> One for Ratio<T> {
    #[inline]
    fn one() -> Self {
        Self::ONE
    }
}

impl<T: Float> ConstOne for Ratio<T> {
    const ONE: Self = Self::from_base(T::ONE);
}
