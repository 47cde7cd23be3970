//! `info`, `constant` and `list`.

use crate::support::caliper;

#[test]
fn info_describes_named_units_and_products() {
    let foot = caliper("info --json feet").json();
    assert_eq!(
        [&foot["name"], &foot["type"], &foot["definition"], &foot["base_symbol"]],
        ["foot", "length", "12 in", "m"]
    );
    assert_eq!(caliper("info --json g/cm^3").json()["definition"], "1000 kg/m³");
    assert!(caliper("info degC").success().contains("from 273.15 K"));
    caliper("info furlongg").assert_refused(&["`furlong`"]);
}

#[test]
fn a_constant_is_found_by_name_or_symbol() {
    let gravitation = caliper("constant --json G").json();
    assert_eq!([&gravitation["value"], &gravitation["uncertainty"]], [6.6743e-11, 1.5e-15]);
    assert_eq!(gravitation["unit"], "m^3 kg^-1 s^-2");
    // N_A × k, which has fifteen digits.
    assert_eq!(caliper("constant --json molar gas constant").json()["value"], 8.31446261815324);
    caliper("constant plank constant").assert_refused(&["`Planck constant`"]);
}

#[test]
fn list_filters_by_word_and_type() {
    let pressures = caliper("list mercury --type pressure").success();
    assert!(
        pressures.contains("inHg")
            && !pressures.contains("psi")
            && pressures.lines().all(|line| line.ends_with("pressure"))
    );
    caliper("list --type presure").assert_refused(&["`pressure`"]);
    caliper("list zzzz").assert_refused(&["no unit"]);
}
