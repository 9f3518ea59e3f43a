//! Reading the monotonic clock and the wall clock. Reading fails only if a sandbox refuses it.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

pub(crate) use system::*;

use super::OsError;

pub(crate) const SECOND: i64 = 1_000_000_000;

/// How often a sleep reads the wall clock on a system whose kernel cannot wait for that clock.
const WALL_CLOCK_POLL_INTERVAL: i64 = SECOND / 4;

/// Converts seconds and nanoseconds to nanoseconds. Like a kernel, it saturates in the year 2262.
pub(crate) fn to_nanos((seconds, nanos): (i64, i32)) -> i64 {
    seconds.saturating_mul(SECOND).saturating_add(nanos.into())
}

/// Returns the nanoseconds left until `time`, or 0 once it has passed. `i64::MAX` means never, and
/// is returned without reading the clock.
pub(crate) fn nanos_until(time: i64) -> Result<i64, OsError> {
    match time {
        i64::MAX => Ok(time),
        _ => Ok(time.saturating_sub(now()?).max(0)),
    }
}

/// The time at which a sleep ends, in nanoseconds on one of the two clocks.
#[derive(Clone, Copy)]
pub(crate) enum WakeTime {
    Monotonic(i64),
    Wall(i64),
}

impl WakeTime {
    /// Returns the nanoseconds left until this time, or 0 once it has passed.
    pub(crate) fn nanos_left(self) -> Result<i64, OsError> {
        match self {
            Self::Monotonic(time) => nanos_until(time),
            Self::Wall(time) => Ok(time.saturating_sub(to_nanos(wall_now()?)).max(0)),
        }
    }

    /// Returns a time for a call that takes only the monotonic clock. For a time on the wall clock,
    /// that is the next moment at which the caller should read the wall clock again.
    pub(super) fn on_monotonic_clock(self) -> Result<i64, OsError> {
        match self {
            Self::Monotonic(time) => Ok(time),
            Self::Wall(_) => Ok(now()? + self.nanos_left()?.min(WALL_CLOCK_POLL_INTERVAL)),
        }
    }
}
