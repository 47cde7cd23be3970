//! A quantity that is read prints as text that reads back equal, and no restating of it panics.
#![no_main]

use caliper::{MeasurementSystem, PrefixFamily, Quantity, Style, uom};

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.parse::<Quantity>() {
        Ok(quantity) => {
            for style in [Style::Unicode, Style::Ascii, Style::Words] {
                let written = quantity.display(style).to_string();
                assert_eq!(written.parse(), Ok(quantity), "{text:?} is written {written:?}");
            }
            let _ = quantity.simplify().with_best_prefix(PrefixFamily::Decimal).to_base_units();
            let _ =
                (quantity.checked_root(2), quantity.checked_mul(quantity), quantity.checked_sub(quantity));
        }
        Err(error) => {
            assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{text:?}: {error}");
            let _ = error.to_string();
        }
    }
    let system = MeasurementSystem::new();
    let _ = system.parse_exact(text).map(|exact| exact.to_string());
    let _ = system.parse_quantity_like(text, uom!(m));
});
