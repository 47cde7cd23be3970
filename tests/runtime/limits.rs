//! Input that would take unbounded time or memory is refused, or read in proportion to its length.

use caliper::{Bridge, MeasurementSystem, UnitDefinition, UnitOfMeasure, uom};

use crate::support::assert_says;

#[test]
fn too_many_units_are_refused_at_once() {
    let mut system = MeasurementSystem::new();
    system.define("can", "12 floz").unwrap();
    let units = (0..100_000).map(|at| UnitDefinition::new(&format!("box_{at}"), "kg"));
    assert_says(system.restore(units, []), &["100,000 custom units"]);
    assert_says(system.restore([], vec![Bridge::new("USD", "2 EUR"); 100_001]), &["100,000 bridges"]);
    assert_eq!((system.units().len(), system.bridges().len()), (1, 0));
}

#[test]
fn only_short_text_has_all_its_readings_tried() {
    let sloppy = |padding| format!("UMOL/KG{}", "*1".repeat(padding));
    assert!(UnitOfMeasure::parse_like(&sloppy(1), uom!(mol / kg)).is_ok());
    let endless = format!("{}{}", "MM*".repeat(7), sloppy(400));
    assert_says(UnitOfMeasure::parse_like(&endless, uom!(A)), &["`MM`"]);
}

#[test]
#[cfg(feature = "csv")]
fn too_many_rows_are_refused_before_the_rest_is_read() {
    let file = format!("symbol,definition\n{}\"never closed", "a\n".repeat(200_001));
    assert_says(MeasurementSystem::new().load_csv(file), &["200,000 rows"]);
    assert_says(MeasurementSystem::new().load_csv(",".repeat(65_536)), &["65,536 cells"]);
}

#[test]
#[cfg(feature = "exact")]
fn powers_of_powers_are_refused_before_they_are_worked_out() {
    use caliper::exact::ExactQuantity;

    let pi = "180 deg/rad".parse::<ExactQuantity>().unwrap().convert(uom!(1)).unwrap();
    for start in ["7".parse().unwrap(), pi] {
        let large = start.checked_powi(1000).unwrap();
        assert_says(large.checked_powi(1000), &["262,144 bits"]);
        assert_says((0..40).try_fold(start, |power, _| power.checked_mul(&power)), &["262,144 bits"]);
    }

    let mut system = MeasurementSystem::new();
    system.define("step_0", "1.000000000000000000000000000001").unwrap();
    for at in 1..6 {
        system.define(&format!("step_{at}"), &format!("step_{}^60", at - 1)).unwrap();
    }
    assert_says(system.convert_exact(&system.parse_exact("1 step_5").unwrap(), uom!(1)), &["262,144 bits"]);
}

#[test]
#[cfg(feature = "locale")]
fn a_run_of_powers_in_words_is_read_once() {
    let german = caliper::Locale::new("de").unwrap();
    assert_eq!(german.parse_unit("Quadrat Kubikmeter"), Ok(uom!(m ^ 6)));
    assert_says(german.parse_unit(&format!("{}Meter", "Quadrat ".repeat(100))), &["exponent"]);
}
