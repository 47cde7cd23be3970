//! From tokens to a flat list of pieces.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};

use crate::Mistake;

pub struct Literal {
    /// The path of the library, whatever the user has named it.
    pub library: TokenStream,
    pub pieces: Vec<Piece>,
    /// The type after `as`.
    pub wanted: Option<Ident>,
}

pub struct Piece {
    pub text: String,
    pub span: Span,
    pub role: Role,
}

pub enum Role {
    Name,
    Number,
    Sign,
    String,
    /// A constant in braces.
    Braces(TokenStream),
}

pub fn is_sign(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

/// Takes `$crate;` off the front.
pub fn library(input: TokenStream) -> (TokenStream, TokenStream) {
    let mut tokens = input.into_iter();
    (tokens.by_ref().take_while(|token| !is_sign(token, ';')).collect(), tokens.collect())
}

pub fn literal(library: TokenStream, tokens: TokenStream) -> Result<Literal, Mistake> {
    let mut pieces = Vec::new();
    flatten(tokens, &mut pieces)?;

    // Elsewhere `as` is an attosecond.
    let mut wanted = None;
    if let [.., before, keyword, name] = pieces.as_slice()
        && keyword.text == "as"
        && matches!(name.role, Role::Name)
        && (!matches!(before.role, Role::Sign) || [")", "%"].contains(&before.text.as_str()))
    {
        wanted = Some(Ident::new(&name.text, name.span));
        pieces.truncate(pieces.len() - 2);
    }
    Ok(Literal { library, pieces, wanted })
}

fn flatten(tokens: TokenStream, pieces: &mut Vec<Piece>) -> Result<(), Mistake> {
    for token in tokens {
        let (text, span) = (token.to_string(), token.span());
        let (text, role) = match token {
            TokenTree::Ident(_) => (text.trim_start_matches("r#").to_owned(), Role::Name),
            TokenTree::Punct(_) => (text, Role::Sign),
            TokenTree::Literal(_) if text.starts_with(|c: char| c.is_ascii_digit() || c == '-') => {
                (number(&text), Role::Number)
            }
            TokenTree::Literal(_) => (
                string(&text).ok_or(Mistake(span, "expected a unit, a number or a plain string"))?,
                Role::String,
            ),
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                ("{}".to_owned(), Role::Braces(group.stream()))
            }
            TokenTree::Group(group) => {
                flatten_group(&group, pieces)?;
                continue;
            }
        };
        pieces.push(Piece { text, span, role });
    }
    Ok(())
}

fn flatten_group(group: &Group, pieces: &mut Vec<Piece>) -> Result<(), Mistake> {
    match group.delimiter() {
        Delimiter::Parenthesis => {
            pieces.push(Piece { text: "(".into(), span: group.span_open(), role: Role::Sign });
            flatten(group.stream(), pieces)?;
            pieces.push(Piece { text: ")".into(), span: group.span_close(), role: Role::Sign });
            Ok(())
        }
        Delimiter::None => flatten(group.stream(), pieces),
        _ => Err(Mistake(group.span(), "group with parentheses, not brackets")),
    }
}

/// Drops the underscores of `1_000`, but not those of the unit in `100cal_IT`.
fn number(token: &str) -> String {
    let (digits, suffix) = token.split_at(token.find(char::is_alphabetic).unwrap_or(token.len()));
    digits.replace('_', "") + suffix
}

/// The value of a string literal.
pub fn string(token: &str) -> Option<String> {
    if let Some(raw) = token.strip_prefix('r') {
        return Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.to_owned());
    }
    let (mut chars, mut value) = (token.strip_prefix('"')?.strip_suffix('"')?.chars(), String::new());
    while let Some(c) = chars.next() {
        let code = |digits: String| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
        value.push(match if c == '\\' { chars.next()? } else { '\\' } {
            'u' => code(chars.by_ref().skip(1).take_while(|&c| c != '}').collect())?,
            'x' => code(chars.by_ref().take(2).collect())?,
            'n' | 'r' | 't' | '\n' => ' ',
            '0' => '\0',
            '\\' => c,
            quote => quote,
        });
    }
    Some(value)
}
