use super::{ChronoUnit, Date, Instant, SECONDS_PER_DAY, Temporal, Time};
use crate::duration::Duration;
use crate::error::Error;

const MAX_OFFSET_SECONDS: u32 = 18 * 3600;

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
        let local = instant.since_epoch.checked_add(offset(offset_seconds)?)?;
        Ok(Self {
            date: Date::from_epoch_day(local.seconds().div_euclid(SECONDS_PER_DAY))?,
            time: Time::after_midnight(local)?,
        })
    }

    /// When clocks `offset_seconds` east of UTC show this. An offset beyond 18 hours is
    /// [`Error::Invalid`].
    pub fn to_instant(self, offset_seconds: i32) -> Result<Instant, Error> {
        let midnight = Duration::from_seconds(self.date.epoch_day() * SECONDS_PER_DAY);
        let local = midnight.checked_add(self.time.since_midnight)?;
        Instant::after_epoch(local.checked_sub(offset(offset_seconds)?)?)
    }
}

fn offset(seconds: i32) -> Result<Duration, Error> {
    if seconds.unsigned_abs() > MAX_OFFSET_SECONDS {
        return Err(Error::Invalid);
    }
    Ok(Duration::from_seconds(seconds.into()))
}

impl Temporal for DateTime {
    fn supports(unit: ChronoUnit) -> bool {
        Time::supports(unit) || Date::supports(unit)
    }

    fn checked_add(self, amount: i64, unit: ChronoUnit) -> Result<Self, Error> {
        if unit.is_time_based() {
            return Self::from_instant(self.to_instant(0)?.checked_add(amount, unit)?, 0);
        }
        let date = self.date.checked_add(amount, unit)?;
        Ok(Self { date, ..self })
    }

    fn until(self, end: Self, unit: ChronoUnit) -> Result<i64, Error> {
        if unit.is_time_based() {
            return self.to_instant(0)?.until(end.to_instant(0)?, unit);
        }
        // The last day counts only once the time of day has come round.
        let too_late = end.date > self.date && end.time < self.time;
        let too_early = end.date < self.date && end.time > self.time;
        let correction = i64::from(too_early) - i64::from(too_late);
        let last_day = end.date.checked_add(correction, ChronoUnit::Days)?;
        self.date.until(last_day, unit)
    }
}
