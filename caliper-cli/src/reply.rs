//! The whole answer to a line that a person typed.

use caliper::Quantity;

use crate::commands::exact_text;
use crate::context::Context;
use crate::failure::{Failure, InText};
use crate::{question, usual};

const DIGITS: u16 = 12;

pub struct Reply {
    /// The answer; or with no target, the usual equivalents.
    pub lines: Vec<String>,
    /// Doubts that were settled.
    pub notes: Vec<String>,
    /// The quantity that was asked about, in the target if there is one.
    pub quantity: Quantity,
}

pub fn reply(context: &Context, line: &str) -> Result<Reply, Failure> {
    if line.ends_with(" to") {
        return Err(Failure::Refused("a unit must follow `to`".into()));
    } else if let Some((amount, target)) = question::sides(line) {
        return converted(context, amount, target);
    }
    // `10 km in mi` is a question too, and `5 ft 11 in` is not.
    let by_in =
        question::sides_at_in(line).find_map(|(amount, target)| converted(context, amount, target).ok());
    if let Some(reply) = by_in {
        return Ok(reply);
    }
    let amount = question::with_amount(&context.system, &plain(context, line)?);
    let quantity = context.system.parse_quantity(&amount).in_text(&amount)?;
    let mut others = usual::equivalents(&context.system, quantity);
    others.extend(others.is_empty().then_some(quantity));
    Ok(Reply {
        lines: others.into_iter().map(|other| shown(context, other)).collect(),
        notes: Vec::new(),
        quantity,
    })
}

/// The quantity for people: rounded, and in their language.
pub fn shown(context: &Context, quantity: Quantity) -> String {
    context.written(question::rounded(quantity, context.digits.unwrap_or(DIGITS)))
}

fn plain(context: &Context, text: &str) -> Result<String, Failure> {
    context.read(text, |plain| Ok(plain.trim().to_owned()))
}

fn converted(context: &Context, amount: &str, target: &str) -> Result<Reply, Failure> {
    let (amount, target) = (plain(context, amount)?, plain(context, target)?);
    // In `ft+in` a plus parts units; in `m+2` it is an exponent's sign.
    let is_split = target.split('+').skip(1).all(|part| !part.starts_with(|c: char| c.is_ascii_digit()))
        && target.contains('+');
    let last = if is_split { target.rsplit('+').next().unwrap_or_default().trim() } else { &target };
    let answer = question::answer(&context.system, &amount, last)?;

    let text = if is_split {
        let units = target.split('+').map(|part| context.system.parse_unit(part).in_text(part));
        let total = question::rounded(answer.quantity, context.digits.unwrap_or(DIGITS));
        let parts = total.split(&units.collect::<Result<Vec<_>, _>>()?)?;
        match &context.locale {
            None => parts.to_string(),
            Some(_) => {
                // Only the first part that is written has the sign.
                let written = parts
                    .iter()
                    .skip_while(|part| part.value() == 0.0 && part.unit() != total.unit())
                    .enumerate();
                written
                    .map(|(at, part)| context.written(if at == 0 { part } else { part.abs() }))
                    .collect::<Vec<_>>()
                    .join(" ")
            }
        }
    } else if context.is_exact {
        let source = context.system.parse_exact(&answer.source).in_text(&answer.source)?;
        let source = if answer.is_reciprocal { source.checked_powi(-1)? } else { source };
        exact_text(&context.system.convert_exact(&source, answer.quantity.unit())?, context.digits)
    } else {
        shown(context, answer.quantity)
    };
    Ok(Reply { lines: vec![text], notes: answer.notes, quantity: answer.quantity })
}
