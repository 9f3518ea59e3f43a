use core::ffi::c_int;
use core::num::NonZero;

/// The reason that a wait failed, as a positive `errno` value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OsError(NonZero<c_int>);

impl OsError {
    /// `EINTR`: a signal handler ran during the sleep.
    pub const INTERRUPTED: Self = Self::known::<{ libc::EINTR }>();
    /// `ECANCELED`: the wait's [`Stop`](crate::Stop) token was requested.
    pub const STOPPED: Self = Self::known::<{ libc::ECANCELED }>();
    pub(crate) const INVALID: Self = Self::known::<{ libc::EINVAL }>();

    /// Returns the `errno` value.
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
    #[cfg(unix)]
    pub(crate) const BAD_DESCRIPTOR: Self = Self::known::<{ libc::EBADF }>();
    pub(crate) const UNSUPPORTED: Self = Self::known::<{ libc::ENOTSUP }>();
}

/// Converts the result of a call that returns 0 or an error number, as pthread functions do.
#[cfg(pthreads)]
pub(super) fn check(status: c_int) -> Result<(), OsError> {
    match NonZero::new(status) {
        None => Ok(()),
        Some(code) => Err(OsError(code)),
    }
}

/// Converts the result of a call that returns -1 and sets `errno` on failure.
#[cfg(pthreads)]
pub(super) fn check_errno(result: c_int) -> Result<(), OsError> {
    check(if result < 0 { super::errno::get() } else { 0 })
}

/// Repeats `call` for as long as it fails with `EINTR`.
#[inline]
pub(crate) fn retry_if_interrupted<T: Copy>(
    call: impl Fn() -> Result<T, OsError> + Copy,
) -> Result<T, OsError> {
    loop {
        match call() {
            Err(OsError::INTERRUPTED) => {}
            outcome => return outcome,
        }
    }
}
