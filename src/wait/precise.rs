use super::{Deadline, MICROSECOND, sleep_until};
use crate::os::{OsError, clock, slack};
use crate::unit::TimeUnit;

const SHORTEST_SPIN: i64 = 50 * MICROSECOND;
const LONGEST_SPIN: i64 = 300 * MICROSECOND;
/// Linux's default. Up to this, spinning through the slack costs less than sleeping twice.
const HARMLESS_SLACK: i64 = 50 * MICROSECOND;

/// Like [`sleep_until`], but wakes early and spins for the rest, to return on time.
pub fn sleep_until_precise(deadline: Deadline) -> Result<(), OsError> {
    // A processor that has been idle for longer takes longer to wake.
    let spin = (clock::nanos_until(deadline.nanos()) / 8).clamp(SHORTEST_SPIN, LONGEST_SPIN);
    let wake = deadline.saturating_add(-spin, TimeUnit::Nanoseconds);

    // Aiming early by the slack ends by `wake` without touching the thread's settings.
    let slack = slack::current();
    sleep_until(wake.saturating_add(-slack, TimeUnit::Nanoseconds))?;
    if slack > HARMLESS_SLACK && !wake.has_passed() {
        slack::lifted_during(slack, || sleep_until(wake))?;
    }

    while !deadline.has_passed() {
        core::hint::spin_loop();
    }
    Ok(())
}
