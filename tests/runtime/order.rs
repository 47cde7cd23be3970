//! The order of quantities is lawful, and agrees with their definitions.

use std::cmp::Ordering::{Equal, Less};

use caliper::{Quantity, uom};
use proptest::prelude::*;
use proptest::sample::select;

use crate::support::{quantity, seeded, unit};

const FAMILIES: [&[&str]; 5] = [
    &["m", "ft", "yd", "mi", "in", "nm", "pc"],
    &["K", "degC", "degF", "degR", "mK"],
    &["Pa", "psig", "bar", "barg", "inHg"],
    &["Hz", "rpm", "rad/s", "deg/h", "kHz"],
    &["W", "dBm", "dBW", "hp"],
];

/// One quantity as it drifts through a chain of conversions, with the floats beside each.
fn near_ties() -> impl Strategy<Value = Vec<Quantity>> {
    let amount = prop_oneof![0.001..1000.0, -300.0..300.0, (1..50).prop_map(f64::from), any::<f64>()];
    (select(&FAMILIES[..]), amount).prop_flat_map(|(family, amount)| {
        prop::collection::vec(select(family), 5).prop_map(move |units| {
            let mut last = Quantity::new(amount, unit(units[0]));
            let chain = units.iter().map(|target| {
                last = last.convert(unit(target)).unwrap_or(last);
                last
            });
            let beside = |it: Quantity| {
                [it.value().next_down(), it.value(), it.value().next_up()].map(|x| x * it.unit())
            };
            chain.flat_map(beside).filter(|it| !it.value().is_nan()).collect()
        })
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_order_is_transitive_and_total_cmp_agrees(quantities in near_ties()) {
        let orders: Vec<Vec<_>> =
            quantities.iter().map(|a| quantities.iter().map(|b| a.partial_cmp(b).unwrap()).collect()).collect();
        for (a, left) in quantities.iter().enumerate() {
            for (b, right) in quantities.iter().enumerate() {
                prop_assert_eq!(orders[a][b], orders[b][a].reverse());
                prop_assert_eq!(orders[a][b], left.total_cmp(right));
                for (c, third) in quantities.iter().enumerate() {
                    if orders[a][b].is_le() && orders[b][c].is_le() {
                        prop_assert_eq!(orders[a][c], orders[a][b].then(orders[b][c]), "{} {} {}", left, right, third);
                    }
                }
            }
        }
    }

    #[test]
    fn a_quantity_equals_its_conversions(family in select(&FAMILIES[..]), amount in 0.001..1000.0) {
        let first = Quantity::new(amount, unit(family[1]));
        for target in family {
            prop_assert_eq!(first, first.convert(unit(target)).unwrap());
        }
    }

    /// The oracle is whole numbers: an inch is 254 tenths of a millimetre, and 5 K are 9 °F.
    #[test]
    fn decimals_that_are_equal_by_definition_tie(count in 1..10_000_000_000i64, tens in -300..280) {
        let (inches, metres) = (quantity(&format!("{count}e{tens} in")), quantity(&format!("{}e{} m", count * 254, tens - 4)));
        prop_assert_eq!(inches.partial_cmp(&metres), Some(Equal));
        prop_assert_eq!(inches, metres);
        prop_assert!(inches < metres.value().next_up() * uom!(m) && inches > metres.value().next_down() * uom!(m));
        let count = count % 100_000 - 20_000;
        let celsius = quantity(&format!("{count}e-2 degC"));
        prop_assert_eq!(celsius.partial_cmp(&quantity(&format!("{}e-3 degF", count * 18 + 32_000))), Some(Equal));
    }
}

#[test]
fn ties_and_near_ties() {
    for (left, order, right) in [
        ("1 ft", Equal, "12 in"),
        ("0.3333333333333333 yd", Less, "1 ft"),
        ("-273.15 degC", Equal, "0 K"),
        ("-459.67 degF", Equal, "-273.15 degC"),
        ("0 degC", Less, "1e-15 degC"),
        ("3000 rpm", Equal, "50 Hz"),
        ("314.15 rad/s", Less, "50 Hz"),
        ("30 dBm", Equal, "1 W"),
        ("3 dBm", Equal, "-27 dBW"),
        ("4000 dBm", Less, "4001 dBm"),
        ("0 W", Less, "-4000 dBm"),
        ("1e308 mi", Less, "1.7e308 km"),
        ("-1e-320 nm", Less, "0 km"),
        ("-0 m", Equal, "0 ft"),
    ] {
        assert_eq!(quantity(left).partial_cmp(&quantity(right)), Some(order), "{left}, {right}");
    }
}

#[test]
fn total_cmp_keeps_like_quantities_together() {
    let mut mixed =
        ["2 s", "3 USD", "1 m", "2 EUR", "1 min", "1 USD", "1 ft", "4 EUR"].map(quantity).to_vec();
    mixed.extend([-f64::NAN * uom!(m), f64::INFINITY * uom!(ft)]);
    mixed.sort_by(Quantity::total_cmp);
    let sorted = mixed.iter().map(Quantity::to_string).collect::<Vec<_>>().join(", ");
    for group in ["2 s, 1 min", "1 USD, 3 USD", "2 EUR, 4 EUR", "1 ft, 1 m, inf ft, NaN m"] {
        assert!(sorted.contains(group), "{sorted}");
    }
}
