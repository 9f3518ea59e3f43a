//! Sleeping.

use super::stop::{self, CONDVAR_POLL_INTERVAL};
use super::{Deadline, Stop};
use crate::os::clock::{self, WakeTime};
use crate::os::{OsError, blocking, cancel, retry_if_interrupted, sanitizer};
use crate::unit::TimeUnit;

/// Sleeps for `timeout`. Signals do not end the sleep. A timeout of zero or less returns at once.
///
/// This and the other sleeps return the system's error if a sandbox refuses a call that they need.
pub fn sleep(timeout: i64, unit: TimeUnit) -> Result<(), OsError> {
    if timeout <= 0 {
        cancel::point();
        return Ok(());
    }
    sleep_until(Deadline::try_after(timeout, unit)?)
}

/// Sleeps until `deadline`. Signals do not end the sleep.
pub fn sleep_until(deadline: Deadline) -> Result<(), OsError> {
    until(WakeTime::Monotonic(deadline.nanos()), None)
}

/// Sleeps until `deadline`, or fails with [`OsError::STOPPED`] as soon as `stop` is requested.
pub fn sleep_until_or_stop(deadline: Deadline, stop: &Stop) -> Result<(), OsError> {
    until(WakeTime::Monotonic(deadline.nanos()), Some(stop))
}

/// Sleeps until `deadline`, or fails with [`OsError::INTERRUPTED`] after a signal handler has run.
pub fn sleep_until_interruptible(deadline: Deadline) -> Result<(), OsError> {
    until_time_or_signal(WakeTime::Monotonic(deadline.nanos()), None)
}

pub(crate) fn until(wake: WakeTime, stop: Option<&Stop>) -> Result<(), OsError> {
    retry_if_interrupted(|| until_time_or_signal(wake, stop))
}

fn until_time_or_signal(wake: WakeTime, stop: Option<&Stop>) -> Result<(), OsError> {
    cancel::point();
    loop {
        stop::check(stop)?;
        let time_left = wake.nanos_left()?;
        if time_left == 0 {
            return Ok(());
        }
        match stop {
            None => blocking::sleep_once(wake)?,
            // ThreadSanitizer runs a signal handler only when the thread calls a function that
            // ThreadSanitizer intercepts, and it does not intercept a futex wait. The handler may
            // be the one that requests the stop, so the sleep wakes regularly to let it run.
            Some(stop) if sanitizer::is_present() => {
                let next_poll = clock::now()? + time_left.min(CONDVAR_POLL_INTERVAL);
                stop.state.sleep_once(WakeTime::Monotonic(next_poll))?;
            }
            Some(stop) => stop.state.sleep_once(wake)?,
        }
    }
}
