//! Waits with a stop (since 1.1)
//!
//! Each function named `_or_stop` is its `_until` form, and exactly that if `stop` is null.
//! Otherwise:
//!
//! - A stopped wait gives ECANCELED. The thread is still joinable, the lock is not taken, and a
//!   condvar waiter holds its mutex again. A wait that has taken its lock or its thread gives 0.
//! - A stop requested beforehand gives ECANCELED at once, even if the lock is free or the deadline
//!   has passed. No request is lost, whenever it comes.
//! - Scheduling aside, a sleep ends at once. A condvar wait does as a rule, and within 100 ms at
//!   worst or from a signal. The others end within 20 ms. tu_stop_set_interval changes both times.
//! - Where the plain wait is a pthread_cancel point, this one acts on a pending cancellation on
//!   entry, but need not be woken by one.

use core::ffi::c_int;

use super::boundary::wait_status;
use super::deadlines::tu_deadline;
use super::stop::{optional_stop, tu_stop};
use crate::os::clock::Wake;
use crate::wait;
#[cfg(pthreads)]
use {
    super::join_lock_acquire::{join, take, until},
    crate::os::threads::{Claim, Condvar, pthread_cond_t, pthread_mutex_t, pthread_t},
    core::ffi::c_void,
};

/// Sleeps until `deadline`, or gives ECANCELED once `stop` is requested. See "Waits with a stop".
///
/// Example: tu_sleep_until_or_stop(tu_deadline_after(1, TU_MICROSECONDS), NULL) == 0
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_sleep_until_or_stop(
    deadline: tu_deadline,
    stop: *mut tu_stop,
) -> c_int {
    // SAFETY: the caller passes null or a stop.
    let stop = unsafe { optional_stop(stop) };
    wait_status(|| wait::sleep::until(Wake::Monotonic(deadline.nanos), stop?))
}

/// Joins `thread`, giving ETIMEDOUT at `deadline` or ECANCELED once `stop` is requested. After
/// either it is still joinable. See tu_timed_join, and "Waits with a stop".
#[cfg(pthreads)]
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_join_until_or_stop(
    thread: pthread_t,
    result: *mut *mut c_void,
    deadline: tu_deadline,
    stop: *mut tu_stop,
) -> c_int {
    // SAFETY: the caller passes a joinable thread, and null or valid pointers.
    unsafe { join(thread, result, until(deadline, stop)) }
}

/// Waits on `cond`, with `mutex` held, giving ETIMEDOUT at `deadline` or ECANCELED once `stop` is
/// requested. Call it in a loop: with a stop it gives 0, as a spurious wake-up, each time that it
/// looks. A request also wakes the other waiters on `cond`, and a stopped waiter swallows no
/// notification. `cond` must outlive the call. Once that has returned or been cancelled, nothing
/// touches `cond` or `mutex`, and they may be destroyed at once. See tu_timed_wait, and "Waits with
/// a stop".
#[cfg(pthreads)]
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_wait_until_or_stop(
    cond: *mut pthread_cond_t,
    mutex: *mut pthread_mutex_t,
    deadline: tu_deadline,
    stop: *mut tu_stop,
) -> c_int {
    wait_status(|| {
        // SAFETY: the caller passes null or initialised objects, and holds the mutex.
        let (condvar, stop) = unsafe { (Condvar::new(cond, mutex)?, optional_stop(stop)?) };
        wait::condvar::wait_until(condvar, deadline.get(), stop)
    })
}

/// Locks `mutex`, giving ETIMEDOUT at `deadline` or ECANCELED once `stop` is requested. After
/// either the mutex is not held. See tu_timed_lock, and "Waits with a stop".
#[cfg(pthreads)]
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_lock_until_or_stop(
    mutex: *mut pthread_mutex_t,
    deadline: tu_deadline,
    stop: *mut tu_stop,
) -> c_int {
    // SAFETY: the caller passes null or initialised objects.
    unsafe { take(Claim::lock(mutex), until(deadline, stop)) }
}
