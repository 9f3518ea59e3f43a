//! Android, from API level 28 on.

use core::ffi::c_int;

pub(super) use super::imports::{pthread_cond_wait as wait, pthread_join as join};
use super::types::{
    Joined, Object, pthread_cond_t, pthread_mutex_t, pthread_rwlock_t, pthread_t, sem_t,
};
use crate::os::error::errno_of;
use crate::os::timespec::{Timespec, to_timespec};

unsafe extern "C" {
    fn pthread_gettid_np(thread: pthread_t) -> libc::pid_t;
    fn pthread_mutex_timedlock_monotonic_np(mutex: *mut pthread_mutex_t, end: &Timespec) -> c_int;
    fn pthread_rwlock_timedrdlock_monotonic_np(
        lock: *mut pthread_rwlock_t,
        end: &Timespec,
    ) -> c_int;
    fn pthread_rwlock_timedwrlock_monotonic_np(
        lock: *mut pthread_rwlock_t,
        end: &Timespec,
    ) -> c_int;
    fn sem_timedwait_monotonic_np(semaphore: *mut sem_t, end: &Timespec) -> c_int;
    #[link_name = "pthread_cond_timedwait_monotonic_np"]
    pub(super) fn wait_by(
        cond: *mut pthread_cond_t,
        mutex: *mut pthread_mutex_t,
        end: *const Timespec,
    ) -> c_int;
}

/// The kernel zeroes the id when the thread has ended, which is what `pthread_join` waits for.
pub(super) unsafe fn try_join(thread: pthread_t, result: Joined) -> c_int {
    // SAFETY: the caller passes a joinable thread.
    unsafe {
        match pthread_gettid_np(thread) {
            0 => join(thread, result),
            _ => libc::EBUSY,
        }
    }
}

pub(super) unsafe fn claim_toward(object: Object, time: i64) -> Option<c_int> {
    let end = &to_timespec(time);
    // SAFETY: the caller passes a valid object.
    Some(unsafe {
        match object {
            Object::Thread(..) => return None,
            Object::Mutex(mutex) => pthread_mutex_timedlock_monotonic_np(mutex, end),
            Object::ReadLock(lock) => pthread_rwlock_timedrdlock_monotonic_np(lock, end),
            Object::WriteLock(lock) => pthread_rwlock_timedwrlock_monotonic_np(lock, end),
            Object::Semaphore(semaphore) => errno_of(sem_timedwait_monotonic_np(semaphore, end)),
        }
    })
}

pub(super) unsafe fn expiry(_: *mut pthread_cond_t, time: i64) -> Timespec {
    to_timespec(time)
}
