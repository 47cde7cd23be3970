//! The binary, as a user calls it.

mod lookups;
mod questions;
mod support;
