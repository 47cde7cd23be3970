//! Conversion between units, to the nearest float.

mod deferred;
mod diagnose;
mod integer;
mod kernel;
mod lanes;
mod narrow;
pub(crate) mod ratio;
mod slices;

pub(crate) use deferred::{complete, no_result};
pub use integer::IntegerConverter;
pub(crate) use kernel::{Rough, scale_once};
pub(crate) use narrow::Narrow;
pub(crate) use ratio::{Mismatch, is_plain, ratio};

use crate::catalog::Curve;
use crate::error::{Error, or_panic};
use crate::measure::UnitOfMeasure;
use crate::number::{Double, IS_SMALL_TARGET, Triple, power_of_two, two_product, two_sum};
use crate::shared::grammar::tri;
use crate::shared::table_format::flag;
use kernel::Kernel;

/// A conversion that is worked out once and applied to many values.
///
/// Each result is the float nearest to the exact answer, and the even one of two that are as near. An answer within
/// 2⁻⁹⁷ of halfway, or 2⁻⁷⁹ with an offset, may go to either. NaN, infinities and overflow follow IEEE 754. Levels such
/// as `dBm` go through a logarithm, and may be a few units in the last place off.
///
/// ```
/// use caliper::{Converter, uom};
///
/// let converter = Converter::new(uom!(degF), uom!(degC))?;
/// assert_eq!(converter.convert(212.0), 100.0);
///
/// let mut readings = [32.0, 50.0];
/// converter.convert_in_place(&mut readings);
/// assert_eq!(readings, [0.0, 10.0]);
/// # Ok::<(), caliper::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Converter {
    kernel: Kernel,
    /// The curves of the source and the target, unless both are straight.
    curves: Option<(Curve, Curve)>,
}

impl Converter {
    /// The conversion from one unit to another. It fails if they measure different things.
    pub fn new(from: impl Into<UnitOfMeasure>, to: impl Into<UnitOfMeasure>) -> Result<Self, Error> {
        let (from, to) = (from.into(), to.into());
        Self::plan(&from, &to).map_err(|mismatch| mismatch.defer(&from, &to))
    }

    /// [`new`](Self::new) for `const` code, where a mismatch does not compile.
    ///
    /// ```
    /// use caliper::{Converter, uom};
    ///
    /// const TO_METRES: Converter = Converter::between(uom!(ft), uom!(m));
    /// assert_eq!(TO_METRES.convert(10.0), 3.048);
    /// ```
    ///
    /// # Panics
    ///
    /// Outside a `const`, where `new` fails.
    #[track_caller]
    pub const fn between(from: UnitOfMeasure, to: UnitOfMeasure) -> Self {
        or_panic!(match Self::plan(&from, &to) {
            Ok(converter) => Ok(converter),
            Err(mismatch) => Err(mismatch.explain_briefly(&from, &to)),
        })
    }

    pub(crate) const fn plan(from: &UnitOfMeasure, to: &UnitOfMeasure) -> Result<Self, Mismatch> {
        let ratio = tri!(ratio(from, to));
        Self::with_ratio(from, to, ratio)
    }

    /// The conversion, given how many of `to` one of `from` is.
    pub(crate) const fn with_ratio(
        from: &UnitOfMeasure,
        to: &UnitOfMeasure,
        ratio: Double,
    ) -> Result<Self, Mismatch> {
        let (source, target) = (from.curve(), to.curve());
        let origin = if source.is_point() || target.is_point() { origin(from, target) } else { Triple::ZERO };
        if !ratio.is_in_range() || !origin.0[0].is_finite() {
            return Err(Mismatch::OutOfRange);
        }
        let curves = if source.is_straight() && target.is_straight() { None } else { Some((source, target)) };
        Ok(Self { kernel: Kernel::new(ratio, origin), curves })
    }

    /// Converts one value.
    #[inline]
    pub fn convert(&self, value: f64) -> f64 {
        match &self.curves {
            None => self.kernel.apply(value),
            Some(curves) => self.convert_curved(value, curves),
        }
    }

    /// For `const` code, and units that are not levels.
    #[inline]
    pub(crate) const fn kernel(&self) -> &Kernel {
        &self.kernel
    }

