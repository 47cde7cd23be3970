//! Arithmetic and comparison of quantities.

use caliper::{Quantity, Unit, uom};

use crate::support::{assert_says, quantity};

#[test]
fn products_keep_their_spelling() {
    for (found, wanted) in [
        (2.0 * uom!(N) * (3.0 * Unit::Metre), "6 N·m"),
        (quantity("50 cm") * quantity("50 cm") / quantity("50 cm"), "50 cm"),
        (quantity("2 m") * quantity("3 ft"), "6 m·ft"),
        (quantity("6 kg") / quantity("2 kg"), "3"),
        (quantity("7.5 L/100km") * quantity("200 km"), "15 L"),
        (quantity("7.5 L/100km") * 2.0, "15 L/(100 km)"),
        (1.0 / quantity("4 s"), "0.25 /s"),
        (60.0 / Unit::Minute, "60 /min"),
        (4.0 * uom!(J) / uom!(g) / uom!(degC), "4 J/(g·°C)"),
        (-quantity("3 ft").powi(2), "-9 ft²"),
        (quantity("-3 ft").abs(), "3 ft"),
    ] {
        assert_eq!(found.to_string(), wanted);
    }
}

#[test]
fn assigning_operators_and_sums() {
    let mut length = quantity("1 m");
    length += quantity("50 cm");
    length -= quantity("250 mm");
    length *= 4.0;
    length /= quantity("2 s");
    assert_eq!(length.to_string(), "2.5 m/s");
    assert_eq!([quantity("1 h"), quantity("30 min")].iter().sum::<Quantity>().to_string(), "1.5 h");
    assert_eq!(std::iter::empty::<Quantity>().sum::<Quantity>().to_string(), "0");
    assert_eq!(Quantity::mean([1e308 * uom!(m); 4]).unwrap().value(), 1e308);
    assert_says(Quantity::mean([]), &["at least one"]);
}

#[test]
#[should_panic(expected = "cannot add or subtract `ft` (length) and `s` (time)")]
fn an_operator_panics_with_the_error() {
    let _ = quantity("1 ft") + quantity("1 s");
}

#[test]
fn roots_keep_the_spelling_where_it_divides() {
    for (text, degree, wanted) in [
        ("9 ft^2", 2, "3 ft"),
        ("1 ha", 2, "100 m"),
        ("4 J/kg", 2, "2 m/s"),
        ("4 V^2/Hz", 2, "2 V/Hz^(1/2)"),
        ("8000 L", 3, "2 m"),
        ("-8 in^3", 3, "-2 in"),
        ("-243 m^5", 5, "-3 m"),
    ] {
        assert_eq!(quantity(text).checked_root(degree).unwrap().to_string(), wanted);
    }
    assert_says(quantity("1 m").checked_root(3), &["no root"]);
    assert_says(quantity("1 m").checked_root(0), &["no root"]);
    assert_says(quantity("1").checked_root(0), &["no root"]);
}

#[test]
fn exponents_and_sizes_never_wrap() {
    for exponent in [64, -64, 128, 256, 4096, i32::MAX, i32::MIN] {
        assert_says(quantity("1 m").checked_powi(exponent), &["exponent", "range"]);
    }
    assert_says(uom!(m ^ 63).checked_mul(uom!(m)), &["exponent"]);
    assert_says(uom!(Qm ^ 5).checked_powi(2), &["size", "range"]);
}

#[test]
fn a_product_of_more_than_eight_factors_falls_back_to_base_units() {
    let eight = quantity("1 ft*lb*min*A*K*mol*cd*Sv");
    assert_eq!(eight.to_string(), "1 ft·lb·min·A·K·mol·cd·Sv");
    let nine = eight * quantity("1 km");
    assert_eq!(nine.to_string(), "8295.29726256 Sv·kg·m²·s·A·K·mol·cd");
    assert_eq!(nine / quantity("1 km"), eight);
    assert_says("USD EUR GBP JPY CHF CAD AUD NZD SEK".parse::<caliper::UnitOfMeasure>(), &["more than 8"]);
}

#[test]
fn quantities_compare_physically() {
    assert_eq!(quantity("1 ft"), quantity("12 in"));
    assert_eq!(quantity("0.3048 m"), quantity("1 ft"));
    assert_eq!(quantity("273.15 K"), quantity("32 degF"));
    assert_eq!(quantity("30 dBm"), quantity("1 W"));
    assert!(quantity("1 m") > quantity("3 ft") && quantity("50 degF") < quantity("11 degC"));
    assert!(quantity("1e308 km") < f64::INFINITY * uom!(mm) && quantity("1e-323 mm") > quantity("0 km"));
    for (left, right) in [
        (quantity("1 m"), quantity("1 s")),
        (quantity("1 Sv"), quantity("1 Gy")),
        (f64::NAN * uom!(m), quantity("1 m")),
    ] {
        assert_eq!((left.partial_cmp(&right), left == right), (None, false));
    }
}

#[test]
fn high_roots_keep_their_digits() {
    let root = |value: f64, degree| Quantity::from(value).checked_root(degree).unwrap().value();
    assert!((root(1e300, 5) / 1e60 - 1.0).abs() <= f64::EPSILON);
    assert!(root(f64::NEG_INFINITY, 4).is_nan() && root(-32.0, 5) == -2.0);
}
