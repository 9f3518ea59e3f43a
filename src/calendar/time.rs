use super::{ChronoUnit, SECONDS_PER_DAY, Temporal, require_support};
use crate::duration::{Duration, NANOS_PER_SECOND};
use crate::error::Error;
use crate::unit::TimeUnit;

/// Java's `LocalTime`: a time of day, with no leap seconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time {
    hour: i32,
    minute: i32,
    second: i32,
    nanos: i32,
}

impl Time {
    /// Returns the time, or [`Error::Invalid`] if it is not in 00:00:00 to 23:59:59.999999999.
    pub fn new(hour: i32, minute: i32, second: i32, nanos: i32) -> Result<Self, Error> {
        let exists = (0..24).contains(&hour)
            && (0..60).contains(&minute)
            && (0..60).contains(&second)
            && (0..NANOS_PER_SECOND).contains(&nanos);
        exists
            .then_some(Self {
                hour,
                minute,
                second,
                nanos,
            })
            .ok_or(Error::Invalid)
    }

    /// Returns the hour, 0 to 23.
    pub const fn hour(self) -> i32 {
        self.hour
    }

    /// Returns the minute, 0 to 59.
    pub const fn minute(self) -> i32 {
        self.minute
    }

    /// Returns the second, 0 to 59.
    pub const fn second(self) -> i32 {
        self.second
    }

    /// Returns the nanoseconds within the second.
    pub const fn nanos(self) -> i32 {
        self.nanos
    }

    /// Returns the time that is `second` seconds and `nanos` nanoseconds after midnight.
    pub(super) const fn at(second: u32, nanos: i32) -> Self {
        Self {
            hour: (second / 3600) as i32,
            minute: (second / 60 % 60) as i32,
            second: (second % 60) as i32,
            nanos,
        }
    }

    pub(crate) const fn second_of_day(self) -> i64 {
        ((self.hour * 60 + self.minute) * 60 + self.second) as i64
    }

    /// Returns the seconds from `self` to `end`, ignoring the nanoseconds of both.
    pub(super) const fn seconds_until(self, end: Self) -> i64 {
        let minutes = (end.hour - self.hour) * 60 + end.minute - self.minute;
        (minutes * 60 + end.second - self.second) as i64
    }

    pub(super) const fn nano_of_day(self) -> i64 {
        self.second_of_day() * NANOS_PER_SECOND as i64 + self.nanos as i64
    }
}

impl Temporal for Time {
    fn supports(unit: ChronoUnit) -> bool {
        unit.is_time_based()
    }

    /// The result wraps around at midnight, so it is never out of range.
    fn checked_add(self, amount: i64, unit: ChronoUnit) -> Result<Self, Error> {
        require_support::<Self>(unit)?;
        // A day's nanoseconds, counted in any unit, are whole days, and so do not change the time.
        // What remains of `amount` always fits in a duration.
        let span = Duration::of_chrono(amount % TimeUnit::Days.nanos(), unit)?;
        let moved = Duration::new(self.second_of_day(), self.nanos)?.checked_add(span)?;
        Ok(Self::at(
            moved.seconds().rem_euclid(SECONDS_PER_DAY) as u32,
            moved.nanos(),
        ))
    }

    fn until(self, end: Self, unit: ChronoUnit) -> Result<i64, Error> {
        require_support::<Self>(unit)?;
        unit.count_in(self.seconds_until(end), end.nanos - self.nanos)
    }
}
