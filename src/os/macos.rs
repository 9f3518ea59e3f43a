//! Timed calls for macOS, which has relative timeouts, no timed lock and no timed join.

use std::ffi::{c_int, c_void};
use std::ptr;

use libc::{pthread_cond_t, pthread_mutex_t, timespec};

use super::clock::{self, to_timespec};
use super::errno::{self, check};
use super::{Condvar, Mutex, OsError, Thread, cancel};

/// Very long timeouts misbehave.
const LONGEST_CALL: i64 = 3600 * clock::SECOND;
const LOCK_POLL_INTERVAL: i64 = clock::SECOND / 1000;

unsafe extern "C-unwind" {
    fn nanosleep(length: *const timespec, left: *mut timespec) -> c_int;
    fn pthread_cond_timedwait_relative_np(
        cond: *mut pthread_cond_t,
        mutex: *mut pthread_mutex_t,
        length: *const timespec,
    ) -> c_int;
}

pub(crate) fn sleep_toward(time: i64) -> Result<(), OsError> {
    // SAFETY: the length is a live timespec, and the time left is optional.
    match unsafe { nanosleep(&length_until(time), ptr::null_mut()) } {
        0 => Ok(()),
        _ => Err(OsError(errno::get())),
    }
}

pub(super) fn try_join(_: Thread) -> Result<*mut c_void, OsError> {
    Err(OsError(libc::ENOTSUP))
}

pub(super) fn join_toward(thread: Thread, _: i64) -> Result<*mut c_void, OsError> {
    try_join(thread)
}

pub(super) fn lock_toward(mutex: Mutex, time: i64) -> Result<(), OsError> {
    match mutex.try_lock() {
        Err(OsError::BUSY) => {}
        outcome => return outcome,
    }
    // Locking is no cancellation point. A signal only brings the next try forward.
    let _ = cancel::disabled_during(|| sleep_toward(time.min(clock::now() + LOCK_POLL_INTERVAL)));
    match mutex.try_lock() {
        Err(OsError::BUSY) => Err(OsError::TIMED_OUT),
        outcome => outcome,
    }
}

pub(super) fn wait_toward(cond: Condvar, mutex: Mutex, time: i64) -> Result<(), OsError> {
    // SAFETY: the handles are initialised and belong together, and the length is a live timespec.
    check(unsafe { pthread_cond_timedwait_relative_np(cond.0, mutex.0, &length_until(time)) })
}

/// At least a nanosecond, since to the kernel a zero timeout means none.
fn length_until(time: i64) -> timespec {
    to_timespec(clock::nanos_until(time).clamp(1, LONGEST_CALL))
}
