//! Reading the wall clock, and sleeping until it shows a given time.

use super::{Stop, sleep};
use crate::calendar::Instant;
use crate::os::OsError;
use crate::os::clock::{self, WakeTime};

impl Instant {
    /// Reads the wall clock. If a sandbox refuses that, it returns [`Instant::UNIX_EPOCH`].
    pub fn now() -> Self {
        Self::try_now().unwrap_or_default()
    }

    pub(crate) fn try_now() -> Result<Self, OsError> {
        let (seconds, nanos) = clock::wall_now()?;
        // An instant covers a billion years either way, and no system's clock can be set beyond that.
        Ok(Self::new(seconds, nanos).unwrap_or_default())
    }
}

/// Sleeps until the wall clock shows `when`, even if the clock is set or the machine is suspended
/// meanwhile. Fails with [`OsError::STOPPED`] as soon as `stop` is requested.
pub fn sleep_until_instant(when: Instant, stop: Option<&Stop>) -> Result<(), OsError> {
    let time = clock::to_nanos((when.seconds(), when.nanos()));
    sleep::until(WakeTime::Wall(time), stop)
}
