//! The wall clock (since 1.1)
//!
//! The wall clock, CLOCK_REALTIME, shows the date and time. It can jump forward or back when it is
//! set.

use core::ffi::c_int;

use super::boundary::wait_status;
use super::stop::{optional_stop, tu_stop};
use super::temporals::tu_instant;
use crate::calendar::Instant;
use crate::os::{OsError, errno};
use crate::wait;

/// Reads the wall clock, as Java's Instant.now does. To measure how long something takes, use
/// tu_now instead. If the clock cannot be read, it returns {0, 0} and sets errno to the system's
/// error.
#[unsafe(no_mangle)]
pub extern "C" fn tu_instant_now() -> tu_instant {
    let now = errno::preserved_during(Instant::try_now);
    now.inspect_err(|error| errno::set(error.code()))
        .unwrap_or_default()
        .into()
}

/// Sleeps until the wall clock shows `when`, even if the clock is set or the machine is suspended
/// meanwhile. Otherwise it behaves like tu_sleep_until_or_stop. `stop` may be null.
///
/// Example: tu_sleep_until_instant(tu_instant_now(), NULL) == 0
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_sleep_until_instant(
    when: tu_instant,
    stop: *mut tu_stop,
) -> c_int {
    wait_status(|| {
        let when = when.get().or(Err(OsError::INVALID))?;
        // SAFETY: the caller passes null or a stop token.
        wait::sleep_until_instant(when, unsafe { optional_stop(stop) }?)
    })
}
