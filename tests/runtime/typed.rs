//! Typed quantities. Their compile errors are in `tests/ui`.

use std::time::Duration;

use caliper::typed::constants::{
    BOLTZMANN_CONSTANT, ELECTRON_MASS_IN_DALTONS, MOLAR_GAS_CONSTANT, SPEED_OF_LIGHT,
};
use caliper::typed::*;
use caliper::{Converter, Quantity, qty, quantity_in, uom, value_in};

use crate::support::{assert_close, assert_says, quantity};

#[test]
fn a_quantity_is_a_bare_float() {
    assert_eq!([size_of::<Force>(), size_of::<Force<f32>>(), size_of::<TemperaturePoint>()], [8, 4, 8]);
}

#[test]
fn qty_takes_literals_and_expressions() {
    caliper::define_units! { const KEG = "keg", 50 L; }
    const DEPTH: Length = qty!(12 ft);
    const GAP: Length<f32> = qty!(-0.5f32 mm);
    const ROOM: TemperaturePoint = qty!(68 degF);
    struct Tank {
        sides: [f64; 2],
    }
    let (m, s, tank, count, narrow) = (2.0, 4.0, Tank { sides: [3.0, 5.0] }, 3u8, 1.5f32);
    macro_rules! through {
        ($amount:expr, $unit:ident) => {
            qty!(2.0 * $amount $unit)
        };
    }

    assert_eq!(
        [DEPTH.base_value(), GAP.base_value().into(), value_in!(ROOM, degC)],
        [3.6576, (-0.0005f32).into(), 20.0]
    );
    assert_eq!(qty!(m / s m/s).base_value(), 0.5);
    assert_eq!(qty!(tank.sides[1].max(m) km), qty!(5km));
    assert_eq!(qty!((m + s) "°"), qty!(6 deg));
    assert_eq!(qty!(count as f64 {KEG}), qty!(150 L));
    assert_eq!(qty!(m, 1 / s), qty!(120 / min));
    assert_eq!(qty!(1.0 / 4.0 h), qty!(9e2 s));
    assert_eq!(qty!(50 %), Unity::from(0.5));
    assert_eq!(qty!(narrow m), Length::<f32>::from_base(1.5));
    assert_eq!((through!(1.5, m), through!(m + s, m)), (qty!(3 m), qty!(12 m)));
    assert_eq!(qty!(0 psig), qty!(1 atm));
}

#[test]
fn value_in_rounds_as_the_converter_does() {
    let converter = Converter::between(uom!(m / s), uom!(mph));
    for value in (0..1000).map(|step| f64::from(step) * 0.37) {
        assert_eq!(value_in!(qty!(value m/s), mph), converter.convert(value));
        assert_eq!(value_in!(&qty!(value as f32 m/s), mph), converter.convert_f32(value as f32));
    }
    assert_eq!(value_in!(qty!(1 W), dBm), 30.0);
}

#[test]
fn products_have_the_right_type() {
    let force: Force = qty!(2 kg) * qty!(3 m) / qty!(1 s).powi::<2>();
    let turned: Angle = qty!(30 rpm) * qty!(1 s);
    let power: Power = (qty!(5 N*m) * qty!(2 rad/s)).without_angle();
    let rate: Frequency = 1.0 / qty!(0.5 s);
    let unnamed = qty!(2 kg).powi::<7>() * qty!(1 A).powi::<-3>() * qty!(1 bit);
    let ratio: f64 = (unnamed / qty!(64 kg^7*bit/A^3)).into();
    assert_eq!(
        [force.base_value(), power.base_value(), rate.recip().base_value(), ratio],
        [6.0, 10.0, 0.5, 2.0]
    );
    assert_eq!(turned, qty!(180 deg));
    assert_eq!((qty!(9 J/kg).sqrt(), qty!(8000 L).cbrt()), (qty!(3 m/s), qty!(2 m)));
    assert_eq!(qty!(1 m^12) * qty!(1 m^12), qty!(1 m^24));
}

#[test]
fn methods_and_operators_are_those_of_floats() {
    let mut length = qty!(3 m).hypot(qty!(4 m));
    length += 2.0 * qty!(1 m);
    length -= qty!(2 m) / 2.0;
    length *= qty!(200 %);
    length /= 4.0;
    assert_eq!((-length).abs(), qty!(3 m));
    assert_eq!(
        [length.min(qty!(1 m)), length.max(qty!(1 m)), length.clamp(qty!(4 m), qty!(5 m))]
            .iter()
            .sum::<Length>(),
        qty!(8 m)
    );
    assert!(qty!(1 m) > qty!(3 ft) && Length::<f64>::ZERO == Length::default());
    assert_close(qty!(30 deg).sin() + qty!(60 deg).cos() + qty!(45 deg).tan(), 2.0);
    assert_eq!(
        [qty!(1 m).atan2(qty!(0 m)), Angle::asin(1.0), Angle::acos(0.0), Angle::atan(1.0) * 2.0],
        [qty!(90 deg); 4]
    );
}

#[test]
fn temperature_points_follow_the_rules() {
    let mut water = qty!(100 degC);
    assert_eq!(
        [value_in!(water, degF), value_in!(water, K), value_in!(water - qty!(32 degF), delta_degF)],
        [212.0, 373.15, 180.0]
    );
    water -= qty!(18 delta_degF);
    assert_eq!(qty!(5 K) + water, qty!(95 degC));
    assert_eq!(TemperaturePoint::mean([water, qty!(50 degF)]), Some(qty!(50 degC)));
    assert_eq!(TemperaturePoint::from_absolute(qty!(300 K)).to_absolute(), qty!(300 K));
    assert_says("5 degC".parse::<Temperature>(), &["TemperaturePoint", "delta_degC"]);
    assert_says("5 delta_degC".parse::<TemperaturePoint>(), &["difference"]);
}

#[test]
fn constants_are_typed() {
    let energy: Energy = qty!(1 kg) * SPEED_OF_LIGHT * SPEED_OF_LIGHT;
    assert_close(value_in!(energy, J), 8.98755178737e16);
    assert_close(value_in!(MOLAR_GAS_CONSTANT / BOLTZMANN_CONSTANT, 1 / mol), 6.02214076e23);
    assert_close(value_in!(ELECTRON_MASS_IN_DALTONS, u), 5.485799090441e-4);
}

#[test]
fn they_go_to_and_from_quantities_text_and_durations() {
    assert_eq!(Velocity::try_from(quantity("36 km/h")), Ok(qty!(10 m/s)));
    assert_eq!("3000 rpm".parse::<Frequency>(), Ok(qty!(50 Hz)));
    assert_eq!(Quantity::from(qty!(2 kN)).to_string(), "2000 N");
    assert_eq!(format!("{} {:.1} {:e}", qty!(0.1f32 m), qty!(68 degF), qty!(2 kBq)), "0.1 m 20.0 °C 2e3 /s");
    assert_eq!(quantity_in!(qty!(90 min), h).to_string(), "1.5 h");
    assert_says("3 kg".parse::<Time>(), &["mass", "time"]);
    assert_says("3 USD".parse::<Unity>(), &["USD"]);
    assert_says("1e60 m".parse::<Length<f32>>(), &["range"]);

    assert_eq!(Time::from(Duration::from_millis(1100)), qty!(1.1 s));
    assert_eq!(Duration::try_from(qty!(1.1 s)), Ok(Duration::from_millis(1100)));
    assert_says(Duration::try_from(qty!(-1 s)), &["range"]);
}
