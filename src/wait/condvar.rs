//! Waiting on a condition variable.
//!
//! A wait that ends early cannot simply go on: a notification in between would be lost. It has to
//! return, as a spurious wake-up, so that the caller looks at its condition.

use super::stop::{self, BACKSTOP};
use super::{Deadline, MICROSECOND, MILLISECOND, Stop};
use crate::os::threads::Condvar;
use crate::os::{OsError, cancel, clock};
use crate::unit::TimeUnit;

/// The least time that the mutex is let go for. Mutexes are not fair: taken again at once, it
/// would be gone before the thread that wanted it had woken.
const HAND_OVER: i64 = 20 * MICROSECOND;
/// How early a system's timeout can be, if it counts in coarse ticks.
const TICK: i64 = 20 * MILLISECOND;

/// As in Java, zero or less keeps the mutex.
pub(crate) fn wait(condvar: Condvar, timeout: i64, unit: TimeUnit) -> Result<(), OsError> {
    if timeout <= 0 {
        cancel::point();
        return Err(OsError::TIMED_OUT);
    }
    wait_until(condvar, Deadline::after(timeout, unit), None)
}

pub(crate) fn wait_until(
    condvar: Condvar,
    deadline: Deadline,
    stop: Option<&Stop>,
) -> Result<(), OsError> {
    cancel::point();
    stop::check(stop)?;
    if deadline == Deadline::NEVER && stop.is_none() {
        return condvar.wait();
    }
    let now = clock::now();
    if deadline.nanos() <= now {
        condvar.release_toward(now + HAND_OVER)?;
        return stop::check(stop).and(Err(OsError::TIMED_OUT));
    }
    let end = deadline.nanos().max(now + HAND_OVER);
    let outcome = match stop {
        None => wait_out(condvar, end),
        Some(stop) => wait_or_stop(condvar, end.min(now + stop.interval_or(BACKSTOP)), stop),
    };
    match outcome {
        Err(OsError::TIMED_OUT) if !deadline.has_passed() => Ok(()),
        outcome => outcome,
    }
}

/// Within the last tick it does go on. A notification that is missed there has lost a race with
/// the timeout, as any may, whereas a spurious wake-up would start the caller's timeout again.
fn wait_out(condvar: Condvar, end: i64) -> Result<(), OsError> {
    loop {
        match condvar.wait_toward(end) {
            Err(OsError::TIMED_OUT) if (1..=TICK).contains(&clock::nanos_until(end)) => {}
            outcome => return outcome,
        }
    }
}

fn wait_or_stop(condvar: Condvar, end: i64, stop: &Stop) -> Result<(), OsError> {
    match condvar.wait_toward_or_latch(end, &stop.latch) {
        Ok(()) | Err(OsError::TIMED_OUT) if stop.is_requested() => {
            // It may have been woken by a notification, which another waiter must now get.
            condvar.broadcast();
            Err(OsError::STOPPED)
        }
        outcome => outcome,
    }
}
