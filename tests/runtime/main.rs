//! The library, through its public names.

mod algebra;
mod arithmetic;
mod bridges;
#[cfg(feature = "calc")]
mod calculator;
mod custom;
#[cfg(feature = "exact")]
mod exact;
mod extremes;
#[cfg(feature = "csv")]
mod files;
#[cfg(feature = "calc")]
mod guessing;
mod integers;
mod keeping;
mod limits;
mod literals;
#[cfg(feature = "locale")]
mod locale;
mod meaning;
mod order;
mod parity;
#[cfg(feature = "serde")]
mod plain_numbers;
mod reading;
mod released;
mod restating;
mod rounding;
mod scales;
#[cfg(feature = "serde")]
mod serde;
mod support;
mod trades;
mod typed;
#[cfg(feature = "ucum")]
mod ucum;
#[cfg(feature = "unece")]
mod unece;
mod unit_table;
mod writing;
