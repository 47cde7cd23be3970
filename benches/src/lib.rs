//! Runs the samples of the page on moving from uom, which need both libraries.

#[cfg(doctest)]
#[doc = include_str!("../../docs/from-uom.md")]
mod from_uom {}
