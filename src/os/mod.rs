//! The only code that calls libc and knows the platforms.
//!
//! A time is a reading of `CLOCK_MONOTONIC` in nanoseconds. A function named `*_toward` makes one
//! blocking call, which may end before the time it was given.
//!
//! Cancellation points are declared here as `"C-unwind"`, since the `libc` crate's `"C"` makes
//! unwinding out of them undefined.

#![allow(unsafe_code)]

#[cfg(not(any(target_os = "linux", target_os = "freebsd", target_os = "macos")))]
compile_error!("timeunit supports Linux, FreeBSD and macOS");

mod cancel;
mod clock;
pub(crate) mod errno;
mod handles;
pub(crate) mod slack;

#[cfg(not(target_os = "macos"))]
mod posix;

#[cfg(target_os = "macos")]
mod macos;
#[cfg(target_os = "macos")]
use macos as timed;

#[cfg(all(target_env = "gnu", not(feature = "posix-waits")))]
mod glibc;
#[cfg(all(target_env = "gnu", not(feature = "posix-waits")))]
use glibc as timed;

#[cfg(not(any(
    target_os = "macos",
    all(target_env = "gnu", not(feature = "posix-waits"))
)))]
use posix as timed;

pub(crate) use cancel::cancellation_point;
pub(crate) use clock::{nanos_until, now};
pub use errno::OsError;
pub(crate) use handles::{Condvar, Mutex, Thread};
pub(crate) use timed::sleep_toward;
