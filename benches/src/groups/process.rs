//! The binary, from its start to its exit.

use std::process::{Command, Stdio};

use anyhow::{Context, Result};

use crate::table::{Row, Scale::Nanoseconds, Target};
use crate::timing::{ROUNDS, Runner, nanoseconds, race};
use crate::tools::{build, isolated, output};
use crate::units::check;

const MEASURE: &str = "`caliper 1 mi to km`, as a whole process";

pub fn measure() -> Result<Vec<Row>> {
    // BSD has another program of the same name.
    if !output(Command::new("units").arg("--version")).is_ok_and(|version| version.contains("GNU")) {
        return Ok(vec![Row::skipped(MEASURE, "GNU units is not installed")]);
    }
    let mut caliper = isolated(build("caliper-cli", "caliper")?);
    let mut units = isolated("units");
    // An empty home: neither finds anyone's own units, and neither has to ask the system where home is.
    let home = tempfile::tempdir()?;
    caliper.env("HOME", home.path());
    units.env("HOME", home.path());
    let runners =
        [runs(caliper.args(["1", "mi", "to", "km"]))?, runs(units.args(["--terse", "1 mi", "km"]))?];
    let [ours, theirs] = race(ROUNDS, runners);
    Ok(vec![Row::new(MEASURE, Nanoseconds, ours, ("GNU units", theirs), Target::Faster(3.0))])
}

fn runs(command: &mut Command) -> Result<Runner<'_>> {
    let printed = output(command)?;
    let number = printed.split_whitespace().next().context("nothing was printed")?;
    check(&format!("{command:?}"), number.parse()?, 1.609344)?;
    command.stdout(Stdio::null());
    Ok(Box::new(|| nanoseconds(|| assert!(command.status().is_ok_and(|status| status.success())))))
}
