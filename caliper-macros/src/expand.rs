//! From pieces to a `const` item.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use crate::amount::Amount;
use crate::items::Item;
use crate::parse::{Literal, Role};

/// A `const` item, unlike a `const` block, is evaluated by `cargo check`.
pub fn unit(literal: &Literal) -> TokenStream {
    let library = &literal.library;
    let wanted = wanted(literal);
    let unit = reading(literal, |text| quote!(#library::__private::unit(#text, #wanted)));
    quote! {{
        const __CALIPER_UNIT: #library::UnitOfMeasure = #unit;
        __CALIPER_UNIT
    }}
}

pub fn typed(literal: &Literal, Amount { tokens, is_quotient }: &Amount) -> TokenStream {
    let (typed, unit, dimension) = typed_parts(literal, quote!(false));
    let amount = if *is_quotient { quote!(#typed::quotient(#tokens)) } else { tokens.clone() };
    quote! {{
        #[allow(unused_imports)]
        use #typed::GenericAmount as _;
        #unit
        #typed::Amount { __amount: #amount }.shaped::<#typed::Shape<{ __CALIPER_TYPED.shape }>, #dimension>().of::<__CaliperLiteral>()
    }}
}

pub fn value_in(literal: &Literal, quantity: &TokenStream) -> TokenStream {
    let (typed, unit, dimension) = typed_parts(literal, quote!(true));
    let span = quantity.clone().into_iter().next().map_or_else(Span::call_site, |token| token.span());
    let shape = quote!(#typed::Shape<{ __CALIPER_TYPED.shape }>);
    let pick = if ends_in_cast(quantity.clone()) { quote!(pick_cast) } else { quote!(pick) };
    let borrowed = quote_spanned!(span=> &(#quantity));
    quote! {{
        #unit
        #[allow(unused_parens)]
        let __given = #borrowed;
        let (__picked, __literal) = #typed::Probe::<#shape, __CaliperLiteral, _>::new(__given).#pick();
        let __quantity: &<#shape as #typed::Select>::Wanted<'_, #dimension, _> = &*__picked;
        #typed::read(__literal, #typed::Read::held(__quantity))
    }}
}

/// Such a quantity takes its type from the unit. For `Hz` that would be no cast at all, and 2π too much.
fn ends_in_cast(quantity: TokenStream) -> bool {
    match &Vec::from_iter(quantity)[..] {
        [TokenTree::Group(whole)] => ends_in_cast(whole.stream()),
        [.., TokenTree::Ident(method), TokenTree::Group(_)] => method == "cast_angle",
        _ => false,
    }
}

/// The path of the support code, a `const` item for the unit, and the unit's dimension as a type.
fn typed_parts(literal: &Literal, is_target: TokenStream) -> (TokenStream, TokenStream, TokenStream) {
    let library = &literal.library;
    let typed = quote!(#library::__private::typed);
    let wanted = wanted(literal);
    let unit = reading(literal, |text| quote!(#typed::unit(#text, #wanted, #is_target)));
    let exponents = (0..10usize).map(|base| quote!({ __CALIPER_TYPED.exponents[#base] }));
    (
        typed.clone(),
        quote! {
            const __CALIPER_TYPED: #typed::TypedUnit = #unit;
            struct __CaliperLiteral;
            impl #typed::Literal for __CaliperLiteral { const UNIT: #typed::TypedUnit = __CALIPER_TYPED; }
        },
        quote!(#typed::Of<#(#exponents),*>),
    )
}

fn wanted(Literal { library, wanted, .. }: &Literal) -> TokenStream {
    match wanted {
        Some(name) => quote!(::core::option::Option::Some(#library::UnitType::#name)),
        None => quote!(::core::option::Option::None),
    }
}

pub fn item(Item { library, head, symbol, definition }: &Item) -> TokenStream {
    let private = quote!(#library::__private);
    let term = definition.as_ref().map(|literal| reading(literal, |text| quote!(#private::term(#text))));
    let custom = unwrapped(quote!(#private::custom(#symbol, __CALIPER_TERMS)), vec![(0, symbol.span())]);
    quote! {
        #head: #library::UnitOfMeasure = {
            const __CALIPER_TERMS: &[#private::Term] = &[#term];
            const __CALIPER_CUSTOM: &#private::CustomUnit = &#custom;
            __CALIPER_CUSTOM.uom()
        };
    }
}

/// Hands `call` the literal's text and the constants in its braces, and unwraps its result.
fn reading(literal: &Literal, call: impl Fn(TokenStream) -> TokenStream) -> TokenStream {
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
    ends.extend(literal.wanted.as_ref().map(|name| (usize::MAX, name.span())));
    unwrapped(call(quote!(#text, &[#(#units),*])), ends)
}

/// Each token gets a `panic!` with its own span, and the library's error says which one to take. `ends` has
/// the byte of the text at which each token ends.
fn unwrapped(result: TokenStream, mut ends: Vec<(usize, Span)>) -> TokenStream {
    let refusal = proc_macro2::Ident::new("__refusal", Span::mixed_site());
    let raise = |span: Span| quote_spanned!(span=> ::core::panic!("{}", #refusal.message()));
    let last = ends.pop().map(|(_, span)| raise(span));
    let arms = ends.into_iter().map(|(end, span)| {
        let raise = raise(span);
        quote!(..#end => #raise,)
    });
    quote! {
        match #result {
            ::core::result::Result::Ok(__value) => __value,
            ::core::result::Result::Err(#refusal) => match #refusal.start { #(#arms)* _ => #last },
        }
    }
}
