//! `(x − origin) × ratio`, rounded once.
//!
//! The product is found as a float and a correction, good to about 2⁻¹⁰⁴. It is then rounded twice, once
//! nudged up and once nudged down. The two agree unless the exact answer is a tie, and then their mean
//! rounds to the even one. So every path gives the same bits, whatever its own small errors.
//!
//! One value first tries a cheaper product, good to 2⁻⁷⁶, with a wider nudge. If both ends agree, that is it.

use crate::number::{Double, Triple, is_moderate, power_of_two, small_fraction, split, two_sum};

/// The nudge, relative to the result.
pub const NUDGE: f64 = power_of_two(-98);
/// Between these, no part of a product underflows or overflows.
pub const TINY: f64 = power_of_two(-900);
pub const HUGE: f64 = power_of_two(1000);
/// A difference below this share of the origin needs the origin's third float.
const CANCELLED: f64 = power_of_two(-20);
/// Below this share, the error of two floats outgrows the nudge, so a tie needs the third as well.
const NEAR: f64 = power_of_two(-5);
/// An origin below this share of the value would be lost in the nudge, though it settles a tie.
const DWARFED: f64 = power_of_two(-80);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    /// The ratio is a float, so a bare multiplication rounds right.
    Exact,
    Scale,
    Shift,
}

#[derive(Clone, Copy, Debug)]
pub struct Kernel {
    pub form: Form,
    pub ratio: Double,
    /// The halves of `ratio.hi`.
    halves: (f64, f64),
    rough: Rough,
    pub origin: Triple,
    /// How far from the origin a value may be for the quick way: at least, and at most.
    pub reach: (f64, f64),
}

impl Kernel {
    #[inline]
    pub const fn new(mut ratio: Double, origin: Triple) -> Self {
        let is_float = ratio.lo.abs() <= ratio.hi.abs() * NUDGE;
        if is_float {
            ratio.lo = 0.0;
        }
        let form = if origin.0[0] != 0.0 {
            Form::Shift
        } else if is_float {
            Form::Exact
        } else {
            Form::Scale
        };
        let (magnitude, distance) = (ratio.hi.abs(), origin.0[0].abs());
        let least = if origin.0[1] == 0.0 { f64::MIN_POSITIVE } else { distance * CANCELLED };
        let reach = (least.max(TINY / magnitude), (distance / DWARFED).min(HUGE / magnitude).min(HUGE));
        Self { form, ratio, halves: split(ratio.hi), rough: Rough::of(ratio), origin, reach }
    }

    #[inline_in_release]
    pub const fn apply(&self, x: f64) -> f64 {
        match self.form {
            Form::Exact => x * self.ratio.hi,
            Form::Scale if let Some(result) = self.rough.times(x, None) => result,
            Form::Shift
                if let Double { hi, lo } = self.difference(x)
                    && hi.abs() >= self.reach.0
                    && let Some(result) = self.rough.times(hi, Some(lo)) =>
            {
                result
            }
            _ => self.apply_in_full(x),
        }
    }

    #[cold]
    #[inline(never)]
    const fn apply_in_full(&self, x: f64) -> f64 {
        match self.form {
            Form::Scale if is_ordinary(x * self.ratio.hi) => round(self.scaled(x)),
            Form::Shift if self.is_in_reach(x, self.least_for_ties()) => {
                round(self.product(self.difference(x)))
            }
            _ => self.edge(x),
        }
    }

    /// The same for a whole number of up to 64 bits, which may be no float.
    #[inline]
    pub const fn apply_whole(&self, x: i128) -> f64 {
        if x.unsigned_abs() <= 1 << 53 {
            return self.apply(x as i64 as f64);
        }
        let exact = two_sum((x >> 32) as i64 as f64 * power_of_two(32), x as u32 as f64);
        round(self.product(Triple::from_double(exact).minus(self.origin).double()))
    }

