//! The size and relocations of a program, and their limits. The benchmarks include this file too.

use std::path::Path;
use std::{fs, io};

use object::Object;

pub const PARSING_BYTES: u64 = 200_000;
pub const PARSING_RELOCATIONS: u64 = 200;
pub const LITERAL_BYTES: u64 = 4_000;

pub fn bytes(program: impl AsRef<Path>) -> io::Result<u64> {
    Ok(fs::metadata(program)?.len())
}

/// The addresses that the loader must patch in every run.
pub fn relocations(program: impl AsRef<Path>) -> io::Result<u64> {
    let data = fs::read(program)?;
    let file = object::File::parse(data.as_slice()).map_err(io::Error::other)?;
    // Packed ones would be left out of the count, and any limit would then hold.
    if file.section_by_name(".relr.dyn").is_some() {
        return Err(io::Error::other("packed relocations are not counted"));
    }
    Ok(file.dynamic_relocations().map_or(0, Iterator::count) as u64)
}
