//! Odd amounts and huge exponents, through every function whose docs name no panic.

mod features;
mod typed;

use caliper::{Converter, PrefixFamily, Quantity, Style, UnitOfMeasure, uom};

use crate::support::{assert_says, unit};

const AMOUNTS: [f64; 10] =
    [0.0, -0.0, -1.5, 71.9, 5e-324, f64::MIN_POSITIVE, f64::MAX, f64::MIN, f64::INFINITY, f64::NAN];
const UNITS: [&str; 16] = [
    "1", "ft", "in", "degF", "K", "dBm", "dB", "W", "rpm", "USD", "L/100km", "Hz^0.5", "m^63", "m^-63",
    "Qm^8", "qm^8",
];

fn quantities() -> impl Iterator<Item = Quantity> {
    UNITS.iter().flat_map(|text| AMOUNTS.map(|amount| amount * unit(text)))
}

/// The same bits, or both NaN.
#[track_caller]
fn assert_same(found: f64, wanted: f64) {
    assert!(
        found.to_bits() == wanted.to_bits() || found.is_nan() && wanted.is_nan(),
        "{found} is not {wanted}"
    );
}

#[test]
fn restating_keeps_the_quantity() {
    for quantity in quantities() {
        let prefixed = [PrefixFamily::Decimal, PrefixFamily::Binary].map(|it| quantity.with_best_prefix(it));
        for restated in prefixed.into_iter().chain([quantity.simplify()]) {
            assert_eq!(restated.dimension(), quantity.dimension(), "{quantity}");
            assert_eq!(restated.value().is_nan(), quantity.value().is_nan(), "{quantity}");
            assert_eq!(restated.value().is_finite(), quantity.value().is_finite(), "{quantity}");
        }
        for style in [Style::Unicode, Style::Ascii, Style::Words, Style::Latex] {
            assert!(!format!("{0} {0:+030.400} {0:e}", quantity.display(style)).is_empty());
        }
        let _ =
            (quantity.to_base_units(), quantity.without_angle(), quantity.in_terms_of(&[uom!(mm), uom!(h)]));
        let _ = quantity.split(&[uom!(ft), uom!(in)]).map(|parts| format!("{parts} {parts:.0} {parts:.400}"));
    }
}

#[test]
fn pairs_keep_nan_and_slices_agree() {
    let all: Vec<_> = quantities().collect();
    // A step of 7 still brings every unit and every amount to the right.
    for (&left, &right) in all.iter().flat_map(|left| all.iter().step_by(7).map(move |right| (left, right))) {
        let results = [
            left.checked_add(right),
            left.checked_sub(right),
            left.checked_mul(right),
            left.checked_div(right),
            left.convert(right.unit()),
            Quantity::mean([left, right]),
            Quantity::sum_levels([left, right]),
        ];
        if left.value().is_nan() {
            assert!(
                results.iter().flatten().all(|it| it.value().is_nan()),
                "{left} and {right}: {results:?}"
            );
            assert!(left != right && left.partial_cmp(&right).is_none());
        }
        if let Ok(converter) = Converter::new(left.unit(), right.unit()) {
            let mut slice = [left.value(); 65];
            converter.convert_in_place(&mut slice);
            slice.into_iter().for_each(|it| assert_same(it, converter.convert(left.value())));
        }
    }
}

#[test]
fn no_exponent_wraps() {
    // Each is small or zero when cut to 8, 16 or 32 bits, doubled or not.
    for exponent in [64, -64, 128, 129, 256, 257, 32768, 65537, 1 << 30, i32::MAX, i32::MIN, i32::MIN + 1] {
        assert_says(uom!(m).checked_powi(exponent), &["exponent"]);
        assert_says((2.0 * uom!(m)).checked_powi(exponent), &["exponent"]);
        assert_says(format!("m^{exponent}").parse::<UnitOfMeasure>(), &["exponent"]);
        assert!((4.0 * uom!(m ^ 2)).checked_root(exponent.unsigned_abs()).is_err());
    }
    assert!((4.0 * uom!(m ^ 2)).checked_root(0).is_err());
    assert!(uom!(m ^ -63).checked_div(uom!(m ^ 63)).is_err());
    assert!(uom!(Qm ^ 8).checked_mul(uom!(Qg ^ 8)).is_err());
}
