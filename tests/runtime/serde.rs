//! Serde, in text formats and in a binary one.

use caliper::typed::{Acceleration, Length, TemperaturePoint, Time, Unity};
use caliper::{Constant, Prefix, Quantity, Unit, UnitOfMeasure, UnitType, qty, uom};
use proptest::prelude::*;
use serde::de::{DeserializeOwned, DeserializeSeed};
use serde::{Deserialize, Serialize};
use serde_json::{from_value, json, to_value};

use crate::support::{products, seeded, system};

caliper::default_unit!(mod millis = ms);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Config {
    timeout: Time,
    #[serde(with = "millis", default)]
    delay: Option<Time>,
}

fn through_binary<T: Serialize + DeserializeOwned>(value: &T) -> T {
    postcard::from_bytes(postcard::to_slice(value, &mut [0; 2048]).unwrap()).unwrap()
}

#[test]
fn values_are_written_as_text() {
    let (gravity, room): (Acceleration<f32>, TemperaturePoint) = (qty!(9.81f32 m/s^2), qty!(20 degC));
    let values = (
        gravity,
        room,
        2.0 * uom!(um),
        uom!(W / m ^ 2),
        Unit::Foot,
        Prefix::Kilo,
        UnitType::MassFlow,
        Constant::ElectronMass,
    );
    let text = json!(["9.81 m/s^2", "20 degC", "2 um", "W/m^2", "ft", "k", "mass flow", "electron mass"]);
    assert_eq!(to_value(values).unwrap(), text);
    assert_eq!(from_value(text).ok(), Some(values));
    assert_eq!(through_binary(&values), values);
}

#[test]
fn a_config_takes_any_unit_of_the_right_dimension() {
    let wanted = Config { timeout: qty!(90 s), delay: Some(qty!(0.25 s)) };
    for text in ["timeout = '1.5 min'\ndelay = 250", "timeout = { value = 90, unit = 's' }\ndelay = '1/4 s'"]
    {
        assert_eq!(toml::from_str::<Config>(text).unwrap(), wanted);
    }
    assert_eq!(
        from_value::<Config>(json!({"timeout": {"unit": "min", "value": 1.5}, "delay": "250"})).unwrap(),
        wanted
    );
    assert_eq!(through_binary(&wanted), wanted);
    assert_eq!(toml::from_str::<Config>("timeout = '1 s'").unwrap().delay, None);
    assert_eq!(from_value::<Unity>(json!(0.5)).unwrap(), qty!(50 %));
}

#[test]
fn a_wrong_value_is_refused_in_words() {
    for (timeout, words) in [
        (json!("3 kg"), "cannot convert `kg` (mass) to `s` (time)"),
        (json!(90), "the number 90 has no unit; write it like \"90 s\""),
        (json!("90"), "has no unit"),
        (json!("3 mins ago"), "unknown unit `ago`"),
        (json!({"value": 3}), "missing field `unit`"),
        (json!({"value": 3, "unit": "s", "scale": 2}), "unknown field `scale`"),
        (json!(true), "such as \"1.5 s\""),
    ] {
        let message = from_value::<Config>(json!({"timeout": timeout})).unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
    assert!(from_value::<Quantity>(json!(3)).is_err() && from_value::<Unit>(json!(3)).is_err());
}

#[test]
fn custom_units_are_read_by_their_system() {
    caliper::define_units! { const OWN_FOOT = "ft", 30 cm; }
    let system = system(&[("can", "12 floz")]);
    let rate = system.parse_quantity("3 can/h").unwrap();
    assert_eq!(system.deserialize(to_value(rate).unwrap()).unwrap(), rate);
    assert!(
        from_value::<Quantity>(to_value(rate).unwrap())
            .unwrap_err()
            .to_string()
            .contains("unknown unit `can`")
    );
    assert!(to_value(OWN_FOOT).unwrap_err().to_string().contains("read back as a built-in"));
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn no_digit_is_lost(unit in products(4), value in prop::num::f64::ANY, narrow in prop::num::f32::ANY) {
        let bits = |value: f64| if value.is_nan() { 0 } else { value.to_bits() };
        let read: (Quantity, UnitOfMeasure, Length, Length<f32>) = through_binary(&(value * unit, unit, qty!(value m), qty!(narrow m)));
        assert_eq!((read.0.unit(), read.1), (unit, unit));
        assert_eq!([read.0.value(), read.2.base_value(), read.3.base_value().into()].map(bits), [value, value, narrow.into()].map(bits));
    }
}
