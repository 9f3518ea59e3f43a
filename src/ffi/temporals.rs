//! Instants, dates and times
//!
//! The calendar is Gregorian, extended backward through the year 0. There are no leap seconds, and
//! time zones have a section of their own. Every call takes constant time.
//!
//! - `supports` is Java's isSupportedBy. With any other unit, `add` and `between` give ENOTSUP.
//! - `add` is addTo. The amount may be negative. A result outside the type's range is ERANGE.
//! - `between` counts complete units, and is negative if `end` is earlier. A count that does not
//!   fit is ERANGE.
//! - An argument with an impossible field, such as 29 February 2023, is EINVAL.

use core::ffi::c_int;

use super::boundary::{store, value_or_zero};
use super::enum_args::ChronoArg;
use crate::calendar::{Date, DateTime, Instant, Temporal, Time};
use crate::error::Error;

/// Time since the Unix epoch, in the years -1000000000 to 1000000000. `nanos` is 0..999999999.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct tu_instant {
    pub seconds: i64,
    pub nanos: i32,
}

/// A day of the calendar, in no time zone. `year` is -999999999..999999999; `month` and `day` count
/// from 1.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct tu_date {
    pub year: i32,
    pub month: i32,
    pub day: i32,
}

/// A time of day, from 00:00:00 to 23:59:59.999999999.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct tu_time {
    pub hour: i32,
    pub minute: i32,
    pub second: i32,
    pub nanos: i32,
}

/// A date and a time on it, in no time zone.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct tu_datetime {
    pub date: tu_date,
    pub time: tu_time,
}

impl tu_instant {
    pub(super) fn get(self) -> Result<Instant, Error> {
        Instant::new(self.seconds, self.nanos)
    }
}

impl From<Instant> for tu_instant {
    fn from(instant: Instant) -> Self {
        Self {
            seconds: instant.seconds(),
            nanos: instant.nanos(),
        }
    }
}

impl tu_date {
    fn get(self) -> Result<Date, Error> {
        Date::new(self.year, self.month, self.day)
    }
}

impl From<Date> for tu_date {
    fn from(date: Date) -> Self {
        Self {
            year: date.year(),
            month: date.month(),
            day: date.day(),
        }
    }
}

impl tu_time {
    fn get(self) -> Result<Time, Error> {
        Time::new(self.hour, self.minute, self.second, self.nanos)
    }
}

impl From<Time> for tu_time {
    fn from(time: Time) -> Self {
        Self {
            hour: time.hour(),
            minute: time.minute(),
            second: time.second(),
            nanos: time.nanos(),
        }
    }
}

impl tu_datetime {
    pub(super) fn get(self) -> Result<DateTime, Error> {
        Ok(DateTime {
            date: self.date.get()?,
            time: self.time.get()?,
        })
    }
}

impl From<DateTime> for tu_datetime {
    fn from(datetime: DateTime) -> Self {
        Self {
            date: datetime.date.into(),
            time: datetime.time.into(),
        }
    }
}

/// Tells whether an instant can be moved or measured by a unit: true from nanos to days.
#[unsafe(no_mangle)]
pub extern "C" fn tu_instant_supports(unit: ChronoArg) -> bool {
    value_or_zero(|| unit.get().map(Instant::supports))
}

/// Moves an instant by `amount` units. A day is 24 hours. See "Instants, dates and times".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_instant_add(
    start: tu_instant,
    amount: i64,
    unit: ChronoArg,
    out: *mut tu_instant,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || start.get()?.checked_add(amount, unit.get()?)) }
}

/// Counts the complete units between two instants: from {0, 999999} to {0, 1000000} is 0 millis.
/// See "Instants, dates and times".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_instant_between(
    start: tu_instant,
    end: tu_instant,
    unit: ChronoArg,
    out: *mut i64,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || start.get()?.until(end.get()?, unit.get()?)) }
}

/// Compares two instants, and gives -1, 0 or 1 as `left` is earlier, the same or later: a value, not
/// a status. A bad instant gives 0 and sets errno. Since 1.2.
///
/// Example: tu_instant_compare((tu_instant){0, 1}, (tu_instant){1, 0}) == -1
#[unsafe(no_mangle)]
pub extern "C" fn tu_instant_compare(left: tu_instant, right: tu_instant) -> c_int {
    value_or_zero(|| Ok(left.get()?.cmp(&right.get()?) as c_int))
}

