//! The wall clock.

use super::{Stop, sleep};
use crate::calendar::Instant;
use crate::os::OsError;
use crate::os::clock::{self, Wake};

impl Instant {
    /// What the wall clock shows.
    pub fn now() -> Self {
        let (seconds, nanos) = clock::wall_now();
        // No system lets its clock be set a billion years out.
        Self::new(seconds, nanos).unwrap_or_default()
    }
}

/// Sleeps until the wall clock shows `when`, however it is stepped and through a suspend. Gives
/// [`OsError::STOPPED`] once `stop` is requested.
pub fn sleep_until_instant(when: Instant, stop: Option<&Stop>) -> Result<(), OsError> {
    sleep::until(
        Wake::Wall(clock::to_nanos((when.seconds(), when.nanos()))),
        stop,
    )
}
