//! `caliper 100 degC to degF`.

use std::io::Write;

use crate::context::Context;
use crate::failure::{Failure, InText, note};
use crate::question;

pub fn run(context: &Context, words: &[String], out: &mut dyn Write) -> Result<(), Failure> {
    let text = words.iter().map(|word| word.trim()).collect::<Vec<_>>().join(" ");
    let Some((amount, target)) = question::sides(&text) else {
        return Err(Failure::WrongCall("expected a quantity, `to` and a unit".into()));
    };
    let plain = |text| context.read(text, |plain| Ok(plain.trim().to_owned()));
    let answer = question::answer(&context.system, &plain(amount)?, &plain(target)?)?;
    answer.notes.iter().for_each(|text| note(text));
    if !context.is_exact {
        return Ok(writeln!(
            out,
            "{}",
            context.written(question::rounded(answer.quantity, context.digits.unwrap_or(12)))
        )?);
    }
    let source = context.system.parse_exact(&answer.source).in_text(&answer.source)?;
    let source = if answer.is_reciprocal { source.checked_powi(-1)? } else { source };
    let result = context.system.convert_exact(&source, answer.quantity.unit())?;
    Ok(writeln!(out, "{}", super::convert::exact_text(&result, context.digits))?)
}
