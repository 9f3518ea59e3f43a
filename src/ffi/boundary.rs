//! The conventions of `preamble.h`, implemented once.

use std::ffi::{CStr, c_char, c_int};
use std::{ptr, slice};

use crate::error::Error;
use crate::os::errno;

pub(super) fn error_number(error: Error) -> c_int {
    match error {
        Error::Invalid => libc::EINVAL,
        Error::OutOfRange => libc::ERANGE,
        Error::Unsupported => libc::ENOTSUP,
    }
}

/// For a function with an output: stores the result, on success only, and gives the status.
///
/// # Safety
/// `out` is null or writable.
pub(super) unsafe fn store<T, C: From<T>>(
    out: *mut C,
    compute: impl FnOnce() -> Result<T, Error>,
) -> c_int {
    if out.is_null() {
        return libc::EINVAL;
    }
    match compute() {
        Ok(value) => {
            // SAFETY: `out` is not null, so the caller has made it writable.
            unsafe { out.write_unaligned(value.into()) };
            0
        }
        Err(error) => error_number(error),
    }
}

/// For a function that returns its value: on bad input sets `errno` and gives zero.
#[inline(always)]
pub(super) fn value_or_zero<T: Default>(compute: impl FnOnce() -> Result<T, Error>) -> T {
    compute().unwrap_or_else(|_| refuse())
}

/// For a function that returns a string: on bad input sets `errno` and gives null.
pub(super) fn string_or_null(string: Result<&'static CStr, Error>) -> *const c_char {
    value_or_zero(|| string.map(Some)).map_or(ptr::null(), CStr::as_ptr)
}

/// Out of line, so that a conversion needs no stack frame.
#[cold]
#[inline(never)]
fn refuse<T: Default>() -> T {
    errno::set(libc::EINVAL);
    // An opaque result makes the call a jump.
    std::hint::black_box(T::default())
}

/// # Safety
/// `text` is null, or `length` bytes of it stay readable for `'a`.
pub(super) unsafe fn bytes<'a>(text: *const c_char, length: usize) -> Result<&'a [u8], Error> {
    if text.is_null() || isize::try_from(length).is_err() {
        return Err(Error::Invalid);
    }
    // SAFETY: `text` is not null, so the caller has made `length` bytes readable.
    Ok(unsafe { slice::from_raw_parts(text.cast(), length) })
}
