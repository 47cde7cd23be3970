//! Definitions that cannot be reduced, or that contradict their row.

use super::{add, constants, edit, report, units};

#[test]
fn errors() {
    let foot = |definition| units("12 in", definition);
    let errors = report([
        ("unknown unit", foot("12 inn")),
        ("unknown unit, on which another row rests", units("25.4 mm", "2.54 cm")),
        ("two mistakes", foot("12 inn").replace("types.csv", "mass,kg", "mass,lb")),
        ("prefix that the unit refuses", units("1/s", "1000/ks")),
        ("unknown constant", units("{pi}", "{tau}")),
        ("unclosed brace", units("{pi}", "{pi")),
        ("dangling operator", foot("12 in/")),
        ("cycle of one", foot("1 ft")),
        ("cycle of two", units("25.4 mm", "ft/12")),
        ("cycle through a constant", constants("m s^-1", "ls/s")),
        ("two decimal points", foot("1.2.0 in")),
        ("decimal comma", foot("\"12,0 in\"")),
        ("space in a number", foot("1 200 in/100")),
        ("zero factor", foot("0 in")),
        ("negative factor", foot("-12 in")),
        ("negative constant as a factor", foot("{g_e}*in")),
        ("zero constant as a divisor", foot("in/{g_e}").replace("constants.csv", "-2.00231930436092", "0")),
        ("too many digits", foot("12.0000000000000000000000000000000000001 in")),
        ("size out of range", foot("1e280 in")),
        ("zero out of range", units("273.15 K", "1e400 K")),
        ("constant out of range in its unit", constants("{c},,km/s", "1e400,,1e-200 km/s")),
        ("exponent out of range", foot("m^64")),
        ("exponent out of range in a type", add("types.csv", "Vast,vast,m^64,Too many.")),
        ("third as exponent", foot("m^(1/3)")),
        ("quarter by way of another row", foot("in^0.5").replace("units.csv", "25.4 mm", "m^0.5")),
        ("irrational root", foot("(in*m)^0.5")),
        ("root of π", foot("{pi}^0.5*m")),
        ("level as a factor", foot("dBHz*s*m")),
        ("two roots", foot("EUR*Hz")),
        ("contradicted type", foot("12 s")),
        ("contradicted type, and none fits", foot("12 in^2/s^0.5")),
        ("contradicted type, by a pure number", foot("12")),
        ("contradicted type, by a unit that stands alone", foot("12 EUR")),
        (
            "contradicted kind",
            add("units.csv", "Becquerel,Bq,becquerel,,1/s,,,distinct,Frequency,Si,,,,Decays.,SI"),
        ),
        ("zero of another dimension", units("273.15 K", "273.15 m")),
        ("constant of another dimension", constants("{c},,km/s", "{c},,km")),
        ("base of a derived type", units("1/s", "base")),
        ("second base of a type", foot("base")),
        ("second unit of cycles", units("12 in,,,", "12 in,,,cycle")),
        ("unknown reading of a doubt", edit("doubtful.csv", "KiHz", "MiHz")),
        ("unknown unit meant by a confusion", edit("confusions.csv", "°C", "°F")),
    ]);
    insta::assert_snapshot!(errors);
}
