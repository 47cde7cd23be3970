//! Aliases and constants for typed quantities.

use proc_macro2::TokenStream;
use quote::quote;

use super::super::catalog::Catalog;
use super::super::reduced::Reduced;
use super::super::shared::table_format::BASES;
use super::enums::prose;
use super::{float, ident, integer};

/// The type of a dimension, unless it has a half exponent.
fn dimension(reduced: &Reduced) -> Option<TokenStream> {
    let mut present = BASES.iter().zip(reduced.exponents).filter(|pair| pair.1 != 0).rev();
    let nested = present.try_fold(None, |rest: Option<TokenStream>, (base, halves)| {
        let (base, exponent, rest) = (ident(base), integer(halves / 2), rest.into_iter());
        (halves % 2 == 0).then(|| Some(quote!(dim::#base<#exponent #(, #rest)*>)))
    });
    Some(nested?.unwrap_or(quote!(dim::One)))
}

pub fn aliases(catalog: &Catalog) -> TokenStream {
    let aliases = catalog.rows.types.iter().zip(&catalog.types).filter_map(|(row, coherent)| {
        let (name, dimension) = (ident(&row.id), dimension(coherent.as_ref()?)?);
        let doc = format!("{} It is held in `{}`.", prose(&row.description), row.unit);
        Some(quote!(#[doc = #doc] pub type #name<T = f64> = Qty<#dimension, T>;))
    });
    aliases.collect()
}

pub fn constants(catalog: &Catalog) -> TokenStream {
    let constants = catalog.rows.constants.iter().zip(&catalog.constants).filter_map(|(row, constant)| {
        let (name, dimension) = (ident(&screaming(&row.id)), dimension(&constant.reduced)?);
        let size = constant.reduced.scale.floats()[0];
        let doc =
            format!("[`Constant::{0}`](crate::Constant::{0}), held in base units: {1:e}.", row.id, size);
        let value = float(size);
        Some(quote!(#[doc = #doc] pub const #name: Qty<#dimension> = Qty::from_base(#value);))
    });
    constants.collect()
}

/// `SpeedOfLight` as `SPEED_OF_LIGHT`.
fn screaming(id: &str) -> String {
    let parted = id
        .char_indices()
        .flat_map(|(at, c)| (at > 0 && c.is_ascii_uppercase()).then_some('_').into_iter().chain([c]));
    parted.collect::<String>().to_ascii_uppercase()
}
