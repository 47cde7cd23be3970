//! The kernel's arithmetic with no branch, for one lane of a vector. Each formula also says whether its
//! result can be trusted.

use super::Converter;
use super::kernel::{Form, HUGE, Kernel, NUDGE, TINY, round};
use super::slices::Job;
use crate::number::{Double, power_of_two};

pub trait Lane: Copy {
    fn converted(self, converter: &Converter) -> Self;

    /// `FUSED` says that `mul_add` is one instruction.
    fn run<const FUSED: bool>(converter: &Converter, job: Job<Self>);
}

/// `a × b + c`, rounded once.
#[inline(always)]
fn fused(a: f64, b: f64, c: f64) -> f64 {
    #[cfg(feature = "std")]
    return a.mul_add(b, c);
    #[cfg(not(feature = "std"))]
    libm::fma(a, b, c)
}

impl Lane for f64 {
    #[inline]
    fn converted(self, converter: &Converter) -> Self {
        converter.convert(self)
    }

    #[inline(always)]
    fn run<const FUSED: bool>(converter: &Converter, job: Job<Self>) {
        let kernel = converter.kernel;
        match kernel.form {
            Form::Exact => job.run(converter, |x| (x * kernel.ratio.hi, true)),
            Form::Scale if FUSED => {
                let (half, above, below) = halved(kernel.ratio);
                let least = (TINY / kernel.ratio.hi.abs()).max(f64::MIN_POSITIVE);
                job.run(converter, |x| {
                    (fused(x, half, x * above) + fused(x, half, x * below), !((x.abs() < least) & (x != 0.0)))
                });
            }
            Form::Scale => job.run(converter, |x| {
                let product = kernel.scaled(x);
                (round(product).copysign(product.hi), is_safe(product.hi) | (x == 0.0))
            }),
            Form::Shift => job.run(converter, |x| shifted::<FUSED>(&kernel, x)),
        }
    }
}

/// Half the ratio, as a float and two tails: one nudged up and one down. The float is cut short so that
/// the tails share its sign, which makes zeros and infinities come out right with no test.
fn halved(Double { hi, lo }: Double) -> (f64, f64, f64) {
    let short =
        if lo.is_sign_negative() == hi.is_sign_negative() { hi } else { f64::from_bits(hi.to_bits() - 1) };
    let (tail, nudge) = ((hi - short) + lo, hi * NUDGE);
    (short * 0.5, (tail + nudge) * 0.5, (tail - nudge) * 0.5)
}

/// Like `is_ordinary`, but NaN may pass.
#[inline(always)]
fn is_safe(result: f64) -> bool {
    !((result.abs() <= TINY) | (result.abs() >= HUGE))
}

#[inline(always)]
fn shifted<const FUSED: bool>(kernel: &Kernel, x: f64) -> (f64, bool) {
    let (difference, ratio) = (kernel.difference(x), kernel.ratio);
    let product = if FUSED {
        let hi = difference.hi * ratio.hi;
        let error = fused(difference.hi, ratio.hi, -hi);
        Double { hi, lo: fused(difference.lo, ratio.hi, fused(difference.hi, ratio.lo, error)) }
    } else {
        kernel.product(difference)
    };
    (round(product), kernel.is_in_reach(difference.hi))
}

impl Lane for f32 {
    #[inline]
    fn converted(self, converter: &Converter) -> Self {
        converter.convert_f32(self)
    }

    /// One `f64` has 29 bits to spare. If both ends of its error round alike, that is the answer.
    #[inline(always)]
    fn run<const FUSED: bool>(converter: &Converter, job: Job<Self>) {
        const SLACK: f64 = power_of_two(-50);
        let Kernel { ratio, origin, .. } = converter.kernel;
        let (above, below) = (ratio.hi * (1.0 + SLACK), ratio.hi * (1.0 - SLACK));
        job.run(converter, |x| {
            let difference = (f64::from(x) - origin.0[0]) - origin.0[1];
            let (one, other) = ((difference * above) as f32, (difference * below) as f32);
            (one, one.to_bits() == other.to_bits())
        });
    }
}
