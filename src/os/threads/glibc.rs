//! The timed calls that name their clock, from glibc 2.31 on.

use core::ffi::c_int;

use libc::{CLOCK_MONOTONIC, clockid_t};

pub(super) use super::imports::{pthread_cond_wait as wait, pthread_join as join};
use super::posix;
pub(super) use super::posix::pthread_tryjoin_np as try_join;
use super::types::{
    Joined, Object, pthread_cond_t, pthread_mutex_t, pthread_rwlock_t, pthread_t, sem_t,
};
use crate::os::error::errno_of;
use crate::os::timespec::{Timespec, to_timespec};
use crate::os::{clock, sanitizer};

unsafe extern "C-unwind" {
    fn pthread_clockjoin_np(
        thread: pthread_t,
        result: Joined,
        clock: clockid_t,
        end: &Timespec,
    ) -> c_int;
    fn pthread_mutex_clocklock(
        mutex: *mut pthread_mutex_t,
        clock: clockid_t,
        end: &Timespec,
    ) -> c_int;
    fn pthread_rwlock_clockrdlock(
        lock: *mut pthread_rwlock_t,
        clock: clockid_t,
        end: &Timespec,
    ) -> c_int;
    fn pthread_rwlock_clockwrlock(
        lock: *mut pthread_rwlock_t,
        clock: clockid_t,
        end: &Timespec,
    ) -> c_int;
    fn sem_clockwait(semaphore: *mut sem_t, clock: clockid_t, end: &Timespec) -> c_int;
    fn pthread_cond_clockwait(
        cond: *mut pthread_cond_t,
        mutex: *mut pthread_mutex_t,
        clock: clockid_t,
        end: *const Timespec,
    ) -> c_int;
}

pub(super) unsafe fn claim_toward(object: Object, time: i64) -> Option<c_int> {
    let mut end = to_timespec(time);
    // Below zero glibc gives up by itself. For any other time, the kernel would set a timer.
    if time < 0 {
        end.tv_sec = -1;
    }
    let (monotonic, end) = (CLOCK_MONOTONIC, &end);
    // SAFETY: the caller passes a valid object.
    Some(unsafe {
        match object {
            // ThreadSanitizer may not know these calls, and would then report false races.
            _ if sanitizer::is_present() => posix::claim_toward(object, time)?,
            Object::Thread(thread, result) => pthread_clockjoin_np(thread, result, monotonic, end),
            // Before Linux 5.14 and glibc 2.35, a priority-inheriting mutex has only the wall
            // clock. It refuses this one, or before glibc 2.33 mistakes it for that and times out
            // at once.
            Object::Mutex(mutex) => match pthread_mutex_clocklock(mutex, monotonic, end) {
                libc::ETIMEDOUT if time < 0 || clock::now() >= time => libc::ETIMEDOUT,
                libc::ETIMEDOUT | libc::EINVAL => posix::claim_toward(object, time)?,
                status => status,
            },
            Object::ReadLock(lock) => pthread_rwlock_clockrdlock(lock, monotonic, end),
            Object::WriteLock(lock) => pthread_rwlock_clockwrlock(lock, monotonic, end),
            Object::Semaphore(semaphore) => errno_of(sem_clockwait(semaphore, monotonic, end)),
        }
    })
}

pub(super) unsafe fn expiry(_: *mut pthread_cond_t, time: i64) -> Timespec {
    to_timespec(time)
}

pub(super) unsafe fn wait_by(
    cond: *mut pthread_cond_t,
    mutex: *mut pthread_mutex_t,
    end: *const Timespec,
) -> c_int {
    // SAFETY: the caller passes valid objects.
    unsafe { pthread_cond_clockwait(cond, mutex, CLOCK_MONOTONIC, end) }
}
