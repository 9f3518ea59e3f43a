//! Durations

use core::ffi::c_int;

use super::boundary::{store, value_or_zero};
use super::enum_args::UnitArg;
use crate::duration::Duration;
use crate::error::Error;

/// Java's Duration. `nanos` is 0..999999999, also below zero: -1.5 s is {-2, 500000000}. Any other
/// `nanos` is bad input.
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

/// The duration of exactly `amount` units.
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
