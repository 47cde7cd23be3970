//! From pieces to a `const` item.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};

use crate::parse::{Literal, Role};

/// A `const` item, unlike a `const` block, is evaluated by `cargo check`. Each token gets a `panic!` with its
/// own span, and the library's error says which one to take.
pub fn unit(literal: &Literal) -> TokenStream {
    let library = &literal.library;
    let (mut text, mut ends, mut units) = (String::new(), Vec::new(), Vec::new());
    let mut follows_operand = false;
    for piece in &literal.pieces {
        let is_operand = !matches!(piece.role, Role::Sign);
        if follows_operand && (is_operand || piece.text == "(") {
            text.push(' ');
        }
        text.push_str(&piece.text);
        ends.push((text.len(), piece.span));
        follows_operand = is_operand || piece.text == ")";
        if let Role::Braces(unit) = &piece.role {
            units.push(quote_spanned!(piece.span=> #library::__private::Operand(#unit).uom()));
        }
    }
    let wanted = match &literal.wanted {
        Some(name) => {
            ends.push((usize::MAX, name.span()));
            quote!(::core::option::Option::Some(#library::UnitType::#name))
        }
        None => quote!(::core::option::Option::None),
    };

    let refusal = proc_macro2::Ident::new("__refusal", Span::mixed_site());
    let raise = |span: Span| quote_spanned!(span=> ::core::panic!("{}", #refusal.message()));
    let last = ends.pop().map(|(_, span)| raise(span));
    let arms = ends.into_iter().map(|(end, span)| {
        let raise = raise(span);
        quote!(..#end => #raise,)
    });
    quote! {{
        const __CALIPER_UNIT: #library::UnitOfMeasure = match #library::__private::unit(#text, &[#(#units),*], #wanted) {
            ::core::result::Result::Ok(__unit) => __unit,
            ::core::result::Result::Err(#refusal) => match #refusal.start { #(#arms)* _ => #last },
        };
        __CALIPER_UNIT
    }}
}
