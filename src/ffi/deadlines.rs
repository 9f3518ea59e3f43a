//! Deadlines and the monotonic clock

use core::ffi::c_int;

use super::boundary::value_or_zero;
use super::durations::tu_duration;
use super::enum_args::UnitArg;
use crate::wait::Deadline;

/// A reading of CLOCK_MONOTONIC, or on Windows of the performance counter, in nanoseconds.
/// INT64_MAX means never.
#[derive(Clone, Copy, Default)]
#[repr(C)]
pub struct tu_deadline {
    pub nanos: i64,
}

impl tu_deadline {
    pub(super) fn get(self) -> Deadline {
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

/// Reads the monotonic clock, as Java's System.nanoTime does. It is the deadline that has just
/// passed. Since 1.1.
#[unsafe(no_mangle)]
pub extern "C" fn tu_now() -> tu_deadline {
    Deadline::now().into()
}

/// Measures the time since a reading of tu_now. Truncates and saturates. It is negative if `since`
/// lies ahead, and INT64_MIN for never. A bad unit gives 0 and sets errno. Since 1.1.
///
/// Example: tu_elapsed(tu_deadline_after(-90, TU_MINUTES), TU_HOURS) == 1
#[unsafe(no_mangle)]
pub extern "C" fn tu_elapsed(since: tu_deadline, unit: UnitArg) -> i64 {
    value_or_zero(|| Ok(since.get().elapsed(unit.get()?)))
}

/// Gives the deadline `timeout` from now. A bad unit gives an expired deadline and sets errno.
///
/// Example: tu_deadline_after(INT64_MAX, TU_SECONDS).nanos == INT64_MAX
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_after(timeout: i64, unit: UnitArg) -> tu_deadline {
    value_or_zero(|| Ok(Deadline::after(timeout, unit.get()?).into()))
}

/// Gives the deadline that lies the duration `timeout` from now. A bad duration gives an expired
/// deadline and sets errno.
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_after_duration(timeout: tu_duration) -> tu_deadline {
    value_or_zero(|| Ok(Deadline::after_duration(timeout.get()?).into()))
}

/// Gives the deadline that never passes. Since 1.2.
///
/// Example: tu_deadline_poll_timeout(tu_deadline_never()) == -1
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_never() -> tu_deadline {
    Deadline::NEVER.into()
}

/// Gives the earlier of two deadlines, as for one try within a total limit. Since 1.2.
///
/// Example: tu_deadline_earlier(tu_deadline_never(), (tu_deadline){5}).nanos == 5
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_earlier(left: tu_deadline, right: tu_deadline) -> tu_deadline {
    left.get().min(right.get()).into()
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

/// Gives the next tick of a periodic loop: the first of `previous` plus one period, plus two, and
/// so on that lies ahead. A loop on it neither drifts nor bursts after a stall. Never stays never.
/// A bad unit, or a period of zero or less, gives an expired deadline and sets errno. Since 1.1.
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_next(
    previous: tu_deadline,
    period: i64,
    unit: UnitArg,
) -> tu_deadline {
    value_or_zero(|| Ok(previous.get().next(period, unit.get()?)?.into()))
}

/// Measures the time left until a deadline, rounded up: 0 once the deadline has passed, INT64_MAX
/// for never. A bad unit gives 0 and sets errno.
///
/// Example: tu_deadline_remaining(tu_deadline_after(90, TU_MINUTES), TU_HOURS) == 2
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_remaining(deadline: tu_deadline, unit: UnitArg) -> i64 {
    value_or_zero(|| Ok(deadline.get().remaining(unit.get()?)))
}

/// Gives the time left until a deadline as poll and epoll_wait take it: milliseconds rounded up, at
/// most INT_MAX, 0 once the deadline has passed, -1 for never.
///
/// Example: tu_deadline_poll_timeout(tu_deadline_after(30, TU_DAYS)) == INT_MAX
#[unsafe(no_mangle)]
pub extern "C" fn tu_deadline_poll_timeout(deadline: tu_deadline) -> c_int {
    deadline.get().poll_timeout()
}
