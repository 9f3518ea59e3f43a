//! FreeBSD, where a condvar is a pointer and does not show its clock.

use core::ffi::c_int;

use libc::clockid_t;

pub(super) use super::imports::{pthread_cond_wait as wait, pthread_join as join};
use super::posix;
pub(super) use super::posix::claim_toward;
use super::types::{Joined, Object, pthread_cond_t, pthread_mutex_t, pthread_t};
use crate::os::clock::nanos_until;
use crate::os::timespec::{Timespec, to_timespec};
use crate::os::weak::weak;

type ClockWait = unsafe extern "C-unwind" fn(
    *mut pthread_cond_t,
    *mut pthread_mutex_t,
    clockid_t,
    *const Timespec,
) -> c_int;

weak!(fn pthread_cond_clockwait: ClockWait);

pub(super) unsafe fn try_join(thread: pthread_t, result: Joined) -> c_int {
    // SAFETY: the caller passes a joinable thread.
    match unsafe { claim_toward(Object::Thread(thread, result), 0) } {
        None | Some(libc::ETIMEDOUT) => libc::EBUSY,
        Some(status) => status,
    }
}

pub(super) unsafe fn expiry(_: *mut pthread_cond_t, time: i64) -> Timespec {
    match pthread_cond_clockwait() {
        Some(_) => to_timespec(time),
        None => posix::from_now(libc::CLOCK_REALTIME, nanos_until(time)),
    }
}

pub(super) unsafe fn wait_by(
    cond: *mut pthread_cond_t,
    mutex: *mut pthread_mutex_t,
    end: *const Timespec,
) -> c_int {
    // SAFETY: the caller passes valid objects.
    unsafe {
        match pthread_cond_clockwait() {
            Some(clock_wait) => clock_wait(cond, mutex, libc::CLOCK_MONOTONIC, end),
            None => posix::pthread_cond_timedwait(cond, mutex, end),
        }
    }
}
