//! The `timespec` type that the C library's timed calls take.

#![cfg_attr(
    target_env = "musl",
    allow(deprecated, reason = "`libc` warns that its `time_t` will widen")
)]

use super::clock::SECOND;

#[cfg(not(musl_time64))]
pub(super) use libc::{time_t as Seconds, timespec as Timespec};

// On 32-bit glibc, this crate links to the functions that take the original 32-bit time_t.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
#[cfg(any(target_arch = "x86", target_arch = "arm"))]
const _: () = assert!(
    size_of::<Seconds>() == 4,
    "build without libc's time64 flags"
);

#[cfg(musl_time64)]
pub(super) type Seconds = i64;

/// 32-bit musl has had 64-bit seconds since version 1.2. The `libc` crate still declares the older
/// type, which overflows in 2038.
#[cfg(musl_time64)]
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Timespec {
    pub(super) tv_sec: Seconds,
    /// The low half is a `long`, and the high half is padding.
    pub(super) tv_nsec: i64,
}

/// Converts nanoseconds to a `timespec`. A negative time becomes zero, and seconds that do not fit
/// become the largest value.
#[allow(clippy::useless_conversion, reason = "the fields may be 32 bits wide")]
pub(super) fn to_timespec(nanos: i64) -> Timespec {
    let nanos = nanos.max(0);
    // SAFETY: a timespec holds only integers. Some have private padding, which rules out a literal.
    let mut time: Timespec = unsafe { core::mem::zeroed() };
    time.tv_sec = (nanos / SECOND).min(Seconds::MAX.into()) as Seconds;
    time.tv_nsec = (nanos % SECOND) as _;
    time
}
