use core::ffi::c_int;
use core::num::NonZero;

/// Why a wait ended without success, as a positive `errno` value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OsError(NonZero<c_int>);

impl OsError {
    /// `EINTR`: a signal handler has run.
    pub const INTERRUPTED: Self = Self::known::<{ libc::EINTR }>();
    /// `ECANCELED`: a [`Stop`](crate::Stop) was requested.
    pub const STOPPED: Self = Self::known::<{ libc::ECANCELED }>();
    pub(crate) const INVALID: Self = Self::known::<{ libc::EINVAL }>();

    /// The `errno` value.
    pub const fn code(self) -> i32 {
        self.0.get()
    }

    const fn known<const CODE: c_int>() -> Self {
        const { Self(NonZero::new(CODE).unwrap()) }
    }
}

#[cfg(pthreads)]
impl OsError {
    pub(crate) const TIMED_OUT: Self = Self::known::<{ libc::ETIMEDOUT }>();
    pub(crate) const BUSY: Self = Self::known::<{ libc::EBUSY }>();
    pub(crate) const DEADLOCK: Self = Self::known::<{ libc::EDEADLK }>();
    pub(crate) const REFUSED: Self = Self::known::<{ libc::EPERM }>();
    pub(crate) const UNSUPPORTED: Self = Self::known::<{ libc::ENOTSUP }>();
}

#[cfg(not(all(feature = "standalone", panic = "abort")))]
impl From<OsError> for std::io::Error {
    fn from(error: OsError) -> Self {
        match error {
            _ if cfg!(unix) => Self::from_raw_os_error(error.code()),
            // To Rust, a raw error on Windows is a Win32 code and no errno value.
            OsError::STOPPED => Self::other("the wait was stopped"),
            _ => Self::other(std::format!("errno {}", error.code())),
        }
    }
}

#[cfg(not(all(feature = "standalone", panic = "abort")))]
impl core::fmt::Display for OsError {
    fn fmt(&self, formatter: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        std::io::Error::from(*self).fmt(formatter)
    }
}

#[cfg(not(all(feature = "standalone", panic = "abort")))]
impl core::error::Error for OsError {}

/// Reads the result of a call that returns its error, as pthreads does.
#[cfg(pthreads)]
pub(super) fn check(status: c_int) -> Result<(), OsError> {
    match NonZero::new(status) {
        None => Ok(()),
        Some(code) => Err(OsError(code)),
    }
}

/// The error of a call that fails with -1 and sets `errno`, or 0.
#[cfg(pthreads)]
pub(super) fn errno_of(result: c_int) -> c_int {
    if result < 0 { super::errno::get() } else { 0 }
}
