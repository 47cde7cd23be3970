//! How often each library gives the float nearest to the exact answer.

use anyhow::Result;
use caliper::Converter;

use super::calls::convert;
use crate::chart::Point;
use crate::libraries::{Caliper, Library, Octofhir, Rink, RuntimeUnits, Uom};
use crate::table::{Row, Scale::Percent, Target};
use crate::timing::{INPUTS, ROUNDS, calls, race, readings};
use crate::units::{Unit, check, pairs};

const VALUES_PER_PAIR: usize = 40;

struct Case {
    value: f64,
    from: Unit,
    to: Unit,
    nearest: f64,
}

pub fn measure() -> Result<Vec<Row>> {
    let cases = cases();
    let measure = format!("Nearest float, of {} conversions of length, mass and pressure", cases.len());
    let ours = share(&Caliper, &cases)?;
    let peers = [
        (Uom::NAME, share(&Uom, &cases)?),
        (RuntimeUnits::NAME, share(&RuntimeUnits, &cases)?),
        (Octofhir::NAME, share(&Octofhir, &cases)?),
        (Rink::NAME, share(&Rink::load()?, &cases)?),
    ];
    Ok(peers.map(|peer| Row::new(&measure, Percent, ours, peer, Target::None)).into())
}

/// Each library's accuracy, with the time of one conversion.
pub fn points() -> Result<Vec<Point>> {
    let (cases, rink) = (cases(), Rink::load()?);
    let prepare = |from, to| Converter::new(Caliper.unit(from), Caliper.unit(to)).expect("units of one kind");
    let prepared = prepare(Unit::named("ft"), Unit::named("m"));
    let shares = [
        ("Caliper Quantity", share(&Caliper, &cases)?),
        (
            "Caliper Converter",
            share_of("Converter", &cases, |case| prepare(case.from, case.to).convert(case.value))?,
        ),
        ("uom (static units)", share(&Uom, &cases)?),
        (RuntimeUnits::NAME, share(&RuntimeUnits, &cases)?),
        (Octofhir::NAME, share(&Octofhir, &cases)?),
        (Rink::NAME, share(&rink, &cases)?),
    ];
    let runners = [
        convert(&Caliper)?,
        calls(readings(INPUTS), |&feet| std::hint::black_box(&prepared).convert(feet)),
        calls(readings(INPUTS), |&feet| Uom::feet_to_metres(feet)),
        convert(&RuntimeUnits)?,
        convert(&Octofhir)?,
        convert(&rink)?,
    ];
    let points = shares.into_iter().zip(race(ROUNDS, runners));
    Ok(points.map(|((label, percent), nanoseconds)| Point { label, percent, nanoseconds }).collect())
}

/// The values are sixteenths, which are the same number whether a library takes a float as it is or as the
/// decimal that it prints as.
fn cases() -> Vec<Case> {
    let mut random = fastrand::Rng::with_seed(1);
    let case = |(from, to): (Unit, Unit)| {
        let value = f64::from(random.u32(1..160_000)) / 16.0;
        Case { value, from, to, nearest: from.convert(value, to) }
    };
    pairs().repeat(VALUES_PER_PAIR).into_iter().map(case).collect()
}

fn share<L: Library>(library: &L, cases: &[Case]) -> Result<f64> {
    share_of(L::NAME, cases, |case| library.value_in(&library.quantity(case.value, case.from), case.to))
}

fn share_of(name: &str, cases: &[Case], convert: impl Fn(&Case) -> f64) -> Result<f64> {
    let mut nearest = 0;
    for case in cases {
        let answer = convert(case);
        check(&format!("{name}, from {} to {},", case.from.symbol, case.to.symbol), answer, case.nearest)?;
        nearest += usize::from(answer == case.nearest);
    }
    Ok(100.0 * nearest as f64 / cases.len() as f64)
}
