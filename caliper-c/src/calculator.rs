//! Questions as people type them.

use std::ffi::{c_char, c_int};

use caliper::calc::{self, Calculator};

use crate::boundary::{borrow, free, give_handle, give_text, text};
use crate::quantity::Quantity;
use crate::system::{System, reading};

/// The answer to a question, with how the question was read.
pub struct Answer(calc::Answer);

/// Answers a question such as "240 km / 80 km/h to h". Unlike the other functions, it may assume what sloppy text means,
/// and then says so in the answer's notes. Give its thread 1 MB of stack, since parentheses nest.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_evaluate(
    system: *const System,
    question: *const c_char,
    result: *mut *mut Answer,
) -> c_int {
    give_handle(result, || {
        let question = text(question, "question")?;
        reading(system, |system| Calculator::new(system).evaluate(question)).map(Answer)
    })
}

/// Gives the result, as a new handle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_answer_quantity(answer: *const Answer, result: *mut *mut Quantity) -> c_int {
    give_handle(result, || Ok(Quantity(borrow(answer, "answer")?.0.quantity())))
}

/// Writes the result for people, with 12 digits at most.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_answer_text(
    answer: *const Answer,
    buffer: *mut c_char,
    size: usize,
    length: *mut usize,
) -> c_int {
    give_text(buffer, size, length, || Ok(borrow(answer, "answer")?.0.to_string()))
}

/// Writes the question as it was read, with its grouping.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_answer_reading(
    answer: *const Answer,
    buffer: *mut c_char,
    size: usize,
    length: *mut usize,
) -> c_int {
    give_text(buffer, size, length, || Ok(borrow(answer, "answer")?.0.reading().into()))
}

/// Writes each assumption that the answer rests on, one a line, or "" if there is none. Show them to the user.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_answer_notes(
    answer: *const Answer,
    buffer: *mut c_char,
    size: usize,
    length: *mut usize,
) -> c_int {
    give_text(buffer, size, length, || Ok(borrow(answer, "answer")?.0.notes().join("\n")))
}

/// Frees an answer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_answer_free(answer: *mut Answer) {
    free(answer)
}
