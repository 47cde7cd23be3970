//! Units as the trades write them.

use caliper::{MeasurementSystem, UnitDefinition, UnitOfMeasure, uom};

use crate::support::{assert_close, assert_says, system, unit, value};

#[track_caller]
fn assert_read(cases: &[(&str, &str)]) {
    for (text, meant) in cases {
        assert_eq!(unit(text), unit(meant), "{text}");
    }
}

#[test]
fn a_qualifier_picks_the_variant_in_any_brackets_or_none() {
    assert_read(&[
        ("gal (UK)", "imp_gal"),
        ("gallons[imperial]/h", "imp_gal/h"),
        ("ton{US}", "ton"),
        ("kBtu{th}", "1000 Btu_th"),
        ("U.S. gallon", "gal"),
        ("UK_liquid_pint", "imp_pt"),
        ("inHg (60 °F)", "inHg_60F"),
        ("inch_Hg_32F", "inHg_32F"),
        ("V rms", "V"),
        ("V ac", "V"),
        ("oz (t)", "ozt"),
        ("MW(th)", "MW"),
        ("%w/w", "%"),
        ("lb-mol/h", "lbmol/h"),
        ("dB(A)", "dBA"),
    ]);
    assert_eq!(uom!(gal(UK)), uom!(imp_gal));
    for text in [
        "gal (Mars)",
        "m (UK)",
        "kgal (UK)",
        "inHg (70 °F)",
        "Btu{US}",
        "cal (15)",
        "inH2O (4)",
        "inH2O (39.2)",
    ] {
        assert!(text.parse::<UnitOfMeasure>().is_err(), "{text}");
    }
}

#[test]
fn what_is_right_as_si_keeps_its_meaning() {
    assert_read(&[
        ("lb mol-1", "lb/mol"),
        ("m (4)", "4*m"),
        ("ft us", "ft*us"),
        ("ft US gal", "ft*gal"),
        ("W e", "W*e"),
        ("N.m.s", "N*m*s"),
        ("N.m.s.", "N*m*s"),
        ("ms-1", "1/ms"),
        ("W/mK", "W/(0.001 K)"),
        ("cal gm-1", "cal/g"),
        ("Nm^2", "(N*m)^2"),
        ("kg (g)", "kg*g"),
        ("kg (1000)", "1000 kg"),
    ]);
}

#[test]
fn nonsense_is_corrected_or_refused() {
    assert_read(&[
        ("m.p.h.", "mph"),
        ("B.T.U./h", "Btu/h"),
        ("gm-2", "g/m^2"),
        ("kms^-1", "km/s"),
        ("kNm-2", "kPa"),
        ("kNm²", "kN*m^2"),
        ("kNm3/h", "1000 Nm3/h"),
        ("reciprocal pascal second", "1/(Pa*s)"),
        ("J/kg°K", "J/(kg*K)"),
        ("watts-per-square-meter", "W/m^2"),
        ("ΔK", "Δ°C"),
        ("deltaF", "Δ°F"),
    ]);
    assert_says("m a.s.l.".parse::<UnitOfMeasure>(), &["abbreviation `a.s.l.`"]);
}

#[test]
fn a_pressure_may_be_gauge_or_absolute() {
    for (text, pascals) in [
        ("1 bar(g)", 201325.0),
        ("1 kPa gauge", 102325.0),
        ("1 kgf/cm2 (g)", 199391.5),
        ("-1 hPa(G)", 101225.0),
        ("1 bar abs", 1e5),
        ("1 N/(mm^2) [a]", 1e6),
    ] {
        assert_eq!(value(text, "Pa"), pascals, "{text}");
    }
    // To a fitter, inches of water gauge are a difference.
    assert_says("inH2O gauge".parse::<UnitOfMeasure>(), &["no gauge form"]);
    for text in ["m(g)", "psig abs"] {
        assert_says(text.parse::<UnitOfMeasure>(), &["unexpected"]);
    }
}

#[test]
fn a_level_of_noise_converts_to_its_density() {
    assert_close(value("-170 dBm/Hz", "W/Hz"), 1e-20);
    assert_close(value("1e-20 W/Hz", "dBm/MHz"), -110.0);
}

