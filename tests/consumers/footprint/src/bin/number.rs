//! Parses and prints a number: the baseline for `convert`.

use std::error::Error;
use std::process::ExitCode;

fn run(arguments: &[String]) -> Result<(), Box<dyn Error>> {
    let [_, value, ..] = arguments else { return Err("expected a number".into()) };
    println!("{}", value.parse::<f64>()?);
    Ok(())
}

fn main() -> ExitCode {
    if let Err(error) = run(&std::env::args().collect::<Vec<_>>()) {
        eprintln!("{error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
