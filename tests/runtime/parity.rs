//! The worked examples of point85's Caliper, with answers from the SI of 2019 and CODATA 2022.

use caliper::{Constant, Quantity, UnitType, uom};

use crate::support::{assert_close, quantity, system, unit, value};

#[track_caller]
fn assert_is(found: Quantity, wanted: f64, target: &str) {
    assert_close(found.convert(unit(target)).unwrap().value(), wanted);
}

#[test]
fn cans_and_cases() {
    let line = system(&[
        ("16ozCan", "16 floz"),
        ("12ozCan", "12 floz"),
        ("6PCan", "6 12ozCan"),
        ("case", "4 6PCan"),
    ]);
    let convert = |text, target| {
        line.parse_quantity(text).unwrap().convert(line.parse_unit(target).unwrap()).unwrap().value()
    };
    assert_eq!(convert("400 16ozCan", "gal"), 50.0);
    assert_eq!(convert("48 12ozCan", "16ozCan"), 36.0);
    assert_eq!(convert("2000 12ozCan/h", "gal/min"), 3.125);
    assert_close(convert("2000 12ozCan/h", "case/h"), 83.3333333333);
}

#[test]
fn arithmetic() {
    let sum = quantity("2 m") + quantity("2 cm");
    assert_eq!([sum, sum.convert(uom!(cm)).unwrap()].map(|it| it.to_string()), ["2.02 m", "202 cm"]);
    assert_is(sum - quantity("2 m"), 0.02, "m");
    let area = quantity("50 cm") * quantity("50 cm");
    assert_eq!([area, area / quantity("50 cm")].map(|it| it.to_string()), ["2500 cm²", "50 cm"]);
    assert_eq!(quantity("10 m/s").recip().to_string(), "0.1 s/m");
    assert_eq!((quantity("1035 kg") / quantity("1000 L")).unit_type(), Some(UnitType::Density));
    assert_eq!((quantity("100 kg") / quantity("2 m").powi(2)).to_string(), "25 kg/m²");
    assert_eq!(quantity("74 in").split(&[uom!(ft), uom!(in)]).unwrap().to_string(), "6 ft 2 in");
}

#[test]
fn physics() {
    let [c, h] = [Constant::SpeedOfLight, Constant::PlanckConstant].map(Constant::quantity);
    assert_is(quantity("1 kg") * c * c, 8.98755178737e16, "J");
    assert_is(quantity("100 kWh") / (Constant::ElectronMass.quantity() * c * c), 4.39715827941e21, "1");
    let warmth = quantity("127 degC").convert(uom!(K)).unwrap();
    assert_is(
        quantity("18.4 atm") * quantity("50 L") / (Constant::MolarGasConstant.quantity() * warmth),
        28.0186646626,
        "mol",
    );
    assert_is(h * quantity("400 THz"), 1.65426707877, "eV");
    assert_is(c / quantity("400 THz"), 749.481145, "nm");
    assert_is(quantity("1 kg") * Constant::StandardGravity.quantity(), 2.20462262185, "lbf");
    assert_is(
        Constant::StefanBoltzmannConstant.quantity() * quantity("1000 K").powi(4),
        56703.7441918,
        "W/m^2",
    );
    assert_is(Constant::HubbleConstant.quantity() * quantity("10 Mpc"), 719.0, "km/s");
    assert_is(c * c / (h * Constant::CaesiumFrequency.quantity()), 1.47552139974e40, "1/kg");
    assert_is(Constant::LightYear.quantity(), 1.0, "ly");
}

#[test]
fn arrhenius() {
    let coldness = |text| quantity(text).convert(uom!(K)).unwrap().recip();
    let exponent = quantity("0.5 eV") / Constant::BoltzmannConstant.quantity()
        * (coldness("85 degC") - coldness("150 degC"));
    let factor = exponent.convert(uom!(1)).unwrap().value().exp();
    assert_close(factor, 12.0441312294);
    assert_is(quantity("2750 h") * factor, 33121.3608807, "h");
}

#[test]
fn portfolio() {
    let mut market = system(&[("share", "")]);
    market.set_bridge("share", "838.96 USD").unwrap();
    market.set_bridge("USD", "0.94 EUR").unwrap();
    assert_eq!(
        market.convert(market.parse_quantity("100 share").unwrap(), uom!(EUR)).unwrap().value(),
        78862.24
    );
}

#[test]
fn laboratory_and_mine() {
    assert_is(quantity("1 U/mg") * quantity("1 g/mL") * quantity("1 L"), 0.0166666666667, "kat");
    assert_eq!(value("5 mEq/L", "Eq/m^3"), 5.0);
    assert_eq!(value("7 thousand cells/µL", "1/L"), 7e9);
    assert_eq!(value("90 fL", "µm^3"), 90.0);
    assert_eq!(value("2 µIU/mL", "mIU/L"), 2.0);
    assert_close(value("0.95 g/t", "dwt/ton"), 0.554166666667);
    assert_close(value("0.95 g/t", "ozt/t"), 0.0305432092402);
}

#[test]
fn its_mistakes_are_not_ours() {
    assert_eq!([value("1 nmi", "m"), value("1 ozt", "gr"), value("1 MiB", "B")], [1852.0, 480.0, 1048576.0]);
    assert_eq!(uom!(m ^ 2 / (kg * s ^ 3 * A ^ 2)).unit_type(), None);
    assert_eq!(uom!(A / m).unit_type(), Some(UnitType::MagneticFieldStrength));
    assert_eq!(Constant::AvogadroConstant.quantity().unit(), uom!(1 / mol));
}
