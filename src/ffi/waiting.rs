//! Sleep, join, wait and lock
//!
//! - A timeout becomes one deadline on the monotonic clock, once. Nothing times out early, and
//!   neither signals nor a change of the wall clock alter the length of a wait.
//! - A timeout too large to represent, about 292 years, means never. -1 does not.
//! - With a timeout of zero or less, or a deadline that has passed, a join or a lock only tries.
//! - Sleep, join and wait are pthread_cancel points, even when they do not block. The caller's
//!   clean-up handlers and C++ destructors run. Lock is no such point.
//! - Errors from pthreads, such as EOWNERDEAD, EPERM and EDEADLK, come through unchanged.
//!
//! All of this holds on glibc. docs/platforms.md gives the limits of other C libraries.

use core::ffi::c_int;

use super::boundary::wait_status;
use super::deadlines::tu_deadline;
use super::enum_args::UnitArg;
use crate::os::OsError;
use crate::wait;
#[cfg(pthreads)]
use {
    super::join_lock_acquire::{after, join, take, until},
    super::stoppable_waits::tu_wait_until_or_stop,
    crate::os::threads::{Claim, Condvar, pthread_cond_t, pthread_mutex_t, pthread_t},
    core::{ffi::c_void, ptr},
};

/// Sleeps for `timeout`, whatever signals arrive. Zero or less returns 0 at once. See "Sleep, join,
/// wait and lock".
///
/// Example: tu_sleep(2, TU_MILLISECONDS) == 0
#[unsafe(no_mangle)]
pub extern "C-unwind" fn tu_sleep(timeout: i64, unit: UnitArg) -> c_int {
    wait_status(|| wait::sleep(timeout, unit.get().or(Err(OsError::INVALID))?))
}

/// Joins `thread`, waiting at most `timeout`. On success the thread's return value is stored in
/// `*result`, unless `result` is null. See "Sleep, join, wait and lock".
///
/// Errors: ETIMEDOUT, after which the thread is still joinable; EDEADLK for the calling thread;
/// on macOS EPERM or ENOTSUP, if a sandbox refuses to tell whether the thread has ended.
#[cfg(pthreads)]
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_timed_join(
    thread: pthread_t,
    result: *mut *mut c_void,
    timeout: i64,
    unit: UnitArg,
) -> c_int {
    // SAFETY: the caller passes a joinable thread, and null or a writable pointer.
    unsafe { join(thread, result, after(timeout, unit)) }
}

/// Waits on `cond`, on whichever clock it was created, for at most `timeout`. The caller holds
/// `mutex`, and holds it again on return. As in Java, zero or less gives ETIMEDOUT without
/// releasing it; with any other timeout, other threads get their turn. See "Sleep, join, wait and
/// lock".
///
/// 0 may be a spurious wake-up, though the library adds none. To wait for a condition, loop over
/// tu_wait_until: a loop over this function starts the timeout again on each turn.
///
/// On a FreeBSD that lacks pthread_cond_clockwait, `cond` must be on the default clock, in this and
/// every other wait on it. On another clock it would not time out.
///
/// Errors: ETIMEDOUT.
#[cfg(pthreads)]
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_timed_wait(
    cond: *mut pthread_cond_t,
    mutex: *mut pthread_mutex_t,
    timeout: i64,
    unit: UnitArg,
) -> c_int {
    wait_status(|| {
        // SAFETY: the caller passes null or initialised objects, and holds the mutex.
        let condvar = unsafe { Condvar::new(cond, mutex) }?;
        wait::condvar::wait(condvar, timeout, unit.get().or(Err(OsError::INVALID))?)
    })
}

/// Locks `mutex`, waiting at most `timeout`. See "Sleep, join, wait and lock".
///
/// Errors: ETIMEDOUT; EOWNERDEAD, with the mutex held, if it is robust and its owner died; EDEADLK
/// if it checks for errors and the caller holds it. Zero or less is pthread_mutex_trylock, to which
/// such a mutex is merely busy, and so gives ETIMEDOUT.
#[cfg(pthreads)]
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_timed_lock(
    mutex: *mut pthread_mutex_t,
    timeout: i64,
    unit: UnitArg,
) -> c_int {
    // SAFETY: the caller passes null or an initialised mutex.
    unsafe { take(Claim::lock(mutex), after(timeout, unit)) }
}

/// Sleeps until `deadline`, whatever signals arrive. One that has passed returns 0 at once. See
/// "Sleep, join, wait and lock".
#[unsafe(no_mangle)]
pub extern "C-unwind" fn tu_sleep_until(deadline: tu_deadline) -> c_int {
    wait_status(|| wait::sleep_until(deadline.get()))
}

/// Sleeps until `deadline` or a signal. Call it again with the same deadline to go on. A signal
/// just before the sleep does not end it; with a tu_stop none is lost.
///
/// Errors: EINTR once a signal handler has run during the sleep, with or without SA_RESTART.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn tu_sleep_until_interruptible(deadline: tu_deadline) -> c_int {
    wait_status(|| wait::sleep_until_interruptible(deadline.get()))
}

/// Sleeps until `deadline`, waking early and spinning for the rest, in order to return on time. The
/// spin takes a few hundred microseconds at most. The thread's settings are left as they were
/// found.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn tu_sleep_until_precise(deadline: tu_deadline) -> c_int {
    wait_status(|| wait::sleep_until_precise(deadline.get()))
}

/// Joins `thread`, waiting until `deadline` at most, and else gives ETIMEDOUT. See tu_timed_join
/// for `result` and the other errors.
#[cfg(pthreads)]
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_join_until(
    thread: pthread_t,
    result: *mut *mut c_void,
    deadline: tu_deadline,
) -> c_int {
    // SAFETY: the caller passes a joinable thread, and null or a writable pointer.
    unsafe { join(thread, result, until(deadline, ptr::null())) }
}

/// Waits on `cond`, with `mutex` held, until `deadline` at most. Loop while the condition is false
/// and the result is 0. A deadline that has passed still releases the mutex, for some tens of
/// microseconds, and gives ETIMEDOUT. See tu_timed_wait.
#[cfg(pthreads)]
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_wait_until(
    cond: *mut pthread_cond_t,
    mutex: *mut pthread_mutex_t,
    deadline: tu_deadline,
) -> c_int {
    // SAFETY: both functions have the same contract.
    unsafe { tu_wait_until_or_stop(cond, mutex, deadline, ptr::null_mut()) }
}

/// Locks `mutex`, waiting until `deadline` at most, and else gives ETIMEDOUT. A relock gives
/// EDEADLK even if the deadline has passed. See tu_timed_lock for the other errors.
#[cfg(pthreads)]
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_lock_until(
    mutex: *mut pthread_mutex_t,
    deadline: tu_deadline,
) -> c_int {
    // SAFETY: the caller passes null or an initialised mutex.
    unsafe { take(Claim::lock(mutex), until(deadline, ptr::null())) }
}
