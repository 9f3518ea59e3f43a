//! The timed calls that name a time on the wall clock.
//!
//! Each covers one slice. A step forward ends the slice early, which the caller notices. A step
//! back can stretch the slice in progress, and the time lost comes off the slices after it.

use core::ffi::c_int;

use libc::clockid_t;

use super::imports::pthread_mutex_timedlock;
use super::types::{Joined, Object, pthread_rwlock_t, pthread_t, sem_t};
use crate::os::clock::{self, SECOND, nanos_until, to_nanos};
use crate::os::error::errno_of;
use crate::os::timespec::{Timespec, to_timespec};

const SLICE: i64 = SECOND;

unsafe extern "C-unwind" {
    #[cfg(target_os = "linux")]
    pub(super) fn pthread_tryjoin_np(thread: pthread_t, result: Joined) -> c_int;
    #[cfg_attr(musl_time64, link_name = "__pthread_timedjoin_np_time64")]
    fn pthread_timedjoin_np(thread: pthread_t, result: Joined, end: &Timespec) -> c_int;
    #[cfg_attr(musl_time64, link_name = "__pthread_rwlock_timedrdlock_time64")]
    fn pthread_rwlock_timedrdlock(lock: *mut pthread_rwlock_t, end: &Timespec) -> c_int;
    #[cfg_attr(musl_time64, link_name = "__pthread_rwlock_timedwrlock_time64")]
    fn pthread_rwlock_timedwrlock(lock: *mut pthread_rwlock_t, end: &Timespec) -> c_int;
    #[cfg_attr(musl_time64, link_name = "__sem_timedwait_time64")]
    fn sem_timedwait(semaphore: *mut sem_t, end: &Timespec) -> c_int;
    #[cfg(any(not(target_env = "gnu"), feature = "posix-waits"))]
    #[cfg_attr(musl_time64, link_name = "__pthread_cond_timedwait_time64")]
    pub(super) fn pthread_cond_timedwait(
        cond: *mut super::types::pthread_cond_t,
        mutex: *mut super::types::pthread_mutex_t,
        end: *const Timespec,
    ) -> c_int;
}

/// # Safety
/// The object is valid.
pub(super) unsafe fn claim_toward(object: Object, time: i64) -> Option<c_int> {
    let end = &from_now(libc::CLOCK_REALTIME, nanos_until(time).min(SLICE));
    // SAFETY: as the caller promises.
    Some(unsafe {
        match object {
            Object::Thread(thread, result) => pthread_timedjoin_np(thread, result, end),
            Object::Mutex(mutex) => pthread_mutex_timedlock(mutex, end),
            Object::ReadLock(lock) => pthread_rwlock_timedrdlock(lock, end),
            Object::WriteLock(lock) => pthread_rwlock_timedwrlock(lock, end),
            Object::Semaphore(semaphore) => errno_of(sem_timedwait(semaphore, end)),
        }
    })
}

/// What `clock` will show after `length`. With no time left, or no such clock, it is a time that no
/// step can bring back.
pub(super) fn from_now(clock: clockid_t, length: i64) -> Timespec {
    to_timespec(match clock::read(clock) {
        Ok(now) if length > 0 => to_nanos(now).saturating_add(length),
        _ => 0,
    })
}
