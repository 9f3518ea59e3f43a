//! The only code that calls the system and knows the platforms.
//!
//! A bare time is a reading of the monotonic clock in nanoseconds. A function named `*_toward`
//! makes one blocking call, which may end before the time it was given.
//!
//! Cancellation points are declared here, since the `libc` crate's `"C"` makes unwinding out of
//! them undefined. `build.rs` says which targets have clocks, files and pthreads.

#![allow(unsafe_code)]

pub(crate) mod environment;
pub(crate) mod errno;
pub(crate) mod file;

#[cfg(clocks)]
pub(crate) mod blocking;
#[cfg(files)]
pub(crate) mod cancel;
#[cfg(clocks)]
pub(crate) mod clock;
#[cfg(clocks)]
mod error;
#[cfg(all(clocks, unix))]
pub(crate) mod event;
#[cfg(pthreads)]
mod imports;
#[cfg(clocks)]
pub(crate) mod latch;
#[cfg(clocks)]
mod nanos;
#[cfg(clocks)]
pub(crate) mod sanitizer;
#[cfg(clocks)]
pub(crate) mod slack;
#[cfg(pthreads)]
pub(crate) mod threads;
#[cfg(pthreads)]
mod timespec;
#[cfg(clocks)]
mod weak;

#[cfg(clocks)]
pub use error::OsError;

/// What the latch is made of. Its model check puts loom's in their place.
#[cfg(clocks)]
mod sync {
    pub(super) use core::cell::Cell;
    #[cfg(unix)]
    pub(super) use core::sync::atomic::AtomicI32;
    pub(super) use core::sync::atomic::AtomicU32;

    /// About as long as a waiter holds the latch's lock. More would only keep the holder off a
    /// processor that the two share.
    pub(super) const SPINS: u32 = 8;
}

#[cfg(clocks)]
impl latch::Latch {
    /// Here, since loom's parts cannot be made at compile time.
    pub(crate) const fn new() -> Self {
        Self {
            word: sync::AtomicU32::new(0),
            #[cfg(unix)]
            descriptor: sync::AtomicI32::new(0),
            first: sync::Cell::new(core::ptr::null()),
        }
    }
}