    /// Rounding to `f64` and then to `f32` errs only where the first lands on a tie of the second.
    #[inline]
    pub const fn apply_f32(&self, x: f32) -> f32 {
        let wide = self.apply(x as f64);
        if may_be_f32_tie(wide) { self.settle_f32(x as f64, wide) } else { wide as f32 }
    }

    #[cold]
    const fn settle_f32(&self, x: f64, wide: f64) -> f32 {
        let product = self.product(self.precise_difference(x));
        let excess = (product.hi - wide) + product.lo;
        // Rounding to odd keeps for the second rounding which side the answer lies on.
        let is_settled = wide.to_bits() & 1 == 1 || !is_ordinary(wide) || excess.abs() <= wide.abs() * NUDGE;
        (if is_settled {
            wide
        } else if excess > 0.0 {
            wide.next_up()
        } else {
            wide.next_down()
        }) as f32
    }

    /// How far from the origin a value must be for [`difference`](Self::difference) to settle a tie.
    #[inline_in_release]
    pub const fn least_for_ties(&self) -> f64 {
        if self.origin.0[1] == 0.0 { self.reach.0 } else { self.reach.0 * (NEAR / CANCELLED) }
    }

    /// Whether a tie can lie nearer than that. Cancelling drops more digits than a small fraction brings.
    #[inline]
    pub const fn has_near_ties(&self) -> bool {
        self.origin.0[1] != 0.0 && small_fraction(self.ratio, 0.5 / NEAR).is_none()
    }

    /// Whether `x` is at least `least` from the origin, and not too far. NaN, a common mark for a missing value, is in
    /// reach: it stays NaN.
    #[inline_in_release]
    pub const fn is_in_reach(&self, x: f64, least: f64) -> bool {
        let distance = (x - self.origin.0[0]).abs();
        !((distance < least) | (distance > self.reach.1))
    }

    #[inline_in_release]
    pub const fn difference(&self, x: f64) -> Double {
        let difference = two_sum(x, -self.origin.0[0]);
        Double { hi: difference.hi, lo: difference.lo - self.origin.0[1] }
    }

    const fn precise_difference(&self, x: f64) -> Double {
        let origin = self.origin.0[0];
        if origin == 0.0 {
            Double::new(x)
        } else if origin.abs() < x.abs() * DWARFED {
            Double { hi: x, lo: (x * DWARFED).copysign(-origin) }
        } else {
            Triple::new(x).minus(self.origin).double()
        }
    }

    /// `x × ratio`, by Dekker's method. Splitting `x` with a mask is quicker, and cannot overflow.
    #[inline_in_release]
    pub const fn scaled(&self, x: f64) -> Double {
        let (hi, (head, tail)) = (x * self.ratio.hi, self.halves);
        let x_head = head_of(x);
        let x_tail = x - x_head;
        let error = (((x_head * head - hi) + x_tail * head) + x_head * tail) + x_tail * tail;
        Double { hi, lo: error + x * self.ratio.lo }
    }

    #[inline_in_release]
    pub const fn product(&self, x: Double) -> Double {
        let product = self.scaled(x.hi);
        Double { hi: product.hi, lo: product.lo + x.lo * self.ratio.hi }
    }

    /// Zeros, infinities, NaN, results near the ends of the range, and values near the origin.
    #[cold]
    pub const fn edge(&self, x: f64) -> f64 {
        const UP: f64 = power_of_two(300);
        const DOWN: f64 = power_of_two(-300);
        /// Half the gap between subnormal numbers, shifted up.
        const HALF_STEP: f64 = power_of_two(300 - 1075);
        if !(x - self.origin.0[0]).is_finite() {
            return x * self.ratio.hi;
        }
        let x = self.precise_difference(x);
        let rough = x.hi * self.ratio.hi;
        let shift = if is_ordinary(rough) {
            1.0
        } else if rough.abs() > 1.0 {
            DOWN
        } else {
            UP
        };
        let product = self.product(Double { hi: x.hi * shift, lo: x.lo * shift });
        if !is_ordinary(product.hi) {
            return rough;
        }
        // A subnormal result has fewer digits, so shifting it back rounds again. That errs only on a tie which the
        // first rounding made, and what that one dropped says on which side the answer lies.
        let wide = round(product);
        let (result, excess) = (wide / shift, (product.hi - wide) + product.lo);
        if (wide - result * shift).abs() == HALF_STEP && excess.abs() > wide.abs() * NUDGE {
            ((wide + HALF_STEP.copysign(excess)) * DOWN).copysign(rough)
        } else {
            result
        }
    }
}

