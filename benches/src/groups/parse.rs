//! Reading text. Each row takes turns among texts of one shape, so that no call repeats the last.

use anyhow::{Context, Result};
use caliper::{Quantity, UnitOfMeasure};
use uom::si::f64::Length;

use crate::libraries::{Caliper, Library, Octofhir, Rink};
use crate::table::{Row, Scale::Nanoseconds, Target};
use crate::timing::{INPUTS, ROUNDS, calls, race};
use crate::units::{Unit, check};

/// Each with its size in the first.
type Expressions = [(&'static str, f64); 4];

const FORCES: Expressions = [("kg*m/s^2", 1.0), ("g*cm/s^2", 1e-5), ("kg*km/s^2", 1e3), ("mg*m/s^2", 1e-6)];
const TRANSFERS: Expressions =
    [("W/(m^2*K)", 1.0), ("kW/(m^2*K)", 1e3), ("W/(cm^2*K)", 1e4), ("mW/(m^2*K)", 1e-3)];
const LENGTHS: [(f64, &str); 6] =
    [(1.0, "km"), (2.5, "m"), (12.0, "ft"), (3.0, "mi"), (40.0, "cm"), (7.0, "mm")];

pub fn measure() -> Result<Vec<Row>> {
    let rink = Rink::load()?;
    let mut rows = Vec::from(expressions(FORCES, &rink)?);
    rows.extend(expressions(TRANSFERS, &rink)?);
    rows.push(lengths()?);
    Ok(rows)
}

fn expressions(cases: Expressions, rink: &Rink) -> Result<[Row; 2]> {
    let ucum = |text: &str| text.replace('*', ".").replace('^', "");
    let first = cases[0].0;
    for (text, size) in cases {
        let ours = Caliper::convert(&Quantity::new(1.0, text.parse()?), &first.parse()?);
        check(Caliper::NAME, Caliper::value(ours), size)?;
        let theirs =
            Octofhir::convert(&(1.0, Octofhir::parse(&ucum(text))?), &Octofhir::parse(&ucum(first))?);
        check(Octofhir::NAME, Octofhir::value(theirs), size)?;
        let (from, to) = rink.parse(text).zip(rink.parse(first)).context("Rink refused an expression")?;
        check(Rink::NAME, Rink::value(Rink::convert(&from, &to)), size)?;
    }

    let texts = cases.map(|(text, _)| text.to_owned());
    let [ours, octofhir, rink] = race(
        ROUNDS,
        [
            calls(in_turn(&texts), |text| text.parse::<UnitOfMeasure>()),
            calls(in_turn(&cases.map(|(text, _)| ucum(text))), |text| Octofhir::parse(text)),
            calls(in_turn(&texts), |text| rink.parse(text)),
        ],
    );
    let measure = format!("Parse `{first}` and the like");
    Ok([
        Row::new(&measure, Nanoseconds, ours, (Octofhir::NAME, octofhir), Target::Faster(20.0)),
        Row::new(&measure, Nanoseconds, ours, (Rink::NAME, rink), Target::None),
    ])
}

fn lengths() -> Result<Row> {
    let texts = LENGTHS.map(|(value, symbol)| format!("{value} {symbol}"));
    let metre = Unit::named("m");
    for (text, (value, symbol)) in texts.iter().zip(LENGTHS) {
        let expected = Unit::named(symbol).convert(value, metre);
        check(Caliper::NAME, Caliper.value_in(&text.parse()?, metre), expected)?;
        check("uom", text.parse::<Length>()?.value, expected)?;
    }
    let [ours, uom] = race(
        ROUNDS,
        [
            calls(in_turn(&texts), |text| text.parse::<Quantity>()),
            calls(in_turn(&texts), |text| text.parse::<Length>()),
        ],
    );
    Ok(Row::new("Parse `1 km` and the like", Nanoseconds, ours, ("uom", uom), Target::Within(1.0)))
}

fn in_turn(texts: &[String]) -> Vec<String> {
    texts.iter().cycle().take(INPUTS).cloned().collect()
}
