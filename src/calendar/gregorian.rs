//! Between dates and days since 1970, unchecked. It holds for some centuries beyond the range of
//! a date.
//!
//! The count runs in years that begin in March, which puts each leap day last. Its origin is a
//! whole number of cycles before the earliest date, so that nothing in it is negative.

use super::{DAYS_PER_CYCLE, YEARS_PER_CYCLE};

pub(super) const MAX_YEAR: i32 = 999_999_999;
const ORIGIN_YEAR: i32 = -(MAX_YEAR / YEARS_PER_CYCLE as i32 + 2) * YEARS_PER_CYCLE as i32;
const UNIX_EPOCH: i64 = days_from_origin(1970, 1, 1);
const DAYS_PER_FOUR_YEARS: u32 = 4 * 365 + 1;

pub(crate) const fn epoch_day(year: i32, month: i32, day: i32) -> i64 {
    days_from_origin(year, month, day) - UNIX_EPOCH
}

/// The year, the month and the day.
pub(crate) const fn civil(epoch_day: i64) -> (i32, i32, i32) {
    // Of four centuries the last is a day longer, and so it is of four years. Counted in quarters
    // of a day all four are equal, and the last quarter of a day is always in the right one.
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
    // A multiple of 25 must be one of 16 too, and so of 400.
    year & (if year % 25 == 0 { 15 } else { 3 }) == 0
}

/// Without a branch on the month.
pub(crate) const fn days_in_month(year: i32, month: i32) -> i32 {
    const LENGTHS: [u8; 16] = [0, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31, 0, 0, 0];
    LENGTHS[month as usize % LENGTHS.len()] as i32 + ((month == 2) & is_leap(year)) as i32
}

/// From March on, the lengths 31, 30, 31, 30, 31 repeat: 153 days in five months.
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
