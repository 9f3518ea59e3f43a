//! Converts between dates and days since 1970, without checking the input. The results stay correct
//! for some centuries beyond the range of a `Date`.
//!
//! The arithmetic uses years that begin in March, so that a leap day is the last day of its year.
//! It counts from an origin that is a whole number of 400-year cycles before the earliest date, so
//! that no count is negative.

use super::{DAYS_PER_CYCLE, YEARS_PER_CYCLE};

pub(crate) const MAX_YEAR: i32 = 999_999_999;
const ORIGIN_YEAR: i32 = -(MAX_YEAR / YEARS_PER_CYCLE as i32 + 2) * YEARS_PER_CYCLE as i32;
const UNIX_EPOCH: i64 = days_from_origin(1970, 1, 1);
const DAYS_PER_FOUR_YEARS: u32 = 4 * 365 + 1;

pub(crate) const fn epoch_day(year: i32, month: i32, day: i32) -> i64 {
    days_from_origin(year, month, day) - UNIX_EPOCH
}

/// Returns the year, the month and the day that are `epoch_day` days after 1970-01-01.
pub(crate) const fn civil(epoch_day: i64) -> (i32, i32, i32) {
    // The last of every four centuries is a day longer than the others, and so is the last of every
    // four years. Counting in quarter days spreads that day evenly, so one division finds the
    // century or the year. The last quarter of a day always falls in the right one.
    let quarters = (epoch_day + UNIX_EPOCH) as u64 * 4 + 3;
    let centuries = (quarters / DAYS_PER_CYCLE as u64) as u32;
    let quarters = (quarters % DAYS_PER_CYCLE as u64) as u32 | 3;
    let years = centuries * 100 + quarters / DAYS_PER_FOUR_YEARS;
    let day_of_year = quarters % DAYS_PER_FOUR_YEARS / 4;

    let months = (5 * day_of_year + 2) / 153;
    let is_next_year = (months >= 10) as u32;
    (
        ORIGIN_YEAR + (years + is_next_year) as i32,
        (months + 3 - 12 * is_next_year) as i32,
        (day_of_year - days_in_months(months) + 1) as i32,
    )
}

pub(crate) const fn is_leap(year: i32) -> bool {
    // A multiple of 25 is a leap year only if it is also a multiple of 16, and therefore of 400.
    year & (if year % 25 == 0 { 15 } else { 3 }) == 0
}

/// Returns the length of a month, without branching on the month.
pub(crate) const fn days_in_month(year: i32, month: i32) -> i32 {
    const LENGTHS: [u8; 16] = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0, 0, 0];
    LENGTHS[month as usize % LENGTHS.len()] as i32 + ((month == 2) & is_leap(year)) as i32
}

/// Returns the days in the first `months` months from March. Their lengths repeat the pattern 31,
/// 30, 31, 30, 31, which is 153 days in five months.
const fn days_in_months(months: u32) -> u32 {
    (153 * months + 2) / 5
}

const fn days_from_origin(year: i32, month: i32, day: i32) -> i64 {
    const FROM_MARCH: [u16; 16] = {
        let (mut days, mut month) = ([0; 16], 1);
        while month <= 12 {
            days[month] = days_in_months((month as u32 + 9) % 12) as u16;
            month += 1;
        }
        days
    };
    let years = (year - ORIGIN_YEAR - (month <= 2) as i32) as u32;
    let centuries = (years / 100) as i64;
    let in_years = years as i64 * DAYS_PER_FOUR_YEARS as i64 / 4 - centuries + centuries / 4;
    in_years + FROM_MARCH[month as usize % FROM_MARCH.len()] as i64 + day as i64 - 1
}
