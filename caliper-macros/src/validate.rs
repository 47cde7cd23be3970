//! Refusing tokens whose meaning would depend on the spaces that a macro cannot see.

use proc_macro2::Span;

use crate::Mistake;
use crate::parse::{Literal, Role};

pub fn literal(literal: Literal) -> Result<Literal, Mistake> {
    let pieces = &literal.pieces;
    if pieces.is_empty() {
        return Err(Mistake(
            Span::call_site(),
            "expected a unit, such as `kg*m/s^2`, or `1` for a pure number",
        ));
    }
    for (at, piece) in pieces.iter().enumerate() {
        let starts_exponent = match &pieces[..at] {
            [.., before] if ["^", "("].contains(&before.text.as_str()) => true,
            [.., first, second] => first.text == "*" && second.text == "*",
            _ => false,
        };
        match piece.role {
            Role::String if pieces.len() > 1 => {
                return Err(Mistake(piece.span, "a string must be the whole unit: move the rest into it"));
            }
            Role::Sign | Role::Number if piece.text.starts_with(['-', '+']) && !starts_exponent => {
                return Err(Mistake(
                    piece.span,
                    "units are not added or subtracted; write a power as `s^-1`",
                ));
            }
            _ => {}
        }
    }
    Ok(literal)
}
