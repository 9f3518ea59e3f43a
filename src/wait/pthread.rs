//! Join, wait and lock. The system may time out early; only the deadline's own clock is believed.

use std::ffi::c_void;

use super::Deadline;
use crate::os::{self, Condvar, Mutex, OsError, Thread};

/// Joins `thread` and gives its result.
pub(crate) fn join_until(thread: Thread, deadline: Deadline) -> Result<*mut c_void, OsError> {
    os::cancellation_point();
    // musl, and glibc when only trying, would not notice.
    if thread.is_current() {
        return Err(OsError::DEADLOCK);
    }
    if deadline == Deadline::NEVER {
        thread.join()
    } else if deadline.has_passed() {
        busy_is_timeout(thread.try_join())
    } else {
        repeat_until(deadline, || thread.join_toward(deadline.nanos()))
    }
}

pub(crate) fn lock_until(mutex: Mutex, deadline: Deadline) -> Result<(), OsError> {
    if deadline == Deadline::NEVER {
        mutex.lock()
    } else if deadline.has_passed() {
        busy_is_timeout(mutex.try_lock())
    } else {
        repeat_until(deadline, || mutex.lock_toward(deadline.nanos()))
    }
}

pub(crate) fn wait_until(cond: Condvar, mutex: Mutex, deadline: Deadline) -> Result<(), OsError> {
    os::cancellation_point();
    if deadline == Deadline::NEVER {
        return cond.wait(mutex);
    }
    if deadline.has_passed() {
        return Err(OsError::TIMED_OUT);
    }
    match cond.wait_toward(mutex, deadline.nanos()) {
        // Waiting again would lose a notification sent in between, so this is a spurious wake-up.
        Err(OsError::TIMED_OUT) if !deadline.has_passed() => Ok(()),
        outcome => outcome,
    }
}

fn repeat_until<T: Copy>(
    deadline: Deadline,
    attempt: impl Fn() -> Result<T, OsError> + Copy,
) -> Result<T, OsError> {
    loop {
        match attempt() {
            Err(OsError::TIMED_OUT) if !deadline.has_passed() => {}
            outcome => return outcome,
        }
    }
}

fn busy_is_timeout<T: Copy>(outcome: Result<T, OsError>) -> Result<T, OsError> {
    match outcome {
        Err(OsError::BUSY) => Err(OsError::TIMED_OUT),
        outcome => outcome,
    }
}
