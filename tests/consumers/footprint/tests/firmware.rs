//! Limits on the programs of tests/consumers/firmware, which stand in the folder that `FIRMWARE` names.

use std::path::Path;

use object::{Object, ObjectSegment, ObjectSymbol};

/// The bytes of flash, and the names of the routines for floats.
fn measure(program: &str) -> (u64, Vec<String>) {
    let data = std::fs::read(Path::new(&std::env::var("FIRMWARE").unwrap()).join(program)).unwrap();
    let file = object::File::parse(data.as_slice()).unwrap();
    let headers =
        file.segments().filter(|it| it.file_range().0 == 0).map(|_| first_section(&file)).sum::<u64>();
    let bytes = file.segments().map(|it| it.file_range().1).sum::<u64>() - headers;
    let names = file.symbols().filter_map(|symbol| symbol.name().ok());
    let is_float = |name: &&str| {
        name.starts_with("__") && ["df", "sf", "aeabi_d", "aeabi_f"].iter().any(|it| name.contains(it))
    };
    println!("{program}: {bytes} bytes");
    (bytes, names.filter(is_float).map(String::from).collect())
}

/// Where the headers of the file end. They are loaded with it, but are never flashed.
fn first_section(file: &object::File) -> u64 {
    file.sections()
        .filter_map(|it| object::ObjectSection::file_range(&it))
        .map(|it| it.0)
        .filter(|&it| it > 0)
        .min()
        .unwrap()
}

#[track_caller]
fn assert_tiny(program: &str, limit: u64) {
    let (bytes, routines) = measure(program);
    assert!(bytes <= limit && routines.is_empty(), "{program} has {bytes} bytes and links {routines:?}");
}

#[test]
fn a_conversion_of_an_f32_needs_no_f64() {
    assert_tiny("m4/length", 1_000);
    assert_tiny("m4/temperature", 2_000);
    assert_tiny("m4/converter", 2_000);
}

#[test]
fn each_further_conversion_adds_little() {
    assert!(measure("m4/several").0 - measure("m4/unconverted").0 <= 8 * 64);
}

#[test]
fn whole_numbers_need_no_float() {
    assert_tiny("m4/integer", 1_000);
    assert_tiny("m0/integer", 1_000);
}

#[test]
fn the_parser_fits() {
    let (bytes, routines) = measure("m4/parse");
    assert!(bytes <= 160_000 && !routines.is_empty());
    // The size reached, and 1 % for other compilers. docs/firmware.md says what the bytes are.
    assert!(measure("m4/parse-kept").0 <= 94_000);
}
