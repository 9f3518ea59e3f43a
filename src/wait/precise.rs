//! A sleep that ends on time, because it spins for its last moments.
//!
//! An ordinary sleep ends late for two reasons. The processor needs time to wake, and Linux may
//! delay the wake-up on purpose by the thread's *timer slack*.

use super::{Deadline, MICROSECOND, sleep_until};
use crate::os::{OsError, clock, slack};
use crate::unit::TimeUnit;

const SHORTEST_SPIN: i64 = 50 * MICROSECOND;
const LONGEST_SPIN: i64 = 300 * MICROSECOND;
/// Linux's default timer slack. Spinning for this long is cheaper than lowering the slack and
/// sleeping again.
const HARMLESS_SLACK: i64 = 50 * MICROSECOND;

/// Like [`sleep_until`], but wakes early and spins until `deadline`, in order to return on time.
pub fn sleep_until_precise(deadline: Deadline) -> Result<(), OsError> {
    // The longer a processor has been idle, the longer it takes to wake.
    let spin = (clock::nanos_until(deadline.nanos())? / 8).clamp(SHORTEST_SPIN, LONGEST_SPIN);
    let spin_start = deadline.saturating_add(-spin, TimeUnit::Nanoseconds);

    // This sleep aims early by the timer slack, so it ends by `spin_start` even if it is delayed.
    let slack = slack::current();
    sleep_until(spin_start.saturating_add(-slack, TimeUnit::Nanoseconds))?;
    // If the slack is large, that sleep may have ended much too early to start spinning.
    if slack > HARMLESS_SLACK && clock::nanos_until(spin_start.nanos())? > 0 {
        slack::minimized_during(slack, || sleep_until(spin_start))?;
    }

    while clock::now()? < deadline.nanos() {
        core::hint::spin_loop();
    }
    Ok(())
}
