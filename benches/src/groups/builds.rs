//! Build times, against a clean debug build of a small consumer of uom.

use std::fs;

use anyhow::{Result, ensure};
use toml::{Table, Value, toml};

use crate::scratch::Scratch;
use crate::table::{Row, Scale::Nanoseconds, Target};
use crate::tools::{output, repository};

/// Few, since each takes most of a minute.
const ROUNDS: usize = 2;
const EMPTY: &str = "fn main() {}";

/// Two units here, and the quantity, its module and the same two units in uom.
const TYPED: [[&str; 6]; 10] = [
    ["m", "ft", "Length", "length", "meter", "foot"],
    ["km", "mi", "Length", "length", "kilometer", "mile"],
    ["kg", "lb", "Mass", "mass", "kilogram", "pound"],
    ["min", "s", "Time", "time", "minute", "second"],
    ["km/h", "m/s", "Velocity", "velocity", "kilometer_per_hour", "meter_per_second"],
    ["kPa", "psi", "Pressure", "pressure", "kilopascal", "psi"],
    ["kW*h", "J", "Energy", "energy", "kilowatt_hour", "joule"],
    ["mV", "V", "ElectricPotential", "electric_potential", "millivolt", "volt"],
    [
        "g/cm^3",
        "kg/m^3",
        "MassDensity",
        "mass_density",
        "gram_per_cubic_centimeter",
        "kilogram_per_cubic_meter",
    ],
    [
        "degC",
        "degF",
        "ThermodynamicTemperature",
        "thermodynamic_temperature",
        "degree_celsius",
        "degree_fahrenheit",
    ],
];

pub fn measure() -> Result<Vec<Row>> {
    let path = repository().display().to_string();
    let with_caliper = toml! { [dependencies] caliper-units = { path = path } };
    let caliper = Scratch::new(with_caliper, include_str!("../../consumers/caliper.rs"))?;
    let uom = Scratch::new(toml! { [dependencies] uom = "0.38" }, include_str!("../../consumers/uom.rs"))?;
    let required = Scratch::new(required_dependencies()?, EMPTY)?;
    required.write("build.rs", EMPTY)?;

    let mut best = [f64::INFINITY; 3];
    for _ in 0..ROUNDS {
        for (best, scratch) in best.iter_mut().zip([&caliper, &uom, &required]) {
            *best = best.min(scratch.time("build", &[])?);
        }
    }
    for consumer in [&caliper, &uom] {
        let printed = output(&mut consumer.cargo("run"))?;
        ensure!(printed == "36.0", "a consumer printed {printed}");
    }

    // The first check takes in the dependencies too, so it is not timed.
    output(&mut caliper.cargo("check"))?;
    caliper.write("src/main.rs", &literals())?;
    let check = || caliper.time("check", &["--package", "scratch"]);
    let literals = check()?.min(check()?);

    let edited = |scratch: &Scratch, lines: String| -> Result<f64> {
        let mut best = f64::INFINITY;
        // The first round fills the incremental cache. Each later one follows an edit that moves every line.
        for round in 0..=ROUNDS {
            scratch.write("src/main.rs", &functions(&lines, round))?;
            let time = scratch.time_as_it_is("check")?;
            best = if round == 0 { best } else { best.min(time) };
        }
        Ok(best)
    };
    let ours =
        TYPED.map(|[from, to, ..]| format!("sum += caliper::value_in!(caliper::qty!(x, {from}), {to});\n"));
    let theirs = TYPED.map(|[_, _, quantity, module, from, to]| {
        format!("sum += uom::si::f64::{quantity}::new::<uom::si::{module}::{from}>(x).get::<uom::si::{module}::{to}>();\n")
    });
    let typed = (edited(&caliper, ours.concat())?, edited(&uom, theirs.concat())?);

    let [ours, theirs, required] = best;
    let row =
        |measure, time, target| Row::new(measure, Nanoseconds, time, ("uom's clean build", theirs), target);
    Ok(vec![
        row("Clean debug build of a small consumer", ours, Target::Within(0.8)),
        row("Clean debug build of the required dependencies alone", required, Target::None),
        row(
            "`cargo check` of 1,000 `uom!` literals, dependencies already checked",
            literals,
            Target::Under(0.5),
        ),
        Row::new(
            "`cargo check` of 1,000 typed literals and reads, after an edit",
            Nanoseconds,
            typed.0,
            ("uom", typed.1),
            Target::Within(3.0),
        ),
    ])
}

/// Read from the manifests, so that the row follows them.
fn required_dependencies() -> Result<Table> {
    let required = |manifest: &str, section: &str| -> Result<Table> {
        let mut manifest: Table = fs::read_to_string(repository().join(manifest))?.parse()?;
        let mut crates: Table =
            manifest.remove(section).map(Value::try_into).transpose()?.unwrap_or_default();
        crates.retain(|_, entry| entry.get("optional").is_none() && entry.get("path").is_none());
        Ok(crates)
    };
    // A macro's dependencies are compiled as a build script's are.
    let mut for_host = required("caliper-macros/Cargo.toml", "dependencies")?;
    for_host.extend(required("Cargo.toml", "build-dependencies")?);
    let sections =
        [("dependencies", required("Cargo.toml", "dependencies")?), ("build-dependencies", for_host)];
    Ok(sections.into_iter().map(|(name, crates)| (name.into(), crates.into())).collect())
}

/// A thousand different constants, each of three units.
fn literals() -> String {
    let mut source = String::from("use caliper::{UnitOfMeasure, uom};\n");
    source += "const UNITS: [UnitOfMeasure; 1000] = [\n";
    for first in ["kg", "g", "mg", "lb", "oz", "N", "kN", "J", "W", "Pa"] {
        for second in ["m", "km", "cm", "mm", "ft", "yd", "mi", "m^2", "ft^2", "m^3"] {
            for third in ["s", "ms", "min", "h", "s^2", "s^3", "K", "mol", "A", "L"] {
                source += &format!("    uom!({first}*{second}/{third}),\n");
            }
        }
    }
    source + "];\nfn main() { std::hint::black_box(&UNITS); }\n"
}

/// A hundred functions with these lines, below so many lines of comment.
fn functions(lines: &str, comments: usize) -> String {
    let functions =
        (0..100).map(|at| format!("pub fn f{at}(x: f64) -> f64 {{\nlet mut sum = 0.0;\n{lines}sum\n}}\n"));
    "// An edit.\n".repeat(comments) + &functions.collect::<String>() + EMPTY
}
