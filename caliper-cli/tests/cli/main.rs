//! The binary, as a user calls it.

mod custom;
mod lookups;
mod questions;
mod support;
