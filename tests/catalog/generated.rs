//! The code that the compiler writes.

use insta::assert_snapshot;
use quote::ToTokens;

use crate::files::Files;

fn fixture(file: &str) -> syn::File {
    syn::parse_file(&Files::fixture().code()[file]).unwrap()
}

#[test]
fn enums() {
    assert_snapshot!(prettyplease::unparse(&fixture("enums.rs")));
}

#[test]
fn tables() {
    assert_snapshot!(prettyplease::unparse(&fixture("tables.rs")));
}

/// The build script was another process, with other hash seeds.
#[test]
fn two_runs_write_the_same_bytes() {
    let code = Files::real().code();
    assert!(code["enums.rs"] == include_str!(concat!(env!("OUT_DIR"), "/enums.rs")));
    assert!(code["tables.rs"] == include_str!(concat!(env!("OUT_DIR"), "/tables.rs")));
}

/// Each pointer in a static costs a relocation before `main`.
#[test]
fn no_table_holds_a_reference() {
    let items = fixture("tables.rs").items;
    assert!(!items.is_empty());
    for item in items {
        let (name, ty, value) = match item {
            syn::Item::Static(it) => (it.ident, it.ty, it.expr),
            syn::Item::Const(it) => (it.ident, it.ty, it.expr),
            other => panic!("no table: {}", other.to_token_stream()),
        };
        // A phf map points to its two arrays, however many keys it has.
        let is_map = ty.to_token_stream().to_string().contains("phf");
        let found = references(ty.to_token_stream()) + references(value.to_token_stream());
        assert_eq!(found, if is_map { 2 } else { 0 }, "in {name}");
    }
}

/// Counts each `&`, and each string that no `*` turns into an array.
fn references(tokens: proc_macro2::TokenStream) -> usize {
    use proc_macro2::TokenTree::{Group, Literal, Punct};

    let (mut count, mut follows_star) = (0, false);
    for token in tokens {
        count += match &token {
            Group(group) => references(group.stream()),
            Punct(sign) => usize::from(sign.as_char() == '&'),
            Literal(literal) => usize::from(literal.to_string().contains('"') && !follows_star),
            _ => 0,
        };
        follows_star = matches!(token, Punct(sign) if sign.as_char() == '*');
    }
    count
}
