//! Calendar units

use core::ffi::{c_char, c_int};

use super::boundary::{bytes, store, string_or_null, value_or_zero};
use super::durations::tu_duration;
use super::enum_args::{ChronoArg, UnitArg};
use crate::calendar::ChronoUnit;
use crate::duration::Duration;
use crate::unit::TimeUnit;

/// Java's ChronoUnit, with its ordinals. From days on they differ from those of tu_unit.
#[repr(C)]
#[allow(dead_code, reason = "for the header; calls take a ChronoArg")]
pub enum tu_chrono_unit {
    TU_CHRONO_NANOS = 0,
    TU_CHRONO_MICROS = 1,
    TU_CHRONO_MILLIS = 2,
    TU_CHRONO_SECONDS = 3,
    TU_CHRONO_MINUTES = 4,
    TU_CHRONO_HOURS = 5,
    TU_CHRONO_HALF_DAYS = 6,
    TU_CHRONO_DAYS = 7,
    TU_CHRONO_WEEKS = 8,
    TU_CHRONO_MONTHS = 9,
    TU_CHRONO_YEARS = 10,
    TU_CHRONO_DECADES = 11,
    TU_CHRONO_CENTURIES = 12,
    TU_CHRONO_MILLENNIA = 13,
    TU_CHRONO_ERAS = 14,
    TU_CHRONO_FOREVER = 15,
}

/// Gives the tu_unit of the same length as a calendar unit.
///
/// Errors: ENOTSUP for half-days, and from weeks on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_unit_from_chrono(chrono: ChronoArg, out: *mut UnitArg) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || TimeUnit::try_from(chrono.get()?)) }
}

/// Gives the calendar unit of the same length as a tu_unit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_unit_to_chrono(unit: UnitArg, out: *mut ChronoArg) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || unit.get().map(ChronoUnit::from)) }
}

/// Gives the length of a calendar unit. A year counts as 365.2425 days, a month as a twelfth of
/// that, an era as a billion years, and forever as the longest duration.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_chrono_duration(unit: ChronoArg, out: *mut tu_duration) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || unit.get().map(ChronoUnit::duration)) }
}

/// Makes the duration of exactly `amount` calendar units. A day is 24 hours.
///
/// Errors: ENOTSUP from weeks on; ERANGE if its seconds do not fit in 64 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_of_chrono(
    amount: i64,
    unit: ChronoArg,
    out: *mut tu_duration,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || Duration::of_chrono(amount, unit.get()?)) }
}

/// Tells whether a unit counts on the calendar: true from days to eras.
#[unsafe(no_mangle)]
pub extern "C" fn tu_chrono_is_date_based(unit: ChronoArg) -> bool {
    value_or_zero(|| unit.get().map(ChronoUnit::is_date_based))
}

/// Tells whether a unit divides a day on the clock: true from nanos to half-days.
#[unsafe(no_mangle)]
pub extern "C" fn tu_chrono_is_time_based(unit: ChronoArg) -> bool {
    value_or_zero(|| unit.get().map(ChronoUnit::is_time_based))
}

/// Tells whether a unit's length is only an estimate: true from days on.
#[unsafe(no_mangle)]
pub extern "C" fn tu_chrono_is_duration_estimated(unit: ChronoArg) -> bool {
    value_or_zero(|| unit.get().map(ChronoUnit::is_duration_estimated))
}

/// Gives a calendar unit's name in capitals, as Java's name() does.
///
/// Example: strcmp(tu_chrono_name(TU_CHRONO_HALF_DAYS), "HALF_DAYS") == 0
#[unsafe(no_mangle)]
pub extern "C" fn tu_chrono_name(unit: ChronoArg) -> *const c_char {
    string_or_null(unit.get().map(ChronoUnit::c_name))
}

/// Gives a calendar unit's name for display, as Java's toString() does.
///
/// Example: strcmp(tu_chrono_label(TU_CHRONO_HALF_DAYS), "HalfDays") == 0
#[unsafe(no_mangle)]
pub extern "C" fn tu_chrono_label(unit: ChronoArg) -> *const c_char {
    string_or_null(unit.get().map(ChronoUnit::c_label))
}

/// Reads a calendar unit: its name or its label in any letter case, its singular, a short form such
/// as "wk", "mo" or "yr", and all that tu_unit_from_name reads.
///
/// Errors: EINVAL for any other text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_chrono_from_name(
    name: *const c_char,
    length: usize,
    out: *mut ChronoArg,
) -> c_int {
    // SAFETY: the caller passes null or `length` readable bytes, and null or a writable pointer.
    unsafe { store(out, || ChronoUnit::from_name(bytes(name, length)?)) }
}
