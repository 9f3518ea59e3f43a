use super::{ChronoUnit, SECONDS_PER_DAY, Temporal, require_support};
use crate::duration::Duration;
use crate::error::Error;
use crate::unit::TimeUnit;

/// Java's `LocalTime`: a time of day, with no leap seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time {
    pub(super) since_midnight: Duration,
}

impl Time {
    /// The time, or [`Error::Invalid`] outside 00:00:00 to 23:59:59.999999999.
    pub fn new(hour: i32, minute: i32, second: i32, nanos: i32) -> Result<Self, Error> {
        if !((0..24).contains(&hour) && (0..60).contains(&minute) && (0..60).contains(&second)) {
            return Err(Error::Invalid);
        }
        let seconds = (hour * 60 + minute) * 60 + second;
        let since_midnight = Duration::new(seconds.into(), nanos)?;
        Ok(Self { since_midnight })
    }

    /// The hour, 0 to 23.
    pub const fn hour(self) -> i32 {
        self.since_midnight.seconds() as i32 / 3600
    }

    /// The minute, 0 to 59.
    pub const fn minute(self) -> i32 {
        self.since_midnight.seconds() as i32 / 60 % 60
    }

    /// The second, 0 to 59.
    pub const fn second(self) -> i32 {
        self.since_midnight.seconds() as i32 % 60
    }

    /// The nanoseconds within the second.
    pub const fn nanos(self) -> i32 {
        self.since_midnight.nanos()
    }

    /// What a clock shows that long after any midnight.
    pub(super) fn after_midnight(span: Duration) -> Result<Self, Error> {
        let seconds = span.seconds().rem_euclid(SECONDS_PER_DAY);
        let since_midnight = Duration::new(seconds, span.nanos())?;
        Ok(Self { since_midnight })
    }
}

impl Temporal for Time {
    fn supports(unit: ChronoUnit) -> bool {
        unit.is_time_based()
    }

    /// Wraps at midnight, so it is never out of range.
    fn checked_add(self, amount: i64, unit: ChronoUnit) -> Result<Self, Error> {
        require_support::<Self>(unit)?;
        // That many of any unit are whole days, and fewer always fit a duration.
        let span = Duration::of_chrono(amount % TimeUnit::Days.nanos(), unit)?;
        Self::after_midnight(self.since_midnight.checked_add(span)?)
    }

    fn until(self, end: Self, unit: ChronoUnit) -> Result<i64, Error> {
        require_support::<Self>(unit)?;
        unit.count_in(end.since_midnight.checked_sub(self.since_midnight)?)
    }
}
