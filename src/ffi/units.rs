//! Units and conversion

use core::ffi::{c_char, c_int};

use super::boundary::{bytes, store, string_or_null, value_or_zero};
use super::enum_args::{RoundingArg, UnitArg};
use crate::rate::convert_rate;
use crate::unit::{Parts, TimeUnit};

/// Java's TimeUnit, with its ordinals. A day is 24 hours.
#[repr(C)]
#[allow(dead_code, reason = "for the header; calls take a UnitArg")]
pub enum tu_unit {
    TU_NANOSECONDS = 0,
    TU_MICROSECONDS = 1,
    TU_MILLISECONDS = 2,
    TU_SECONDS = 3,
    TU_MINUTES = 4,
    TU_HOURS = 5,
    TU_DAYS = 6,
}

/// What becomes of the remainder in a conversion to a coarser unit.
#[repr(C)]
#[allow(dead_code, reason = "for the header; calls take a RoundingArg")]
pub enum tu_rounding {
    /// Toward zero.
    TU_ROUND_TRUNC = 0,
    /// Toward negative infinity.
    TU_ROUND_FLOOR = 1,
    /// Toward positive infinity.
    TU_ROUND_CEIL = 2,
    /// To the nearest; a tie goes to the even neighbour.
    TU_ROUND_HALF_EVEN = 3,
}

/// An amount spread over the seven units. Every field has the sign of the whole.
#[repr(C)]
pub struct tu_parts {
    pub days: i64,
    pub hours: i32,
    pub minutes: i32,
    pub seconds: i32,
    pub millis: i32,
    pub micros: i32,
    pub nanos: i32,
}

impl From<Parts> for tu_parts {
    fn from(parts: Parts) -> Self {
        Self {
            days: parts.days,
            hours: parts.hours,
            minutes: parts.minutes,
            seconds: parts.seconds,
            millis: parts.millis,
            micros: parts.micros,
            nanos: parts.nanos,
        }
    }
}

/// Converts `value` between two units. Truncates toward zero, and saturates at INT64_MIN and
/// INT64_MAX. A bad unit gives 0 and sets errno.
///
/// Example: tu_convert(-61, TU_SECONDS, TU_MINUTES) == -1
/// Example: tu_convert(106752, TU_DAYS, TU_NANOSECONDS) == INT64_MAX
#[unsafe(no_mangle)]
pub extern "C" fn tu_convert(value: i64, from: UnitArg, to: UnitArg) -> i64 {
    value_or_zero(|| Ok(from.get()?.convert(value, to.get()?)))
}

/// Converts `value` to nanoseconds, saturating. See tu_convert.
#[unsafe(no_mangle)]
pub extern "C" fn tu_to_nanos(value: i64, from: UnitArg) -> i64 {
    value_or_zero(|| Ok(from.get()?.convert(value, TimeUnit::Nanoseconds)))
}

/// Converts `value` to microseconds, truncating toward zero and saturating. See tu_convert.
#[unsafe(no_mangle)]
pub extern "C" fn tu_to_micros(value: i64, from: UnitArg) -> i64 {
    value_or_zero(|| Ok(from.get()?.convert(value, TimeUnit::Microseconds)))
}

/// Converts `value` to milliseconds, truncating toward zero and saturating. See tu_convert.
#[unsafe(no_mangle)]
pub extern "C" fn tu_to_millis(value: i64, from: UnitArg) -> i64 {
    value_or_zero(|| Ok(from.get()?.convert(value, TimeUnit::Milliseconds)))
}

/// Converts `value` to seconds, truncating toward zero and saturating. See tu_convert.
#[unsafe(no_mangle)]
pub extern "C" fn tu_to_seconds(value: i64, from: UnitArg) -> i64 {
    value_or_zero(|| Ok(from.get()?.convert(value, TimeUnit::Seconds)))
}

/// Converts `value` to minutes, truncating toward zero and saturating. See tu_convert.
#[unsafe(no_mangle)]
pub extern "C" fn tu_to_minutes(value: i64, from: UnitArg) -> i64 {
    value_or_zero(|| Ok(from.get()?.convert(value, TimeUnit::Minutes)))
}

/// Converts `value` to hours, truncating toward zero and saturating. See tu_convert.
#[unsafe(no_mangle)]
pub extern "C" fn tu_to_hours(value: i64, from: UnitArg) -> i64 {
    value_or_zero(|| Ok(from.get()?.convert(value, TimeUnit::Hours)))
}

/// Converts `value` to days, truncating toward zero. See tu_convert.
#[unsafe(no_mangle)]
pub extern "C" fn tu_to_days(value: i64, from: UnitArg) -> i64 {
    value_or_zero(|| Ok(from.get()?.convert(value, TimeUnit::Days)))
}

/// Converts `value` between two units with the given rounding.
///
/// Errors: ERANGE where tu_convert would saturate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_convert_checked(
    value: i64,
    from: UnitArg,
    to: UnitArg,
    rounding: RoundingArg,
    out: *mut i64,
) -> c_int {
    let convert = || {
        from.get()?
            .convert_checked(value, to.get()?, rounding.get()?)
    };
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, convert) }
}

/// Converts a count of ticks between two rates: ticks * to_hertz / from_hertz, exact and rounded
/// once. For performance counters, RTOS ticks, samples and media clocks. Only the ratio matters, so
/// scale both for a fractional rate: 30000/1001 Hz to 90 kHz is from 30000 to 90000 * 1001. Since
/// 1.2.
///
/// Errors: EINVAL for a rate of zero or less; ERANGE if the result does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_convert_rate(
    ticks: i64,
    from_hertz: i64,
    to_hertz: i64,
    rounding: RoundingArg,
    out: *mut i64,
) -> c_int {
    let convert = || convert_rate(ticks, from_hertz, to_hertz, rounding.get()?);
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, convert) }
}

/// Spreads `value` over days, hours and so on: 3672 seconds are 1 hour, 1 minute and 12 seconds.
/// Exact, and never overflows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_split(value: i64, unit: UnitArg, out: *mut tu_parts) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || Ok(unit.get()?.split(value))) }
}

/// Gives Java's name for the unit. A bad unit gives NULL and sets errno.
///
/// Example: strcmp(tu_unit_name(TU_MILLISECONDS), "MILLISECONDS") == 0
#[unsafe(no_mangle)]
pub extern "C" fn tu_unit_name(unit: UnitArg) -> *const c_char {
    string_or_null(unit.get().map(TimeUnit::c_name))
}

/// Reads the name of a unit in any letter case: the plural, the singular, or a short form such as
/// "ms", "msec", "millis", "min" or "hr". "m" is minutes; "M" is refused, since elsewhere it means
/// months. Space, a newline or a byte-order mark may surround the name.
///
/// Errors: EINVAL for any other text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_unit_from_name(
    name: *const c_char,
    length: usize,
    out: *mut UnitArg,
) -> c_int {
    // SAFETY: the caller passes null or `length` readable bytes, and null or a writable pointer.
    unsafe { store(out, || TimeUnit::from_name(bytes(name, length)?)) }
}

/// Gives the version of the library that is loaded, as "MAJOR.MINOR.PATCH".
#[unsafe(no_mangle)]
pub extern "C" fn tu_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
