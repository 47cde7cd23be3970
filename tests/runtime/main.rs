//! The library, through its public names.

mod algebra;
mod arithmetic;
mod literals;
mod meaning;
mod reading;
mod restating;
mod rounding;
mod support;
mod writing;
