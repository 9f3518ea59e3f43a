//! Reading the clocks on Unix.

use core::ffi::c_int;

use libc::clockid_t;

use crate::os::OsError;
use crate::os::error::{check, errno_of};
use crate::os::nanos::to_nanos;
use crate::os::timespec::Timespec;

unsafe extern "C" {
    #[cfg_attr(musl_time64, link_name = "__clock_gettime64")]
    safe fn clock_gettime(clock: clockid_t, time: &mut Timespec) -> c_int;
}

#[allow(clippy::useless_conversion, reason = "the fields may be 32 bits wide")]
pub(crate) fn read(clock: clockid_t) -> Result<(i64, i32), OsError> {
    // SAFETY: a timespec is integers only.
    let mut time: Timespec = unsafe { core::mem::zeroed() };
    check(errno_of(clock_gettime(clock, &mut time)))?;
    Ok((time.tv_sec.into(), time.tv_nsec as i32))
}

pub(crate) fn now() -> i64 {
    // Every supported system has this clock.
    read(libc::CLOCK_MONOTONIC).map_or(0, to_nanos)
}

pub(crate) fn wall_now() -> (i64, i32) {
    read(libc::CLOCK_REALTIME).unwrap_or_else(|_| wall_now_after_2038())
}

/// The clock no longer fits a 32-bit `time_t`. The C library may be older than the call for that.
fn wall_now_after_2038() -> (i64, i32) {
    #[allow(unused_mut, reason = "only 32-bit Linux has the call")]
    let mut time = [0_i64; 2];
    #[cfg(all(
        any(target_os = "linux", target_os = "android"),
        target_pointer_width = "32"
    ))]
    {
        const CLOCK_GETTIME64: core::ffi::c_long = if cfg!(target_arch = "mips") {
            4403
        } else {
            403
        };
        // SAFETY: the call writes two 64-bit numbers.
        unsafe { libc::syscall(CLOCK_GETTIME64, libc::CLOCK_REALTIME, &raw mut time) };
    }
    (time[0], time[1] as i32)
}
