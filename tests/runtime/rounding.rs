//! Every path returns the nearest float. The oracle is big rationals, over sizes taken from definitions.

use std::sync::LazyLock;

use caliper::{Converter, Quantity};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::scales::{Scale, delisle, exact, pairs};
use crate::support::{seeded, unit};

/// Asserts that no neighbour is nearer, and that a tie went to the even one.
macro_rules! assert_nearest {
    ($found:expr, $exact:expr, $float:ty, $context:expr) => {{
        let (found, exact): ($float, &BigRational) = ($found, $exact);
        // An infinity stands for the first power of two past the largest float.
        let beyond = BigRational::from(BigInt::from(1) << <$float>::MAX_EXP);
        let place = |x: $float| {
            BigRational::from_float(x).unwrap_or_else(|| if x > 0.0 { beyond.clone() } else { -&beyond })
        };
        assert!(!found.is_nan(), "{}", $context);
        let miss = (place(found) - exact).abs();
        for neighbour in [found.next_up(), found.next_down()].into_iter().filter(|&it| it != found) {
            let other = (place(neighbour) - exact).abs();
            assert!(miss < other || (miss == other && found.to_bits() % 2 == 0), "{}: {found:e}", $context);
        }
    }};
}

fn check(from: &Scale, to: &Scale, values: &[f64]) {
    let converter = Converter::new(unit(from.text), unit(to.text)).unwrap();
    let narrow: Vec<f32> = values.iter().map(|&x| x as f32).collect();
    for (&x, &small) in values.iter().zip(&narrow).filter(|(x, _)| x.is_finite()) {
        let context = format!("{x:e} {} to {}", from.text, to.text);
        assert_nearest!(converter.convert(x), &exact(x, from, to), f64, context);
        let by_quantity = Quantity::new(x, unit(from.text)).convert(unit(to.text)).ok().map(|it| it.value());
        assert_eq!(by_quantity, Some(converter.convert(x)).filter(|it| it.is_finite()), "{context}");
        if small.is_finite() {
            assert_nearest!(converter.convert_f32(small), &exact(small.into(), from, to), f32, context);
        }
    }

    // Repeats fill whole chunks with one value, so that each is seen by the vector code too.
    let repeat = |count: usize| values.iter().flat_map(move |&x| std::iter::repeat_n(x, count));
    let wide: Vec<f64> = repeat(128).chain(repeat(9)).collect();
    let narrow: Vec<f32> = wide.iter().map(|&x| x as f32).collect();
    let (mut in_place, mut into, mut portable) = (wide.clone(), vec![0.0; wide.len()], wide.clone());
    let (mut in_place_32, mut into_32, mut portable_32) =
        (narrow.clone(), vec![0.0; wide.len()], narrow.clone());
    converter.convert_in_place(&mut in_place);
    converter.convert_into(&wide, &mut into);
    converter.convert_f32_in_place(&mut in_place_32);
    converter.convert_f32_into(&narrow, &mut into_32);
    converter.__convert_portably(&mut portable, &mut portable_32);
    let narrowly = converter.__convert_f32_narrowly().unwrap();
    let bits = |x: f64| if x.is_nan() { u64::MAX } else { x.to_bits() };
    for (at, &x) in wide.iter().enumerate() {
        let (one, one_32) = (bits(converter.convert(x)), bits(converter.convert_f32(narrow[at]).into()));
        assert_eq!(
            [in_place[at], into[at], portable[at]].map(bits),
            [one; 3],
            "{x:e} {} to {}",
            from.text,
            to.text
        );
        let found = [in_place_32[at], into_32[at], portable_32[at]].map(|it| bits(it.into()));
        assert_eq!(bits(narrowly(narrow[at]).into()), one_32, "narrow {x:e} {} to {}", from.text, to.text);
        assert_eq!(found, [one_32; 3], "f32 {x:e} {} to {}", from.text, to.text);
    }
}

fn amounts() -> impl Strategy<Value = f64> {
    prop_oneof![
        -1000.0..1000.0,
        (-100_000..100_000).prop_map(|hundredths| f64::from(hundredths) / 100.0),
        // Multiples of the usual denominators make ties.
        (1u64 << 46..1 << 47).prop_map(|steps| (steps * 45) as f64),
        (1u32 << 17..1 << 18).prop_map(|steps| f64::from(steps * 45)),
        any::<u64>().prop_map(f64::from_bits),
        any::<u32>().prop_map(|bits| f32::from_bits(bits).into()),
    ]
}

proptest! {
    #![proptest_config(seeded(700))]

    #[test]
    fn random_values_round_to_nearest(pair: Index, values in prop::collection::vec(amounts(), 16)) {
        static PAIRS: LazyLock<Vec<(&Scale, &Scale)>> = LazyLock::new(|| pairs().collect());
        let (from, to) = pair.get(&PAIRS);
        check(from, to, &values);
    }
}

