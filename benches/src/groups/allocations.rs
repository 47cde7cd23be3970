//! Heap allocations, as src/bin/allocations.rs counts them.

use anyhow::Result;

use crate::table::Row;
use crate::tools::{build, isolated, output};

pub fn measure() -> Result<Vec<Row>> {
    let count = output(&mut isolated(build("benches", "allocations")?))?;
    let measure = "Heap allocations to parse, convert, multiply, add and print";
    Ok(vec![Row::alone(measure, &count, "none", count == "0")])
}
