use super::{ChronoUnit, Date, SECONDS_PER_DAY, Temporal};
use crate::duration::Duration;
use crate::error::Error;

// An instant's range is one year longer than a date's at each end. Both years are leap years.
const FIRST_SECOND: i64 = (Date::MIN.epoch_day() - 366) * SECONDS_PER_DAY;
const LAST_SECOND: i64 = (Date::MAX.epoch_day() + 1 + 366) * SECONDS_PER_DAY - 1;

/// Java's `Instant`: a point in UTC, in the years -1 000 000 000 to 1 000 000 000.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Instant {
    since_epoch: Duration,
}

impl Instant {
    /// 1970-01-01T00:00:00Z.
    pub const UNIX_EPOCH: Self = Self {
        since_epoch: Duration::ZERO,
    };

    /// Returns the instant `seconds` plus `nanos` after the Unix epoch. Fails with
    /// [`Error::Invalid`] if that is out of range, or if `nanos` is not in `0..=999_999_999`.
    pub fn new(seconds: i64, nanos: i32) -> Result<Self, Error> {
        Self::after_epoch(Duration::new(seconds, nanos)?).map_err(|_| Error::Invalid)
    }

    /// Returns the whole seconds since the Unix epoch, rounded toward negative infinity.
    pub const fn seconds(self) -> i64 {
        self.since_epoch.seconds()
    }

    /// Returns the nanoseconds to add to [`seconds`](Self::seconds).
    pub const fn nanos(self) -> i32 {
        self.since_epoch.nanos()
    }

    /// Adds `duration`. Prefer this to `+` if the result may be out of range: the operator panics,
    /// and this fails with [`Error::OutOfRange`].
    pub fn checked_add_duration(self, duration: Duration) -> Result<Self, Error> {
        Self::after_epoch(self.since_epoch.checked_add(duration)?)
    }

    /// Subtracts `duration`. Prefer this to `-` if the result may be out of range: the operator
    /// panics, and this fails with [`Error::OutOfRange`].
    pub fn checked_sub_duration(self, duration: Duration) -> Result<Self, Error> {
        Self::after_epoch(self.since_epoch.checked_sub(duration)?)
    }

    /// Returns the time from `earlier` to `self`, which is negative if `earlier` is in fact later.
    /// `self - earlier` is the same and cannot panic, so prefer that shorter form.
    pub fn duration_since(self, earlier: Self) -> Duration {
        // This cannot overflow, because durations have a far larger range than instants.
        self.since_epoch
            .checked_sub(earlier.since_epoch)
            .unwrap_or_default()
    }

    fn after_epoch(since_epoch: Duration) -> Result<Self, Error> {
        let in_range = (FIRST_SECOND..=LAST_SECOND).contains(&since_epoch.seconds());
        in_range
            .then_some(Self { since_epoch })
            .ok_or(Error::OutOfRange)
    }
}

/// An instant supports the units up to `Days`, which are those of [`Duration::of_chrono`].
impl Temporal for Instant {
    fn supports(unit: ChronoUnit) -> bool {
        unit <= ChronoUnit::Days
    }

    fn checked_add(self, amount: i64, unit: ChronoUnit) -> Result<Self, Error> {
        self.checked_add_duration(Duration::of_chrono(amount, unit)?)
    }

    fn until(self, end: Self, unit: ChronoUnit) -> Result<i64, Error> {
        unit.count_in(end.seconds() - self.seconds(), end.nanos() - self.nanos())
    }
}
