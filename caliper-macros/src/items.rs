//! The items of `define_units!`: `pub const KEG = "keg", 15.5 gal;`.

use proc_macro2::{TokenStream, TokenTree};

use crate::parse::{self, Literal, is_sign};
use crate::{Mistake, validate};

pub struct Item {
    pub library: TokenStream,
    /// Attributes, visibility, `const` and the name.
    pub head: TokenStream,
    pub symbol: TokenTree,
    pub definition: Option<Literal>,
}

pub fn parse(input: TokenStream) -> Vec<Result<Item, Mistake>> {
    let (library, tokens) = parse::library(input);
    let tokens: Vec<TokenTree> = tokens.into_iter().collect();
    let items = tokens.split(|token| is_sign(token, ';')).filter(|item| !item.is_empty());
    items.map(|tokens| item(&library, tokens)).collect()
}

fn item(library: &TokenStream, tokens: &[TokenTree]) -> Result<Item, Mistake> {
    let malformed =
        |token: &TokenTree| Mistake(token.span(), "expected `const NAME = \"symbol\", definition;`");
    let equals = tokens.iter().position(|token| is_sign(token, '=')).ok_or_else(|| malformed(&tokens[0]))?;
    let (head, rest) = tokens.split_at(equals);
    let ([.., TokenTree::Ident(keyword), _], [_, symbol, rest @ ..]) = (head, rest) else {
        return Err(malformed(&tokens[equals]));
    };
    if keyword != "const" || parse::string(&symbol.to_string()).is_none() {
        return Err(malformed(if keyword == "const" { symbol } else { &head[head.len() - 2] }));
    }
    let definition = match rest {
        [] => None,
        [comma, definition @ ..] if is_sign(comma, ',') => {
            Some(validate::literal(parse::literal(library.clone(), definition.iter().cloned().collect())?)?)
        }
        [other, ..] => return Err(malformed(other)),
    };
    if let Some(name) = definition.as_ref().and_then(|literal| literal.wanted.as_ref()) {
        return Err(Mistake(
            name.span(),
            "a definition takes no `as`; check the unit with `uom!({NAME} as Type)`",
        ));
    }
    Ok(Item {
        library: library.clone(),
        head: head.iter().cloned().collect(),
        symbol: symbol.clone(),
        definition,
    })
}
