//! Java's `TimeUnit` and `ChronoUnit`: exact conversion that never wraps, and timeouts that
//! neither signals nor the wall clock disturb.
//!
//! This is the safe Rust core. C and C++ programs use `include/timeunit.h`. A Rust program depends
//! on it with `default-features = false, features = ["no-c-exports"]`.
//!
//! Methods never panic: they saturate or give an [`Error`]. The operators panic on overflow, as
//! those of `std::time` do, and each has a `checked_` method beside it.
//!
//! # Convert
//!
//! The unit that a method is called on is the one that it converts from, unlike in Java.
//!
//! ```
//! use timeunit::{Rounding, TimeUnit::*, convert_rate};
//!
//! assert_eq!(Minutes.convert(90, Seconds), 5400);
//! assert_eq!(Days.convert(106_752, Nanoseconds), i64::MAX);
//! assert_eq!(convert_rate(48_000, 32_768, 1000, Rounding::Ceil), Ok(1465));
//! ```
//!
//! # Read, compute and write a duration
//!
//! ```
//! use timeunit::{Duration, Rounding, Style, TimeUnit};
//!
//! let timeout: Duration = "1 min 30 s".parse()?;
//! let share = (timeout * 2 / 7).round(10, TimeUnit::Milliseconds, Rounding::HalfEven)?;
//! assert_eq!(share.format(Style::Compact).as_str(), "25.71s");
//! assert_eq!(std::time::Duration::try_from(timeout)?.as_secs(), 90);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Sleep until a deadline or a stop
//!
//! ```
//! use timeunit::{Deadline, OsError, Stop, TimeUnit};
//!
//! timeunit::sleep(2, TimeUnit::Milliseconds)?;
//!
//! let (stop, deadline) = (Stop::new(), Deadline::after(1, TimeUnit::Hours));
//! std::thread::scope(|scope| {
//!     scope.spawn(|| stop.request());
//!     assert_eq!(timeunit::sleep_until_or_stop(deadline, &stop), Err(OsError::STOPPED));
//! });
//! # Ok::<(), OsError>(())
//! ```
//!
//! # Count days in a time zone
//!
//! ```
//! use std::time::SystemTime;
//! use timeunit::{ChronoUnit, Instant, Temporal, Zone};
//!
//! // Zone::get("Europe/Berlin") reads the same from the system's database.
//! let berlin = Zone::posix("CET-1CEST,M3.5.0,M10.5.0/3")?;
//! let start: Instant = "2024-10-27T00:00:00+02:00".parse()?;
//! let end = berlin.at(start).checked_add(1, ChronoUnit::Days)?.instant();
//! assert_eq!(berlin.to_datetime(end)?.to_string(), "2024-10-28T00:00");
//! assert_eq!((end - start).to_string(), "PT25H");
//! assert_eq!(Instant::try_from(SystemTime::try_from(end)?), Ok(end));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![cfg_attr(not(test), no_std)]
#![cfg_attr(
    feature = "no-c-exports",
    allow(dead_code, unused_imports, reason = "they serve the C layer")
)]

// Cargo always builds the shared library where there can be one, and that needs a panic handler.
#[cfg(any(c_library, all(target_family = "wasm", target_os = "unknown")))]
#[cfg(not(all(feature = "standalone", panic = "abort")))]
extern crate std;

/// Never reached, and so never linked: `.ci` checks that for each target.
#[cfg(all(feature = "standalone", panic = "abort"))]
#[panic_handler]
fn on_panic(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {
        core::hint::spin_loop();
    }
}

mod arithmetic;
mod array;
mod calendar;
mod duration;
mod error;
// A standalone build is for C. That also keeps the exports under `--all-features`.
#[cfg(any(not(feature = "no-c-exports"), feature = "standalone"))]
mod ffi;
mod operators;
mod os;
mod rate;
mod text;
mod unit;
#[cfg(clocks)]
mod wait;
mod zone;

pub use arithmetic::rounding::Rounding;
pub use array::ArrayConversion;
pub use calendar::{ChronoUnit, Date, DateTime, Instant, Temporal, Time};
pub use duration::Duration;
pub use error::Error;
#[cfg(clocks)]
pub use os::OsError;
pub use rate::convert_rate;
pub use text::{Formatted, ParseError, Style};
pub use unit::{Parts, TimeUnit};
#[cfg(clocks)]
pub use wait::{
    Deadline, Stop, sleep, sleep_until, sleep_until_instant, sleep_until_interruptible,
    sleep_until_or_stop, sleep_until_precise,
};
pub use zone::{Resolve, Zone, ZoneError, Zoned};
