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
    let Typed { support, items, name, shape, dimension } = Typed::of(literal, false);
    let amount = if *is_quotient { quote!(#support::quotient(#tokens)) } else { tokens.clone() };
    quote! {{
        #[allow(unused_imports)]
        use #support::GenericAmount as _;
        #items
        #support::Amount { __amount: #amount }.shaped::<#shape, #dimension>().of::<#name>()
    }}
}

pub fn value_in(literal: &Literal, quantity: &TokenStream) -> TokenStream {
    let Typed { support, items, name, shape, dimension } = Typed::of(literal, true);
    let span = quantity.clone().into_iter().next().map_or_else(Span::call_site, |token| token.span());
    let pick = if ends_in_cast(quantity.clone()) { quote!(pick_cast) } else { quote!(pick) };
    let borrowed = quote_spanned!(span=> &(#quantity));
    quote! {{
        #items
        type __CaliperShape = #shape;
        #[allow(unused_parens)]
        let __given = #borrowed;
        let (__picked, __literal) = #support::Probe::<__CaliperShape, #name, _>::new(__given).#pick();
        let __quantity: &<__CaliperShape as #support::Select>::Wanted<'_, #dimension, _> = &*__picked;
        #support::read(__literal, #support::Read::held(__quantity))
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

/// What both typed macros make of a unit.
struct Typed {
    /// The path of the library's support code.
    support: TokenStream,
    /// Among them is the `const` item that raises any error.
    items: TokenStream,
    /// The type that stands for the literal.
    name: TokenStream,
    shape: TokenStream,
    dimension: TokenStream,
}

impl Typed {
    fn of(literal: &Literal, is_target: bool) -> Self {
        let (library, wanted) = (&literal.library, wanted(literal));
        let support = quote!(#library::__private::typed);
        let Text { text, ends, units } = Text::of(literal);
        let (name, items) = match spelled(&text).filter(|_| units.is_empty() && literal.wanted.is_none()) {
            // The compiler reads each spelling once, however often a program has it.
            Some([first, second]) => {
                let name = quote!(#support::Spelled<#first, #second, #is_target>);
                let unit = unwrapped(quote!(<#name>::READ), ends);
                (name, quote!(const __CALIPER_TYPED: #support::TypedUnit = #unit;))
            }
            None => {
                let unit =
                    unwrapped(quote!(#support::unit(#text, &[#(#units),*], #wanted, #is_target)), ends);
                let items = quote! {
                    const __CALIPER_TYPED: #support::TypedUnit = #unit;
                    struct __CaliperLiteral;
                    impl #support::Literal for __CaliperLiteral { const UNIT: #support::TypedUnit = __CALIPER_TYPED; }
                };
                (quote!(__CaliperLiteral), items)
            }
        };
        // Each of these is a constant of its own to the compiler, and a field is less work for it than an index.
        let exponents = (0..10)
            .map(proc_macro2::Literal::usize_unsuffixed)
            .map(|base| quote!({ __CALIPER_TYPED.exponents.#base }));
        let (shape, dimension) =
            (quote!(#support::Shape<{ __CALIPER_TYPED.shape }>), quote!(#support::Of<#(#exponents),*>));
        Self { support, items, name, shape, dimension }
    }
}

/// A short text as two numbers, since a type cannot hold a string. Zeros fill them up.
fn spelled(text: &str) -> Option<[u128; 2]> {
    let mut bytes = [[0; 16]; 2];
    bytes
        .as_flattened_mut()
        .get_mut(..text.len())
        .filter(|_| !text.contains('\0'))?
        .copy_from_slice(text.as_bytes());
    Some(bytes.map(u128::from_le_bytes))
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
    let Text { text, ends, units } = Text::of(literal);
    unwrapped(call(quote!(#text, &[#(#units),*])), ends)
}

/// A literal as the library reads it.
struct Text {
    text: String,
    /// The byte at which each token ends.
    ends: Vec<(usize, Span)>,
    /// The constants in braces.
    units: Vec<TokenStream>,
}

impl Text {
    fn of(literal: &Literal) -> Self {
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
        Self { text, ends, units }
    }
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
