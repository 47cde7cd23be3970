//! Bridges.

use caliper::{MeasurementSystem, uom};

use crate::support::{assert_close, assert_says, system};

fn bridged(bridges: &[(&str, &str)]) -> MeasurementSystem {
    let mut system = system(&[("share", ""), ("lot", "100 share")]);
    bridges.iter().for_each(|(from, to)| system.set_bridge(from, to).unwrap());
    system
}

fn convert(system: &MeasurementSystem, text: &str, target: &str) -> Result<f64, caliper::Error> {
    Ok(system.convert(system.parse_quantity(text)?, system.parse_unit(target)?)?.value())
}

#[test]
fn bridges_work_both_ways_in_chains_and_inside_products() {
    let system = bridged(&[
        ("USD", "0.8 EUR"),
        ("share", "50 USD"),
        ("100 JPY", "0.5 EUR"),
        ("mol", "180 g"),
        ("L", "0.9 kg"),
        ("IU", "0.025 ug"),
        ("Gy", "20 Sv"),
    ]);
    for (text, target, wanted) in [
        ("8 EUR", "USD", 10.0),
        ("1 lot", "JPY", 800_000.0),
        ("250 ¢", "EUR", 2.0),
        ("1 USD/L", "EUR/m^3", 800.0),
        ("1 /USD^2", "1/EUR^2", 1.5625),
        ("90 mg/dL", "mmol/L", 5.0),
        ("1 mL", "mmol", 5.0),
        ("9 USD/L", "EUR/kg", 8.0),
        ("400 IU/d", "ug/d", 10.0),
        ("1 mGy/h", "mSv/h", 20.0),
        ("1 Gy", "J/kg", 1.0),
    ] {
        assert_eq!(convert(&system, text, target), Ok(wanted), "{text} to {target}");
    }
    assert_close(convert(&system, "1 USD*Hz", "EUR*rad/s").unwrap(), 5.02654824574);
    assert_says(convert(&system, "1 USD", "GBP"), &["USD", "GBP", "bridge"]);
    assert_says(convert(&system, "1 kg^0.5", "m^1.5"), &["cannot convert"]);
    assert_says((1.0 * uom!(USD)).convert(uom!(EUR)), &["bridge"]);
}

#[test]
fn a_new_rate_replaces_the_old_and_a_converter_keeps_its_own() {
    let mut system = bridged(&[("USD", "0.8 EUR")]);
    let converter = system.converter(uom!(USD), uom!(EUR)).unwrap();
    system.set_bridge("EUR", "2 USD").unwrap();
    assert_eq!((converter.convert(10.0), convert(&system, "10 USD", "EUR")), (8.0, Ok(5.0)));
    assert_eq!(system.remove_bridge("USD", "EUR").unwrap().to_string(), "EUR = 2 USD");
    assert_says(system.remove_bridge("USD", "EUR"), &["no bridge"]);
    assert!(convert(&system, "10 USD", "EUR").is_err());
}

#[test]
fn bridges_that_contradict_are_refused() {
    let mut system = bridged(&[("USD", "0.8 EUR"), ("EUR", "0.9 GBP")]);
    assert_says(system.set_bridge("USD", "0.7 GBP"), &["contradicts"]);
    assert_says(system.set_bridge("USD", "-0.72 GBP"), &["contradicts"]);
    system.set_bridge("USD", "0.72 GBP").unwrap();
    assert_says(system.set_bridge("USD", "0.81 EUR"), &["contradicts", "USD = 0.72 GBP"]);
    assert_eq!(convert(&system, "10 USD", "EUR"), Ok(8.0));
    system.remove_bridge("USD", "EUR").unwrap();
    assert_eq!(convert(&system, "10 USD", "EUR"), Ok(8.0));

    assert_says(system.set_bridge("ft", "1 m"), &["convert already"]);
    assert_says(system.set_bridge("USD", "0 CHF"), &["zero"]);
    assert_says(system.set_bridge("degC", "1 m"), &["point"]);
}

#[test]
fn a_bridge_follows_a_redefined_unit() {
    let mut system = bridged(&[("lot", "500 USD")]);
    system.define("lot", "10 share").unwrap();
    assert_eq!(convert(&system, "1 share", "USD"), Ok(50.0));
}

#[test]
fn sloppy_text_may_fit_by_a_bridge() {
    let mut glucose = MeasurementSystem::new();
    assert!(glucose.parse_unit_like("mg/dL", uom!(mmol / L)).is_err());
    glucose.set_bridge("mol", "180 g").unwrap();
    let strict = glucose.parse_quantity_like("90 mg/dL", uom!(mmol / L)).unwrap();
    assert_eq!((strict.value, strict.is_guess), (90.0 * uom!(mg / dL), false));
    let guess = glucose.parse_unit_like("UMOL/L", uom!(mg / dL)).unwrap();
    assert_eq!((guess.value, guess.is_guess), (uom!(umol / L), true));
}
