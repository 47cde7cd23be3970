//! What a label says: the name of a column, and its unit.

pub mod cut;
pub mod names;
pub mod request;
pub mod thin;
