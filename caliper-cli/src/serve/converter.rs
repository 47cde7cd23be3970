//! The routes that answer and complete a question.

use axum::extract::State;
use caliper::{Quantity, UnitOfMeasure};
use serde_json::{Value, json};

use super::problem::Answer;
use super::settings::{Asked, Shared};
use crate::context::Context;
use crate::failure::Failure;
use crate::reply::{reply, shown};
use crate::{question, usual};

const MOST_COMPLETIONS: usize = 8;

pub async fn convert(State(settings): State<Shared>, asked: Asked) -> Answer {
    settings.answer(asked, converted).await
}

pub async fn complete(State(settings): State<Shared>, asked: Asked) -> Answer {
    settings
        .answer(asked, |context, start| {
            let mut completions = usual::completions(&context.system, start);
            completions.truncate(MOST_COMPLETIONS);
            Ok(json!({ "completions": completions }))
        })
        .await
}

fn converted(context: &Context, line: &str) -> Result<Value, Failure> {
    let reply = reply(context, line)?;
    let (quantity, source) = (reply.quantity, source(context, line, reply.quantity.unit()));
    let has_target = source.is_some() || question::sides(line).is_some();
    let row = |it: Quantity| json!({ "text": shown(context, it), "value": it.value(), "unit": it.unit().to_string() });
    Ok(json!({
        "text": reply.lines.first().filter(|_| has_target).cloned().unwrap_or_else(|| shown(context, quantity)),
        "value": quantity.value(),
        "unit": quantity.unit().to_string(),
        "type": quantity.unit_type().map(|it| it.name()),
        "source": source.map(row),
        "notes": reply.notes,
        "equivalents": usual::equivalents(&context.system, quantity).into_iter().map(row).collect::<Vec<_>>(),
    }))
}

/// What was converted, as it was understood. None if the question has no target.
fn source(context: &Context, line: &str, target: UnitOfMeasure) -> Option<Quantity> {
    // Elsewhere `in` is the inch.
    let by_in = question::sides_at_in(line)
        .filter(|(amount, rest)| reply(context, &format!("{amount} to {rest}")).is_ok());
    question::sides(line).into_iter().chain(by_in).find_map(|(amount, _)| {
        let amount = context.read(amount, |plain| Ok(plain.trim().to_owned())).ok()?;
        let answer = question::answer(&context.system, &amount, &target.to_string()).ok()?;
        context.system.parse_quantity(&answer.source).ok()
    })
}