/// The floats around the value that converts to `result`.
fn around(result: f64, from: &Scale, to: &Scale) -> [f64; 3] {
    let x = exact(result, to, from).to_f64().unwrap();
    [x.next_down(), x, x.next_up()]
}

#[test]
fn values_that_cancel_the_offset_round_to_nearest() {
    for (from, to) in pairs().filter(|(from, to)| from.zero != to.zero) {
        check(from, to, [0.0, 1e-12, -1e-7, 1e-4].map(|result| around(result, from, to)).as_flattened());
    }
}

/// The first float above `x` whose exact result lies halfway between two floats, if one is near.
fn next_tie(x: f64, from: &Scale, to: &Scale) -> Option<f64> {
    let (step, result) = (x.next_up() - x, exact(x, from, to).to_f64()?);
    let gap = BigRational::from_float(result.next_up() - result)?;
    // In gaps, and counted from a tie, the result of `x + n × step` is `start + n × slope`.
    let start = exact(x, from, to) / &gap + BigRational::from_float(0.5)?;
    let slope = (exact(x + step, from, to) - exact(x, from, to)) / &gap;
    let (period, start) = (slope.denom(), start * slope.denom());
    let steps = -start.numer() * slope.numer().modinv(period)? % period;
    let tie = x + ((steps + period) % period).to_f64()? * step;
    let place = exact(tie, from, to) / gap;
    (*place.denom() == BigInt::from(2) && place.numer().bits() == 54).then_some(tie)
}

#[test]
fn ties_near_the_offset_go_to_the_even_float() {
    let mut count = 0;
    for (from, to) in pairs().filter(|(from, to)| from.zero != to.zero) {
        let origin = around(0.0, from, to)[1];
        let near = (1..120).map(|at| origin * (1.0 + (-0.9f64).powi(at)));
        let ties: Vec<f64> = near.filter_map(|x| next_tie(x, from, to)).collect();
        count += ties.len();
        check(from, to, &ties);
    }
    assert!(count > 100, "only {count} ties were found");
}

#[test]
fn results_near_a_subnormal_tie_round_to_nearest() {
    let half_step = BigRational::from_float(5e-324).unwrap() / BigInt::from(2);
    for (from, to) in pairs().filter(|(from, to)| from.zero == to.zero) {
        for odd in [1i64, 3, -5, 2_509, (1 << 40) + 1, (1 << 53) - 3, (1 << 53) - 1] {
            let x = (&half_step * BigInt::from(odd) * &to.size / &from.size).to_f64().unwrap();
            check(from, to, &[x.next_down(), x, x.next_up()]);
        }
    }
}

#[test]
fn the_ends_of_the_range_round_to_nearest() {
    for (from, to) in pairs().step_by(3) {
        let results = [f64::MAX, f64::MIN_POSITIVE, -3e-320, 1e-280, f32::MAX.into(), 1e-42];
        check(from, to, results.map(|result| around(result, from, to)).as_flattened());
        check(from, to, &[0.0, -0.0, 5e-324, f64::MAX, f64::MIN, f64::INFINITY, f64::NEG_INFINITY, f64::NAN]);
    }
}

/// With `EVERY_F32` set, and in a release build, this takes a few minutes.
#[test]
fn small_targets_give_the_same_bits_for_f32() {
    let step = if std::env::var_os("EVERY_F32").is_some() { 1 } else { 40_009 };
    let named = [("ft", "m"), ("m", "in"), ("deg", "rad"), ("degC", "degF"), ("K", "degC")];
    for (from, to) in
        named.map(|(from, to)| (unit(from), unit(to))).into_iter().chain([(unit("degC"), delisle())])
    {
        let converter = Converter::new(from, to).unwrap();
        let narrowly = converter.__convert_f32_narrowly().unwrap();
        for x in (0..=u32::MAX).step_by(step).map(f32::from_bits) {
            let (found, wanted) = (narrowly(x), converter.convert_f32(x));
            assert!(
                found.to_bits() == wanted.to_bits() || (x.is_nan() && found.is_nan()),
                "{x:e} {from} to {to}"
            );
        }
    }
}

#[test]
fn special_values_follow_ieee_754() {
    for (from, to) in pairs() {
        let converter = Converter::new(unit(from.text), unit(to.text)).unwrap();
        assert!(converter.convert(f64::NAN).is_nan());
        assert_eq!(converter.convert(f64::NEG_INFINITY), f64::NEG_INFINITY);
        if from.zero == to.zero {
            assert_eq!(converter.convert(-0.0).to_bits(), (-0.0f64).to_bits());
        }
    }
}

#[test]
#[should_panic(expected = "equally long")]
fn slices_of_different_lengths_panic() {
    Converter::new(unit("m"), unit("ft")).unwrap().convert_into(&[1.0], &mut [0.0; 2]);
}
