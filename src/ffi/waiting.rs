//! Waiting
//!
//! - A timeout becomes one deadline on CLOCK_MONOTONIC, once. Nothing times out early, and neither
//!   signals nor a change of the wall clock alter the length of a wait.
//! - A timeout too large to represent, about 292 years, means never.
//! - A timeout of zero or less, like a deadline that has passed, never blocks.
//! - Sleep, join and wait are pthread_cancel points, even when they do not block. The caller's
//!   clean-up handlers and C++ destructors run. Lock is no such point.
//! - Errors from pthreads, such as EOWNERDEAD, EPERM and EDEADLK, come through unchanged.
//!
//! All of this holds on glibc. docs/platforms.md gives the limits of other C libraries.

use std::ffi::{c_int, c_void};

use libc::{pthread_cond_t, pthread_mutex_t, pthread_t};

use super::boundary::value_or_zero;
use super::durations::tu_duration;
use super::enum_args::UnitArg;
use crate::os::{Condvar, Mutex, OsError, Thread, errno};
use crate::wait::{self, Deadline};

/// A reading of CLOCK_MONOTONIC in nanoseconds. INT64_MAX means never.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct tu_deadline {
    pub nanos: i64,
}

impl tu_deadline {
    fn get(self) -> Deadline {
        Deadline::from_nanos(self.nanos)
    }
}

impl From<Deadline> for tu_deadline {
    fn from(deadline: Deadline) -> Self {
        Self {
            nanos: deadline.nanos(),
        }
    }
}

/// Gives the status of a wait, and undoes what the system calls did to `errno`.
fn status(wait: impl FnOnce() -> Result<(), OsError> + Copy) -> c_int {
    let before = errno::get();
    let outcome = wait();
    errno::set(before);
    outcome.err().map_or(0, OsError::code)
}

/// Runs the deadline form of a wait for a timeout.
fn within(timeout: i64, unit: UnitArg, wait: impl FnOnce(tu_deadline) -> c_int + Copy) -> c_int {
    match unit.get() {
        Ok(unit) => wait(Deadline::after(timeout, unit).into()),
        Err(_) => libc::EINVAL,
    }
}

/// Sleeps for `timeout`, whatever signals arrive. Zero or less returns 0 at once.
///
/// Example: tu_sleep(2, TU_MILLISECONDS) == 0
#[unsafe(no_mangle)]
pub extern "C-unwind" fn tu_sleep(timeout: i64, unit: UnitArg) -> c_int {
    within(timeout, unit, |deadline| tu_sleep_until(deadline))
}

/// Joins `thread`, waiting at most `timeout`. Zero or less tries once. On success the thread's
/// return value is stored in `*result`, unless `result` is null.
///
/// Errors: ETIMEDOUT, after which the thread is still joinable; EDEADLK for the calling thread;
/// ENOTSUP on macOS, unless the timeout means never.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_timed_join(
    thread: pthread_t,
    result: *mut *mut c_void,
    timeout: i64,
    unit: UnitArg,
) -> c_int {
    // SAFETY: both functions have the same contract.
    within(timeout, unit, |deadline| unsafe {
        tu_join_until(thread, result, deadline)
    })
}

/// Waits on `cond`, on whichever clock it was created, for at most `timeout`. The caller holds
/// `mutex`, and holds it again on return. Zero or less gives ETIMEDOUT without releasing it.
///
/// 0 may be a spurious wake-up. To wait for a condition, loop over tu_wait_until: a loop over this
/// function starts the timeout again on each turn.
///
/// Errors: ETIMEDOUT.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_timed_wait(
    cond: *mut pthread_cond_t,
    mutex: *mut pthread_mutex_t,
    timeout: i64,
    unit: UnitArg,
) -> c_int {
    // SAFETY: both functions have the same contract.
    within(timeout, unit, |deadline| unsafe {
        tu_wait_until(cond, mutex, deadline)
    })
}

/// Locks `mutex`, waiting at most `timeout`. Zero or less tries once.
///
/// Errors: ETIMEDOUT; EOWNERDEAD, with the mutex held, if it is robust and its owner died.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_timed_lock(
    mutex: *mut pthread_mutex_t,
    timeout: i64,
    unit: UnitArg,
) -> c_int {
    // SAFETY: both functions have the same contract.
    within(timeout, unit, |deadline| unsafe {
        tu_lock_until(mutex, deadline)
    })
}

