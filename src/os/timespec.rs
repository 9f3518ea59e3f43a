//! The `timespec` that the imports of this module take.

use super::nanos::SECOND;

#[cfg(not(musl_time64))]
pub(super) use libc::{time_t as Seconds, timespec as Timespec};

// The imports name the symbols that take glibc's original time_t.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[cfg(any(target_arch = "x86", target_arch = "arm"))]
const _: () = assert!(
    size_of::<Seconds>() == 4,
    "build without libc's time64 flags"
);

#[cfg(musl_time64)]
pub(super) type Seconds = i64;

/// The `libc` crate still has the one that 32-bit musl gave up in 1.2, and that ends in 2038.
#[cfg(musl_time64)]
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Timespec {
    pub(super) tv_sec: Seconds,
    /// A `long` in the low half, beside padding.
    pub(super) tv_nsec: i64,
}

/// Clamps to what the seconds hold, and to zero from below.
#[allow(clippy::useless_conversion, reason = "the fields may be 32 bits wide")]
pub(super) fn to_timespec(nanos: i64) -> Timespec {
    let nanos = nanos.max(0);
    // SAFETY: a timespec is integers only. Some have private padding, which rules out a literal.
    let mut time: Timespec = unsafe { core::mem::zeroed() };
    time.tv_sec = (nanos / SECOND).min(Seconds::MAX.into()) as Seconds;
    time.tv_nsec = (nanos % SECOND) as _;
    time
}
