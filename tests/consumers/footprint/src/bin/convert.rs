//! Parses a number and two units, converts, and prints the quantity or the error.

use std::error::Error;
use std::process::ExitCode;

use caliper::{Quantity, UnitOfMeasure};

fn run(arguments: &[String]) -> Result<(), Box<dyn Error>> {
    let [_, value, from, to] = arguments else { return Err("expected a number and two units".into()) };
    let quantity = Quantity::new(value.parse()?, from.parse()?);
    println!("{}", quantity.convert(to.parse::<UnitOfMeasure>()?)?);
    Ok(())
}

fn main() -> ExitCode {
    if let Err(error) = run(&std::env::args().collect::<Vec<_>>()) {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
