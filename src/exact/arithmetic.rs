//! Exact arithmetic. The same operation on floats decides the unit of a result, and what is refused.

use core::cmp::Ordering;
use core::ops::{Add, Div, Mul, Sub};

use super::ExactQuantity;
use super::number::Number;
use super::scales::Scales;
use crate::catalog::Unit;
use crate::error::{Error, or_panic};
use crate::measure::UnitOfMeasure;
use crate::number::{Double, Fraction};
use crate::quantity::Quantity;
use crate::shared::message::Message;

impl ExactQuantity {
    /// The sum. It fails where [`Quantity::checked_add`] does.
    pub fn checked_add(&self, other: &Self) -> Result<Self, Error> {
        let unit = self.stand_in().checked_add(other.stand_in())?.unit;
        let (start, change) = if other.unit.is_curved() { (other, self) } else { (self, other) };
        Ok(Self { amount: start.amount.plus(&change.in_steps_of(unit)?), unit })
    }

    /// The difference. It fails where [`Quantity::checked_sub`] does.
    pub fn checked_sub(&self, other: &Self) -> Result<Self, Error> {
        let unit = self.stand_in().checked_sub(other.stand_in())?.unit;
        if !other.unit.is_curved() {
            return Ok(Self { amount: self.amount.plus(&other.in_steps_of(self.unit)?.negated()), unit });
        }
        let steps = self.amount.plus(&other.convert(self.unit)?.amount.negated());
        Ok(Self { amount: steps.times(&decibels_per_step(self.unit), 2)?, unit })
    }

    /// How far this moves a reading of `unit`.
    fn in_steps_of(&self, unit: UnitOfMeasure) -> Result<Number, Error> {
        let step = if unit.is_level() { Unit::Decibel.uom() } else { unit.difference() };
        self.convert(step)?.amount.times(&decibels_per_step(unit), -2)
    }

    /// The product. It fails where [`Quantity::checked_mul`] does.
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, 2, self.stand_in().checked_mul(other.stand_in())?.unit)
    }

    /// The quotient. It fails where [`Quantity::checked_div`] does, and for a divisor of zero.
    pub fn checked_div(&self, other: &Self) -> Result<Self, Error> {
        let unit = self.stand_in().checked_div(other.stand_in())?.unit;
        other.check_divisor().and_then(|()| self.product(other, -2, unit))
    }

    /// A whole power, up to ±1000. It fails where [`Quantity::checked_powi`] does, and for a negative power of zero.
    pub fn checked_powi(&self, exponent: i32) -> Result<Self, Error> {
        let unit = self.stand_in().checked_powi(exponent)?.unit;
        if exponent.unsigned_abs() > 1000 {
            return Err(Error::new(Message::NumberOutOfRange).showing(exponent));
        } else if exponent < 0 {
            self.check_divisor()?;
        }
        Ok(Self { amount: Number::fraction(Fraction::ONE).times(&self.amount, exponent * 2)?, unit })
    }

    fn check_divisor(&self) -> Result<(), Error> {
        if self.amount.may_be_zero() { Err(Error::new(Message::ZeroFactor).showing(self)) } else { Ok(()) }
    }

    /// A float quantity with this unit, whose amount cannot overflow.
    fn stand_in(&self) -> Quantity {
        Quantity::new(0.0, self.unit)
    }

    fn product(&self, other: &Self, halves: i32, unit: UnitOfMeasure) -> Result<Self, Error> {
        let mut amount = self.amount.times(&other.amount, halves)?;
        // A number in a unit, or a fall back to base units, has moved into the amount.
        if self.unit.has_coefficient || other.unit.has_coefficient || unit.has_remainder {
            let mut scales = Scales::default();
            for (factor, halves) in [(self.unit, 2), (other.unit, halves), (unit, -2)] {
                amount = amount.times(&scales.unit(&factor)?, halves)?;
            }
        }
        Ok(Self { amount, unit })
    }
}

/// It is 1 for a unit that is no level.
fn decibels_per_step(unit: UnitOfMeasure) -> Number {
    Number::fraction(Fraction::of(Double::new(unit.decibels_per_step().unwrap_or(1.0))))
}

macro_rules! operators {
    ($($Operator:ident $method:ident $checked:ident,)*) => {$(
        #[doc = concat!("Panics where [`ExactQuantity::", stringify!($checked), "`] fails.")]
        impl $Operator for ExactQuantity {
            type Output = Self;

            #[track_caller]
            fn $method(self, other: Self) -> Self {
                or_panic!(self.$checked(&other))
            }
        }

        impl $Operator for &ExactQuantity {
            type Output = ExactQuantity;

            #[track_caller]
            fn $method(self, other: Self) -> ExactQuantity {
                or_panic!(self.$checked(other))
            }
        }
    )*};
}

operators! {
    Add add checked_add,
    Sub sub checked_sub,
    Mul mul checked_mul,
    Div div checked_div,
}

/// Compares physically. Quantities that do not convert, or have too many bits to, are unordered.
impl PartialOrd for ExactQuantity {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        if self.unit.is_level() || other.unit.is_level() {
            // A logarithm is not exact, so the one rounding that `==` forgives is forgiven.
            let (left, right) = (self.to_quantity(), other.to_quantity());
            return if left == right { Some(Ordering::Equal) } else { left.partial_cmp(&right) };
        }
        let order = self
            .convert(other.unit)
            .ok()?
            .amount
            .plus(&other.amount.negated())
            .rational()
            .cmp(&Default::default());
        Some(if other.unit.counts_down() { order.reverse() } else { order })
    }
}

impl PartialEq for ExactQuantity {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}
