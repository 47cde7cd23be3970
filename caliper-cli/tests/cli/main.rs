//! The binary, as a user calls it.

mod csv;
mod csv_columns;
mod csv_layouts;
mod custom;
mod keeping;
mod languages;
#[cfg(target_os = "linux")]
mod limits;
mod lookups;
#[cfg(unix)]
mod prompt;
mod questions;
mod released;
mod serve;
mod store;
mod support;
mod terminal;
