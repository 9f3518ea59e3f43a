use crate::arithmetic::rounding::Rounding;
use crate::duration::Duration;
use crate::error::Error;
use crate::os::clock;
use crate::unit::TimeUnit;

/// A point on the monotonic clock, or never.
///
/// ```
/// use timeunit::{Deadline, TimeUnit};
///
/// assert_eq!(Deadline::after(i64::MAX, TimeUnit::Days), Deadline::NEVER);
/// assert_eq!(Deadline::after(-1, TimeUnit::Days).remaining(TimeUnit::Seconds), 0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Deadline(i64);

impl Deadline {
    /// The deadline that does not pass.
    pub const NEVER: Self = Self(i64::MAX);

    /// From a reading of `CLOCK_MONOTONIC` in nanoseconds. `i64::MAX` is [`NEVER`](Self::NEVER).
    pub const fn from_nanos(nanos: i64) -> Self {
        Self(nanos)
    }

    /// The reading of `CLOCK_MONOTONIC`, in nanoseconds, at which the deadline passes.
    pub const fn nanos(self) -> i64 {
        self.0
    }

    /// Java's `System.nanoTime`: the deadline that has just passed.
    pub fn now() -> Self {
        Self(clock::now())
    }

    /// `timeout` from now. One too large to represent is [`NEVER`](Self::NEVER).
    pub fn after(timeout: i64, unit: TimeUnit) -> Self {
        Self::now().saturating_add(timeout, unit)
    }

    /// `timeout` from now. One too large to represent is [`NEVER`](Self::NEVER).
    pub fn after_duration(timeout: Duration) -> Self {
        let unit = TimeUnit::Nanoseconds;
        Self::after(timeout.convert(unit), unit)
    }

    /// The deadline moved by `amount`. [`NEVER`](Self::NEVER) stays where it is.
    #[must_use]
    pub fn saturating_add(self, amount: i64, unit: TimeUnit) -> Self {
        self.moved_by(i128::from(amount) * i128::from(unit.nanos()))
    }

    pub(crate) fn moved_by(self, nanos: i128) -> Self {
        if self == Self::NEVER {
            return self;
        }
        let exact = i128::from(self.0) + nanos;
        Self(exact.clamp(i64::MIN.into(), i64::MAX.into()) as i64)
    }

    /// The first of this plus one period, plus two, and so on that lies ahead. A loop on it neither
    /// drifts nor bursts after a stall. A period of zero or less is [`Error::Invalid`].
    pub fn next(self, period: i64, unit: TimeUnit) -> Result<Self, Error> {
        self.next_after(Self::now(), period, unit)
    }

    fn next_after(self, now: Self, period: i64, unit: TimeUnit) -> Result<Self, Error> {
        if period <= 0 {
            return Err(Error::Invalid);
        }
        let behind = if self < now {
            now.0.abs_diff(self.0)
        } else {
            0
        };
        // A period that overflows here is longer than any stall.
        let nanos = period
            .unsigned_abs()
            .checked_mul(unit.nanos().unsigned_abs());
        let into_period = nanos
            .and_then(|nanos| behind.checked_rem(nanos))
            .unwrap_or(behind);
        Ok(Self(self.0.wrapping_add_unsigned(behind - into_period)).saturating_add(period, unit))
    }

    /// The time since the deadline, truncated and saturated: negative if it lies ahead, and
    /// `i64::MIN` for [`NEVER`](Self::NEVER).
    pub fn elapsed(self, unit: TimeUnit) -> i64 {
        if self == Self::NEVER {
            return i64::MIN;
        }
        let now = clock::now();
        match now.checked_sub(self.0) {
            Some(nanos) => TimeUnit::Nanoseconds.convert(nanos, unit),
            // Only the distant past overflows, since the clock is never negative.
            None => {
                let count = now
                    .abs_diff(self.0)
                    .checked_div(unit.nanos().unsigned_abs());
                count
                    .and_then(|count| count.try_into().ok())
                    .unwrap_or(i64::MAX)
            }
        }
    }

    /// Whether the clock has reached the deadline.
    pub fn has_passed(self) -> bool {
        self.0 <= clock::now()
    }

    /// The time left, rounded up: 0 once it has passed, `i64::MAX` for [`NEVER`](Self::NEVER).
    pub fn remaining(self, unit: TimeUnit) -> i64 {
        if self == Self::NEVER {
            return i64::MAX;
        }
        TimeUnit::Nanoseconds.convert_rounded(clock::nanos_until(self.0), unit, Rounding::Ceil)
    }

    /// The time left as `poll` takes it: milliseconds rounded up, at most `i32::MAX`, and -1 for
    /// [`NEVER`](Self::NEVER).
    pub fn poll_timeout(self) -> i32 {
        if self == Self::NEVER {
            return -1;
        }
        i32::try_from(self.remaining(TimeUnit::Milliseconds)).unwrap_or(i32::MAX)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_next_tick_is_the_first_on_the_grid_that_lies_ahead() {
        let times = [
            i64::MIN,
            -1001,
            -1,
            0,
            999,
            1000,
            1001,
            55_000,
            i64::MAX - 1,
        ];
        for (previous, now) in times
            .into_iter()
            .flat_map(|one| times.map(|other| (one, other)))
        {
            for period in [1, 10, 106_752, 213_504, i64::MAX] {
                for unit in TimeUnit::ALL {
                    let step = i128::from(period) * i128::from(unit.nanos());
                    let ticks = (i128::from(now) - i128::from(previous)).max(0) / step + 1;
                    let exact = (i128::from(previous) + ticks * step).min(i64::MAX.into());
                    let next = Deadline(previous).next_after(Deadline(now), period, unit);
                    assert_eq!(next, Ok(Deadline(exact as i64)));
                }
            }
        }
    }
}
