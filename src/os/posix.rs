//! Timed calls for C libraries whose pthread timeouts name a time on the wall clock.
//!
//! Each call covers one slice. A step forward ends the slice early, which the caller notices. A
//! step back can stretch the slice in progress, and the time lost comes off the slices after it.

use std::ffi::{c_int, c_void};
use std::ptr;

use libc::{clockid_t, pthread_t, timespec};

use super::clock::{self, to_timespec};
use super::errno::check;
use super::handles::joined;
use super::{Mutex, OsError, Thread};

const SLICE: i64 = clock::SECOND;

unsafe extern "C-unwind" {
    fn clock_nanosleep(
        clock: clockid_t,
        flags: c_int,
        time: *const timespec,
        left: *mut timespec,
    ) -> c_int;
    fn pthread_timedjoin_np(
        thread: pthread_t,
        result: *mut *mut c_void,
        time: *const timespec,
    ) -> c_int;
}

pub(crate) fn sleep_toward(time: i64) -> Result<(), OsError> {
    let (clock, time) = (libc::CLOCK_MONOTONIC, to_timespec(time));
    // SAFETY: `time` is a live timespec, and an absolute sleep reports no time left.
    check(unsafe { clock_nanosleep(clock, libc::TIMER_ABSTIME, &time, ptr::null_mut()) })
}

#[cfg(target_os = "linux")]
pub(super) fn try_join(thread: Thread) -> Result<*mut c_void, OsError> {
    unsafe extern "C-unwind" {
        fn pthread_tryjoin_np(thread: pthread_t, result: *mut *mut c_void) -> c_int;
    }
    // SAFETY: the handle is joinable and `result` is writable.
    joined(|result| unsafe { pthread_tryjoin_np(thread.0, result) })
}

#[cfg(not(target_os = "linux"))]
pub(super) fn try_join(thread: Thread) -> Result<*mut c_void, OsError> {
    join_by_wall_clock(thread, to_timespec(0))
}

pub(super) fn join_toward(thread: Thread, time: i64) -> Result<*mut c_void, OsError> {
    join_by_wall_clock(thread, slice_end(time)?)
}

fn join_by_wall_clock(thread: Thread, end: timespec) -> Result<*mut c_void, OsError> {
    // SAFETY: the handle is joinable, `result` is writable and `end` is a live timespec.
    joined(|result| unsafe { pthread_timedjoin_np(thread.0, result, &end) })
}

pub(super) fn lock_toward(mutex: Mutex, time: i64) -> Result<(), OsError> {
    let end = slice_end(time)?;
    // SAFETY: the handle is an initialised mutex and `end` is a live timespec.
    check(unsafe { libc::pthread_mutex_timedlock(mutex.0, &end) })
}

/// The condition variable must be on the wall clock: POSIX has no way to ask which it is on.
#[cfg(any(not(target_env = "gnu"), feature = "posix-waits"))]
pub(super) fn wait_toward(cond: super::Condvar, mutex: Mutex, time: i64) -> Result<(), OsError> {
    unsafe extern "C-unwind" {
        fn pthread_cond_timedwait(
            cond: *mut libc::pthread_cond_t,
            mutex: *mut libc::pthread_mutex_t,
            time: *const timespec,
        ) -> c_int;
    }
    let end = slice_end(time)?;
    // SAFETY: the handles are initialised and belong together, and `end` is a live timespec.
    check(unsafe { pthread_cond_timedwait(cond.0, mutex.0, &end) })
}

/// Where on the wall clock the next slice toward `time` ends.
fn slice_end(time: i64) -> Result<timespec, OsError> {
    // Reading the wall clock second keeps the last slice from ending short of `time`.
    let slice = clock::nanos_until(time).min(SLICE);
    let wall = clock::read(libc::CLOCK_REALTIME)?;
    Ok(to_timespec(wall.saturating_add(slice)))
}
