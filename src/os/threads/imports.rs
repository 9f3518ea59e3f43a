//! The calls that every pthreads has.

use core::ffi::c_int;

use super::{pthread_cond_t, pthread_mutex_t, pthread_rwlock_t, pthread_t, sem_t};

crate::os::imports::cancellable! {
    pub(super) safe fn pthread_self() -> pthread_t;
    pub(super) fn pthread_join(thread: pthread_t, result: super::claim::Joined) -> c_int;
    pub(super) fn pthread_mutex_lock(mutex: *mut pthread_mutex_t) -> c_int;
    pub(super) fn pthread_mutex_trylock(mutex: *mut pthread_mutex_t) -> c_int;
    pub(super) fn pthread_mutex_unlock(mutex: *mut pthread_mutex_t) -> c_int;
    pub(super) fn pthread_rwlock_rdlock(lock: *mut pthread_rwlock_t) -> c_int;
    pub(super) fn pthread_rwlock_tryrdlock(lock: *mut pthread_rwlock_t) -> c_int;
    pub(super) fn pthread_rwlock_wrlock(lock: *mut pthread_rwlock_t) -> c_int;
    pub(super) fn pthread_rwlock_trywrlock(lock: *mut pthread_rwlock_t) -> c_int;
    pub(super) fn sem_wait(semaphore: *mut sem_t) -> c_int;
    pub(super) fn sem_trywait(semaphore: *mut sem_t) -> c_int;
    pub(super) fn pthread_cond_wait(
        cond: *mut pthread_cond_t,
        mutex: *mut pthread_mutex_t,
    ) -> c_int;
}

// A waker must not unwind, and this is no cancellation point.
unsafe extern "C" {
    pub(super) fn pthread_cond_broadcast(cond: *mut pthread_cond_t) -> c_int;
}