/// Tells whether a date can be moved or measured by a unit: true from days to eras.
#[unsafe(no_mangle)]
pub extern "C" fn tu_date_supports(unit: ChronoArg) -> bool {
    value_or_zero(|| unit.get().map(Date::supports))
}

/// Moves a date by `amount` units. A day that the month lacks becomes its last: 2024-01-31 plus a
/// month is 2024-02-29. An era mirrors the year: 2024 minus an era is -2023, which is 2024 BC. See
/// "Instants, dates and times".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_date_add(
    start: tu_date,
    amount: i64,
    unit: ChronoArg,
    out: *mut tu_date,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || start.get()?.checked_add(amount, unit.get()?)) }
}

/// Counts the complete units between two dates: from 2023-08-31 to 2023-11-30 is 2 months. See
/// "Instants, dates and times".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_date_between(
    start: tu_date,
    end: tu_date,
    unit: ChronoArg,
    out: *mut i64,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || start.get()?.until(end.get()?, unit.get()?)) }
}

/// Tells whether a time of day can be moved or measured by a unit: true from nanos to half-days.
#[unsafe(no_mangle)]
pub extern "C" fn tu_time_supports(unit: ChronoArg) -> bool {
    value_or_zero(|| unit.get().map(Time::supports))
}

/// Moves a time of day by `amount` units. It wraps at midnight, so it is never ERANGE: 23:00 plus 2
/// hours is 01:00. See "Instants, dates and times".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_time_add(
    start: tu_time,
    amount: i64,
    unit: ChronoArg,
    out: *mut tu_time,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || start.get()?.checked_add(amount, unit.get()?)) }
}

/// Counts the complete units between two times on the same day: from 11:30 to 13:29 is 1 hour. See
/// "Instants, dates and times".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_time_between(
    start: tu_time,
    end: tu_time,
    unit: ChronoArg,
    out: *mut i64,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || start.get()?.until(end.get()?, unit.get()?)) }
}

/// Tells whether a date-time can be moved or measured by a unit: true for every unit but forever.
#[unsafe(no_mangle)]
pub extern "C" fn tu_datetime_supports(unit: ChronoArg) -> bool {
    value_or_zero(|| unit.get().map(DateTime::supports))
}

/// Moves a date-time by `amount` units. Units from days on move the date as tu_date_add does, and
/// keep the time. See "Instants, dates and times".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_datetime_add(
    start: tu_datetime,
    amount: i64,
    unit: ChronoArg,
    out: *mut tu_datetime,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || start.get()?.checked_add(amount, unit.get()?)) }
}

/// Counts the complete units between two date-times. A day is complete once the time has come
/// round. See "Instants, dates and times".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_datetime_between(
    start: tu_datetime,
    end: tu_datetime,
    unit: ChronoArg,
    out: *mut i64,
) -> c_int {
    let count = || {
        let unit = unit.get()?;
        // `until` makes the same choice. Made before the fields are checked, it spares the units
        // below a day the work of keeping all 14 fields for the others.
        if !unit.is_time_based() {
            return start.get()?.date_units_until(end.get()?, unit);
        }
        start.get()?.until(end.get()?, unit)
    };
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, count) }
}

/// Gives what clocks `offset_seconds` east of UTC show at an instant.
///
/// Errors: EINVAL for an offset beyond 18 hours either way; ERANGE beyond the range of a date.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_instant_to_datetime(
    instant: tu_instant,
    offset_seconds: i32,
    out: *mut tu_datetime,
) -> c_int {
    let convert = || DateTime::from_instant(instant.get()?, offset_seconds);
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, convert) }
}

/// Gives the instant at which clocks `offset_seconds` east of UTC show a date-time. It always fits.
///
/// Errors: EINVAL for an offset beyond 18 hours either way.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_datetime_to_instant(
    datetime: tu_datetime,
    offset_seconds: i32,
    out: *mut tu_instant,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || datetime.get()?.to_instant(offset_seconds)) }
}
