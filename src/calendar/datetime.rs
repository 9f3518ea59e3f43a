use super::{ChronoUnit, Date, Instant, SECONDS_PER_DAY, Temporal, Time};
use crate::duration::Duration;
use crate::error::Error;

pub(crate) const MAX_OFFSET_SECONDS: u32 = 18 * 3600;

/// Java's `LocalDateTime`. It has no time zone, so every day has 24 hours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DateTime {
    /// The date.
    pub date: Date,
    /// The time on that date.
    pub time: Time,
}

impl DateTime {
    /// Returns the local date-time at `instant`, in a place `offset_seconds` east of UTC. Fails
    /// with [`Error::Invalid`] if the offset is more than 18 hours, and with [`Error::OutOfRange`]
    /// if the date is out of range.
    pub fn from_instant(instant: Instant, offset_seconds: i32) -> Result<Self, Error> {
        Self::from_local(
            instant.seconds() + checked_offset(offset_seconds)?,
            instant.nanos(),
        )
    }

    /// Returns the instant at which this is the local date-time in a place `offset_seconds` east of
    /// UTC. Fails with [`Error::Invalid`] if the offset is more than 18 hours.
    pub fn to_instant(self, offset_seconds: i32) -> Result<Instant, Error> {
        Instant::new(
            self.local_seconds() - checked_offset(offset_seconds)?,
            self.time.nanos(),
        )
    }

    /// Adds `duration`. Prefer this to `+` if the result may be out of range: the operator panics,
    /// and this fails with [`Error::OutOfRange`].
    #[inline]
    pub fn checked_add_duration(self, duration: Duration) -> Result<Self, Error> {
        let start = Duration::new(self.local_seconds(), self.time.nanos())?;
        let moved = start.checked_add(duration)?;
        Self::from_local(moved.seconds(), moved.nanos())
    }

    /// Subtracts `duration`. Prefer this to `-` if the result may be out of range: the operator
    /// panics, and this fails with [`Error::OutOfRange`].
    pub fn checked_sub_duration(self, duration: Duration) -> Result<Self, Error> {
        self.checked_add_duration(duration.checked_neg()?)
    }

    /// Returns the time from `earlier` to `self`, which is negative if `earlier` is in fact later.
    /// `self - earlier` is the same and cannot panic, so prefer that shorter form.
    pub fn duration_since(self, earlier: Self) -> Duration {
        // This cannot fail: read as UTC, every date-time is within the range of an instant.
        let [end, start] = [self, earlier].map(|it| it.to_instant(0).unwrap_or_default());
        end.duration_since(start)
    }

    /// Returns the date-time that is `seconds` plus `nanos` after 1970-01-01T00:00 in local time.
    pub(crate) fn from_local(seconds: i64, nanos: i32) -> Result<Self, Error> {
        const FIRST_DAY: i64 = Date::MIN.epoch_day();
        // A time before the first day wraps around to a huge number, which is then rejected.
        let since_first = seconds.wrapping_sub(FIRST_DAY * SECONDS_PER_DAY) as u64;
        let day = SECONDS_PER_DAY as u64;
        Ok(Self {
            date: Date::from_epoch_day(FIRST_DAY + (since_first / day) as i64)?,
            time: Time::at((since_first % day) as u32, nanos),
        })
    }

    pub(crate) fn local_seconds(self) -> i64 {
        self.date.epoch_day() * SECONDS_PER_DAY + self.time.second_of_day()
    }

    /// Counts complete days or longer units. The last day is complete only when `end` has reached
    /// the time of day of `self`.
    pub(crate) fn date_units_until(self, end: Self, unit: ChronoUnit) -> Result<i64, Error> {
        let days = end.date.sort_key() - self.date.sort_key();
        let nanos = end.time.nano_of_day() - self.time.nano_of_day();
        let extra_days = i32::from((days < 0) & (nanos > 0)) - i32::from((days > 0) & (nanos < 0));
        self.date.until_adjusted(end.date, extra_days, unit)
    }
}

fn checked_offset(seconds: i32) -> Result<i64, Error> {
    if seconds.unsigned_abs() > MAX_OFFSET_SECONDS {
        return Err(Error::Invalid);
    }
    Ok(seconds.into())
}

impl Temporal for DateTime {
    fn supports(unit: ChronoUnit) -> bool {
        Time::supports(unit) || Date::supports(unit)
    }

    fn checked_add(self, amount: i64, unit: ChronoUnit) -> Result<Self, Error> {
        if unit.is_time_based() {
            return self.checked_add_duration(Duration::of_chrono(amount, unit)?);
        }
        let date = self.date.checked_add(amount, unit)?;
        Ok(Self { date, ..self })
    }

    fn until(self, end: Self, unit: ChronoUnit) -> Result<i64, Error> {
        if !unit.is_time_based() {
            return self.date_units_until(end, unit);
        }
        let days = end.date.epoch_day() - self.date.epoch_day();
        let seconds = days * SECONDS_PER_DAY + self.time.seconds_until(end.time);
        unit.count_in(seconds, end.time.nanos() - self.time.nanos())
    }
}
