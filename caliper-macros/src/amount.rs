//! Parting the amount of `qty!` from its unit.

use proc_macro2::{Delimiter, Literal, Span, TokenStream, TokenTree};

use crate::Mistake;
use crate::parse::is_sign;

const NUMBERS: [&str; 12] =
    ["f32", "f64", "i8", "i16", "i32", "i64", "isize", "u8", "u16", "u32", "u64", "usize"];

const DOUBT: &str = "this may belong to the amount or to the unit; put a comma where the amount ends";

/// The amount ends at a comma, or where a Rust expression cannot go on: at an operand that follows an operand.
pub fn split(tokens: TokenStream) -> Result<(Amount, TokenStream), Mistake> {
    let mut tokens: Vec<TokenTree> = tokens.into_iter().flat_map(unwrap_literal).collect();
    tokens.pop_if(|last| is_sign(last, ','));
    let first = usize::from(tokens.first().is_some_and(|token| is_sign(token, '-')));
    if let Some((number, unit)) = tokens.get(first).and_then(glued) {
        tokens.splice(first..=first, [number, unit]);
    }
    let is_number = |at: usize| matches!(tokens.get(at), Some(TokenTree::Literal(_)));
    let starts_unit = |at: usize| match (&tokens[at - 1], &tokens[at]) {
        // In `60 /min` and `5 %`, the sign belongs to the unit; in `1.0 / 3.0 m` it does not.
        (_, sign @ TokenTree::Punct(_)) => {
            let has_no_operand = tokens.get(at + 1).is_none_or(|next| is_sign(next, '/'));
            let follows_number = at == first + 1 && is_number(first) && !is_number(at + 1);
            is_sign(sign, '/') && follows_number || is_sign(sign, '%') && (follows_number || has_no_operand)
        }
        (TokenTree::Punct(before), _) => before.as_char() == '?',
        (before, _) if is_as(before) => false,
        (_, token) if is_as(token) => {
            !tokens.get(at + 1).is_some_and(|it| NUMBERS.contains(&&*it.to_string()))
        }
        (TokenTree::Literal(_), _) => true,
        (_, TokenTree::Group(group)) => matches!(group.delimiter(), Delimiter::Brace | Delimiter::None),
        _ => true,
    };
    // A unit has no comma, but `f::<A, B>()` does.
    let comma = tokens.iter().rposition(|token| is_sign(token, ','));
    let mut starts = (1..tokens.len()).filter(|&at| starts_unit(at));
    let end = comma.or_else(|| starts.next()).filter(|&end| end > 0).ok_or(Mistake(
        Span::call_site(),
        "expected an amount and a unit, as in `9.81 m/s^2` or `x + y, m`",
    ))?;
    // What starts the unit in `100.0 / t m` and `n as Real m` could as well go on with the amount.
    let is_operator = matches!(tokens[end], TokenTree::Punct(_)) || is_as(&tokens[end]);
    if comma.is_none() && is_operator && starts.any(|at| !is_as(&tokens[at])) {
        return Err(Mistake(tokens[end].span(), DOUBT));
    }
    // Without a space after it, the comma of `1,500 m` is a part of the number.
    let is_parted = comma.zip(tokens.get(end + 1)).is_some_and(|(at, next)| has_gap(&tokens[at], next));
    let unit: Vec<_> = tokens.split_off(end).into_iter().skip(usize::from(comma.is_some())).collect();
    // `1,500 m` and `1 1/2 in` would have a number in their unit.
    let is_one = |token: &TokenTree| token.to_string() == "1";
    match &unit[..] {
        _ if is_parted || end != first + 1 || !matches!(tokens[first], TokenTree::Literal(_)) => {}
        [one] if is_one(one) => {}
        [one, sign, below, ..]
            if is_one(one) && is_sign(sign, '/') && !matches!(below, TokenTree::Literal(_)) => {}
        [TokenTree::Literal(number), rest @ ..] if may_continue_a_number(number, rest, comma.is_some()) => {
            return Err(Mistake(number.span(), "write the amount as one number, such as `1_500` or `1.5`"));
        }
        _ => {}
    }
    Ok((amount(tokens)?, unit.into_iter().collect()))
}

fn has_gap(one: &TokenTree, next: &TokenTree) -> bool {
    let (end, start) = (one.span().unwrap().end(), next.span().unwrap().start());
    (end.line(), end.column()) != (start.line(), start.column())
}

