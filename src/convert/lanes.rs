//! The kernel's arithmetic with no branch, for one lane of a vector.

use super::Converter;
use super::kernel::{Form, HUGE, Kernel, NUDGE, Rough, TINY, round};
use super::slices::{Job, Window};
use crate::number::{Double, power_of_two, small_fraction};

pub trait Lane: Copy {
    fn converted(self, converter: &Converter) -> Self;

    /// `FUSED` says that `mul_add` is one instruction.
    fn run<const FUSED: bool>(job: Job<Self>);
}

/// A formula must be part of its loop to be vectorised, and to have the loop's CPU features.
macro_rules! inlined {
    (|$x:ident: $float:ty| $body:expr) => {
        typed_formula::<$float, _>(
            #[cfg_attr(not(debug_assertions), inline(always))]
            move |$x| $body,
        )
    };
}

#[inline_in_release]
fn typed_formula<T, Bits>(formula: impl Fn(T) -> (T, Bits)) -> impl Fn(T) -> (T, Bits) {
    formula
}

macro_rules! fused {
    ($($name:ident $float:ty: $libm:ident,)*) => {$(
        /// `a × b + c`, rounded once.
        #[inline_in_release]
        fn $name(a: $float, b: $float, c: $float) -> $float {
            #[cfg(feature = "std")]
            return a.mul_add(b, c);
            #[cfg(not(feature = "std"))]
            libm::$libm(a, b, c)
        }
    )*};
}

fused! {
    fused f64: fma,
    fused_f32 f32: fmaf,
}

impl Lane for f64 {
    #[inline(never)]
    fn converted(self, converter: &Converter) -> Self {
        converter.convert(self)
    }

    #[inline_in_release]
    fn run<const FUSED: bool>(job: Job<Self>) {
        let kernel = job.converter.kernel;
        let magnitude = kernel.ratio.hi.abs();
        match kernel.form {
            Form::Exact => job.run_all(|x| x * kernel.ratio.hi),
            Form::Scale => {
                let (least, most) = ((TINY / magnitude).max(f64::MIN_POSITIVE), (HUGE / magnitude).min(HUGE));
                let window = Window::wide(least, most, 512);
                let is_sure = |x: f64| !((x.abs() < least) | (x.abs() > most)) | (x == 0.0);
                if FUSED {
                    let short = shortened(kernel.ratio);
                    let (half, above, below) = halves(kernel.ratio, short, NUDGE);
                    let formula = inlined!(|x: f64| (
                        fused(x, half, x * above) + fused(x, half, x * below),
                        window.place(x.to_bits())
                    ));
                    job.run(formula, window.outside, is_sure);
                } else if kernel.ratio.hi > 0.0 && small_fraction(kernel.ratio, power_of_two(15)).is_some() {
                    // By such a fraction, only a tie comes within 2⁻⁶⁹ of one. So the 76-bit product is always enough.
                    let half = Rough::of(Double { hi: kernel.ratio.hi * 0.5, lo: kernel.ratio.lo * 0.5 });
                    let formula = inlined!(|x: f64| {
                        let (above, below) = half.ends(x, None);
                        (above + below, window.place(x.to_bits()))
                    });
                    job.run(formula, window.outside, |x| is_sure(x) & (x.to_bits() != (-0f64).to_bits()));
                } else {
                    let formula = inlined!(|x: f64| (
                        round(kernel.scaled(x)).copysign(x * kernel.ratio.hi),
                        window.place(x.to_bits())
                    ));
                    job.run(formula, window.outside, is_sure);
                }
            }
            Form::Shift => {
                let least = if kernel.has_near_ties() { kernel.least_for_ties() } else { kernel.reach.0 };
                let start = least.max(kernel.origin.0[0].abs() * power_of_two(-40));
                let window = Window::wide(start, kernel.reach.1, 64);
                let (half, above, below) = halves(kernel.ratio, kernel.ratio.hi, NUDGE);
                let formula = inlined!(|x: f64| {
                    let difference = kernel.difference(x);
                    let result = if FUSED {
                        let (hi, small) = (difference.hi, difference.lo * half);
                        fused(hi, half, fused(hi, above, small)) + fused(hi, half, fused(hi, below, small))
                    } else {
                        round(kernel.product(difference))
                    };
                    (result, window.place(difference.hi.to_bits()))
                });
                job.run(formula, window.outside, |x| kernel.is_in_reach(x, least));
            }
        }
    }
}

/// The ratio's first float, cut towards zero.
fn shortened(Double { hi, lo }: Double) -> f64 {
    if lo.is_sign_negative() == hi.is_sign_negative() { hi } else { f64::from_bits(hi.to_bits() - 1) }
}

/// Half the ratio, as `short` and two tails: one nudged up and one down. The tails share the ratio's sign,
/// which makes zeros come out right with no test. Halves add up to the mean.
fn halves(ratio: Double, short: f64, nudge: f64) -> (f64, f64, f64) {
    let (tail, nudge) = ((ratio.hi - short) + ratio.lo, ratio.hi * nudge);
    (short * 0.5, (tail + nudge) * 0.5, (tail - nudge) * 0.5)
}

