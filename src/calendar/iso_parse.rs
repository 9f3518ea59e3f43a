//! Reading the temporals from ISO 8601. It is for Rust alone, and any fault is [`Error::Invalid`].

use core::str::FromStr;

use super::gregorian::{self, MAX_YEAR};
use super::{Date, DateTime, Instant, MAX_OFFSET_SECONDS, SECONDS_PER_DAY, Time};
use crate::error::Error;

/// For digits alone: `parse` would also take a sign.
fn number(digits: &str) -> Option<i32> {
    digits
        .bytes()
        .all(|byte| byte.is_ascii_digit())
        .then(|| digits.parse().ok())?
}

fn two_digits(digits: &str) -> Option<i32> {
    number(digits).filter(|_| digits.len() == 2)
}

/// The year, the month and the day, unchecked. A year of more than four digits needs its sign.
fn date_fields(text: &str) -> Option<(i32, i32, i32)> {
    let mut fields = text.rsplitn(3, '-');
    let (day, month) = (two_digits(fields.next()?)?, two_digits(fields.next()?)?);
    let year = fields.next()?;
    let year = match year.split_at_checked(1)? {
        ("+", digits) if digits.len() > 4 => number(digits)?,
        ("-", digits) if digits.len() >= 4 => -number(digits).filter(|&year| year != 0)?,
        _ => number(year).filter(|_| year.len() == 4)?,
    };
    Some((year, month, day))
}

fn date(text: &str) -> Option<Date> {
    let (year, month, day) = date_fields(text)?;
    Date::new(year, month, day).ok()
}

fn time(text: &str) -> Option<Time> {
    let mut fields = text.splitn(3, ':');
    let (hour, minute) = (two_digits(fields.next()?)?, two_digits(fields.next()?)?);
    let seconds = fields.next().unwrap_or("00");
    let (second, fraction) = seconds.split_once('.').unwrap_or((seconds, "0"));
    let missing_digits = 9_usize.checked_sub(fraction.len())?;
    let nanos = number(fraction)? * 10_i32.pow(missing_digits as u32);
    Time::new(hour, minute, two_digits(second)?, nanos).ok()
}

fn date_and_time(text: &str) -> Option<(&str, &str)> {
    text.split_once(['T', 't', ' '])
}

fn offset_seconds(text: &str) -> Option<i64> {
    let (sign, clock) = match text.split_at_checked(1)? {
        ("Z" | "z", "") => return Some(0),
        ("+", clock) => (1, clock),
        ("-", clock) => (-1, clock),
        _ => return None,
    };
    let seconds = time(clock)
        .filter(|_| !clock.contains('.'))?
        .second_of_day();
    (seconds <= MAX_OFFSET_SECONDS.into()).then_some(sign * seconds)
}

fn instant(text: &str) -> Option<Instant> {
    let (date, rest) = date_and_time(text)?;
    let (clock, offset) = rest.split_at(rest.find(['Z', 'z', '+', '-'])?);
    let ((year, month, day), clock) = (date_fields(date)?, time(clock)?);
    // Not through a date, whose range is a year shorter. The calendar repeats after 400 years.
    Date::new(year % 400, month, day)
        .ok()
        .filter(|_| year.abs() <= MAX_YEAR + 1)?;
    let local = gregorian::epoch_day(year, month, day) * SECONDS_PER_DAY + clock.second_of_day();
    Instant::new(local - offset_seconds(offset)?, clock.nanos()).ok()
}

/// `2024-01-31`.
impl FromStr for Date {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        date(text).ok_or(Error::Invalid)
    }
}

/// `02:30`, with optional seconds, and up to nine digits after those.
impl FromStr for Time {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        time(text).ok_or(Error::Invalid)
    }
}

/// A date and a time, with `T` or a space between them.
impl FromStr for DateTime {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (date, time) = date_and_time(text).ok_or(Error::Invalid)?;
        Ok(Self {
            date: date.parse()?,
            time: time.parse()?,
        })
    }
}

/// A date-time, and `Z` or an offset such as `+05:30`. There is no 24:00 and no leap second.
impl FromStr for Instant {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        instant(text).ok_or(Error::Invalid)
    }
}
