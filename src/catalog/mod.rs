//! The generated enums and tables, and plain access to them.

mod labels;
pub(crate) mod lookup;
mod prefixed;
pub(crate) mod tables;

pub(crate) use prefixed::Prefixed;

include!(concat!(env!("OUT_DIR"), "/enums.rs"));
