//! `caliper csv` on any bytes: it converts or refuses, and never panics.
//!
//! The binary has no library, so the modules that convert a file are compiled here.
#![no_main]
#![allow(dead_code, unused_imports)]

#[path = "../../caliper-cli/src/csv/mod.rs"]
mod csv;
#[path = "../../caliper-cli/src/failure.rs"]
mod failure;
#[path = "../../caliper-cli/src/suggest.rs"]
mod suggest;
#[path = "../../caliper-cli/src/terminal.rs"]
mod terminal;

use std::io::Cursor;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (header_line, units_line, data_line, last_line) = (Some(2), Some(1), Some(4), Some(6));
    let settled = csv::Format {
        header_line,
        units_line,
        data_line,
        last_line,
        encoding: Some(encoding_rs::SHIFT_JIS),
        ..Default::default()
    };
    let plain = csv::Format::default();
    for (column, unit, format) in
        [("Temp", "degC", &plain), ("1", "m", &plain), ("*", "s", &plain), ("2", "km/h", &settled)]
    {
        let columns = csv::Columns {
            convert: vec![(column.into(), unit.into())],
            digits: Some(3),
            ..Default::default()
        };
        let task = csv::Task {
            path: "input".as_ref(),
            system: &caliper::MeasurementSystem::new(),
            read_unit: &|text| Ok(text.parse()?),
            columns: &columns,
            format,
        };
        let open = || Ok(Box::new(Cursor::new(bytes.to_vec())) as _);
        let _ = csv::convert(&task, open, &mut Vec::new()).map_err(|it| it.to_string());
        if column == "1" {
            let _ = csv::inspect(
                &csv::Task { columns: &Default::default(), ..task },
                open(),
                false,
                &mut Vec::new(),
            );
        }
    }
});
