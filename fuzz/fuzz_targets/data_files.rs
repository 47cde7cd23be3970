//! `caliper csv` on any bytes: it converts or refuses, and never panics.
//!
//! The binary has no library, so its modules are compiled here, without the store and the other commands.
#![no_main]
#![allow(dead_code)]

#[path = "../../caliper-cli/src/csv/mod.rs"]
mod csv;
#[path = "../../caliper-cli/src/failure.rs"]
mod failure;

mod context {
    use crate::failure::{Failure, InText};

    #[derive(Default)]
    pub struct Context {
        pub system: caliper::MeasurementSystem,

        pub is_exact: bool,
        pub digits: Option<u16>,
    }

    impl Context {
        pub fn unit(&self, text: &str, _is_ucum: bool) -> Result<caliper::UnitOfMeasure, Failure> {
            self.system.parse_unit(text).in_text(text)
        }
    }
}

use std::sync::LazyLock;

use clap::Parser;
use tempfile::NamedTempFile;

#[derive(Parser)]
struct Call {
    #[command(flatten)]
    args: csv::Args,
}

static FILE: LazyLock<NamedTempFile> = LazyLock::new(|| NamedTempFile::new().unwrap());
static CALLS: LazyLock<[Call; 2]> = LazyLock::new(|| {
    let path = FILE.path().to_str().unwrap();
    ["Temp=degC", "1=m"].map(|column| Call::parse_from(["csv", path, "--convert", column]))
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    std::fs::write(FILE.path(), bytes).unwrap();
    for call in CALLS.iter() {
        let _ = call.args.run(&context::Context::default(), &mut Vec::new()).map_err(|it| it.to_string());
    }
});
