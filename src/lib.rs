//! Java's `TimeUnit` and `ChronoUnit`: exact conversion that never wraps, and timeouts that
//! neither signals nor the wall clock disturb.
//!
//! This is the safe Rust core. C and C++ programs use `include/timeunit.h`.
//!
//! ```
//! use timeunit::{Deadline, TimeUnit};
//!
//! assert_eq!(TimeUnit::Minutes.convert(90, TimeUnit::Seconds), 5400);
//!
//! let deadline = Deadline::after(2, TimeUnit::Milliseconds);
//! timeunit::sleep_until(deadline)?;
//! assert!(deadline.has_passed());
//! # Ok::<(), timeunit::OsError>(())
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
