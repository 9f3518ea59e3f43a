//! What a thread can wait to take: another thread's result, a lock, or a semaphore's permit.

use core::ffi::{c_int, c_void};

#[cfg(all(target_os = "linux", target_env = "gnu"))]
use super::glibc_mutex::{must_be_tried, try_lock};
use super::imports::*;
use super::library;
use super::types::{Joined, Object, non_null, pthread_mutex_t, pthread_rwlock_t, pthread_t, sem_t};
use crate::os::error::{check, errno_of};
use crate::os::{OsError, errno};
#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
use pthread_mutex_trylock as try_lock;

/// To each constructor, the caller passes null, or an object that stays as pthreads wants it while
/// the claim is in use. A claim that has succeeded is not used again.
#[derive(Clone, Copy)]
pub(crate) struct Claim(Object);

impl Claim {
    /// A time for [`take_toward`](Self::take_toward) that need not reach the kernel.
    pub(crate) const LONG_AGO: i64 = -1;

    pub(crate) unsafe fn join(thread: pthread_t, result: Joined) -> Result<Self, OsError> {
        // No thread is zero on any supported system, and most would follow it as an address.
        non_null(thread as *mut c_void).map(|_| Self(Object::Thread(thread, result)))
    }

    pub(crate) unsafe fn lock(mutex: *mut pthread_mutex_t) -> Result<Self, OsError> {
        non_null(mutex).map(Object::Mutex).map(Self)
    }

    pub(crate) unsafe fn read_lock(lock: *mut pthread_rwlock_t) -> Result<Self, OsError> {
        non_null(lock).map(Object::ReadLock).map(Self)
    }

    pub(crate) unsafe fn write_lock(lock: *mut pthread_rwlock_t) -> Result<Self, OsError> {
        non_null(lock).map(Object::WriteLock).map(Self)
    }

    pub(crate) unsafe fn acquire(semaphore: *mut sem_t) -> Result<Self, OsError> {
        non_null(semaphore).map(Object::Semaphore).map(Self)
    }

    pub(crate) fn is_lock(self) -> bool {
        !matches!(self.0, Object::Thread(..) | Object::Semaphore(_))
    }

    /// Gives [`OsError::BUSY`] instead of blocking, and leaves `errno` alone.
    // For a free lock: see `ffi/join_lock_acquire.rs`.
    #[inline(always)]
    pub(crate) fn try_take(self) -> Result<(), OsError> {
        // SAFETY: the object is valid, as the constructor was promised.
        let attempt = || unsafe { try_take(self.0) };
        check(match self.0 {
            // musl, and glibc when only trying, would not notice.
            Object::Thread(thread, _) if thread == pthread_self() => OsError::DEADLOCK.code(),
            // There these only change a word, and take no longer than a look at errno would.
            Object::Mutex(_) | Object::ReadLock(_) | Object::WriteLock(_)
                if cfg!(target_os = "linux") =>
            {
                attempt()
            }
            _ => errno::kept_during(attempt),
        })
    }

    /// Blocks with no timeout. A signal may interrupt it.
    pub(crate) fn take(self) -> Result<(), OsError> {
        // SAFETY: the object is valid, as the constructor was promised.
        check(unsafe {
            match self.0 {
                Object::Thread(thread, result) => library::join(thread, result),
                Object::Mutex(mutex) => pthread_mutex_lock(mutex),
                Object::ReadLock(lock) => pthread_rwlock_rdlock(lock),
                Object::WriteLock(lock) => pthread_rwlock_wrlock(lock),
                Object::Semaphore(semaphore) => errno_of(sem_wait(semaphore)),
            }
        })
    }

    /// May give [`OsError::TIMED_OUT`] or [`OsError::BUSY`] at any time.
    pub(crate) fn take_toward(self, time: i64) -> Result<(), OsError> {
        #[cfg(all(target_os = "linux", target_env = "gnu"))]
        // SAFETY: the object is valid, as the constructor was promised.
        if matches!(self.0, Object::Mutex(mutex) if unsafe { must_be_tried(mutex) }) {
            return self.try_take();
        }
        // SAFETY: the object is valid, as the constructor was promised.
        check(unsafe { library::claim_toward(self.0, time).unwrap_or_else(|| try_take(self.0)) })
    }
}

/// # Safety
/// The object is valid.
// For a free lock too.
#[inline(always)]
unsafe fn try_take(object: Object) -> c_int {
    // SAFETY: as the caller promises.
    unsafe {
        match object {
            Object::Thread(thread, result) => library::try_join(thread, result),
            Object::Mutex(mutex) => try_lock(mutex),
            Object::ReadLock(lock) => pthread_rwlock_tryrdlock(lock),
            Object::WriteLock(lock) => pthread_rwlock_trywrlock(lock),
            Object::Semaphore(semaphore) => match errno_of(sem_trywait(semaphore)) {
                libc::EAGAIN | libc::EINTR => libc::EBUSY,
                status => status,
            },
        }
    }
}
