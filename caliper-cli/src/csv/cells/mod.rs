//! From bytes to cells, and from cells to numbers and back.

pub mod clock;
pub mod encoding;
pub mod missing;
pub mod number;
pub mod records;
