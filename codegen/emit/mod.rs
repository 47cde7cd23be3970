//! Writes the catalog as Rust: data only, with no pointer in any table. The logic stays in `src/`.

mod enums;
mod lookup;
mod tables;
mod typed;

use std::collections::HashMap;
use std::hash::Hash;

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, quote};

use super::catalog::Catalog;
use super::keep::Kept;
use super::own::Own;

/// The generated files, by name.
pub fn files(catalog: &Catalog, kept: Option<&Kept>) -> Vec<(&'static str, TokenStream)> {
    let tables = [tables::all(catalog), lookup::all(catalog, kept)];
    vec![
        ("enums.rs", enums::all(catalog)),
        ("tables.rs", tables.into_iter().collect()),
        ("aliases.rs", typed::aliases(catalog)),
        ("constants.rs", typed::constants(catalog)),
        ("exact_scales.rs", tables::exact_scales(catalog)),
    ]
}

/// What a catalog with a user's own units has beside the usual tables.
pub fn own(catalog: &Catalog, own: &Own) -> TokenStream {
    let units = catalog.units.iter().enumerate();
    let roots = units.flat_map(|(row, unit)| {
        unit.reduced.roots.iter().skip(1).map(move |(&root, &halves)| (row, root, halves))
    });
    let roots = roots.map(|(row, root, halves)| {
        let (row, root, halves) = (integer(row), integer(root), integer(halves));
        quote!((#row, #root, #halves))
    });
    let (roots, first_row, listing) =
        (array("FURTHER_ROOTS", quote!((u16, u16, i8)), roots), integer(own.first_row), &own.listing);
    quote! { #roots pub const FIRST_ROW: u16 = #first_row; pub const LISTING: &str = #listing; }
}

pub fn ident(name: &str) -> Ident {
    Ident::new(name, Span::call_site())
}

/// An integer with no suffix, which reads the same for every target.
pub fn integer(number: impl TryInto<i64>) -> Literal {
    Literal::i64_unsuffixed(number.try_into().ok().expect("tables hold small numbers"))
}

pub fn float(number: f64) -> TokenStream {
    format!("{number:?}").parse().expect("a finite float is a Rust literal")
}

pub fn array<T: ToTokens>(
    name: &str,
    element: TokenStream,
    items: impl IntoIterator<Item = T>,
) -> TokenStream {
    array_of(name, element, &mut items.into_iter().map(T::into_token_stream))
}

/// This and `texts_of` are not generic, so that they are compiled once, and not for each of some sixty tables.
fn array_of(name: &str, element: TokenStream, items: &mut dyn Iterator<Item = TokenStream>) -> TokenStream {
    let items: Vec<_> = items.collect();
    let (name, count) = (ident(name), integer(items.len()));
    quote! { pub static #name: [#element; #count] = [#(#items),*]; }
}

/// A column of strings: one pool of bytes, and where each string ends.
pub fn texts<T: AsRef<str>>(name: &str, items: impl IntoIterator<Item = T>) -> TokenStream {
    texts_of(name, &mut items.into_iter().map(|item| item.as_ref().into()))
}

fn texts_of(name: &str, items: &mut dyn Iterator<Item = String>) -> TokenStream {
    let (mut pool, mut ends, mut carries) = (String::new(), Vec::new(), Vec::new());
    for (index, item) in items.enumerate() {
        pool.push_str(&item);
        ends.push(integer(pool.len() as u16));
        carries.resize(pool.len() >> 16, integer(index));
    }
    let (name, sizes) = (ident(name), [ends.len(), pool.len(), carries.len()].map(integer));
    let pool = Literal::byte_string(pool.as_bytes());
    quote! { pub static #name: Texts<#(#sizes),*> = Texts { ends: [#(#ends),*], carries: [#(#carries),*], pool: *#pool }; }
}

/// Values that many rows share, each kept once.
struct Shared<T> {
    places: HashMap<T, usize>,
    values: Vec<T>,
}

impl<T: Clone + Eq + Hash> Shared<T> {
    fn new() -> Self {
        Self { places: HashMap::new(), values: Vec::new() }
    }

    fn place(&mut self, value: T) -> usize {
        *self.places.entry(value.clone()).or_insert_with(|| {
            self.values.push(value);
            self.values.len() - 1
        })
    }
}
