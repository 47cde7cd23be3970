//! `caliper 100 degC to degF`.

use std::io::Write;

use crate::failure::{Failure, note};
use crate::question;

pub fn run(words: &[String], digits: u8, out: &mut dyn Write) -> Result<(), Failure> {
    let text = words.iter().map(|word| word.trim()).collect::<Vec<_>>().join(" ");
    let Some((amount, target)) = question::sides(&text) else {
        return Err(Failure::WrongCall("expected a quantity, `to` and a unit".into()));
    };
    let answer = question::answer(amount, target)?;
    answer.notes.iter().for_each(|text| note(text));
    Ok(writeln!(out, "{}", question::rounded(answer.quantity, digits))?)
}
