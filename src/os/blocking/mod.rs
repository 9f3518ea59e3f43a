//! How a thread blocks by itself on each system: in a sleep, or parked on a word.
//!
//! - `sleep_toward` is a cancellation point, and gives `INTERRUPTED` after a signal handler.
//! - `park` blocks while a word has a value. It is no cancellation point, and takes a timeout, a
//!   signal or a changed word for success. `unpark_all` does not touch the word.
//! - `pause_toward` is a short sleep that is no cancellation point.

#[cfg_attr(
    all(any(target_os = "linux", target_os = "android"), not(darwin_calls)),
    path = "linux.rs"
)]
#[cfg_attr(target_os = "freebsd", path = "freebsd.rs")]
#[cfg_attr(darwin_calls, path = "macos.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;
#[cfg(all(unix, not(darwin_calls)))]
mod unix;

pub(crate) use system::*;

/// Where parking can serve for it.
#[cfg(all(unix, not(darwin_calls)))]
pub(crate) fn pause_toward(time: i64) {
    use {super::clock::Wake, core::sync::atomic::AtomicU32};
    // The callers read the clock again, whatever happened.
    let _ = park(&AtomicU32::new(0), 0, Wake::Monotonic(time));
}
