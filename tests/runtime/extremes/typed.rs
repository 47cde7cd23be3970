//! A typed quantity does what its bare float does, whatever the amount.

use std::time::Duration;

use caliper::typed::{Angle, Length, TemperaturePoint, Time};
use caliper::{Quantity, qty, quantity_in, value_in};

use super::{AMOUNTS, assert_same, quantities};

#[test]
fn arithmetic_is_the_floats_own() {
    for (x, y) in AMOUNTS.into_iter().flat_map(|x| AMOUNTS.map(|y| (x, y))) {
        let (a, b, turn) = (Length::from_base(x), Length::from_base(y), Angle::from_base(x));
        for (typed, bare) in [
            ((a + b).base_value(), x + y),
            ((a - b).base_value(), x - y),
            ((a * b).base_value(), x * y),
            ((a / b).base_value(), x / y),
            ((-a).abs().base_value(), x.abs()),
            (a.recip().base_value(), 1.0 / x),
            (a.powi::<-2>().base_value(), 1.0 / (x * x)),
            ((a * b).sqrt().base_value(), (x * y).sqrt()),
            (a.powi::<3>().cbrt().base_value(), (x * x * x).cbrt()),
            (a.hypot(b).base_value(), x.hypot(y)),
            (a.atan2(b).base_value(), x.atan2(y)),
            (turn.sin() + turn.cos() + turn.tan(), x.sin() + x.cos() + x.tan()),
            ((Angle::asin(x) + Angle::acos(x) + Angle::atan(x)).base_value(), x.asin() + x.acos() + x.atan()),
            // The sign of a zero is not fixed in these.
            (a.min(b).base_value() + 0.0, x.min(y) + 0.0),
            (a.max(b).base_value() + 0.0, x.max(y) + 0.0),
            (a.clamp(qty!(1 m), qty!(2 m)).base_value(), x.clamp(1.0, 2.0)),
        ] {
            assert_same(typed, bare);
        }
        assert_eq!(a.partial_cmp(&b), x.partial_cmp(&y));
    }
}

#[test]
fn amounts_go_in_and_out() {
    for x in AMOUNTS {
        assert_same(qty!(x km).base_value(), x * 1000.0);
        assert_same(value_in!(qty!(x m), mm), x * 1000.0);
        assert_same(value_in!(qty!(x as f32, km), m).into(), (x as f32 * 1000.0).into());
        assert_same(quantity_in!(qty!(x degC), degC).value(), x);
        assert_same(Quantity::from(qty!(x m)).value(), x);
        assert_same(value_in!(TemperaturePoint::mean([qty!(x degC); 2]).unwrap(), degC) + 0.0, x + 0.0);
        assert_eq!(qty!(x degF).to_absolute().base_value().is_nan(), x.is_nan());
        assert_eq!(Duration::try_from(qty!(x s)).ok(), Duration::try_from_secs_f64(x).ok());
        assert!(format!("{0} {0:.400} {0:e}", qty!(x as f32, m)).ends_with(" m"));
    }
    assert_eq!(Time::from(Duration::MAX), qty!(2f64.powi(64), s));
}

#[test]
fn a_finite_quantity_never_becomes_an_infinite_one() {
    for quantity in quantities() {
        let read = [
            Length::<f64>::try_from(quantity).map(Quantity::from),
            Length::<f32>::try_from(quantity).map(Quantity::from),
            TemperaturePoint::<f32>::try_from(quantity).map(Quantity::from),
        ];
        for typed in read.into_iter().flatten() {
            assert_eq!(typed.value().is_finite(), quantity.value().is_finite(), "{quantity}");
        }
    }
}
