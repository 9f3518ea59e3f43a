//! The conventions of `preamble.h`, implemented once.

use core::ffi::{CStr, c_char, c_int};
use core::{ptr, slice};

use crate::error::Error;
#[cfg(clocks)]
use crate::os::OsError;
use crate::os::errno;

pub(super) fn error_number(error: Error) -> c_int {
    match error {
        Error::Invalid => errno::EINVAL,
        Error::OutOfRange => errno::ERANGE,
        Error::Unsupported => errno::ENOTSUP,
        Error::Ambiguous => errno::EDOM,
    }
}

/// For a function that returns only 0 or an error number.
pub(super) fn status(outcome: Result<(), Error>) -> c_int {
    outcome.err().map_or(0, error_number)
}

/// For a function with an output: stores the result on success, and returns 0 or an error number.
///
/// # Safety
/// `out` is null or writable.
pub(super) unsafe fn store<T, C: From<T>>(
    out: *mut C,
    compute: impl FnOnce() -> Result<T, Error>,
) -> c_int {
    if out.is_null() {
        return errno::EINVAL;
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

/// For a function that returns its value: on bad input, sets `errno` and returns zero.
pub(super) fn value_or_zero<T: Default>(compute: impl FnOnce() -> Result<T, Error>) -> T {
    compute().unwrap_or_else(|_| refuse())
}

/// For a function that returns a string: on bad input, sets `errno` and returns null.
pub(super) fn string_or_null(string: Result<&'static CStr, Error>) -> *const c_char {
    value_or_zero(|| string.map(Some)).map_or(ptr::null(), CStr::as_ptr)
}

/// This is not inlined, so that the callers do not look up the address of `errno` for good input.
#[cold]
#[inline(never)]
fn refuse<T: Default>() -> T {
    errno::set(errno::EINVAL);
    T::default()
}

/// For a wait: returns 0 or its error number, and preserves `errno`.
#[cfg(clocks)]
pub(super) fn wait_status(wait: impl FnOnce() -> Result<(), OsError> + Copy) -> c_int {
    // In a signal handler, cancellation may unwind from any instruction here. In a debug build,
    // `map_or` has clean-up code, which would turn that into an abort.
    match errno::preserved_during(wait) {
        Ok(()) => 0,
        Err(error) => error.code(),
    }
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

/// For an opaque type that is used in place, and so must be aligned. Returns `None` for null.
///
/// # Safety
/// `pointer` is null, or the bytes there are a `T` for `'a`.
pub(super) unsafe fn opaque<'a, T>(pointer: *const T) -> Result<Option<&'a T>, Error> {
    if !pointer.is_aligned() {
        return Err(Error::Invalid);
    }
    // SAFETY: it is aligned, and the caller promises the rest.
    Ok(unsafe { pointer.as_ref() })
}
