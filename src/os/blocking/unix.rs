//! What Linux, Android and FreeBSD share: calls that take a time on either clock.

use core::ffi::c_int;

use libc::clockid_t;

use crate::os::OsError;
use crate::os::clock::{SECOND, Wake};
use crate::os::error::check;
use crate::os::timespec::{Timespec, to_timespec};

/// The result of `park`, from an error number.
pub(super) fn woken(status: c_int) -> Result<(), OsError> {
    match status {
        libc::EAGAIN | libc::EINTR | libc::ETIMEDOUT => Ok(()),
        _ => check(status),
    }
}

/// The clock and the time for a call that takes both.
pub(super) fn absolute(wake: Wake) -> (clockid_t, i64) {
    // Whichever call it is for, 32-bit seconds may be all that it has.
    let latest = match usize::BITS {
        64 => i64::MAX,
        _ => i64::from(i32::MAX) * SECOND,
    };
    match wake {
        Wake::Wall(time) if time <= latest => (libc::CLOCK_REALTIME, time),
        _ => (libc::CLOCK_MONOTONIC, wake.on_monotonic_clock().min(latest)),
    }
}

pub(crate) fn sleep_toward(wake: Wake) -> Result<(), OsError> {
    unsafe extern "C-unwind" {
        #[cfg_attr(musl_time64, link_name = "__clock_nanosleep_time64")]
        safe fn clock_nanosleep(
            clock: clockid_t,
            flags: c_int,
            time: &Timespec,
            left: Option<&mut Timespec>,
        ) -> c_int;
    }
    let (clock, time) = absolute(wake);
    check(clock_nanosleep(
        clock,
        libc::TIMER_ABSTIME,
        &to_timespec(time),
        None,
    ))
}