#[inline_in_release]
pub const fn is_ordinary(result: f64) -> bool {
    (result.abs() > TINY) & (result.abs() < HUGE)
}

/// Whether `wide` ends where an `f32` tie does. Subnormal `f32` values have their ties higher up.
#[inline_in_release]
pub const fn may_be_f32_tie(wide: f64) -> bool {
    let dropped = wide.to_bits() & 0x1fff_ffff;
    (dropped == 0x1000_0000) | ((wide.abs() < f32::MIN_POSITIVE as f64) & (wide != 0.0))
}

#[inline_in_release]
pub const fn round(product: Double) -> f64 {
    let nudge = product.hi * NUDGE;
    ((product.hi + (product.lo + nudge)) + (product.hi + (product.lo - nudge))) * 0.5
}

/// `x × ratio`, for a ratio that is used once.
pub const fn scale_once(x: f64, ratio: Double) -> f64 {
    Kernel::new(ratio, Triple::ZERO).apply(x)
}

/// The first 26 bits.
#[inline_in_release]
const fn head_of(x: f64) -> f64 {
    f64::from_bits(x.to_bits() & !0x7ff_ffff)
}

/// A ratio as 26 bits and a tail, which is given nudged up and nudged down.
#[derive(Clone, Copy, Debug)]
pub struct Rough {
    head: f64,
    above: f64,
    below: f64,
    /// A product below this has lost digits, or its `x` has too few for a head.
    least: f64,
}

impl Rough {
    #[inline_in_release]
    const fn new(head: f64, tail: f64) -> Self {
        let nudge = head * power_of_two(-72);
        Self { head, above: tail + nudge, below: tail - nudge, least: (head.abs() + 1.0) * TINY }
    }

    pub const fn of(ratio: Double) -> Self {
        Self::new(head_of(ratio.hi), (ratio.hi - head_of(ratio.hi)) + ratio.lo)
    }

    /// The ratio of two scales, with one division, if it is well within range.
    #[inline_in_release]
    pub const fn between(from: Double, to: Double) -> Option<Self> {
        let inverse = 1.0 / to.hi;
        let (head, to_head) = (head_of(from.hi * inverse), head_of(to.hi));
        let rest = (from.hi - head * to_head) - (head * ((to.hi - to_head) + to.lo) - from.lo);
        if is_moderate(head) { Some(Self::new(head, rest * inverse)) } else { None }
    }

    /// The product with `x` and perhaps a small addend of it, nudged up and nudged down.
    #[inline_in_release]
    pub const fn ends(self, x: f64, addend: Option<f64>) -> (f64, f64) {
        let (first, mut second) = (head_of(x) * self.head, (x - head_of(x)) * self.head);
        if let Some(addend) = addend {
            second += addend * (self.head + self.above);
        }
        (first + (second + x * self.above), first + (second + x * self.below))
    }

    /// That product, unless it is near a tie, tiny or not a number.
    #[inline_in_release]
    pub const fn times(self, x: f64, addend: Option<f64>) -> Option<f64> {
        let (above, below) = self.ends(x, addend);
        // An infinity, given or reached, leaves NaN here.
        if above - below == 0.0 && (head_of(x) * self.head).abs() > self.least { Some(above) } else { None }
    }
}
