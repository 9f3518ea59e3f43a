//! winpthreads, the pthreads library of MinGW.

use core::ffi::c_int;

use super::acquirable::try_acquire;
use super::imports::{pthread_cond_wait, pthread_join, pthread_mutex_timedlock};
use super::types::{JoinResult, Object, pthread_cond_t, pthread_mutex_t, pthread_t};
use crate::os::blocking::{Handle, cancellation_event, millis_until, wait_for_object};
use crate::os::error::check;
use crate::os::timespec::{Timespec, to_timespec};
use crate::os::{OsError, cancel};

crate::os::cancel::cancellable! {
    safe fn pthread_gethandle(thread: pthread_t) -> Handle;
    // Newer headers redirect this to another name, but the library still exports this one.
    fn pthread_cond_timedwait_relative_np(
        cond: *mut pthread_cond_t,
        mutex: *mut pthread_mutex_t,
        length: *const Timespec,
    ) -> c_int;
}

/// Waits on the thread's handle before joining. In winpthreads, `pthread_join` is not a cancellation
/// point, and `_pthread_tryjoin` relies on a flag that is set before the thread has ended.
unsafe fn join_within(thread: pthread_t, result: JoinResult, millis: u32) -> c_int {
    let handle = pthread_gethandle(thread);
    if handle.is_null() {
        return libc::ESRCH;
    }
    // SAFETY: the caller passes a joinable thread, whose handle stays open until it is joined.
    unsafe {
        match wait_for_object(handle, cancellation_event(), millis) {
            Ok(true) => pthread_join(thread, result),
            Ok(false) => {
                cancel::point();
                libc::EBUSY
            }
            Err(error) => error.code(),
        }
    }
}

pub(super) unsafe fn try_join(thread: pthread_t, result: JoinResult) -> c_int {
    // SAFETY: the caller passes a joinable thread.
    unsafe { join_within(thread, result, 0) }
}

pub(super) unsafe fn join(thread: pthread_t, result: JoinResult) -> c_int {
    // SAFETY: the caller passes a joinable thread.
    unsafe { join_within(thread, result, u32::MAX) }
}

pub(super) unsafe fn timed_acquire_once(object: Object, time: i64) -> Result<(), OsError> {
    // SAFETY: the caller passes a valid object.
    unsafe {
        match object {
            Object::Thread(thread, result) => {
                check(join_within(thread, result, millis_until(time)?))
            }
            // The timed locks of winpthreads restart their timeout whenever they lose a race, so
            // locks are polled. Unlike `trylock`, a timed lock with a past time detects a relock.
            Object::Mutex(mutex) => check(pthread_mutex_timedlock(mutex, &to_timespec(0))),
            Object::ReadLock(_) | Object::WriteLock(_) => try_acquire(object),
            // `sem_timedwait` has no one symbol that links with every version of winpthreads.
            Object::Semaphore(_) => try_acquire(object),
        }
    }
}

pub(super) unsafe fn wait(cond: *mut pthread_cond_t, mutex: *mut pthread_mutex_t) -> c_int {
    // SAFETY: the caller passes valid objects.
    unsafe { ignore_pending_cancellation(cond, pthread_cond_wait(cond, mutex)) }
}

pub(super) unsafe fn timed_wait_once(
    cond: *mut pthread_cond_t,
    mutex: *mut pthread_mutex_t,
    time: i64,
) -> Result<(), OsError> {
    let length = to_timespec(i64::from(millis_until(time)?) * 1_000_000);
    // SAFETY: the caller passes valid objects.
    check(unsafe {
        let status = pthread_cond_timedwait_relative_np(cond, mutex, &length);
        ignore_pending_cancellation(cond, status)
    })
}

/// If a thread is cancelled while its cancellation is disabled, its condvar wait fails with
/// `EINVAL`. This turns that into a spurious wake-up. A destroyed condvar also causes `EINVAL`, but
/// can be told apart because it is zero.
unsafe fn ignore_pending_cancellation(cond: *mut pthread_cond_t, status: c_int) -> c_int {
    // SAFETY: the caller passes a readable condvar.
    if status == libc::EINVAL && unsafe { cond.read_volatile() } != 0 {
        return 0;
    }
    status
}
