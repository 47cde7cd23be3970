//! One value through a `Converter` that is already built.

use anyhow::Result;

use crate::lines::{LINES, Line};
use crate::table::{Row, Scale::Nanoseconds, Target};
use crate::timing::{INPUTS, ROUNDS, calls, race, readings};

pub fn measure() -> Result<Vec<Row>> {
    LINES.iter().map(row).collect()
}

fn row(line: &Line) -> Result<Row> {
    let converter = line.converter()?;
    for value in readings(INPUTS) {
        line.check(value, converter.convert(value))?;
    }
    let [ours, bare] = race(
        ROUNDS,
        [
            calls(beside(&converter), |&(x, converter)| converter.convert(x)),
            calls(beside(&line.factor), |&(x, k)| x * k),
        ],
    );
    let measure = format!("`Converter::convert`, {}", line.name());
    Ok(Row::new(&measure, Nanoseconds, ours, ("a bare multiply", bare), Target::Within(3.0)))
}

/// Each value has its own reference, so that nothing about the conversion is hoisted out of the loop.
fn beside<T>(conversion: &T) -> Vec<(f64, &T)> {
    readings(INPUTS).into_iter().map(|value| (value, conversion)).collect()
}