    /// Converts one `f32`, to the nearest `f32`.
    #[inline]
    pub fn convert_f32(&self, value: f32) -> f32 {
        match &self.curves {
            None if IS_SMALL_TARGET => Narrow::of(&self.kernel).apply(value),
            None => self.kernel.apply_f32(value),
            Some(curves) => self.convert_curved(value.into(), curves) as f32,
        }
    }

    /// What small targets use for `f32`, unless a unit is a level.
    pub(crate) const fn narrow(&self) -> Option<Narrow> {
        if self.curves.is_none() { Some(Narrow::of(&self.kernel)) } else { None }
    }

    /// The path of small targets, so that tests reach it on any.
    #[doc(hidden)]
    pub fn __convert_f32_narrowly(&self) -> Option<impl Fn(f32) -> f32 + use<>> {
        self.narrow().map(|narrow| move |value| narrow.apply(value))
    }

    /// The float nearest to the factor in `x * factor + offset`, for those who want one multiplication and accept its
    /// rounding. A conversion to or from a level has none.
    ///
    /// ```
    /// use caliper::{Converter, uom};
    ///
    /// const TO_FAHRENHEIT: Converter = Converter::between(uom!(degC), uom!(degF));
    /// const LINE: (f32, f32) = (TO_FAHRENHEIT.factor().unwrap() as f32, TO_FAHRENHEIT.offset().unwrap() as f32);
    /// assert_eq!(LINE, (1.8, 32.0));
    /// ```
    pub const fn factor(&self) -> Option<f64> {
        if self.curves.is_none() { Some(self.kernel.ratio.hi) } else { None }
    }

    /// What zero converts to. See [`factor`](Self::factor).
    pub const fn offset(&self) -> Option<f64> {
        if self.curves.is_none() { Some(self.kernel.apply(0.0) + 0.0) } else { None }
    }

    #[inline(never)]
    fn convert_curved(&self, value: f64, curves: &(Curve, Curve)) -> f64 {
        match *curves {
            // Between levels it is a sum, which neither overflows nor loses digits.
            (Curve::Level(from), Curve::Level(to)) => {
                scale_once(value, Double::new(to).over(Double::new(from)))
                    + to * libm::log10(self.kernel.apply(1.0))
            }
            (from, to) => to.bend(self.kernel.apply(from.straighten(value))),
        }
    }
}

/// What `from` reads where the target reads zero. Subtracting it first makes 32 °F exactly 0 °C.
const fn origin(from: &UnitOfMeasure, target: Curve) -> Triple {
    let (source_zero, target_zero) = (from.curve().zero(), target.zero());
    let scale = from.precise_scale();
    let origin = target_zero.minus(source_zero).over(scale);
    // What lies below the rounding errors of three floats is no part of the answer.
    let noise = (source_zero.0[0].abs() + target_zero.0[0].abs()) / scale.0[0].abs() * power_of_two(-145);
    let [first, second, _] = origin.0;
    if first.abs() <= noise {
        Triple::ZERO
    } else if second.abs() <= noise {
        Triple::new(first)
    } else {
        origin
    }
}

/// One reading from point to point or to an amount, unless it is so near the origin that three floats are needed.
#[inline_in_release]
pub(crate) fn quick_point(value: f64, from: &UnitOfMeasure, to: &UnitOfMeasure) -> Option<f64> {
    // Any other flag brings rules of its own.
    if from.flags | to.flags != flag::CURVED || !from.exponents.same(to.exponents) {
        return None;
    }
    let zero = |unit: &UnitOfMeasure| match unit.curve() {
        Curve::Point(zero) => Some(zero.double()),
        Curve::Linear if !unit.is_difference() => Some(Double::new(0.0)),
        _ => None,
    };
    let (source, target) = (zero(from)?, zero(to)?);
    // How far the reading lies above the target's zero, in base units.
    let (scaled, gap) = (two_product(value, from.scale.hi), two_sum(source.hi, -target.hi));
    let sum = two_sum(scaled.hi, gap.hi);
    let rest = (sum.lo + (scaled.lo + value * from.scale.lo)) + (gap.lo + (source.lo - target.lo));
    let is_clear = sum.hi.abs() > (source.hi.abs() + target.hi.abs()) * power_of_two(-20);
    Rough::between(Double::ONE, to.scale).filter(|_| is_clear)?.times(sum.hi, Some(rest))
}
