//! MinGW's pthreads.

use core::ffi::c_int;

use super::imports::{pthread_cond_wait, pthread_join, pthread_mutex_timedlock};
use super::types::{Joined, Object, pthread_cond_t, pthread_mutex_t, pthread_t};
use crate::os::blocking::{Handle, await_object, cancellation_event, millis_until};
use crate::os::cancel;
use crate::os::timespec::{Timespec, to_timespec};

crate::os::imports::cancellable! {
    safe fn pthread_gethandle(thread: pthread_t) -> Handle;
    // Newer headers give it another name, and the library keeps this one too.
    fn pthread_cond_timedwait_relative_np(
        cond: *mut pthread_cond_t,
        mutex: *mut pthread_mutex_t,
        length: *const Timespec,
    ) -> c_int;
}

/// Its own `pthread_join` is no cancellation point, and `_pthread_tryjoin` trusts a flag that is
/// set before the thread has ended.
unsafe fn join_within(thread: pthread_t, result: Joined, millis: u32) -> c_int {
    let handle = pthread_gethandle(thread);
    if handle.is_null() {
        return libc::ESRCH;
    }
    // SAFETY: the caller passes a joinable thread, whose handle stays open until it is joined.
    unsafe {
        match await_object(handle, cancellation_event(), millis) {
            Ok(true) => pthread_join(thread, result),
            Ok(false) => {
                cancel::point();
                libc::EBUSY
            }
            Err(error) => error.code(),
        }
    }
}

pub(super) unsafe fn try_join(thread: pthread_t, result: Joined) -> c_int {
    // SAFETY: the caller passes a joinable thread.
    unsafe { join_within(thread, result, 0) }
}

pub(super) unsafe fn join(thread: pthread_t, result: Joined) -> c_int {
    // SAFETY: the caller passes a joinable thread.
    unsafe { join_within(thread, result, u32::MAX) }
}

pub(super) unsafe fn claim_toward(object: Object, time: i64) -> Option<c_int> {
    // SAFETY: the caller passes a valid object.
    Some(unsafe {
        match object {
            Object::Thread(thread, result) => join_within(thread, result, millis_until(time)),
            // Its timed locks start the timeout again whenever they lose a race, so they are only
            // tried. With a time in the past, this one also notices a relock.
            Object::Mutex(mutex) => pthread_mutex_timedlock(mutex, &to_timespec(0)),
            Object::ReadLock(_) | Object::WriteLock(_) => return None,
            // No one name for the timed call links with every version of winpthreads.
            Object::Semaphore(_) => return None,
        }
    })
}

pub(super) unsafe fn expiry(_: *mut pthread_cond_t, time: i64) -> Timespec {
    to_timespec(i64::from(millis_until(time)) * 1_000_000)
}

pub(super) unsafe fn wait(cond: *mut pthread_cond_t, mutex: *mut pthread_mutex_t) -> c_int {
    // SAFETY: the caller passes valid objects.
    unsafe { despite_cancellation(cond, pthread_cond_wait(cond, mutex)) }
}

pub(super) unsafe fn wait_by(
    cond: *mut pthread_cond_t,
    mutex: *mut pthread_mutex_t,
    length: *const Timespec,
) -> c_int {
    // SAFETY: the caller passes valid objects.
    unsafe {
        despite_cancellation(
            cond,
            pthread_cond_timedwait_relative_np(cond, mutex, length),
        )
    }
}

/// A cancellation that is held off wakes the waiter with `EINVAL`. So does a destroyed condvar,
/// which is zero.
unsafe fn despite_cancellation(cond: *mut pthread_cond_t, status: c_int) -> c_int {
    // SAFETY: the caller passes a readable condvar.
    if status == libc::EINVAL && unsafe { cond.read_volatile() } != 0 {
        return 0;
    }
    status
}
