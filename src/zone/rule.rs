//! Evaluates a POSIX rule, in which daylight saving time starts and ends the same way every year.

use core::hint::select_unpredictable;

use super::Span;
use crate::calendar::SECONDS_PER_DAY;
use crate::calendar::gregorian::{civil, days_in_month, epoch_day, is_leap};
use crate::error::Error;

/// How far a year's transition can fall outside that year. Its time of day may be up to 167 hours
/// in either direction, and the offset adds to that.
const MAX_OVERHANG: i64 = 9 * SECONDS_PER_DAY;

/// The two offsets of a zone, and when daylight saving time starts and ends.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Rule {
    pub(super) standard: i32,
    /// The offset during daylight saving time. It may be less than `standard`, as in Ireland.
    pub(super) daylight: i32,
    pub(super) start: Change,
    pub(super) end: Change,
}

/// The date and time of a yearly transition. The date is either a weekday of a month, such as the
/// last Sunday of March, or a day of the year.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Change {
    /// Seconds after midnight, in the local time that applies before the transition.
    pub(super) time: i32,
    /// The weekday, where 0 is Sunday. If `month` is 0, the day of the year, starting at 0.
    day: u16,
    /// The month from 1 to 12, or 0 if the date is a day of the year.
    month: u8,
    /// Which such weekday of the month, from 1 to 4, or 5 for the last. If `month` is 0, this is 1
    /// if `day` does not count 29 February, and 0 if it does.
    week: u8,
}

impl Change {
    pub(super) const fn on_weekday(month: u8, week: u8, day: u16) -> Self {
        Self {
            time: 2 * 3600,
            day,
            month,
            week,
        }
    }

    pub(super) const fn on_day_of_year(day: u16, skips_leap_day: bool) -> Self {
        Self::on_weekday(0, skips_leap_day as u8, day)
    }

    /// Returns this transition in `year`, as seconds since 1970 in the local time that applies
    /// before it.
    fn in_year(self, year: i32) -> i64 {
        const DAYS_BEFORE_MARCH: u16 = 31 + 28;
        // The day number of a Sunday before every supported date, so that differences are positive.
        const SUNDAY: i64 = 3 - (7 << 40);
        let first = epoch_day(year, self.month.max(1).into(), 1);
        let days = if self.month == 0 {
            i64::from(self.day)
                + i64::from(self.week != 0 && self.day >= DAYS_BEFORE_MARCH && is_leap(year))
        } else {
            let to_weekday = 6 - ((first - SUNDAY + 6 - i64::from(self.day)) as u64 % 7) as i64;
            let days = to_weekday + 7 * (i64::from(self.week) - 1);
            days - 7 * i64::from(days >= days_in_month(year, self.month.into()).into())
        };
        (first + days) * SECONDS_PER_DAY + i64::from(self.time)
    }
}

impl Rule {
    /// The rule of UTC. All its bytes are zero, so that a zeroed `tu_zone` is UTC.
    pub(super) const NONE: Self = Self::fixed(0);

    pub(super) const fn fixed(offset: i32) -> Self {
        let never = Change {
            time: 0,
            day: 0,
            month: 0,
            week: 0,
        };
        Self {
            standard: offset,
            daylight: offset,
            start: never,
            end: never,
        }
    }

    pub(super) const fn has_daylight_saving(&self) -> bool {
        self.standard != self.daylight
    }

    /// Looks up the offset at `second`.
    ///
    /// The search starts at the latest year whose transitions could have happened, and goes back to
    /// the most recent transition. So if one year's daylight saving time ends just as the next
    /// year's starts, the start wins, and daylight saving time lasts all year.
    pub(super) fn span(&self, second: i64) -> Result<Span, Error> {
        let (latest, ..) = civil((second + MAX_OVERHANG).div_euclid(SECONDS_PER_DAY));
        let mut until = epoch_day(latest + 1, 1, 1) * SECONDS_PER_DAY - MAX_OVERHANG;
        for years_back in 0..3 {
            let start = self.start.in_year(latest - years_back) - i64::from(self.standard);
            let end = self.end.in_year(latest - years_back) - i64::from(self.daylight);
            let (first, last) = (start.min(end), start.max(end));
            if first <= second {
                let is_between = second < last;
                let is_daylight = is_between == (start <= end);
                return Ok(Span {
                    offset: select_unpredictable(is_daylight, self.daylight, self.standard),
                    until: until.min(select_unpredictable(is_between, last, until)),
                });
            }
            until = until.min(first);
        }
        Err(Error::Invalid)
    }
}
