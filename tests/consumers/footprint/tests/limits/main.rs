//! Limits on what Caliper adds to a stripped release build.
#![cfg(target_os = "linux")]

mod elf;

use std::io;
use std::process::{Command, Output};

const NUMBER: &str = env!("CARGO_BIN_EXE_number");
const CONVERT: &str = env!("CARGO_BIN_EXE_convert");
const MULTIPLY: &str = env!("CARGO_BIN_EXE_multiply");
const LITERAL: &str = env!("CARGO_BIN_EXE_literal");

const _: () = assert!(!cfg!(debug_assertions) || cfg!(clippy), "sizes mean nothing without --release");

fn run(program: &str, arguments: &[&str]) -> Output {
    Command::new(program).args(arguments).output().expect("the program starts")
}

#[test]
fn the_programs_do_their_work() {
    assert_eq!(run(NUMBER, &["1.5"]).stdout, b"1.5\n");
    assert_eq!(run(CONVERT, &["1", "mi", "km"]).stdout, b"1.609344 km\n");
    assert_eq!(run(MULTIPLY, &["10"]).stdout, b"3.048\n");
    assert_eq!(run(LITERAL, &["10"]).stdout, b"3.048\n");

    let refused = run(CONVERT, &["1", "mi", "kg"]);
    assert!(!refused.status.success());
    assert!(String::from_utf8_lossy(&refused.stderr).contains("kg"));
}

#[test]
fn literals_do_not_link_the_catalog() -> io::Result<()> {
    assert_adds(elf::bytes(LITERAL)?, elf::bytes(MULTIPLY)?, 4_000);
    Ok(())
}

/// docs/performance.md says where the bytes and the relocations come from.
#[test]
fn parsing_adds_no_more_than_it_does() -> io::Result<()> {
    assert_adds(elf::bytes(CONVERT)?, elf::bytes(NUMBER)?, 322_000);
    assert_adds(elf::relocations(CONVERT)?, elf::relocations(NUMBER)?, 370);
    Ok(())
}

#[track_caller]
fn assert_adds(figure: u64, baseline: u64, limit: u64) {
    assert!(figure <= baseline + limit, "{} added to {baseline}; the limit is {limit}", figure - baseline);
}
