//! One file for each command.

mod constant;
mod convert;
mod info;
mod list;
mod short;

use std::io::Write;

use crate::arguments::{Arguments, Command};
use crate::failure::Failure;

pub fn run(arguments: Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    match arguments.command {
        None => short::run(&arguments.words, arguments.digits, out),
        Some(_) if !arguments.words.is_empty() => Err(Failure::WrongCall("a command must come first".into())),
        Some(Command::Convert { quantity, unit, json }) => convert::run(quantity.trim(), &unit, json, out),
        Some(Command::Info { unit, json }) => info::run(&unit, json, out),
        Some(Command::Constant { name, json }) => constant::run(&name.join(" "), json, out),
        Some(Command::List { word, unit_type }) => list::run(word.as_deref(), unit_type.as_deref(), out),
    }
}

/// Writes facts as JSON, or a line each.
fn write_facts(facts: &serde_json::Value, json: bool, out: &mut dyn Write) -> Result<(), Failure> {
    if json {
        return Ok(writeln!(out, "{facts}")?);
    }
    for (key, fact) in facts.as_object().into_iter().flatten().filter(|(_, fact)| !fact.is_null()) {
        let text = fact.as_str().map_or_else(|| fact.to_string(), str::to_owned);
        writeln!(out, "{:<13}{text}", key.replace('_', " "))?;
    }
    Ok(())
}
