//! Converts between [`Instant`] and the standard library's [`SystemTime`].

use super::std::time::SystemTime;
use crate::calendar::Instant;
use crate::duration::Duration;
use crate::error::Error;

/// Fails with [`Error::OutOfRange`] if the time is beyond the range of an instant.
impl TryFrom<SystemTime> for Instant {
    type Error = Error;

    fn try_from(time: SystemTime) -> Result<Self, Error> {
        match time.duration_since(SystemTime::UNIX_EPOCH) {
            Ok(after) => Self::UNIX_EPOCH.checked_add_duration(after.try_into()?),
            Err(before) => Self::UNIX_EPOCH.checked_sub_duration(before.duration().try_into()?),
        }
    }
}

/// Fails with [`Error::OutOfRange`] if the instant is beyond the range of `SystemTime`. On Windows,
/// `SystemTime` has a resolution of 100 ns, so finer digits are lost.
impl TryFrom<Instant> for SystemTime {
    type Error = Error;

    fn try_from(instant: Instant) -> Result<Self, Error> {
        let since: Duration = instant.duration_since(Instant::UNIX_EPOCH);
        let time = if since.is_negative() {
            Self::UNIX_EPOCH.checked_sub(since.checked_neg()?.try_into()?)
        } else {
            Self::UNIX_EPOCH.checked_add(since.try_into()?)
        };
        time.ok_or(Error::OutOfRange)
    }
}
