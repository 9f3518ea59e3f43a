//! The types of the caller's pthread objects.

#![allow(non_camel_case_types)]

use core::ffi::c_void;

#[cfg(unix)]
pub(crate) use libc::{pthread_cond_t, pthread_mutex_t, pthread_rwlock_t, pthread_t, sem_t};
#[cfg(windows)]
pub(crate) use winpthreads::*;

use crate::os::OsError;

#[cfg(windows)]
mod winpthreads {
    pub(crate) type pthread_t = usize;
    pub(crate) type pthread_cond_t = isize;
    pub(crate) type pthread_mutex_t = isize;
    pub(crate) type pthread_rwlock_t = isize;
    pub(crate) type sem_t = *mut core::ffi::c_void;
}

/// Where a join stores the thread's result.
pub(super) type JoinResult = *mut *mut c_void;

#[derive(Clone, Copy)]
pub(super) enum Object {
    Thread(pthread_t, JoinResult),
    Mutex(*mut pthread_mutex_t),
    ReadLock(*mut pthread_rwlock_t),
    WriteLock(*mut pthread_rwlock_t),
    Semaphore(*mut sem_t),
}

pub(super) fn non_null<T>(pointer: *mut T) -> Result<*mut T, OsError> {
    if pointer.is_null() {
        return Err(OsError::INVALID);
    }
    Ok(pointer)
}