impl Lane for f32 {
    #[inline(never)]
    fn converted(self, converter: &Converter) -> Self {
        converter.convert_f32(self)
    }

    #[inline_in_release]
    fn run<const FUSED: bool>(job: Job<Self>) {
        let kernel = job.converter.kernel;
        let (ratio, narrow) = (kernel.ratio, kernel.ratio.hi as f32);
        if kernel.form == Form::Exact && f64::from(narrow) == ratio.hi {
            return job.run_all(|x| x * narrow);
        }
        let fraction = small_fraction(ratio, power_of_two(15));
        if FUSED
            && kernel.form != Form::Shift
            && (power_of_two(-40)..power_of_two(40)).contains(&ratio.hi.abs())
        {
            return scale_in_f32(job, ratio, fraction.is_some());
        }
        match fraction.and_then(|fraction| whole_numbers(&kernel, fraction)) {
            Some(numbers) => by_whole_numbers::<FUSED>(job, numbers),
            None => {
                // An `f64` has 29 bits to spare. If both ends of its error round alike, that is the answer.
                const SLACK: f64 = power_of_two(-50);
                let (above, below) = (ratio.hi * (1.0 + SLACK), ratio.hi * (1.0 - SLACK));
                let formula = inlined!(|x: f32| {
                    let difference = (f64::from(x) - kernel.origin.0[0]) - kernel.origin.0[1];
                    let (one, other) = ((difference * above) as f32, (difference * below) as f32);
                    (one, one.to_bits() ^ other.to_bits())
                });
                job.run(&formula, u32::MAX, |x| formula(x).1 == 0);
            }
        }
    }
}

/// The `f64` method in `f32`, eight at a time. Its nudge is 2⁻⁴⁴. By a small fraction, no result but a tie comes
/// that near to one; by any other ratio, a result that does is worked out again.
#[inline_in_release]
fn scale_in_f32(job: Job<f32>, ratio: Double, is_small: bool) {
    let short = f64::from_bits(shortened(ratio).to_bits() & !0x1fff_ffff);
    let (half, above, below) = halves(ratio, short, power_of_two(-44));
    let (half, above, below) = (half as f32, above as f32, below as f32);
    let least = (power_of_two(-70) / ratio.hi.abs()) as f32;
    let window = Window::narrow(least.max(power_of_two(-60) as f32), 128);
    // A tail may have changed its sign, and with it that of a zero.
    let passes_zero = below != 0.0 && below.signum() == half.signum();
    let is_in_range = move |x: f32| {
        (x.abs() >= least) & (x.abs() < least * power_of_two(110) as f32) | ((x == 0.0) & passes_zero)
    };
    let parts = [half, above, below];
    if is_small {
        let formula = inlined!(|x: f32| (ends(x, parts).0 + ends(x, parts).1, window.place(x.to_bits())));
        job.run(formula, window.outside, |x| is_in_range(x) | x.is_nan());
    } else {
        let formula = inlined!(|x: f32| {
            let (one, other) = ends(x, parts);
            (one + other, window.place(x.to_bits()) & window.outside | (one.to_bits() ^ other.to_bits()))
        });
        job.run(formula, u32::MAX, |x| {
            (is_in_range(x) & (ends(x, parts).0 == ends(x, parts).1)) | x.is_nan()
        });
    }
}

#[inline_in_release]
fn ends(x: f32, [half, above, below]: [f32; 3]) -> (f32, f32) {
    (fused_f32(x, half, x * above), fused_f32(x, half, x * below))
}

/// The conversion as (a·x + b) / c, if those can be small whole numbers.
fn whole_numbers(kernel: &Kernel, (above, below): (f64, f64)) -> Option<[f64; 3]> {
    let intercept = kernel.origin.negated().double().times(kernel.ratio);
    let (start, steps) =
        if kernel.form == Form::Shift { small_fraction(intercept, power_of_two(20))? } else { (-0.0, 1.0) };
    let [a, b, c] = [above * steps, start * below, below * steps];
    (a.abs().max(c) <= power_of_two(15) && b.abs() <= power_of_two(20) && a > 0.0).then_some([a, b, c])
}

/// For values of everyday magnitude, a·x + b is exact in an `f64`, and no quotient but a tie comes near enough to one
/// for a second rounding to matter.
#[inline_in_release]
fn by_whole_numbers<const FUSED: bool>(job: Job<f32>, [a, b, c]: [f64; 3]) {
    let inverse = Double::ONE.over(Double::new(c));
    let short = shortened(inverse);
    let tail = (inverse.hi - short) + inverse.lo;
    let window = Window::narrow(power_of_two(-7) as f32, 32);
    let formula = inlined!(|x: f32| {
        let numerator = if FUSED { fused(x.into(), a, b) } else { f64::from(x) * a + b };
        let quotient = if FUSED { fused(numerator, short, numerator * tail) } else { numerator / c };
        (quotient as f32, window.place(x.to_bits()))
    });
    job.run(formula, window.outside, |x| {
        (window.place(x.to_bits()) & window.outside == 0) | (x == 0.0) | x.is_nan()
    });
}
