//! Semaphores and reader-writer locks (since 1.1)
//!
//! Each has the three forms, and every promise, of the mutex lock. Strict modes such as -std=c99
//! hide pthread_rwlock_t, and these declarations with it: define _POSIX_C_SOURCE as 200112L or
//! more.

use core::ffi::c_int;
use core::ptr;

use super::deadlines::tu_deadline;
use super::enum_args::UnitArg;
use super::join_lock_acquire::{after, take, until};
use super::stop::tu_stop;
use crate::os::threads::{Claim, pthread_rwlock_t, sem_t};

/// Decrements `semaphore`, waiting at most `timeout`. It is a pthread_cancel point. Unlike
/// sem_timedwait, it returns its error and never gives EINTR. See "Sleep, join, wait and lock".
///
/// Errors: ETIMEDOUT.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_timed_acquire(
    semaphore: *mut sem_t,
    timeout: i64,
    unit: UnitArg,
) -> c_int {
    // SAFETY: the caller passes null or initialised objects.
    unsafe { take(Claim::acquire(semaphore), after(timeout, unit)) }
}

/// Decrements `semaphore`, waiting until `deadline` at most, and else gives ETIMEDOUT. See
/// tu_timed_acquire.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_acquire_until(
    semaphore: *mut sem_t,
    deadline: tu_deadline,
) -> c_int {
    // SAFETY: the caller passes null or initialised objects.
    unsafe { take(Claim::acquire(semaphore), until(deadline, ptr::null())) }
}

/// Decrements `semaphore`, giving ETIMEDOUT at `deadline` or ECANCELED once `stop` is requested.
/// See tu_timed_acquire, and "Waits with a stop".
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_acquire_until_or_stop(
    semaphore: *mut sem_t,
    deadline: tu_deadline,
    stop: *mut tu_stop,
) -> c_int {
    // SAFETY: the caller passes null or initialised objects.
    unsafe { take(Claim::acquire(semaphore), until(deadline, stop)) }
}

/// Locks `lock` for reading, waiting at most `timeout`. See "Sleep, join, wait and lock".
///
/// Errors: ETIMEDOUT; EDEADLK, where pthreads notices that the caller holds it for writing.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_timed_read_lock(
    lock: *mut pthread_rwlock_t,
    timeout: i64,
    unit: UnitArg,
) -> c_int {
    // SAFETY: the caller passes null or initialised objects.
    unsafe { take(Claim::read_lock(lock), after(timeout, unit)) }
}

/// Locks `lock` for reading, waiting until `deadline` at most, and else gives ETIMEDOUT. See
/// tu_timed_read_lock.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_read_lock_until(
    lock: *mut pthread_rwlock_t,
    deadline: tu_deadline,
) -> c_int {
    // SAFETY: the caller passes null or initialised objects.
    unsafe { take(Claim::read_lock(lock), until(deadline, ptr::null())) }
}

/// Locks `lock` for reading, giving ETIMEDOUT at `deadline` or ECANCELED once `stop` is requested.
/// See tu_timed_read_lock, and "Waits with a stop".
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_read_lock_until_or_stop(
    lock: *mut pthread_rwlock_t,
    deadline: tu_deadline,
    stop: *mut tu_stop,
) -> c_int {
    // SAFETY: the caller passes null or initialised objects.
    unsafe { take(Claim::read_lock(lock), until(deadline, stop)) }
}

/// Locks `lock` for writing, waiting at most `timeout`. See "Sleep, join, wait and lock".
///
/// Errors: ETIMEDOUT; EDEADLK, where pthreads notices that the caller holds it for writing.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_timed_write_lock(
    lock: *mut pthread_rwlock_t,
    timeout: i64,
    unit: UnitArg,
) -> c_int {
    // SAFETY: the caller passes null or initialised objects.
    unsafe { take(Claim::write_lock(lock), after(timeout, unit)) }
}

/// Locks `lock` for writing, waiting until `deadline` at most, and else gives ETIMEDOUT. See
/// tu_timed_write_lock.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_write_lock_until(
    lock: *mut pthread_rwlock_t,
    deadline: tu_deadline,
) -> c_int {
    // SAFETY: the caller passes null or initialised objects.
    unsafe { take(Claim::write_lock(lock), until(deadline, ptr::null())) }
}

/// Locks `lock` for writing, giving ETIMEDOUT at `deadline` or ECANCELED once `stop` is requested.
/// See tu_timed_write_lock, and "Waits with a stop".
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_write_lock_until_or_stop(
    lock: *mut pthread_rwlock_t,
    deadline: tu_deadline,
    stop: *mut tu_stop,
) -> c_int {
    // SAFETY: the caller passes null or initialised objects.
    unsafe { take(Claim::write_lock(lock), until(deadline, stop)) }
}
