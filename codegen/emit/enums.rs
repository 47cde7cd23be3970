//! The public enums, with a doc comment for each variant.

use proc_macro2::TokenStream;
use quote::quote;

use super::super::catalog::Catalog;
use super::super::table;
use super::ident;

pub fn all(catalog: &Catalog) -> TokenStream {
    let rows = &catalog.rows;
    let units = rows.units.iter().map(|row| {
        let definition = match row.definition.as_str() {
            "base" => "a base unit".into(),
            "alone" => "a unit with no fixed relation to any other".into(),
            definition if !row.level.is_empty() => format!("a level relative to `{definition}`"),
            definition if !row.zero.is_empty() => format!("steps of `{definition}` from `{}`", row.zero),
            definition => format!("`{definition}`"),
        };
        let (description, source) = (prose(&row.description), prose(&row.source));
        let description = description.replace(char::is_control, " ");
        (
            &row.id,
            format!("`{}`, the {}: {definition}. {description} Source: {source}.", row.symbol, row.name),
        )
    });
    let prefixes =
        rows.prefixes.iter().map(|row| (&row.id, format!("`{}`, {}: {}.", row.symbol, row.name, row.factor)));
    let constants = rows.constants.iter().map(|row| {
        let symbol =
            table::values(&row.symbols).next().map(|symbol| format!("`{symbol}`, ")).unwrap_or_default();
        let (name, source) = (prose(&row.name), prose(&row.source));
        (&row.id, format!("{symbol}{name}: `{}`, in `{}`. Source: {source}.", row.value, row.unit))
    });
    let types = rows.types.iter().map(|row| (&row.id, prose(&row.description)));
    let systems = rows.systems.iter().map(|row| (&row.id, prose(&row.description)));
    [
        enumeration("Unit", "A unit of the catalog.", units),
        enumeration("Prefix", "An SI or binary prefix.", prefixes),
        enumeration("Constant", "A physical constant.", constants),
        enumeration("UnitType", "What a unit measures.", types),
        enumeration("UnitSystem", "The system of units to which a unit belongs.", systems),
    ]
    .into_iter()
    .collect()
}

/// Keeps rustdoc from reading text as a link or a tag.
pub fn prose(text: &str) -> String {
    text.replace('[', "\\[").replace(']', "\\]").replace('<', "\\<")
}

fn enumeration<'a>(
    name: &str,
    doc: &str,
    variants: impl Iterator<Item = (&'a String, String)>,
) -> TokenStream {
    let (ids, docs): (Vec<_>, Vec<_>) = variants.map(|(id, doc)| (ident(id), doc)).unzip();
    let name = ident(name);
    quote! {
        #[doc = #doc]
        #[doc = ""]
        #[doc = "The order and the discriminants change as the catalog grows: store text, never `as usize`."]
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[non_exhaustive]
        pub enum #name {
            #(#[doc = #docs] #ids,)*
        }

        impl #name {
            /// Every variant, in the order of the catalog.
            pub const ALL: &'static [Self] = &[#(Self::#ids),*];
        }
    }
}
