//! A file loads whole or not at all, and what is saved reads back the same.
#![no_main]

use caliper::exact::ExactQuantity;
use caliper::{MeasurementSystem, uom};

libfuzzer_sys::fuzz_target!(|file: &[u8]| {
    let mut system = MeasurementSystem::new();
    if let Err(error) = system.load_csv(file) {
        assert_eq!((system.units().len(), system.bridges().len()), (0, 0), "after {error}");
        assert!(!error.to_string().is_empty());
        return;
    }
    let (saved, mut copy) = (system.to_csv(), MeasurementSystem::new());
    assert_eq!(copy.load_csv(&saved), Ok(()), "{saved}");
    assert_eq!(copy.to_csv(), saved);

    for unit in system.units().take(8) {
        let unit = system.parse_unit(&unit.symbol).unwrap();
        let (one, base) = (ExactQuantity::try_from(1.0 * unit).unwrap(), unit.dimension().base_unit());
        let _ = (system.convert_exact(&one, base), system.convert(1.0 * unit, uom!(USD)));
    }
});
