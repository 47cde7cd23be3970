//! `uom!`. Its errors are in `tests/ui`.

use caliper::{Converter, Prefix, Quantity, Unit, UnitOfMeasure, UnitType, uom};

use crate::support::unit;

#[test]
fn the_macro_and_the_parser_agree() {
    macro_rules! agree {
        ($([$($tokens:tt)*] $text:literal)*) => {$(
            for literal in [uom!($($tokens)*), uom!($text)] {
                assert_eq!((literal, literal.to_string()), (unit($text), unit($text).to_string()));
            }
        )*};
    }
    agree! {
        [kg*m/s^2] "kg*m/s^2"
        [W/(m^2*K)] "W/(m²·K)"
        [J/kg K] "J/kg K"
        [kg/m*s] "kg/m*s"
        [N.m] "N-m"
        [m*s^-1] "m s-1"
        [m**-2] "m^(-2)"
        [V/Hz^(1/2)] "V/√Hz"
        [Pa*m^0.5] "Pa sqrt(m)"
        [(m/s)^2] "(m/s)²"
        [L/(100*km)] "L/100km"
        [kWh/100km] "kWh/100 km"
        [10^3/uL] "10³/µL"
        [1_000*ft] "1000 ft"
        [in^2] "sq. in."
        [m/as] "m/as"
        [as] "attoseconds"
        [%] "per cent"
        [1] "1"
        [1/min] "/min"
        [degC] "\u{2103}"
        [delta_degF] "Δ°F"
        [μm] "um"
        [KiB/s] "kibibytes/second"
        [nautical_mile] "Nautical Miles"
        [miles per hour] "mph"
        [W/h] "W h-1"
        [USD/gal] r"$/gal"
    }
}

#[test]
fn every_symbol_and_name_reads_the_same_in_const_code() {
    for text in Unit::ALL.iter().flat_map(|row| row.spellings()) {
        for text in [text.to_owned(), format!("k{text}"), format!("milli{text}s"), format!("m/{text}^2")] {
            let by_macro = caliper::__private::unit(&text, &[], None).ok().map(|unit| unit.to_string());
            assert_eq!(by_macro, text.parse::<UnitOfMeasure>().ok().map(|unit| unit.to_string()), "{text}");
        }
    }
}

#[test]
fn literals_are_constants() {
    const NEWTON: UnitOfMeasure = uom!(kg * m / s ^ 2);
    static THRUST: UnitOfMeasure = uom!(slug * ft / s ^ 2 as Force);
    const DEPTH: Quantity = Quantity::new(12.0, uom!(ft));
    const TO_METRES: Converter = Converter::between(uom!(ft), uom!(m));
    const TORQUE: UnitOfMeasure = uom!({ NEWTON } * { Unit::Metre } as Torque);

    assert_eq!(NEWTON, Unit::Newton.uom());
    assert_eq!(THRUST, uom!(lbf));
    assert_eq!(TO_METRES.convert(DEPTH.value()), 3.6576);
    assert_eq!(TORQUE.to_string(), "kg·m²/s²");
    assert_eq!(Prefix::Kilo * Unit::Metre, uom!(km));
    assert_eq!(NEWTON.unit_type(), Some(UnitType::Force));
    assert_eq!(Unit::Newton.uom().base_symbol().to_string(), "kg·m/s²");
}

#[test]
fn local_names_do_not_leak_in() {
    let (m, s) = (3.0, 2.0);
    assert_eq!((m / s * uom!(m / s)).to_string(), "1.5 m/s");
}

#[test]
fn values_are_small_and_can_cross_threads() {
    fn is_plain_data<T: Copy + Send + Sync + 'static>() -> bool {
        size_of::<T>() <= 128
    }
    assert!(is_plain_data::<UnitOfMeasure>() && is_plain_data::<Quantity>());
    // From 128 bytes on, clippy warns each user who returns it.
    assert!(size_of::<caliper::Error>() < 128);
}