/// The deadline `timeout` from now. A bad unit gives an expired deadline and sets errno.
///
/// Example: tu_deadline_after(INT64_MAX, TU_SECONDS).nanos == INT64_MAX
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_after(timeout: i64, unit: UnitArg) -> tu_deadline {
    value_or_zero(|| Ok(Deadline::after(timeout, unit.get()?).into()))
}

/// The deadline `timeout` from now. A bad duration gives an expired deadline and sets errno.
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_after_duration(timeout: tu_duration) -> tu_deadline {
    value_or_zero(|| Ok(Deadline::after_duration(timeout.get()?).into()))
}

/// Moves a deadline by `amount`, which may be negative. Saturates, and INT64_MAX does not move. A
/// bad unit gives an expired deadline and sets errno.
///
/// Example: tu_deadline_add((tu_deadline){5}, 2, TU_MICROSECONDS).nanos == 2005
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_add(
    deadline: tu_deadline,
    amount: i64,
    unit: UnitArg,
) -> tu_deadline {
    value_or_zero(|| Ok(deadline.get().saturating_add(amount, unit.get()?).into()))
}

/// The time left, rounded up: 0 once the deadline has passed, INT64_MAX for never. A bad unit
/// gives 0 and sets errno.
///
/// Example: tu_deadline_remaining(tu_deadline_after(90, TU_MINUTES), TU_HOURS) == 2
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_remaining(deadline: tu_deadline, unit: UnitArg) -> i64 {
    value_or_zero(|| Ok(deadline.get().remaining(unit.get()?)))
}

/// The time left as poll and epoll_wait take it: milliseconds rounded up, at most INT_MAX, 0 once
/// the deadline has passed, -1 for never.
///
/// Example: tu_deadline_poll_timeout(tu_deadline_after(30, TU_DAYS)) == INT_MAX
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_poll_timeout(deadline: tu_deadline) -> c_int {
    deadline.get().poll_timeout()
}

/// tu_sleep, to a deadline.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn tu_sleep_until(deadline: tu_deadline) -> c_int {
    status(|| wait::sleep_until(deadline.get()))
}

/// Sleeps until `deadline` or a signal. Call it again with the same deadline to go on.
///
/// Errors: EINTR once a signal handler has run during the sleep, with or without SA_RESTART.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn tu_sleep_until_interruptible(deadline: tu_deadline) -> c_int {
    status(|| wait::sleep_until_interruptible(deadline.get()))
}

/// tu_sleep_until, but it wakes early and spins for the rest, in order to return on time. The spin
/// takes a few hundred microseconds at most. The thread's settings are left as they were found.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn tu_sleep_until_precise(deadline: tu_deadline) -> c_int {
    status(|| wait::sleep_until_precise(deadline.get()))
}

/// tu_timed_join, to a deadline.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_join_until(
    thread: pthread_t,
    result: *mut *mut c_void,
    deadline: tu_deadline,
) -> c_int {
    status(|| {
        // SAFETY: the caller passes a joinable thread.
        let value = wait::join_until(unsafe { Thread::new(thread) }?, deadline.get())?;
        if !result.is_null() {
            // SAFETY: the caller passes null or a writable pointer.
            unsafe { result.write_unaligned(value) };
        }
        Ok(())
    })
}

/// tu_timed_wait, to a deadline. Loop while the condition is false and the result is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_wait_until(
    cond: *mut pthread_cond_t,
    mutex: *mut pthread_mutex_t,
    deadline: tu_deadline,
) -> c_int {
    status(|| {
        // SAFETY: the caller passes null or initialised objects, and holds the mutex.
        let (cond, mutex) = unsafe { (Condvar::new(cond)?, Mutex::new(mutex)?) };
        wait::wait_until(cond, mutex, deadline.get())
    })
}

/// tu_timed_lock, to a deadline.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_lock_until(
    mutex: *mut pthread_mutex_t,
    deadline: tu_deadline,
) -> c_int {
    // SAFETY: the caller passes null or an initialised mutex.
    status(|| wait::lock_until(unsafe { Mutex::new(mutex) }?, deadline.get()))
}
