//! The wall clock (since 1.1)

use core::ffi::c_int;

use super::boundary::wait_status;
use super::stop::{optional_stop, tu_stop};
use super::temporals::tu_instant;
use crate::calendar::Instant;
use crate::os::{OsError, errno};
use crate::wait;

/// Reads the wall clock, as Java's Instant.now does. The clock may be stepped either way; to
/// measure time, use tu_now.
#[unsafe(no_mangle)]
pub extern "C" fn tu_instant_now() -> tu_instant {
    errno::kept_during(Instant::now).into()
}

/// Sleeps until the wall clock shows `when`, however it is stepped and through a suspend. In all
/// else it is tu_sleep_until_or_stop, and `stop` may be null.
///
/// Example: tu_sleep_until_instant(tu_instant_now(), NULL) == 0
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_sleep_until_instant(
    when: tu_instant,
    stop: *mut tu_stop,
) -> c_int {
    wait_status(|| {
        let when = when.get().or(Err(OsError::INVALID))?;
        // SAFETY: the caller passes null or a stop.
        wait::sleep_until_instant(when, unsafe { optional_stop(stop) }?)
    })
}
