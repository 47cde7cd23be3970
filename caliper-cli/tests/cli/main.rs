//! The binary, as a user calls it.

mod csv;
mod custom;
mod languages;
mod lookups;
mod questions;
mod released;
mod serve;
mod store;
mod support;
mod terminal;
