//! What each system gives a thread by itself: clocks, sleep, and parking on a word.
//!
//! - `now` reads the monotonic clock, and `wall_now` the seconds and nanoseconds of the other.
//! - `sleep_toward` is a cancellation point, and gives `INTERRUPTED` after a signal handler.
//! - `park` blocks while a word has a value. It is no cancellation point, and takes a timeout, a
//!   signal or a changed word for success. `unpark_all` does not touch the word.
//! - `pause_toward` is a short sleep that is no cancellation point.

#[cfg_attr(any(target_os = "linux", target_os = "android"), path = "linux.rs")]
#[cfg_attr(target_os = "freebsd", path = "freebsd.rs")]
#[cfg_attr(target_os = "macos", path = "macos.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;
#[cfg(unix)]
mod unix;

pub(crate) use system::*;
