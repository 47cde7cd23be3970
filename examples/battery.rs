//! A battery monitor whose history is JSON with plain numbers: `cargo run --example battery --features serde`.

use caliper::typed::{ElectricCharge, ElectricCurrent, Ratio, TemperaturePoint, Time, Voltage};
use caliper::{plain_unit, qty, quantity_in};
use serde::{Deserialize, Serialize};

plain_unit!(mod minutes = min);
plain_unit!(mod millivolts = mV);
plain_unit!(mod milliamperes = mA);
plain_unit!(mod celsius = degC);

#[derive(Serialize, Deserialize)]
struct Sample {
    #[serde(with = "minutes")]
    at: Time,
    #[serde(with = "millivolts")]
    cells: [Voltage; 2],
    #[serde(with = "milliamperes")]
    drain: ElectricCurrent,
    #[serde(with = "celsius", default)]
    pack: Option<TemperaturePoint>,
}

const CAPACITY: ElectricCharge = qty!(2600 mAh);
const HISTORY: &str = r#"[
    {"at": 0, "cells": [4180, 4175], "drain": 500},
    {"at": 60, "cells": [3990, 3982.5], "drain": 800, "pack": 27.5}
]"#;

fn charge_left(history: &[Sample]) -> ElectricCharge {
    let steps =
        history.windows(2).map(|pair| 0.5 * (pair[0].drain + pair[1].drain) * (pair[1].at - pair[0].at));
    CAPACITY - steps.sum()
}

fn main() -> serde_json::Result<()> {
    let mut history: Vec<Sample> = serde_json::from_str(HISTORY)?;
    let drain = qty!(0.8 A);
    history.push(Sample {
        at: qty!(1.5 h),
        cells: [qty!(3.87 V), qty!(3.86 V)],
        drain,
        pack: Some(qty!(86 degF)),
    });

    let left = charge_left(&history);
    let level: Ratio = left / CAPACITY;
    println!("{:.0} is left, for {:.0}.", quantity_in!(level, %), quantity_in!(left / drain, min));
    println!("{}", serde_json::to_string(&history[1..])?);
    Ok(())
}
