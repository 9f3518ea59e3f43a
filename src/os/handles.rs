//! The caller's pthread objects. Making a handle is unsafe; using one is not.

use std::ffi::{c_int, c_void};
use std::ptr;

use libc::{pthread_cond_t, pthread_mutex_t, pthread_t};

use super::errno::check;
use super::{OsError, timed};

unsafe extern "C-unwind" {
    fn pthread_join(thread: pthread_t, result: *mut *mut c_void) -> c_int;
    fn pthread_cond_wait(cond: *mut pthread_cond_t, mutex: *mut pthread_mutex_t) -> c_int;
}

#[derive(Clone, Copy)]
pub(crate) struct Thread(pub(super) pthread_t);

impl Thread {
    /// # Safety
    /// `thread` is zero or joinable, and the handle is not used after a successful join.
    pub(crate) unsafe fn new(thread: pthread_t) -> Result<Self, OsError> {
        // A pthread_t is an address on every supported system, and libc would follow a null one.
        if thread as usize == 0 {
            return Err(OsError::INVALID);
        }
        Ok(Self(thread))
    }

    pub(crate) fn is_current(self) -> bool {
        // SAFETY: pthread_self has no precondition.
        self.0 == unsafe { libc::pthread_self() }
    }

    pub(crate) fn join(self) -> Result<*mut c_void, OsError> {
        // SAFETY: the handle is joinable and `result` is writable.
        joined(|result| unsafe { pthread_join(self.0, result) })
    }

    pub(crate) fn try_join(self) -> Result<*mut c_void, OsError> {
        timed::try_join(self)
    }

    pub(crate) fn join_toward(self, time: i64) -> Result<*mut c_void, OsError> {
        timed::join_toward(self, time)
    }
}

/// Runs one of the join calls, and gives the thread's result.
pub(super) fn joined(
    join: impl FnOnce(&mut *mut c_void) -> c_int + Copy,
) -> Result<*mut c_void, OsError> {
    let mut result = ptr::null_mut();
    check(join(&mut result))?;
    Ok(result)
}

#[derive(Clone, Copy)]
pub(crate) struct Mutex(pub(super) *mut pthread_mutex_t);

impl Mutex {
    /// # Safety
    /// `mutex` is null, or stays initialised while the handle is in use.
    pub(crate) unsafe fn new(mutex: *mut pthread_mutex_t) -> Result<Self, OsError> {
        non_null(mutex).map(Self)
    }

    pub(crate) fn lock(self) -> Result<(), OsError> {
        // SAFETY: the handle is an initialised mutex.
        check(unsafe { libc::pthread_mutex_lock(self.0) })
    }

    pub(crate) fn try_lock(self) -> Result<(), OsError> {
        // SAFETY: the handle is an initialised mutex.
        check(unsafe { libc::pthread_mutex_trylock(self.0) })
    }

    pub(crate) fn lock_toward(self, time: i64) -> Result<(), OsError> {
        timed::lock_toward(self, time)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Condvar(pub(super) *mut pthread_cond_t);

impl Condvar {
    /// # Safety
    /// `cond` is null, or stays initialised while the handle is in use. It waits only with a mutex
    /// that the thread holds, or one that checks its owner.
    pub(crate) unsafe fn new(cond: *mut pthread_cond_t) -> Result<Self, OsError> {
        non_null(cond).map(Self)
    }

    pub(crate) fn wait(self, mutex: Mutex) -> Result<(), OsError> {
        // SAFETY: the handles are initialised and belong together.
        check(unsafe { pthread_cond_wait(self.0, mutex.0) })
    }

    pub(crate) fn wait_toward(self, mutex: Mutex, time: i64) -> Result<(), OsError> {
        timed::wait_toward(self, mutex, time)
    }
}

fn non_null<T>(pointer: *mut T) -> Result<*mut T, OsError> {
    if pointer.is_null() {
        return Err(OsError::INVALID);
    }
    Ok(pointer)
}
