//! The algebra of units, and `==` against `Hash`.

use std::hash::{BuildHasher, RandomState};

use caliper::{Prefix, Unit, UnitOfMeasure, uom};
use proptest::prelude::*;

use crate::support::{products, seeded, unit};

#[track_caller]
fn assert_same(left: UnitOfMeasure, right: UnitOfMeasure) {
    let hasher = RandomState::new();
    assert_eq!(left, right);
    assert_eq!(hasher.hash_one(left), hasher.hash_one(right), "{left} and {right}");
}

#[test]
fn equal_means_the_same_size_and_meaning() {
    for (left, right) in [
        ("kg*m/s^2", "N"),
        ("12 in", "ft"),
        ("W*h", "3600 J"),
        ("USD*EUR", "EUR*100*¢"),
        ("km^0.5*mm^0.5", "m"),
        // 10²³ lies halfway between two floats.
        ("1e23", "Zm*hm/m^2"),
        ("1e23", "1/(ym*dam)*m^2"),
        ("1e23", "1e23*ft/in/12"),
    ] {
        assert_same(unit(left), unit(right));
    }
    for (left, right) in [
        ("ft", "survey_ft"),
        ("Sv", "Gy"),
        ("Bq", "Hz"),
        ("degC", "K"),
        ("degC", "delta_degC"),
        ("dBm", "mW"),
        ("USD", "EUR"),
        ("rad", "1"),
        ("1.000000000000001 m", "m"),
    ] {
        assert_ne!(unit(left), unit(right));
    }
}

#[test]
fn a_prefix_goes_on_the_first_symbol_that_takes_it() {
    assert_eq!((Prefix::Kilo * uom!(m / h)).to_string(), "km/h");
    assert_eq!((Prefix::Kilo * Unit::Gram / Unit::Kilogram).to_string(), "1");
    assert_eq!((Prefix::Kilo * Unit::Mile).to_string(), "10³ mi");
    assert_eq!((Prefix::Kibi * Unit::Metre).to_string(), "1024 m");
    assert_same(Prefix::Kilo * uom!(m ^ 2), uom!(1000 * m ^ 2));
    assert_eq!(uom!(L / (100 * km)).coefficient(), 0.01);
}

#[test]
fn a_root_keeps_the_symbols() {
    assert_eq!(uom!(ft ^ 3 / s ^ 6).checked_root(3).unwrap().to_string(), "ft/s²");
    assert_eq!(uom!(m ^ 2).checked_root(4).unwrap().to_string(), "m^(1/2)");
    for (text, degree) in [("L", 3), ("m", 0), ("1", 0), ("1000 m^3", 3), ("dBm", 2), ("m^0.5", 2)] {
        assert!(unit(text).checked_root(degree).is_err(), "{text}");
    }
}

/// Points count as differences in a product, and levels have none.
fn linear() -> impl Strategy<Value = UnitOfMeasure> {
    products(4).prop_filter("a point or a level", |unit| !unit.is_point() && !unit.is_level())
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn products_commute_and_associate(a in linear(), b in linear(), c in linear()) {
        let left = a.checked_mul(b).and_then(|ab| ab.checked_mul(c));
        let right = c.checked_mul(b).and_then(|cb| cb.checked_mul(a));
        if let (Ok(left), Ok(right)) = (left, right) {
            assert_same(left, right);
            assert_eq!(left.dimension(), right.dimension());
        }
    }

    #[test]
    fn division_undoes_multiplication(a in linear(), b in linear()) {
        assert_same(a / a, UnitOfMeasure::ONE);
        if let Ok(back) = a.checked_mul(b).and_then(|ab| ab.checked_div(b)) {
            assert_eq!(1.0 * back, 1.0 * a);
        }
    }

    #[test]
    fn a_root_undoes_a_square(a in linear()) {
        if let Ok(square) = a.checked_powi(2) {
            assert_same(square, a * a);
            assert_same(square.sqrt(), a);
        }
    }

    #[test]
    fn a_quantity_equals_its_conversions(a in products(4), value in -1e6..1e6f64) {
        if let Ok(base) = (value * a).to_base_units() && base.value().is_normal() {
            assert_eq!(value * a, base);
            assert_eq!(base, value * a);
        }
    }

    #[test]
    fn a_conversion_to_the_same_unit_changes_nothing(row in proptest::sample::select(Unit::ALL), value in -1e3..1e3f64) {
        for unit in [row.uom(), uom!(dBm), uom!(dBV)] {
            assert_eq!((value * unit).convert(unit).unwrap().value(), value, "{unit}");
        }
    }

    #[test]
    fn simplifying_changes_no_quantity(a in products(5), value in 1.0..1e6f64) {
        assert_eq!((value * a).simplify(), value * a);
    }
}