#[test]
fn a_substance_is_dropped_only_for_a_target() {
    for (text, meant) in [("kg N/ha", "kg/ha"), ("g C m-2", "g/m^2"), ("umol CO2 m-2 s-1", "umol/m^2/s")] {
        let reading = UnitOfMeasure::parse_like(text, unit(meant)).unwrap();
        assert_eq!((reading.value, reading.is_guess), (unit(meant), true));
    }
    assert!(UnitOfMeasure::parse_like("J/kg K", uom!(J / kg)).is_err());
    #[cfg(feature = "calc")]
    {
        let ask = |text| caliper::calc::Calculator::new(&MeasurementSystem::new()).evaluate(text);
        assert_eq!(ask("2 t CO2 to kg CO2").unwrap().quantity().value(), 2000.0);
        assert!(ask("2 mg P/L to mg PO4/L").is_err());
    }
}

#[cfg(feature = "calc")]
#[test]
fn questions_read_hyphens_and_marks_as_strict_text_does() {
    let system = MeasurementSystem::new();
    let ask = |text| caliper::calc::Calculator::new(&system).evaluate(text).map(|it| it.quantity().value());
    for (text, expected) in [
        ("120 per-hour to 1/min", 2.0),
        ("(120) per-hour to 1/min", 2.0),
        ("5 meters-per-second to km/h", 18.0),
        ("2000 watts-per-square-meter to kW/m^2", 2.0),
        ("1 bar[g] to Pa", 201325.0),
        ("5 % w/w to g/kg", 50.0),
        ("400 ppmv to umol/mol", 400.0),
        ("3 MW(th) to kW", 3000.0),
        ("3 MW(th) / 3 to MW(e)", 1.0),
        ("0.5 kg/kg to wt%", 50.0),
        ("2 MW(th) to kg m2/s3", 2e6),
        ("1000 mW/W to vol%", 100.0),
    ] {
        assert_eq!(ask(text), Ok(expected), "{text}");
    }
    for text in ["100 NM3/h to m3/h", "100 NL/min to L/min", "100 Nl to L"] {
        assert_says(ask(text), &["more than one meaning", "Nm3"]);
    }
    assert_eq!(
        caliper::calc::Calculator::new(&system).evaluate("1 US/CM to S/m").unwrap().quantity().unit(),
        uom!(S / m)
    );
    for text in ["1 cal (15) to J", "1 Btu(39) to J", "1 inH2O (68 °F) to Pa"] {
        assert_says(ask(text), &["no listed variant"]);
    }
    for text in [
        "1 % w/w to % v/v",
        "1 mol% to wt%",
        "1 ppmv to kg/kg",
        "1e-3 kg kg-1 to vol%",
        "1 wt% to mol/mol",
        "0.3 m3/m3 to wt%",
        "5 cm3/m3 to ppmw",
        "50 %RH to g/kg",
        "1 % v/v to g/kg",
        "1 mg/kg to ppmv",
        "1 MW(th) to MW(e)",
        "1 VAC to VDC",
        "10 psid to psig",
        "-1 barg to psid",
    ] {
        assert_says(ask(text), &["measure different things"]);
    }
}

#[test]
fn a_strict_mismatch_names_the_likely_reading_or_the_reason() {
    for (from, to, words) in [
        ("W/mK", "W/(m*K)", "did you mean `W/(m·K)`?"),
        ("ms-1", "km/h", "did you mean `m/s`?"),
        ("kg N/ha", "g/m^2", "did you mean `kg/ha`?"),
        ("scf", "Nm3", "stated temperature and pressure"),
        ("AWG", "mm", "own table"),
        ("slpm", "L/min", "throughputs"),
    ] {
        assert_says((1.0 * unit(from)).convert(unit(to)), &[words]);
    }
    for (text, words) in [
        ("Mach", "speed of sound"),
        ("°API", "own table"),
        ("degrees Brix", "own table"),
        ("SWG", "own table"),
    ] {
        assert_says(text.parse::<UnitOfMeasure>(), &[words]);
    }
}

#[test]
fn users_words_and_stored_definitions_are_beyond_these_rules() {
    let own = system(&[("gauge", "2 m"), ("rms", "3 s"), ("meters-per-second", "5 kg")]);
    for (text, meant) in [("kPa gauge", "2 kPa*m"), ("V rms", "3 V*s"), ("meters-per-second", "5 kg")] {
        assert_eq!(own.parse_unit(text), Ok(unit(meant)), "{text}");
    }
    let mut stored = MeasurementSystem::new();
    let saved = [("old", "reciprocal pascal second"), ("older", "bar (g)")];
    stored.restore(saved.map(|(symbol, text)| UnitDefinition::new(symbol, text)), []).unwrap();
    assert_eq!([stored.parse_unit("old"), stored.parse_unit("older")], [Ok(uom!(s / Pa)), Ok(uom!(bar * g))]);
    assert_eq!(stored.define("new", "reciprocal pascal second"), Ok(uom!(1 / (Pa * s))));
}
