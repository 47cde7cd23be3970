//! Systems, exact amounts, languages, codes and serde.

use caliper::{MeasurementSystem, UnitDefinition, uom};

use super::{AMOUNTS, assert_same, quantities};

#[test]
fn a_system_takes_only_amounts_that_can_define() {
    for amount in AMOUNTS {
        let (mut system, can_define) = (MeasurementSystem::new(), (1e-270..1e270).contains(&amount.abs()));
        assert_eq!(system.define("crate", &format!("{amount:e} kg")).is_ok(), can_define, "{amount}");
        assert_eq!(system.set_bridge("USD", &format!("{amount:e} EUR")).is_ok(), can_define, "{amount}");
        assert_eq!(system.units().len() + system.bridges().len(), 2 * usize::from(can_define));

        let mut scale = UnitDefinition::new("mark", "K");
        scale.offset = format!("{amount:e}");
        assert_eq!(system.insert(scale).is_ok(), can_define || amount == 0.0, "{amount}");
    }
}

#[test]
fn a_bridge_carries_any_amount_or_says_that_it_overflows() {
    let mut system = MeasurementSystem::new();
    system.set_bridge("USD", "4 EUR").unwrap();
    for amount in AMOUNTS {
        assert_same(system.converter(uom!(USD), uom!(EUR)).unwrap().convert(amount), amount * 4.0);
        match system.convert(amount * uom!(USD), uom!(EUR)) {
            Ok(euros) => assert_same(euros.value(), amount * 4.0),
            Err(_) => assert_eq!(amount.abs(), f64::MAX),
        }
    }
    system.set_bridge("USD", "1e200 EUR").unwrap();
    assert!(system.converter(uom!(USD ^ 63), uom!(EUR ^ 63)).is_err());
    assert!(system.converter(uom!(EUR ^ 63), uom!(USD ^ 63)).is_err());
    for quantity in quantities().filter(|it| it.value().is_finite()) {
        assert_eq!(
            system.parse_quantity_like(&quantity.to_string(), quantity.unit()).unwrap().value,
            quantity
        );
    }
}

#[test]
#[cfg(feature = "exact")]
fn exact_amounts_hold_every_finite_float() {
    use caliper::exact::{ExactQuantity, Rounding};

    let mut all = Vec::new();
    for quantity in quantities() {
        let exact = ExactQuantity::try_from(quantity);
        assert_eq!(exact.is_ok(), quantity.value().is_finite());
        all.extend(exact.inspect(|exact| assert_eq!(exact.to_quantity(), quantity)));
    }
    for (left, right) in all.iter().flat_map(|left| all.iter().step_by(23).map(move |right| (left, right))) {
        if let Ok(back) = left.checked_div(right).and_then(|quotient| quotient.checked_mul(right)) {
            assert!(back == *left || !back.is_exact(), "{left} and {right}");
        }
        if let Ok(back) = left.checked_add(right).and_then(|sum| sum.checked_sub(right)) {
            assert!(back == *left || !back.is_exact(), "{left} and {right}");
        }
    }
    for exact in &all {
        let is_zero = exact.to_quantity().value() == 0.0;
        assert_eq!(exact.to_digits(0, Rounding::Up) == "0", is_zero, "{exact}");
        assert_eq!(exact.to_places(0, Rounding::Up) == "0", is_zero, "{exact}");
        assert!([i32::MIN, 1001, i32::MAX].iter().all(|&exponent| exact.checked_powi(exponent).is_err()));
    }
}

#[test]
#[cfg(feature = "locale")]
fn a_language_writes_any_amount_and_reads_the_finite_ones_back() {
    for locale in ["de", "ru", "ja"].map(|tag| caliper::Locale::new(tag).unwrap()) {
        for quantity in quantities() {
            for text in [locale.words(quantity).to_string(), locale.symbols(quantity).to_string()] {
                let wanted = quantity.value().is_finite().then_some(quantity);
                assert_eq!(locale.parse_quantity(&text).ok(), wanted, "{text}");
            }
            assert!(format!("{:.400}", locale.words(quantity)).len() > 400 || !quantity.value().is_finite());
        }
    }
}

#[test]
#[cfg(feature = "serde")]
fn serde_keeps_any_amount() {
    for quantity in quantities() {
        let back: caliper::Quantity = serde_json::from_value(serde_json::json!(quantity)).unwrap();
        assert_same(back.value(), quantity.value());
        assert_eq!(back.unit(), quantity.unit());
    }
}

#[test]
#[cfg(all(feature = "ucum", feature = "unece"))]
fn no_code_wraps() {
    use caliper::UnitOfMeasure;

    for number in [i64::from(i32::MIN), -256, 256, i32::MAX.into(), (1 << 32) + 1] {
        assert!(UnitOfMeasure::from_ucum(&format!("m{number}")).is_err());
        assert!(UnitOfMeasure::from_ucum(&format!("10*{}", number * 2)).is_err());
        assert_eq!(UnitOfMeasure::from_opc_ua(number as i32), None);
    }
}
