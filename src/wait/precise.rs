use super::{Deadline, sleep_until};
use crate::os::{self, OsError, slack};
use crate::unit::TimeUnit;

const MICROSECOND: i64 = TimeUnit::Microseconds.nanos();
const SHORTEST_SPIN: i64 = 50 * MICROSECOND;
const LONGEST_SPIN: i64 = 300 * MICROSECOND;
/// Linux's default. Up to this, spinning through the slack costs less than sleeping twice.
const HARMLESS_SLACK: i64 = 50 * MICROSECOND;

/// Like [`sleep_until`], but wakes early and spins for the rest, to return on time.
pub fn sleep_until_precise(deadline: Deadline) -> Result<(), OsError> {
    // A processor that has been idle for longer takes longer to wake.
    let spin = (os::nanos_until(deadline.nanos()) / 8).clamp(SHORTEST_SPIN, LONGEST_SPIN);
    let wake = deadline.saturating_add(-spin, TimeUnit::Nanoseconds);

    // Aiming early by the slack ends by `wake` without touching the thread's settings.
    let slack = slack::current();
    sleep_until(wake.saturating_add(-slack, TimeUnit::Nanoseconds))?;
    if slack > HARMLESS_SLACK && !wake.has_passed() {
        slack::lifted_during(slack, || sleep_until(wake))?;
    }

    while !deadline.has_passed() {
        std::hint::spin_loop();
    }
    Ok(())
}
