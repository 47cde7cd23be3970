//! A unit that is read prints as text that reads back equal; an error points into the text.
#![no_main]

use caliper::{MeasurementSystem, Style, UnitOfMeasure, uom};

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.parse::<UnitOfMeasure>() {
        Ok(unit) => {
            for style in [Style::Unicode, Style::Ascii, Style::Words] {
                let written = unit.display(style).to_string();
                assert_eq!(written.parse(), Ok(unit), "{text:?} is written {written:?}");
            }
            let _ = (unit.display(Style::Latex).to_string(), unit.without_angle(), unit.checked_root(2));
            if let Ok(code) = unit.to_ucum() {
                assert_eq!(UnitOfMeasure::from_ucum(&code), Ok(unit), "{text:?} has the code {code:?}");
            }
        }
        Err(error) => {
            assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{text:?}: {error}");
            let _ = error.to_string();
        }
    }
    let _ = MeasurementSystem::new().parse_unit_like(text, uom!(Pa)).map_err(|error| error.to_string());
});
