//! Fields that are plain numbers in a declared unit.

use std::collections::{BTreeMap, HashMap, VecDeque};

use caliper::typed::{Frequency, Length, Power, Ratio, Temperature, TemperaturePoint, Voltage};
use caliper::{Quantity, default_unit, plain_unit, qty, uom};
use proptest::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::{from_str, from_value, json, to_string, to_value};

use crate::support::seeded;

plain_unit!(mod millivolts = mV);
plain_unit!(mod feet = ft);
plain_unit!(mod fahrenheit = degF);
plain_unit!(mod kelvins = K);
plain_unit!(mod rpm = rpm);
plain_unit!(mod dbm = dBm);
plain_unit!(mod percent = %);
default_unit!(mod metres = m);
default_unit!(mod text_percent = %);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Everything {
    #[serde(with = "millivolts")]
    cells: [Voltage<f32>; 2],
    #[serde(with = "millivolts")]
    log: Vec<VecDeque<Option<Voltage>>>,
    #[serde(with = "feet")]
    depths: BTreeMap<String, Box<[Length]>>,
    #[serde(with = "fahrenheit")]
    rooms: HashMap<u8, TemperaturePoint>,
    #[serde(with = "rpm")]
    fan: Frequency,
    #[serde(with = "dbm")]
    signal: Power,
    #[serde(with = "feet")]
    any: Quantity,
}

macro_rules! field {
    ($Name:ident, $module:literal, $Type:ty) => {
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        struct $Name(#[serde(with = $module)] $Type);
    };
}

#[test]
fn collections_hold_plain_numbers() {
    let value = Everything {
        cells: [qty!(3.5f32 V), qty!(4.25f32 V)],
        log: vec![[Some(qty!(1.5 V)), None].into()],
        depths: [("well".into(), [qty!(2 yd)].into())].into(),
        rooms: [(7, qty!(100 degC))].into(),
        fan: qty!(50 Hz),
        signal: qty!(1 W),
        any: 24.0 * uom!(in),
    };
    let text = json!({
        "cells": [3500.0, 4250.0], "log": [[1500.0, null]], "depths": {"well": [6.0]}, "rooms": {"7": 212.0},
        "fan": 3000.0, "signal": 30.0, "any": 2.0,
    });
    assert_eq!(to_value(&value).unwrap(), text);
    assert_eq!(from_value::<Everything>(text).unwrap(), value);

    let mut bytes = [0; 256];
    let bytes = postcard::to_slice(&value, &mut bytes).unwrap();
    assert_eq!(bytes[..8], [3500f32.to_le_bytes(), 4250f32.to_le_bytes()].concat());
    assert_eq!(postcard::from_bytes::<Everything>(bytes).unwrap(), value);
}

#[test]
fn text_that_was_written_before_still_reads() {
    field!(Plain, "feet", Vec<Length>);
    field!(Text, "metres", Vec<Length>);
    let before = to_string(&from_str::<Text>("[1.5]").unwrap()).unwrap();
    assert_eq!(before, r#"["1.5 m"]"#);
    assert_eq!(from_str::<Plain>(&before).unwrap().0, [qty!(1.5 m)]);
    assert_eq!(from_str::<Plain>(r#"[3, {"value": 1, "unit": "yd"}]"#).unwrap().0, [qty!(1 yd); 2]);
}

#[test]
fn what_does_not_fit_is_neither_read_nor_written() {
    field!(Wrong, "feet", Voltage);
    field!(Rise, "fahrenheit", Temperature);
    field!(Narrow, "millivolts", Voltage<f32>);
    field!(Pair, "feet", [Length; 2]);
    for (error, word) in [
        (from_str::<Wrong>("1").unwrap_err(), "voltage"),
        (to_string(&Wrong(qty!(1 V))).unwrap_err(), "voltage"),
        (from_str::<Rise>("9").unwrap_err(), "delta_degF"),
        (to_string(&Rise(qty!(5 K))).unwrap_err(), "delta_degF"),
        (to_string(&Narrow(qty!(1e37f32 V))).unwrap_err(), "range"),
        (from_str::<Pair>("[1]").unwrap_err(), "length 2"),
        (from_value::<Pair>(json!([1, 2, 3])).unwrap_err(), "length 2"),
    ] {
        assert!(error.to_string().contains(word), "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn figures_come_back_as_they_were(wide in 0..10i64.pow(15), narrow in 0..1_000_000, tens in -9..9, hundredths in 0..100_000) {
        field!(Wide, "feet", Length);
        field!(Narrow, "millivolts", Voltage<f32>);
        field!(Cold, "kelvins", TemperaturePoint);
        let (wide, narrow) = (format!("{wide}e{tens}").parse::<f64>()?, format!("{narrow}e{tens}").parse::<f32>()?);
        let cold = f64::from(hundredths) / 100.0;
        prop_assert_eq!(to_value(from_value::<Wide>(json!(wide))?)?, json!(wide));
        prop_assert_eq!(to_value(from_value::<Cold>(json!(cold))?)?, json!(cold));
        let (bytes, mut back) = (narrow.to_le_bytes(), [0; 4]);
        postcard::to_slice(&postcard::from_bytes::<Narrow>(&bytes).unwrap(), &mut back).unwrap();
        prop_assert_eq!(back, bytes);
    }
}

#[test]
fn a_pure_number_is_never_read_back_as_so_many_percent() {
    field!(Text, "text_percent", Ratio);
    field!(Plain, "percent", Ratio);
    assert_eq!(to_string(&Text(qty!(7 %))).unwrap(), r#""7 %""#);
    assert_eq!(from_str::<Text>(r#""7 %""#).unwrap().0, qty!(7 %));
    assert_eq!(postcard::from_bytes::<Text>(b"\x040.07").unwrap().0, qty!(7 %));
    assert_eq!(from_str::<Plain>("7").unwrap().0, qty!(7 %));
    assert!(from_str::<Plain>(r#""0.07""#).unwrap_err().to_string().contains("without quotes"));
}
