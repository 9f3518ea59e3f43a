//! Durations

use core::ffi::c_int;

use super::boundary::{store, value_or_zero};
use super::enum_args::{RoundingArg, UnitArg};
use crate::duration::Duration;
use crate::error::Error;

/// An amount of time, as Java's Duration. `nanos` is 0..999999999, also below zero: -1.5 s is {-2,
/// 500000000}. Any other `nanos` is bad input.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct tu_duration {
    pub seconds: i64,
    pub nanos: i32,
}

impl tu_duration {
    pub(super) fn get(self) -> Result<Duration, Error> {
        Duration::new(self.seconds, self.nanos)
    }
}

impl From<Duration> for tu_duration {
    fn from(duration: Duration) -> Self {
        Self {
            seconds: duration.seconds(),
            nanos: duration.nanos(),
        }
    }
}

/// Makes the duration of exactly `amount` units.
///
/// Errors: ERANGE if its seconds do not fit in 64 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_of(
    amount: i64,
    unit: UnitArg,
    out: *mut tu_duration,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || Duration::of(amount, unit.get()?)) }
}

/// Measures a duration in a unit. Truncates toward zero, and saturates at INT64_MIN and INT64_MAX.
/// Bad input gives 0 and sets errno.
///
/// Example: tu_convert_duration((tu_duration){-2, 500000000}, TU_SECONDS) == -1
#[unsafe(no_mangle)]
pub extern "C" fn tu_convert_duration(duration: tu_duration, to: UnitArg) -> i64 {
    value_or_zero(|| Ok(duration.get()?.convert(to.get()?)))
}

/// Measures a duration in a unit, with the given rounding. Since 1.2.
///
/// Errors: ERANGE if the result does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_convert_duration_checked(
    duration: tu_duration,
    to: UnitArg,
    rounding: RoundingArg,
    out: *mut i64,
) -> c_int {
    let convert = || {
        duration
            .get()?
            .convert_rounded_checked(to.get()?, rounding.get()?)
    };
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, convert) }
}

/// Makes the duration nearest to the exact value of `amount` units; a tie goes to the even
/// nanosecond. An infinity gives the longest or the most negative duration. Since 1.1.
///
/// Errors: EINVAL for a NaN; ERANGE for a finite amount beyond the range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_of_double(
    amount: f64,
    unit: UnitArg,
    out: *mut tu_duration,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || Duration::of_f64(amount, unit.get()?)) }
}

/// Measures a duration in a unit, with its fraction, to within one unit in the last place. Bad
/// input gives 0 and sets errno. Since 1.1.
///
/// Example: tu_duration_to_double((tu_duration){1, 500000000}, TU_SECONDS) == 1.5
#[unsafe(no_mangle)]
pub extern "C" fn tu_duration_to_double(duration: tu_duration, to: UnitArg) -> f64 {
    value_or_zero(|| Ok(duration.get()?.to_f64(to.get()?)))
}

/// Adds two durations exactly. Since 1.1.
///
/// Errors: ERANGE if its seconds do not fit in 64 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_add(
    left: tu_duration,
    right: tu_duration,
    out: *mut tu_duration,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || left.get()?.checked_add(right.get()?)) }
}

/// Subtracts the duration `right` from `left` exactly. Since 1.1.
///
/// Errors: ERANGE if its seconds do not fit in 64 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_subtract(
    left: tu_duration,
    right: tu_duration,
    out: *mut tu_duration,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || left.get()?.checked_sub(right.get()?)) }
}

/// Multiplies a duration by `factor` exactly, as Java's multipliedBy does. Since 1.2.
///
/// Errors: ERANGE if the product's seconds do not fit in 64 bits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_multiply(
    duration: tu_duration,
    factor: i64,
    out: *mut tu_duration,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || duration.get()?.checked_mul(factor)) }
}

/// Divides a duration by `divisor`, toward zero and to the nanosecond, as Java's dividedBy does.
/// Since 1.2.
///
/// Errors: EINVAL for a divisor of zero; ERANGE for the most negative duration by -1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_divide(
    duration: tu_duration,
    divisor: i64,
    out: *mut tu_duration,
) -> c_int {
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, || duration.get()?.checked_div(divisor)) }
}

/// Rounds a duration to a whole multiple of `step` units: 1.23456 s to 10 ms is 1.23 s. Since 1.2.
///
/// Errors: EINVAL for a step of zero or less; ERANGE if that multiple is beyond the range.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_round(
    duration: tu_duration,
    step: i64,
    unit: UnitArg,
    rounding: RoundingArg,
    out: *mut tu_duration,
) -> c_int {
    let round = || duration.get()?.round(step, unit.get()?, rounding.get()?);
    // SAFETY: the caller passes null or a writable pointer.
    unsafe { store(out, round) }
}

/// Compares two durations, and gives -1, 0 or 1 as `left` is less than, equal to or greater than
/// `right`: a value, not a status. A bad duration gives 0 and sets errno. Since 1.1.
///
/// Example: tu_duration_compare((tu_duration){-1, 999999999}, (tu_duration){0, 0}) == -1
#[unsafe(no_mangle)]
pub extern "C" fn tu_duration_compare(left: tu_duration, right: tu_duration) -> c_int {
    value_or_zero(|| Ok(left.get()?.cmp(&right.get()?) as c_int))
}
