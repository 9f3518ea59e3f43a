use super::{ChronoUnit, DAYS_PER_CYCLE, Temporal, YEARS_PER_CYCLE};
use crate::error::Error;

const MAX_YEAR: i32 = 999_999_999;

// The day count runs in years that begin in March, which puts each leap day last. Its origin is a
// whole number of cycles before the earliest date, so that nothing in it is negative.
const ORIGIN_YEAR: i64 = -(MAX_YEAR as i64 / YEARS_PER_CYCLE + 2) * YEARS_PER_CYCLE;
const UNIX_EPOCH: i64 = days_from_origin(1970, 1, 1);

/// Java's `LocalDate`. Year 0 exists, and is 1 BC.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    year: i32,
    month: i32,
    day: i32,
}

/// What one of a date-based unit does to a date.
enum Step {
    Days(i64),
    Months(i64),
    Era,
}

impl Step {
    #[inline(always)]
    fn of(unit: ChronoUnit) -> Result<Self, Error> {
        Ok(match unit {
            ChronoUnit::Days => Self::Days(1),
            ChronoUnit::Weeks => Self::Days(7),
            ChronoUnit::Months => Self::Months(1),
            ChronoUnit::Years => Self::Months(12),
            ChronoUnit::Decades => Self::Months(120),
            ChronoUnit::Centuries => Self::Months(1200),
            ChronoUnit::Millennia => Self::Months(12_000),
            ChronoUnit::Eras => Self::Era,
            _ => return Err(Error::Unsupported),
        })
    }
}

impl Date {
    /// 1 January of the year -999 999 999.
    pub const MIN: Self = Self {
        year: -MAX_YEAR,
        month: 1,
        day: 1,
    };
    /// 31 December of the year 999 999 999.
    pub const MAX: Self = Self {
        year: MAX_YEAR,
        month: 12,
        day: 31,
    };

    /// The date, or [`Error::Invalid`] if there is none such. January is month 1.
    pub fn new(year: i32, month: i32, day: i32) -> Result<Self, Error> {
        let exists = (-MAX_YEAR..=MAX_YEAR).contains(&year)
            && (1..=12).contains(&month)
            && (1..=days_in_month(year, month)).contains(&day);
        exists
            .then_some(Self { year, month, day })
            .ok_or(Error::Invalid)
    }

    /// The year.
    pub const fn year(self) -> i32 {
        self.year
    }

    /// The month, from 1.
    pub const fn month(self) -> i32 {
        self.month
    }

    /// The day of the month, from 1.
    pub const fn day(self) -> i32 {
        self.day
    }

    /// Days since 1970-01-01.
    pub const fn epoch_day(self) -> i64 {
        days_from_origin(self.year, self.month, self.day) - UNIX_EPOCH
    }

    /// The date that many days after 1970-01-01, or [`Error::OutOfRange`].
    pub fn from_epoch_day(epoch_day: i64) -> Result<Self, Error> {
        if !(Self::MIN.epoch_day()..=Self::MAX.epoch_day()).contains(&epoch_day) {
            return Err(Error::OutOfRange);
        }
        let days = epoch_day + UNIX_EPOCH;
        // No year begins a whole day later than the mean year would have it, nor two days earlier.
        let estimate = (days + 2) * YEARS_PER_CYCLE / DAYS_PER_CYCLE;
        let years = estimate - i64::from(days < days_in_years(estimate));
        let day_of_year = days - days_in_years(years);
        let months = (5 * day_of_year + 2) / 153;
        Ok(Self {
            year: (ORIGIN_YEAR + years + i64::from(months >= 10)) as i32,
            month: ((months + 2) % 12 + 1) as i32,
            day: (day_of_year - days_in_months(months) + 1) as i32,
        })
    }

    /// Months since January of the year 0.
    const fn month_number(self) -> i64 {
        self.year as i64 * 12 + self.month as i64 - 1
    }

    /// The same day in another month, or that month's last.
    fn in_month(self, month_number: i64) -> Result<Self, Error> {
        if !(Self::MIN.month_number()..=Self::MAX.month_number()).contains(&month_number) {
            return Err(Error::OutOfRange);
        }
        let year = month_number.div_euclid(12) as i32;
        let month = month_number.rem_euclid(12) as i32 + 1;
        let day = self.day.min(days_in_month(year, month));
        Ok(Self { year, month, day })
    }

    fn months_until(self, end: Self) -> i64 {
        let months = end.month_number() - self.month_number();
        // The last month counts only once the day has come round.
        let short_of_it = months.signum() * i64::from(end.day - self.day) < 0;
        months - months.signum() * i64::from(short_of_it)
    }

    fn era(self) -> i64 {
        i64::from(self.year >= 1)
    }
}

impl Temporal for Date {
    fn supports(unit: ChronoUnit) -> bool {
        unit.is_date_based()
    }

    fn checked_add(self, amount: i64, unit: ChronoUnit) -> Result<Self, Error> {
        // Whatever saturates is far out of range.
        let moved = |start: i64, step: i64| start.saturating_add(amount.saturating_mul(step));
        match Step::of(unit)? {
            Step::Days(days) => Self::from_epoch_day(moved(self.epoch_day(), days)),
            Step::Months(months) => self.in_month(moved(self.month_number(), months)),
            Step::Era if amount == 0 => Ok(self),
            // The year keeps its number within the era: AD 5 becomes 5 BC, the year -4.
            Step::Era if matches!(moved(self.era(), 1), 0 | 1) => {
                self.in_month(self.month_number() + 12 * (1 - 2 * i64::from(self.year)))
            }
            Step::Era => Err(Error::OutOfRange),
        }
    }

    fn until(self, end: Self, unit: ChronoUnit) -> Result<i64, Error> {
        let (span, step) = match Step::of(unit)? {
            Step::Days(days) => (end.epoch_day() - self.epoch_day(), days),
            Step::Months(months) => (self.months_until(end), months),
            Step::Era => (end.era() - self.era(), 1),
        };
        span.checked_div(step).ok_or(Error::OutOfRange)
    }
}

#[inline(never)]
fn days_in_month(year: i32, month: i32) -> i32 {
    match month {
        2 => 28 + i32::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

const fn days_in_years(years: i64) -> i64 {
    years * 365 + years / 4 - years / 100 + years / 400
}

/// From March on, the lengths 31, 30, 31, 30, 31 repeat: 153 days in five months.
const fn days_in_months(months: i64) -> i64 {
    (153 * months + 2) / 5
}

const fn days_from_origin(year: i32, month: i32, day: i32) -> i64 {
    let years = year as i64 - ORIGIN_YEAR - (month <= 2) as i64;
    let months = (month as i64 + 9) % 12;
    days_in_years(years) + days_in_months(months) + day as i64 - 1
}
