//! Makes [`OsError`] a standard error, with the message that the system has for its number.

use super::std::{error, fmt, format, io};
use crate::os::OsError;

impl From<OsError> for io::Error {
    fn from(error: OsError) -> Self {
        match error {
            _ if cfg!(unix) => Self::from_raw_os_error(error.code()),
            // On Windows, Rust would take the number for a Win32 code, not an errno value.
            OsError::STOPPED => Self::other("the wait was stopped"),
            _ => Self::other(format!("errno {}", error.code())),
        }
    }
}

impl fmt::Display for OsError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        io::Error::from(*self).fmt(formatter)
    }
}

impl error::Error for OsError {}
