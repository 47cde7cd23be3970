//! One file for each command.

mod constant;
mod convert;
mod info;
mod list;
mod short;

use std::io::Write;

use crate::arguments::{Arguments, Command};
use crate::context::Context;
use crate::failure::Failure;

pub fn run(context: &mut Context, arguments: Arguments, out: &mut dyn Write) -> Result<(), Failure> {
    if arguments.command.is_some() && !arguments.words.is_empty() {
        return Err(Failure::WrongCall("a command must come first".into()));
    }
    context.load_units(&arguments)?;
    match arguments.command {
        None => short::run(context, &arguments.words, out),
        Some(Command::Convert { quantity, unit, json, ucum }) => {
            convert::run(context, quantity.trim(), &unit, ucum, json, out)
        }
        Some(Command::Info { unit, json, ucum }) => info::run(context, &unit, ucum, json, out),
        Some(Command::Constant { name, json }) => constant::run(&name.join(" "), json, out),
        Some(Command::List { word, unit_type }) => {
            list::run(context, word.as_deref(), unit_type.as_deref(), out)
        }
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
