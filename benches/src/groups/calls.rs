//! Operations on quantities whose units are known only at run time.

use anyhow::Result;
use caliper::{Quantity, uom};

use crate::libraries::{Arithmetic, Caliper, Library, Octofhir, Rink, RuntimeUnits};
use crate::table::{Row, Scale::Nanoseconds, Target};
use crate::timing::{INPUTS, ROUNDS, Runner, calls, race, readings};
use crate::units::{Unit, check};

type Pairs = [(&'static str, &'static str); 6];
type Amount = (f64, Unit);

const CONVERSIONS: Pairs =
    [("ft", "m"), ("mi", "km"), ("lb", "kg"), ("psi", "kPa"), ("km", "m"), ("cm", "in")];
const PRODUCTS: Pairs = [("kg", "m"), ("m", "m"), ("lb", "ft"), ("Pa", "m"), ("ft", "ft"), ("g", "cm")];
const SUMS: Pairs = [("m", "ft"), ("km", "mi"), ("kg", "lb"), ("ft", "m"), ("cm", "in"), ("kPa", "psi")];

pub fn measure() -> Result<Vec<Row>> {
    let rink = Rink::load()?;
    let mut rows = Vec::new();
    let mut report = |measure, target, ours, runtime_units, others: &[(&str, f64)]| {
        let fastest = (RuntimeUnits::NAME, runtime_units);
        rows.push(Row::new(measure, Nanoseconds, ours, fastest, Target::Within(target)));
        rows.extend(
            others.iter().map(|&other| Row::new(measure, Nanoseconds, ours, other, Target::Faster(10.0))),
        );
    };

    let runners =
        [convert(&Caliper)?, convert(&RuntimeUnits)?, convert(&Octofhir)?, convert(&rink)?, temperatures()?];
    let [plain, fast, octofhir, slow, offset] = race(ROUNDS, runners);
    let others = [(Octofhir::NAME, octofhir), (Rink::NAME, slow)];
    report("`Quantity::convert`, ft to m and the like", 1.2, plain, fast, &others);

    let runners = [multiply(&Caliper)?, multiply(&RuntimeUnits)?, multiply_texts()?, multiply(&rink)?];
    let [ours, fast, octofhir, slow] = race(ROUNDS, runners);
    let others = [("octofhir-ucum, which takes only text", octofhir), (Rink::NAME, slow)];
    report("Multiply, kg × m and the like", 1.5, ours, fast, &others);

    // octofhir-ucum does not add.
    let [ours, fast, slow] = race(ROUNDS, [add(&Caliper)?, add(&RuntimeUnits)?, add(&rink)?]);
    report("Add, m + ft and the like", 1.5, ours, fast, &[(Rink::NAME, slow)]);

    let plain = ("Caliper, no offset", plain);
    rows.push(Row::new("`Quantity::convert`, °F to °C", Nanoseconds, offset, plain, Target::Within(3.0)));
    Ok(rows)
}

fn cases(pairs: Pairs) -> Vec<(Amount, Amount)> {
    let values = readings(2 * INPUTS);
    let cases = values.chunks(2).zip(pairs.into_iter().cycle());
    cases.map(|(values, (a, b))| ((values[0], Unit::named(a)), (values[1], Unit::named(b)))).collect()
}

pub fn convert<L: Library>(library: &L) -> Result<Runner<'static>> {
    let mut inputs = Vec::new();
    for ((value, from), (_, to)) in cases(CONVERSIONS) {
        let quantity = library.quantity(value, from);
        check(L::NAME, library.value_in(&quantity, to), from.convert(value, to))?;
        inputs.push((quantity, library.unit(to)));
    }
    Ok(calls(inputs, |(quantity, unit)| L::convert(quantity, unit)))
}

fn multiply<L: Arithmetic>(library: &L) -> Result<Runner<'static>> {
    let mut inputs = Vec::new();
    for ((x, a), (y, b)) in cases(PRODUCTS) {
        let (left, right) = (library.quantity(x, a), library.quantity(y, b));
        let per_unit = L::divide(&L::multiply(&left, &right), &library.quantity(1.0, b));
        check(L::NAME, library.value_in(&per_unit, a), x * y)?;
        inputs.push((left, right));
    }
    Ok(calls(inputs, |(left, right)| L::multiply(left, right)))
}

fn multiply_texts() -> Result<Runner<'static>> {
    let inputs = cases(PRODUCTS);
    let multiply = |&((x, a), (y, b)): &(Amount, Amount)| octofhir_ucum::multiply(x, a.ucum, y, b.ucum);
    for input @ ((x, a), (y, b)) in &inputs {
        let product = multiply(input)?;
        let value = octofhir_ucum::convert(product.value, &product.unit, &format!("{}.{}", a.ucum, b.ucum))?;
        check(Octofhir::NAME, value, x * y)?;
    }
    Ok(calls(inputs, multiply))
}

fn add<L: Arithmetic>(library: &L) -> Result<Runner<'static>> {
    let mut inputs = Vec::new();
    for ((x, a), (y, b)) in cases(SUMS) {
        let (left, right) = (library.quantity(x, a), library.quantity(y, b));
        check(L::NAME, library.value_in(&L::add(&left, &right), a), x + b.convert(y, a))?;
        inputs.push((left, right));
    }
    Ok(calls(inputs, |(left, right)| L::add(left, right)))
}

fn temperatures() -> Result<Runner<'static>> {
    let mut inputs = Vec::new();
    for value in readings(INPUTS) {
        let quantity = Quantity::new(value, uom!(degF));
        check(Caliper::NAME, quantity.convert(uom!(degC))?.value(), (value - 32.0) / 1.8)?;
        inputs.push((quantity, uom!(degC)));
    }
    Ok(calls(inputs, |(quantity, unit)| Caliper::convert(quantity, unit)))
}
