//! What the tests share.

use caliper::{Prefix, Quantity, Unit, UnitOfMeasure};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2019),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

#[track_caller]
pub fn unit(text: &str) -> UnitOfMeasure {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[track_caller]
pub fn quantity(text: &str) -> Quantity {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

#[track_caller]
pub fn value(text: &str, target: &str) -> f64 {
    quantity(text).convert(unit(target)).unwrap_or_else(|error| panic!("{text}: {error}")).value()
}

/// For answers that are known to twelve digits.
#[track_caller]
pub fn assert_close(found: f64, wanted: f64) {
    assert!((found - wanted).abs() <= wanted.abs() * 5e-12, "{found} is not {wanted}");
}

#[track_caller]
pub fn assert_says<T: std::fmt::Debug>(result: Result<T, caliper::Error>, words: &[&str]) {
    let message = result.unwrap_err().to_string();
    assert!(words.iter().all(|word| message.contains(word)), "`{message}` lacks one of {words:?}");
}

/// A unit with each prefix that it takes, and with none.
pub fn forms(unit: Unit) -> impl Iterator<Item = UnitOfMeasure> {
    Prefix::ALL
        .iter()
        .filter(move |&&prefix| unit.takes(prefix))
        .map(move |&prefix| prefix * unit)
        .chain([unit.uom()])
}

/// Products of up to `most` catalog units, with whole and half exponents, and now and then a number.
pub fn products(most: usize) -> impl Strategy<Value = UnitOfMeasure> {
    let row = prop_oneof![select(&Unit::ALL[..45]), select(Unit::ALL)];
    let factor =
        (row, any::<prop::sample::Index>(), select(&[2, 2, 2, -2, -2, -2, 4, -4, 6, -6, 8, 1, -1, 3][..]));
    let number = select(&["1", "1", "1", "1", "100", "1/100", "10^6", "2/3", "1/2", "1.5", "10^-9"][..]);
    (prop::collection::vec(factor, 1..=most), number).prop_filter_map("out of range", |(factors, number)| {
        factors.into_iter().try_fold(unit(number), |product, (row, index, halves)| {
            let form = *index.get(&forms(row).collect::<Vec<_>>());
            let power = if halves % 2 == 0 {
                form.checked_powi(halves / 2)
            } else {
                form.checked_root(2).ok()?.checked_powi(halves)
            };
            product.checked_mul(power.ok()?).ok()
        })
    })
}

#[track_caller]
pub fn system(units: &[(&str, &str)]) -> caliper::MeasurementSystem {
    let mut system = caliper::MeasurementSystem::new();
    for (symbol, definition) in units {
        system.define(symbol, definition).unwrap_or_else(|error| panic!("{symbol}: {error}"));
    }
    system
}
