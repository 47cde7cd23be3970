//! Following C's pointers. `name` is always that of the parameter, for the message.

use std::ffi::{CStr, c_char, c_int};
use std::{ptr, slice};

use crate::status::{
    CALIPER_BAD_ARGUMENT, CALIPER_BAD_UTF8, CALIPER_NULL_POINTER, CALIPER_SHORT_BUFFER, Failure, guard,
};

fn check<T>(pointer: *const T, name: &str) -> Result<(), Failure> {
    if pointer.is_null() {
        Err(Failure(CALIPER_NULL_POINTER, format!("`{name}` is NULL")))
    } else if !pointer.is_aligned() {
        Err(Failure(CALIPER_BAD_ARGUMENT, format!("`{name}` is not aligned for its type")))
    } else {
        Ok(())
    }
}

pub unsafe fn borrow<'a, T>(pointer: *const T, name: &str) -> Result<&'a T, Failure> {
    check(pointer, name).map(|()| &*pointer)
}

pub unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Result<&'a str, Failure> {
    check(pointer, name)?;
    let wrong = |error: std::str::Utf8Error| {
        Failure(CALIPER_BAD_UTF8, format!("`{name}` is not UTF-8, from byte {} on", error.valid_up_to()))
    };
    CStr::from_ptr(pointer).to_str().map_err(wrong)
}

/// An empty array may be NULL.
fn check_array<T>(pointer: *const T, count: usize, name: &str) -> Result<*mut T, Failure> {
    if count == 0 {
        return Ok(ptr::dangling_mut());
    } else if count > isize::MAX as usize / size_of::<T>() {
        return Err(Failure(CALIPER_BAD_ARGUMENT, format!("`{name}` cannot have {count} elements")));
    }
    check(pointer, name).map(|()| pointer.cast_mut())
}

pub unsafe fn array<'a, T>(pointer: *const T, count: usize, name: &str) -> Result<&'a [T], Failure> {
    Ok(slice::from_raw_parts(check_array(pointer, count, name)?, count))
}

/// `values` copied to `results`, which may be the same array, and need not have been initialised.
pub unsafe fn copied<'a, T: Copy>(
    values: *const T,
    results: *mut T,
    count: usize,
) -> Result<&'a mut [T], Failure> {
    let (values, results) = (check_array(values, count, "values")?, check_array(results, count, "results")?);
    if values != results {
        ptr::copy(values, results, count);
    }
    Ok(slice::from_raw_parts_mut(results, count))
}

/// Stores what `work` gives, if it succeeds.
pub unsafe fn give<T>(result: *mut T, work: impl FnOnce() -> Result<T, Failure>) -> c_int {
    guard(|| check(result, "result").and_then(|()| work()).map(|value| result.write(value)))
}

/// The same for a new handle.
pub unsafe fn give_handle<T>(result: *mut *mut T, work: impl FnOnce() -> Result<T, Failure>) -> c_int {
    give(result, || {
        result.write(ptr::null_mut());
        Ok(Box::into_raw(Box::new(work()?)))
    })
}

/// The same for text.
pub unsafe fn give_text(
    buffer: *mut c_char,
    size: usize,
    length: *mut usize,
    work: impl FnOnce() -> Result<String, Failure>,
) -> c_int {
    guard(|| {
        let buffer = check_array(buffer, size, "buffer")?;
        if size > 0 {
            buffer.write(0);
        }
        let text = work()?;
        if !length.is_null() {
            check(length, "length").map(|()| length.write(text.len()))?;
        }
        if text.len() >= size {
            return Err(Failure(
                CALIPER_SHORT_BUFFER,
                format!("the text needs {} bytes, and the buffer has {size}", text.len() + 1),
            ));
        }
        ptr::copy_nonoverlapping(text.as_ptr().cast(), buffer, text.len());
        buffer.add(text.len()).write(0);
        Ok(())
    })
}

pub unsafe fn free<T>(handle: *mut T) {
    if !handle.is_null() {
        drop(Box::from_raw(handle));
    }
}
