use super::{DAYS_PER_CYCLE, SECONDS_PER_DAY, YEARS_PER_CYCLE};
use crate::duration::{self, Duration, NANOS_PER_SECOND};
use crate::error::Error;
use crate::unit::TimeUnit;

const HOURS_PER_HALF_DAY: i64 = 12;
const SECONDS_PER_YEAR: i64 = DAYS_PER_CYCLE * SECONDS_PER_DAY / YEARS_PER_CYCLE;
const _: () = assert!(SECONDS_PER_YEAR == 31_556_952 && SECONDS_PER_YEAR % 12 == 0);

/// Java's sixteen units, ordered from shortest to longest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(u8)]
pub enum ChronoUnit {
    /// A nanosecond.
    Nanos,
    /// A microsecond.
    Micros,
    /// A millisecond.
    Millis,
    /// A second.
    Seconds,
    /// 60 seconds.
    Minutes,
    /// 60 minutes.
    Hours,
    /// 12 hours.
    HalfDays,
    /// 24 hours.
    Days,
    /// 7 days.
    Weeks,
    /// A calendar month.
    Months,
    /// 12 months.
    Years,
    /// 10 years.
    Decades,
    /// 100 years.
    Centuries,
    /// 1000 years.
    Millennia,
    /// An era. There are two: BC, the years up to 0, and AD, the years from 1.
    Eras,
    /// An unlimited time. No [`Temporal`](super::Temporal) supports this unit.
    Forever,
}

impl ChronoUnit {
    /// Every unit, in the order of its ordinal in Java and its number in C.
    pub const ALL: [Self; 16] = [
        Self::Nanos,
        Self::Micros,
        Self::Millis,
        Self::Seconds,
        Self::Minutes,
        Self::Hours,
        Self::HalfDays,
        Self::Days,
        Self::Weeks,
        Self::Months,
        Self::Years,
        Self::Decades,
        Self::Centuries,
        Self::Millennia,
        Self::Eras,
        Self::Forever,
    ];

    /// Returns the length of the unit. A year counts as 365.2425 days, an era as a billion years,
    /// and `Forever` as [`Duration::MAX`].
    pub fn duration(self) -> Duration {
        Duration::from_seconds(match self {
            Self::Weeks => 7 * SECONDS_PER_DAY,
            Self::Months => SECONDS_PER_YEAR / 12,
            Self::Years => SECONDS_PER_YEAR,
            Self::Decades => 10 * SECONDS_PER_YEAR,
            Self::Centuries => 100 * SECONDS_PER_YEAR,
            Self::Millennia => 1000 * SECONDS_PER_YEAR,
            Self::Eras => 1_000_000_000 * SECONDS_PER_YEAR,
            // The other units have an exact length, except for Forever.
            _ => return Duration::of_chrono(1, self).unwrap_or(Duration::MAX),
        })
    }

    /// Returns true for the units shorter than `Days`.
    pub fn is_time_based(self) -> bool {
        self < Self::Days
    }

    /// Returns true for the units from `Days` to `Eras`.
    pub fn is_date_based(self) -> bool {
        (Self::Days..=Self::Eras).contains(&self)
    }

    /// Returns true for `Days` and all longer units. As in Java, the length of a day counts as an
    /// estimate, because a day in a time zone may have 23 or 25 hours.
    pub fn is_duration_estimated(self) -> bool {
        !self.is_time_based()
    }

    /// Counts the complete units in `seconds` plus `nanos`, which may have different signs. Only
    /// the units up to `Days` are supported.
    // Without inlining, `tu_datetime_between` is a quarter slower.
    #[inline(always)]
    pub(super) fn count_in(self, seconds: i64, nanos: i32) -> Result<i64, Error> {
        // If the signs differ, move one second into the nanoseconds to make them the same.
        let floor = seconds - i64::from(nanos < 0);
        let whole = floor + i64::from((floor < 0) & (nanos != 0));
        let moved_seconds = (seconds - whole) as i32;
        Ok(match self {
            Self::Seconds => whole,
            _ => self.count_in_same_sign(whole, nanos + moved_seconds * NANOS_PER_SECOND)?,
        })
    }

    fn count_in_same_sign(self, seconds: i64, nanos: i32) -> Result<i64, Error> {
        match self {
            Self::HalfDays => Ok(seconds / (SECONDS_PER_DAY / 2)),
            _ => duration::whole_units(seconds, nanos, self.try_into()?),
        }
    }
}

impl Duration {
    /// Returns a duration of exactly `amount` of `unit`, as Java's `Duration.of` does. Fails with
    /// [`Error::Unsupported`] for units longer than `Days`, and with [`Error::OutOfRange`] on
    /// overflow. Prefer [`of`](Self::of) unless you already have a [`ChronoUnit`].
    pub fn of_chrono(amount: i64, unit: ChronoUnit) -> Result<Self, Error> {
        if unit == ChronoUnit::HalfDays {
            let hours = amount.checked_mul(HOURS_PER_HALF_DAY);
            return Self::of(hours.ok_or(Error::OutOfRange)?, TimeUnit::Hours);
        }
        Self::of(amount, unit.try_into()?)
    }
}

impl From<TimeUnit> for ChronoUnit {
    fn from(unit: TimeUnit) -> Self {
        match unit {
            TimeUnit::Nanoseconds => Self::Nanos,
            TimeUnit::Microseconds => Self::Micros,
            TimeUnit::Milliseconds => Self::Millis,
            TimeUnit::Seconds => Self::Seconds,
            TimeUnit::Minutes => Self::Minutes,
            TimeUnit::Hours => Self::Hours,
            TimeUnit::Days => Self::Days,
        }
    }
}

/// Fails with [`Error::Unsupported`] for the nine units that `TimeUnit` does not have.
impl TryFrom<ChronoUnit> for TimeUnit {
    type Error = Error;

    fn try_from(chrono: ChronoUnit) -> Result<Self, Error> {
        // Up to hours, the two enums number their units alike.
        match chrono {
            ChronoUnit::Days => Ok(Self::Days),
            ChronoUnit::HalfDays => Err(Error::Unsupported),
            _ => Self::ALL
                .get(chrono as usize)
                .copied()
                .ok_or(Error::Unsupported),
        }
    }
}
