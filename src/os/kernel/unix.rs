//! What the Unix systems share.

use core::ffi::c_int;
use core::sync::atomic::AtomicU32;

use libc::clockid_t;

use crate::os::clock::{Wake, to_nanos};
use crate::os::error::check;
use crate::os::timespec::{Timespec, to_timespec};
use crate::os::{OsError, error};

unsafe extern "C" {
    #[cfg_attr(musl_time64, link_name = "__clock_gettime64")]
    safe fn clock_gettime(clock: clockid_t, time: &mut Timespec) -> c_int;
}

#[allow(clippy::useless_conversion, reason = "the fields may be 32 bits wide")]
#[inline(always)]
pub(crate) fn read(clock: clockid_t) -> Result<(i64, i32), OsError> {
    // SAFETY: a timespec is integers only.
    let mut time: Timespec = unsafe { core::mem::zeroed() };
    check(error::errno_of(clock_gettime(clock, &mut time)))?;
    Ok((time.tv_sec.into(), time.tv_nsec as i32))
}

#[inline(never)]
pub(crate) fn now() -> i64 {
    // Every supported system has this clock.
    read(libc::CLOCK_MONOTONIC).map_or(0, to_nanos)
}

/// Linux has its own, for 32 bits after 2038.
#[cfg(not(any(target_os = "linux", target_os = "android")))]
pub(crate) fn wall_now() -> (i64, i32) {
    read(libc::CLOCK_REALTIME).unwrap_or_default()
}

pub(crate) fn pause_toward(time: i64) {
    // The callers read the clock again, whatever happened.
    let _ = super::park(&AtomicU32::new(0), 0, Wake::Monotonic(time));
}

/// The result of `park`, from an error number.
pub(super) fn woken(status: c_int) -> Result<(), OsError> {
    match status {
        libc::EAGAIN | libc::EINTR | libc::ETIMEDOUT => Ok(()),
        _ => check(status),
    }
}

/// The clock and the time for a call that takes both.
#[cfg(not(target_os = "macos"))]
pub(super) fn absolute(wake: Wake) -> (clockid_t, i64) {
    // Whichever call it is for, 32-bit seconds may be all that it has.
    let latest = match usize::BITS {
        64 => i64::MAX,
        _ => i64::from(i32::MAX) * crate::os::clock::SECOND,
    };
    match wake {
        Wake::Wall(time) if time <= latest => (libc::CLOCK_REALTIME, time),
        _ => (libc::CLOCK_MONOTONIC, wake.on_monotonic_clock().min(latest)),
    }
}

#[cfg(not(target_os = "macos"))]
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

#[cfg(target_os = "macos")]
pub(crate) fn sleep_toward(wake: Wake) -> Result<(), OsError> {
    crate::os::imports::cancellable! {
        safe fn nanosleep(length: &Timespec, left: Option<&mut Timespec>) -> c_int;
    }
    let length = to_timespec(super::system::next_call(wake));
    check(error::errno_of(nanosleep(&length, None)))
}