/// As decimals, a group of thousands or a fraction would. In `2 1000 m`, the second number can only be a factor.
fn may_continue_a_number(number: &Literal, rest: &[TokenTree], follows_comma: bool) -> bool {
    let digits = number.to_string().bytes().take_while(u8::is_ascii_digit).count();
    let is_fraction = matches!(rest, [sign, TokenTree::Literal(_), ..] if is_sign(sign, '/'));
    digits > 0 && (follows_comma || digits == 3 || is_fraction)
}

pub struct Amount {
    pub tokens: TokenStream,
    /// Of integers, Rust would drop the fraction.
    pub is_quotient: bool,
}

/// Keeps Rust's arithmetic on integers from giving what nobody means by `1/2 in` or `10^3 m`.
fn amount(mut tokens: Vec<TokenTree>) -> Result<Amount, Mistake> {
    if let Some(caret) = tokens.iter().find(|token| is_sign(token, '^')) {
        return Err(Mistake(
            caret.span(),
            "in Rust, `^` is no power; write `1e3` or `x.powi(3)`, or put an exclusive or in parentheses",
        ));
    }
    if is_arithmetic(&tokens) {
        tokens = tokens.iter().map(as_float).collect();
    }
    let is_quotient = tokens.iter().any(|token| is_sign(token, '/'));
    Ok(Amount { tokens: tokens.into_iter().map(parenthesised).collect(), is_quotient })
}

/// Whether there are only decimal numbers with no suffix, the four operators and parentheses.
fn is_arithmetic(tokens: &[TokenTree]) -> bool {
    tokens.iter().all(|token| match token {
        TokenTree::Literal(number) => {
            let text = number.to_string();
            text.starts_with(char::is_numeric) && digits_end(&text) == text.len()
        }
        TokenTree::Punct(sign) => "+-*/".contains(sign.as_char()),
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::Parenthesis && is_arithmetic(&Vec::from_iter(group.stream()))
        }
        TokenTree::Ident(_) => false,
    })
}

fn is_as(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Ident(keyword) if keyword == "as")
}

/// The compiler forgets an invisible group that a macro hands back, so `2.0 * $sum` would lose its meaning.
fn parenthesised(token: TokenTree) -> TokenTree {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            proc_macro2::Group::new(Delimiter::Parenthesis, group.stream()).into()
        }
        other => other,
    }
}

/// A literal that came through another macro stands in an invisible group.
fn unwrap_literal(token: TokenTree) -> Vec<TokenTree> {
    if let TokenTree::Group(group) = &token
        && group.delimiter() == Delimiter::None
        && let inner @ ([TokenTree::Literal(_)] | [TokenTree::Punct(_), TokenTree::Literal(_)]) =
            &group.stream().into_iter().collect::<Vec<_>>()[..]
    {
        return inner.to_vec();
    }
    vec![token]
}

/// Where the digits of a number's token end, with any exponent.
fn digits_end(text: &str) -> usize {
    let is_exponent = |at: usize| {
        text[at..].starts_with(['e', 'E'])
            && text[at + 1..].starts_with(|c: char| c.is_ascii_digit() || "+-".contains(c))
    };
    text.char_indices()
        .find(|&(at, c)| c.is_alphabetic() && !is_exponent(at))
        .map_or(text.len(), |(at, _)| at)
}

/// Parts `100km`, which is one token.
fn glued(token: &TokenTree) -> Option<(TokenTree, TokenTree)> {
    let text = Some(token.to_string())
        .filter(|text| matches!(token, TokenTree::Literal(_)) && text.starts_with(char::is_numeric))?;
    let is_decimal = !["0x", "0o", "0b"].iter().any(|base| text.starts_with(base));
    let (digits, suffix) = text.split_at(digits_end(&text));
    let mut number: Literal =
        digits.parse().ok().filter(|_| is_decimal && !suffix.is_empty() && !NUMBERS.contains(&suffix))?;
    number.set_span(token.span());
    Some((number.into(), proc_macro2::Ident::new(suffix, token.span()).into()))
}

/// `100` as `100f64`, in parentheses too.
fn as_float(token: &TokenTree) -> TokenTree {
    let mut float = match token {
        TokenTree::Group(group) => proc_macro2::Group::new(
            group.delimiter(),
            group.stream().into_iter().map(|it| as_float(&it)).collect(),
        )
        .into(),
        _ => format!("{}f64", token.to_string().trim_end_matches('.'))
            .parse::<Literal>()
            .ok()
            .filter(|_| matches!(token, TokenTree::Literal(_)))
            .map_or(token.clone(), Into::into),
    };
    float.set_span(token.span());
    float
}
