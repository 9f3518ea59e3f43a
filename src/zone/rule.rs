//! A POSIX rule: daylight saving that starts and ends in the same way every year.

use core::hint::select_unpredictable;

use super::Span;
use crate::calendar::SECONDS_PER_DAY;
use crate::calendar::gregorian::{civil, days_in_month, epoch_day, is_leap};
use crate::error::Error;

/// How far outside its year a change can fall: 167 hours, and an offset.
const REACH: i64 = 9 * SECONDS_PER_DAY;

#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Rule {
    pub(super) standard: i32,
    /// It may be the smaller one, as in Ireland.
    pub(super) daylight: i32,
    pub(super) start: Change,
    pub(super) end: Change,
}

/// When in a year the clocks change.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Change {
    /// The seconds after midnight, on the clocks as they were before.
    pub(super) time: i32,
    /// Of the week, from Sunday; or without a month, of the year, from 0.
    day: u16,
    month: u8,
    /// From 1, with 5 for the last; or without a month, 1 if `day` never counts a leap day.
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

    /// In seconds since 1970 on the clocks as they were before.
    fn in_year(self, year: i32) -> i64 {
        const DAYS_BEFORE_MARCH: u16 = 31 + 28;
        // Whole weeks before any date, and a Sunday.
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
    /// All zero.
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

    /// Goes back from the last year that can matter to the last change that has come. So where one
    /// year's end meets the next one's start, the start wins, and daylight saving lasts all year.
    pub(super) fn span(&self, second: i64) -> Result<Span, Error> {
        let (latest, ..) = civil((second + REACH).div_euclid(SECONDS_PER_DAY));
        let mut until = epoch_day(latest + 1, 1, 1) * SECONDS_PER_DAY - REACH;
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
