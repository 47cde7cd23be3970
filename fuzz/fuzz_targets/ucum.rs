//! A code that is read is written as one that reads back equal.
#![no_main]

use caliper::UnitOfMeasure;

libfuzzer_sys::fuzz_target!(|code: &str| {
    match UnitOfMeasure::from_ucum(code) {
        Ok(unit) => {
            if let Ok(written) = unit.to_ucum() {
                assert_eq!(UnitOfMeasure::from_ucum(&written), Ok(unit), "{code:?} is written {written:?}");
            }
            let _ = (unit.to_string(), (2.0 * unit).to_base_units());
        }
        Err(error) => {
            assert!(error.span().is_none_or(|span| code.get(span).is_some()), "{code:?}: {error}");
            let _ = error.to_string();
        }
    }
});
