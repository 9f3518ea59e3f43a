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
    /// What clocks show at `instant`, `offset_seconds` east of UTC. An offset beyond 18 hours is
    /// [`Error::Invalid`]; a date beyond the range is [`Error::OutOfRange`].
    pub fn from_instant(instant: Instant, offset_seconds: i32) -> Result<Self, Error> {
        Self::from_local(instant.seconds() + offset(offset_seconds)?, instant.nanos())
    }

    /// When clocks `offset_seconds` east of UTC show this. An offset beyond 18 hours is
    /// [`Error::Invalid`].
    pub fn to_instant(self, offset_seconds: i32) -> Result<Instant, Error> {
        Instant::new(
            self.local_seconds() - offset(offset_seconds)?,
            self.time.nanos(),
        )
    }

    /// The date-time that much later, or [`Error::OutOfRange`].
    #[inline]
    pub fn checked_add_duration(self, duration: Duration) -> Result<Self, Error> {
        let start = Duration::new(self.local_seconds(), self.time.nanos())?;
        let moved = start.checked_add(duration)?;
        Self::from_local(moved.seconds(), moved.nanos())
    }

    /// The date-time that much earlier, or [`Error::OutOfRange`].
    pub fn checked_sub_duration(self, duration: Duration) -> Result<Self, Error> {
        self.checked_add_duration(duration.checked_neg()?)
    }

    /// The time from `earlier` to this, which is negative if that is later.
    pub fn duration_since(self, earlier: Self) -> Duration {
        // Every date-time is an instant in UTC.
        let [end, start] = [self, earlier].map(|it| it.to_instant(0).unwrap_or_default());
        end.duration_since(start)
    }

    /// From the seconds since these clocks showed 1970, and the nanoseconds within the last.
    pub(crate) fn from_local(seconds: i64, nanos: i32) -> Result<Self, Error> {
        const FIRST_DAY: i64 = Date::MIN.epoch_day();
        // Anything earlier wraps to far beyond the range.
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

    /// The last day counts only once the time of day has come round.
    pub(crate) fn date_units_until(self, end: Self, unit: ChronoUnit) -> Result<i64, Error> {
        let days = end.date.order() - self.date.order();
        let nanos = end.time.nano_of_day() - self.time.nano_of_day();
        let nudge = i32::from((days < 0) & (nanos > 0)) - i32::from((days > 0) & (nanos < 0));
        self.date.until_nudged(end.date, nudge, unit)
    }
}

fn offset(seconds: i32) -> Result<i64, Error> {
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
