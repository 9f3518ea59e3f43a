use super::stop::{self, BACKSTOP};
use super::{Deadline, Stop};
use crate::os::clock::{self, Wake};
use crate::os::{OsError, blocking, cancel, sanitizer};
use crate::unit::TimeUnit;

/// Sleeps for `timeout`, whatever signals arrive. Zero or less returns at once.
///
/// Like the other sleeps, it fails only if the system refuses the call, as a sandbox may.
pub fn sleep(timeout: i64, unit: TimeUnit) -> Result<(), OsError> {
    sleep_until(Deadline::after(timeout, unit))
}

/// Sleeps until `deadline`, whatever signals arrive.
pub fn sleep_until(deadline: Deadline) -> Result<(), OsError> {
    until(Wake::Monotonic(deadline.nanos()), None)
}

/// Sleeps until `deadline`, or gives [`OsError::STOPPED`] once `stop` is requested.
pub fn sleep_until_or_stop(deadline: Deadline, stop: &Stop) -> Result<(), OsError> {
    until(Wake::Monotonic(deadline.nanos()), Some(stop))
}

/// Sleeps until `deadline`, or gives [`OsError::INTERRUPTED`] once a signal handler has run.
pub fn sleep_until_interruptible(deadline: Deadline) -> Result<(), OsError> {
    until_signal(Wake::Monotonic(deadline.nanos()), None)
}

pub(crate) fn until(wake: Wake, stop: Option<&Stop>) -> Result<(), OsError> {
    loop {
        match until_signal(wake, stop) {
            Err(OsError::INTERRUPTED) => {}
            outcome => return outcome,
        }
    }
}

fn until_signal(wake: Wake, stop: Option<&Stop>) -> Result<(), OsError> {
    cancel::point();
    loop {
        stop::check(stop)?;
        let left = wake.nanos_left();
        match stop {
            _ if left == 0 => return Ok(()),
            None => blocking::sleep_toward(wake)?,
            // ThreadSanitizer holds a signal back until the next call that it knows.
            Some(stop) if sanitizer::is_present() => {
                stop.latch
                    .sleep_toward(Wake::Monotonic(clock::now() + left.min(BACKSTOP)))?;
            }
            Some(stop) => stop.latch.sleep_toward(wake)?,
        }
    }
}
