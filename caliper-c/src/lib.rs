//! The C interface. `include/caliper.h` is generated from these files, and starts with the rules for callers.
//!
//! Each function is unsafe for one reason: a pointer that is not null must be valid for its type, and for any count that
//! comes with it. `boundary` is the only module that follows a pointer.

// The contract is stated once, above and in the header, and each function's body is one use of it.
#![allow(clippy::missing_safety_doc, unsafe_op_in_unsafe_fn)]

mod boundary;
mod calculator;
mod convert;
mod quantity;
mod status;
mod system;
mod unit;
