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

#[test]
fn a_comma_settles_where_the_amount_ends() {
    fn larger<A: Into<f64>, B: Into<f64>>(a: A, b: B) -> f64 {
        a.into().max(b.into())
    }
    let (t, n) = (4.0, 1500u16);
    assert_eq!(qty!(100.0 / t, m), qty!(25 m));
    assert_eq!((qty!(n as f64, mV), qty!(n as f32, mV,)), (qty!(1.5 V), qty!(1.5f32 V)));
    assert_eq!([qty!(2, 100 m), qty!(2 1000 m)], [qty!(200 m), qty!(2 km)]);
    assert_eq!(qty!(larger::<u8, f32>(2, 3.0), m), qty!(3 m));
    assert_eq!((qty!(120 / min as Frequency), qty!(1e18 as as Time)), (qty!(2 Hz), qty!(1 s)));
}

#[test]
fn value_in_counts_revolutions_as_convert_does() {
    let (spin, mains) = (qty!(3000 rpm), qty!(50 Hz));
    assert_eq!(
        [value_in!(spin, Hz), value_in!(&spin, kHz), value_in!(mains, rpm), value_in!(&mains, rev / s)],
        [50.0, 0.05, 3000.0, 50.0]
    );
    assert_eq!([value_in!(spin, rpm), value_in!(mains, Hz)], [3000.0, 50.0]);
    assert_eq!(value_in!(qty!(2f32 kHz), krpm), 120.0);
    assert_eq!(quantity_in!(spin, Hz).to_string(), "50 Hz");
    let converter = Converter::between(uom!(rad / s), uom!(Hz));
    for value in (0..1000).map(|step| f64::from(step) * 0.37) {
        assert_eq!(value_in!(qty!(value rad/s), Hz), converter.convert(value));
    }
}

#[test]
fn value_in_still_infers_and_dereferences_a_rate() {
    let (boxed, rates) = (Box::new(qty!(50 Hz)), [qty!(20 Hz), qty!(30 Hz)]);
    let parsed: f64 = value_in!("3000 rpm".parse().unwrap(), Hz);
    assert_eq!([value_in!(boxed, Hz), value_in!(rates.iter().sum(), Hz), parsed], [50.0; 3]);
    assert_close(value_in!((qty!(10 m/s) / qty!(1 m)).cast_angle(), rpm), 300.0 / std::f64::consts::PI);
}

#[test]
fn cast_angle_takes_the_exponent_from_its_context() {
    const SPIN: AngularVelocity = qty!(4 / s).cast_angle();
    let bend: Curvature = qty!(2 m).recip().cast_angle();
    let inward: Acceleration = (SPIN * SPIN * qty!(2 m)).cast_angle();
    assert_eq!((bend * qty!(8 m/s), inward), (SPIN, qty!(32 m/s^2)));
    assert_eq!(qty!(1 W) + (qty!(2 N*m) * SPIN).cast_angle(), qty!(9 W));
}

#[test]
fn float_basics_are_those_of_floats() {
    let values = [-7.5, -0.0, 0.0, 2.0, f64::INFINITY, f64::NAN];
    for (x, y) in values.into_iter().flat_map(|x| values.map(|y| (x, y))) {
        let (a, b) = (qty!(x m), qty!(y m));
        assert_eq!(
            [a.is_nan(), a.is_finite(), a.is_infinite(), a.is_sign_negative(), a.is_sign_positive()],
            [x.is_nan(), x.is_finite(), x.is_infinite(), x.is_sign_negative(), x.is_sign_positive()]
        );
        assert_eq!(a.total_cmp(&b), x.total_cmp(&y));
        let lengths =
            [a % b, a.rem_euclid(b), a.copysign(qty!(y s)), a.scale(qty!(y, 1))].map(Qty::base_value);
        let others = [a.signum(), a.fraction_of(b), a.mul_add(b, qty!(1 m^2)).base_value()];
        assert_eq!(
            format!("{lengths:?} {others:?}"),
            format!(
                "{:?} {:?}",
                [x % y, x.rem_euclid(y), x.copysign(y), x * y],
                [x.signum(), x / y, x.mul_add(y, 1.0)]
            )
        );
    }
    assert_eq!(qty!(0.5 rad).sin_cos(), 0.5f64.sin_cos());
    assert_eq!((qty!(0.5 m).to_f32(), qty!(20f32 degC).to_f64()), (qty!(0.5f32 m), qty!(20 degC)));
}

#[test]
fn a_pure_number_mixes_with_bare_floats() {
    let mut share: Ratio = qty!(1 m) / qty!(4 m);
    share += 0.5;
    assert_eq!([1.0 - share, share - 0.5, 1.0 + share].map(f64::from), [0.25, 0.25, 1.75]);
    assert_eq!(
        [share.exp(), share.ln(), share.log10(), share.log2(), share.tanh(), share.powf(1.4)].map(f64::from),
        [f64::exp, f64::ln, f64::log10, f64::log2, f64::tanh, |x: f64| x.powf(1.4)]
            .map(|function| function(0.75))
    );
}

#[test]
fn generic_code_on_both_float_traits_is_not_ambiguous() {
    fn decay<T: Float + num_traits::Float>(x: T) -> bool {
        x.exp().ln().mul_add(x, x).signum().is_nan()
    }
    assert!(!decay(1.0));
}

#[test]
fn points_in_kelvins() {
    const HELIUM: TemperaturePoint<f32> = qty!(4.2f32 K).to_point();
    const FREEZING: TemperaturePoint = qty!(273.15 K).to_point();
    assert_eq!(TemperaturePoint::default(), qty!(-273.15 degC));
    assert!((FREEZING - qty!(0 degC)).abs() < qty!(6e-14 K));
    // Half a step of an `f32` between 256 and 512.
    assert!((value_in!(HELIUM, K) - 4.2).abs() <= 2f32.powi(-16));
}

#[test]
fn an_amount_means_what_it_looks_like() {
    fn gap<T: Float>(millimetres: T, celsius: &T) -> (Length<T>, TemperaturePoint<T>) {
        (qty!(millimetres mm), qty!(celsius degC))
    }
    const HALF: Length = qty!(1/2 in);
    let (raw, part) = (2345, 0.25);
    assert_eq!(
        [HALF, qty!((1 + 2) / 4 m), qty!(0x10 m), qty!(0b11, m)],
        [qty!(12.7 mm), qty!(0.75 m), qty!(16 m), qty!(3 m)]
    );
    assert_eq!([qty!((raw / 100) m), qty!((raw ^ 1) m)], [qty!(23 m), qty!(2344 m)]);
    assert_eq!((qty!(100.0 * part %), qty!(part %/s)), (qty!(25 %), qty!(0.0025 / s)));
    assert_eq!(gap(500f32, &20.0), (qty!(0.5f32 m), qty!(20f32 degC)));
    assert_eq!(qty!(5 min/km).to_string(), "0.3 s/m");
}

#[test]
fn a_cast_that_is_read_in_hertz_counts_radians() {
    let corner = (qty!(1 kohm) * qty!(1 uF)).recip();
    assert_close(value_in!(corner.cast_angle(), Hz), 1000.0 / std::f64::consts::TAU);
    assert_close(quantity_in!(corner.cast_angle(), kHz).value(), 1.0 / std::f64::consts::TAU);
}
