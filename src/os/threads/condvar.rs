//! A condition variable with its mutex.

use core::cell::UnsafeCell;
use core::ptr;
use core::sync::atomic::{Ordering, fence};

use super::imports::*;
use super::library;
use super::types::{non_null, pthread_cond_t, pthread_mutex_t};
use crate::os::error::check;
use crate::os::latch::Latch;
use crate::os::timespec::Timespec;
use crate::os::{OsError, blocking, cancel};

#[derive(Clone, Copy)]
pub(crate) struct Condvar {
    cond: *mut pthread_cond_t,
    mutex: *mut pthread_mutex_t,
}

impl Condvar {
    /// # Safety
    /// Each is null, or stays initialised while the handle is in use. The thread holds the mutex,
    /// unless it is one that checks its owner.
    pub(crate) unsafe fn new(
        cond: *mut pthread_cond_t,
        mutex: *mut pthread_mutex_t,
    ) -> Result<Self, OsError> {
        Ok(Self {
            cond: non_null(cond)?,
            mutex: non_null(mutex)?,
        })
    }

    pub(crate) fn broadcast(self) {
        // SAFETY: the condvar is initialised.
        unsafe { pthread_cond_broadcast(self.cond) };
    }

    pub(crate) fn wait(self) -> Result<(), OsError> {
        // SAFETY: the objects are initialised and belong together.
        check(unsafe { library::wait(self.cond, self.mutex) })
    }

    pub(crate) fn wait_toward(self, time: i64) -> Result<(), OsError> {
        // SAFETY: the condvar is initialised.
        self.wait_by(&unsafe { library::expiry(self.cond, time) })
    }

    /// Also wakes when the latch is set, as a rule, and does not wait if it is. A listed waiter
    /// must not be unwound, so this is no cancellation point.
    pub(crate) fn wait_toward_or_latch(self, time: i64, latch: &Latch) -> Result<(), OsError> {
        // SAFETY: the condvar is initialised.
        let expiry = UnsafeCell::new(unsafe { library::expiry(self.cond, time) });
        let waker = &Waker {
            condvar: self,
            expiry,
        };
        let wait = || self.wait_by(waker.expiry.get());
        cancel::disabled_during(|| latch.listed_during(&|| waker.wake(), wait))
            .unwrap_or(Err(OsError::STOPPED))
    }

    /// Lets go of the mutex for a while, without taking a notification from those who wait.
    pub(crate) fn release_toward(self, time: i64) -> Result<(), OsError> {
        // SAFETY: the thread holds the mutex, or the mutex refuses.
        check(unsafe { pthread_mutex_unlock(self.mutex) })?;
        blocking::pause_toward(time);
        // SAFETY: the mutex is initialised.
        check(unsafe { pthread_mutex_lock(self.mutex) })
    }

    fn wait_by(self, expiry: *const Timespec) -> Result<(), OsError> {
        // SAFETY: the objects are initialised and belong together, and both callers own the time.
        check(unsafe { library::wait_by(self.cond, self.mutex, expiry) })
    }
}

struct Waker {
    condvar: Condvar,
    expiry: UnsafeCell<Timespec>,
}

// SAFETY: any thread may broadcast, and the latch runs one `wake` at a time.
unsafe impl Sync for Waker {}

impl Waker {
    /// A broadcast misses a waiter that is still on its way in. Most C libraries read the time only
    /// after that, so moving it into the past ends such a wait at once. POSIX does not promise
    /// this, and nothing rests on it: the wait is short in any case.
    fn wake(&self) {
        // SAFETY: the time is alive, and only C reads it. Any mix of its old and new bytes is
        // valid.
        unsafe { ptr::write_volatile(&raw mut (*self.expiry.get()).tv_sec, 0) };
        fence(Ordering::SeqCst);
        self.condvar.broadcast();
    }
}
