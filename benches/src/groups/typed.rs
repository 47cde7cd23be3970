//! The cost of typed quantities, by the instructions of src/bin/nbody.rs.

use anyhow::{Result, ensure};

use crate::table::{Row, Scale::Count, Target};
use crate::tools::{NO_VALGRIND, build, callgrind, is_installed};

const MEASURE: &str = "A typed n-body step, 16 bodies";

pub fn measure() -> Result<Vec<Row>> {
    if !is_installed("valgrind") {
        return Ok(vec![Row::skipped(MEASURE, NO_VALGRIND)]);
    }
    let program = build("benches", "nbody")?;
    // The difference between two runs leaves out start-up and printing.
    let step = |kernel| -> Result<_> {
        let (short, _) = callgrind(&program, &[kernel, "1000"])?;
        let (long, printed) = callgrind(&program, &[kernel, "2000"])?;
        Ok(((long - short) / 1000.0, printed))
    };
    let ((typed, typed_end), (plain, plain_end)) = (step("typed")?, step("plain")?);
    ensure!(typed_end == plain_end, "the kernels disagree: {typed_end} and {plain_end}");
    Ok(vec![Row::new(
        MEASURE,
        Count("instructions"),
        typed,
        ("the same on f64", plain),
        Target::Within(1.02),
    )])
}
