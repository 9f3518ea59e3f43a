//! Times on the two clocks.

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

pub(crate) use system::*;

pub(crate) use super::nanos::{SECOND, to_nanos};

/// How often the wall clock is read where the kernel cannot wait for it.
const WALL_POLL: i64 = SECOND / 4;

/// How far off `time` is; 0 once it has come.
pub(crate) fn nanos_until(time: i64) -> i64 {
    time.saturating_sub(now()).max(0)
}

/// When to wake, in nanoseconds.
#[derive(Clone, Copy)]
pub(crate) enum Wake {
    Monotonic(i64),
    Wall(i64),
}

impl Wake {
    pub(crate) const NEVER: Self = Self::Monotonic(i64::MAX);

    /// 0 once it has come.
    pub(crate) fn nanos_left(self) -> i64 {
        match self {
            Self::Monotonic(time) => nanos_until(time),
            Self::Wall(time) => time.saturating_sub(to_nanos(wall_now())).max(0),
        }
    }

    /// For a kernel that cannot wait for this time on the wall clock: when to look again.
    pub(super) fn on_monotonic_clock(self) -> i64 {
        match self {
            Self::Monotonic(time) => time,
            Self::Wall(_) => now() + self.nanos_left().min(WALL_POLL),
        }
    }
}
