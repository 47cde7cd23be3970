//! One line is text in a language, and reads back as it is written. More are a file of translations.
#![no_main]

use std::sync::LazyLock;

use caliper::{Locale, uom};

static LOCALES: LazyLock<Vec<Locale>> =
    LazyLock::new(|| Locale::BUILT_IN.iter().map(|tag| Locale::new(tag).unwrap()).collect());

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Some((line, file)) = text.split_once('\n') {
        let mut locale = Locale::new("it").unwrap();
        let _ = locale.load_csv(file).map_err(|error| locale.message(&error));
        let quantity = locale.parse_quantity(line).unwrap_or(2.5 * uom!(km ^ 2 / (h * kg)));
        let _ = (locale.words(quantity).to_string(), locale.symbols(quantity).to_string());
        return;
    }
    let locale = &LOCALES[text.len() % LOCALES.len()];
    match locale.parse_quantity(text) {
        Ok(quantity) => {
            for written in [locale.words(quantity).to_string(), locale.symbols(quantity).to_string()] {
                assert_eq!(
                    locale.parse_quantity(&written),
                    Ok(quantity),
                    "{locale:?}: {text:?} is {written:?}"
                );
            }
        }
        Err(error) => {
            assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{text:?}: {error}");
            let _ = locale.message(&error);
        }
    }
});
