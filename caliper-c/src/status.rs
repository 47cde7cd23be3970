//! Statuses, and the message of the last failure.

use std::cell::RefCell;
use std::ffi::{c_char, c_int};
use std::panic::{AssertUnwindSafe, catch_unwind};

use caliper::ErrorKind;

/// Success.
pub const CALIPER_OK: c_int = 0;
/// The text is no unit, quantity or question.
pub const CALIPER_SYNTAX: c_int = 1;
/// No unit or constant has this name.
pub const CALIPER_UNKNOWN_UNIT: c_int = 2;
/// The text has more than one likely meaning.
pub const CALIPER_AMBIGUOUS: c_int = 3;
/// The units measure different things.
pub const CALIPER_INCOMPATIBLE: c_int = 4;
/// The operation has no meaning, such as adding two temperatures.
pub const CALIPER_INVALID_OPERATION: c_int = 5;
/// A number, an exponent or a text is past a limit.
pub const CALIPER_OUT_OF_RANGE: c_int = 6;
/// A custom unit, a bridge or a file of them breaks a rule.
pub const CALIPER_INVALID_DEFINITION: c_int = 7;
/// A pointer is NULL.
pub const CALIPER_NULL_POINTER: c_int = 8;
/// A text is not UTF-8.
pub const CALIPER_BAD_UTF8: c_int = 9;
/// The text does not fit the buffer, which is left empty.
pub const CALIPER_SHORT_BUFFER: c_int = 10;
/// Another argument breaks a rule, as an unknown style does.
pub const CALIPER_BAD_ARGUMENT: c_int = 11;
/// A fault in Caliper itself. A later release may add statuses above this one.
pub const CALIPER_INTERNAL: c_int = 12;

const MESSAGE_SIZE: usize = 1024;

thread_local! {
    /// An array needs no destructor, so a thread may end after the library has been unloaded.
    static MESSAGE: RefCell<[u8; MESSAGE_SIZE]> = const { RefCell::new([0; MESSAGE_SIZE]) };
}

/// Why this thread's last failure came about, or "" if there was none. Do not free it. It lasts until the thread's next
/// failure, or its end.
#[unsafe(no_mangle)]
pub extern "C" fn caliper_error_message() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

pub struct Failure(pub c_int, pub String);

impl From<caliper::Error> for Failure {
    fn from(error: caliper::Error) -> Self {
        let status = match error.kind() {
            ErrorKind::Syntax => CALIPER_SYNTAX,
            ErrorKind::UnknownUnit => CALIPER_UNKNOWN_UNIT,
            ErrorKind::Ambiguous => CALIPER_AMBIGUOUS,
            ErrorKind::Incompatible => CALIPER_INCOMPATIBLE,
            ErrorKind::OutOfRange => CALIPER_OUT_OF_RANGE,
            ErrorKind::InvalidDefinition => CALIPER_INVALID_DEFINITION,
            _ => CALIPER_INVALID_OPERATION,
        };
        // The other wording names Rust's methods.
        Self(status, error.__for_typists().to_string())
    }
}

/// Turns a failure or a panic into a status.
pub fn guard(work: impl FnOnce() -> Result<(), Failure>) -> c_int {
    let outcome = catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let cause =
            panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(Failure(CALIPER_INTERNAL, format!("a fault in Caliper: {}", cause.unwrap_or("a panic"))))
    });
    let Err(Failure(status, text)) = outcome else { return CALIPER_OK };
    let text = text.replace('\0', "\\0");
    let length = text.floor_char_boundary(MESSAGE_SIZE - 1);
    MESSAGE.with_borrow_mut(|message| {
        message[..length].copy_from_slice(&text.as_bytes()[..length]);
        message[length] = 0;
    });
    status
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;

    use super::*;

    fn message() -> String {
        MESSAGE.with_borrow(|bytes| CStr::from_bytes_until_nul(bytes).unwrap().to_str().unwrap().into())
    }

    #[test]
    fn a_panic_becomes_a_status() {
        assert_eq!(guard(|| panic!("on purpose")), CALIPER_INTERNAL);
        assert_eq!(message(), "a fault in Caliper: on purpose");
    }

    #[test]
    fn a_long_message_is_cut_between_characters() {
        assert_eq!(guard(|| Err(Failure(CALIPER_SYNTAX, "°".repeat(600)))), CALIPER_SYNTAX);
        assert_eq!(message(), "°".repeat(511));
    }
}
