//! A condition variable with its mutex.

use super::imports::*;
use super::library;
use super::types::{non_null, pthread_cond_t, pthread_mutex_t};
use crate::os::error::check;
use crate::os::latch::{Latch, Waker};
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
        // SAFETY: the objects are initialised and belong together.
        check(unsafe { library::wait_by(self.cond, self.mutex, &library::expiry(self.cond, time)) })
    }

    /// Also wakes when the latch is set, as a rule, and does not wait if it is. A listed waiter
    /// must not be unwound, so this is no cancellation point.
    pub(crate) fn wait_toward_or_latch(self, time: i64, latch: &Latch) -> Result<(), OsError> {
        let waker = &Broadcast(self);
        let wait = || self.wait_toward(time);
        cancel::disabled_during(|| latch.listed_during(waker, wait))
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
}

struct Broadcast(Condvar);

// SAFETY: any thread may broadcast.
unsafe impl Sync for Broadcast {}

impl Waker for Broadcast {
    fn wake(&self) {
        self.0.broadcast();
    }
}
