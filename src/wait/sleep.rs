use super::Deadline;
use crate::os::{self, OsError};
use crate::unit::TimeUnit;

/// Sleeps for `timeout`, whatever signals arrive. Zero or less returns at once.
///
/// Like the other sleeps, it fails only if the system refuses the call, as a sandbox may.
pub fn sleep(timeout: i64, unit: TimeUnit) -> Result<(), OsError> {
    sleep_until(Deadline::after(timeout, unit))
}

/// Sleeps until `deadline`, whatever signals arrive.
pub fn sleep_until(deadline: Deadline) -> Result<(), OsError> {
    loop {
        match sleep_until_interruptible(deadline) {
            Err(OsError::INTERRUPTED) => {}
            outcome => return outcome,
        }
    }
}

/// Sleeps until `deadline`, or gives [`OsError::INTERRUPTED`] once a signal handler has run.
pub fn sleep_until_interruptible(deadline: Deadline) -> Result<(), OsError> {
    os::cancellation_point();
    while !deadline.has_passed() {
        os::sleep_toward(deadline.nanos())?;
    }
    Ok(())
}
