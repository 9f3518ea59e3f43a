//! Error numbers, and the calling thread's `errno`.

use std::ffi::c_int;
use std::{fmt, io};

#[cfg(target_os = "linux")]
use libc::__errno_location as location;
#[cfg(not(target_os = "linux"))]
use libc::__error as location;

/// Why a wait ended without success, as a positive `errno` value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OsError(pub(super) c_int);

impl OsError {
    /// `EINTR`: a signal handler has run.
    pub const INTERRUPTED: Self = Self(libc::EINTR);
    pub(crate) const TIMED_OUT: Self = Self(libc::ETIMEDOUT);
    pub(crate) const BUSY: Self = Self(libc::EBUSY);
    pub(crate) const DEADLOCK: Self = Self(libc::EDEADLK);
    pub(crate) const INVALID: Self = Self(libc::EINVAL);

    /// The `errno` value.
    pub const fn code(self) -> i32 {
        self.0
    }
}

impl From<OsError> for io::Error {
    fn from(error: OsError) -> Self {
        Self::from_raw_os_error(error.0)
    }
}

impl fmt::Display for OsError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        io::Error::from(*self).fmt(formatter)
    }
}

impl std::error::Error for OsError {}

/// Reads the result of a call that returns its error, as pthreads does.
pub(super) fn check(status: c_int) -> Result<(), OsError> {
    match status {
        0 => Ok(()),
        code => Err(OsError(code)),
    }
}

pub(crate) fn get() -> c_int {
    // SAFETY: libc gives the address of the calling thread's errno, which is always valid.
    unsafe { *location() }
}

pub(crate) fn set(code: c_int) {
    // SAFETY: libc gives the address of the calling thread's errno, which is always valid.
    unsafe { *location() = code }
}
