use crate::arithmetic::rounding::Rounding;
use crate::duration::Duration;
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

    /// `timeout` from now. One too large to represent is [`NEVER`](Self::NEVER).
    pub fn after(timeout: i64, unit: TimeUnit) -> Self {
        Self(clock::now()).saturating_add(timeout, unit)
    }

    /// `timeout` from now. One too large to represent is [`NEVER`](Self::NEVER).
    pub fn after_duration(timeout: Duration) -> Self {
        let unit = TimeUnit::Nanoseconds;
        Self::after(timeout.convert(unit), unit)
    }

    /// The deadline moved by `amount`. [`NEVER`](Self::NEVER) stays where it is.
    #[must_use]
    pub fn saturating_add(self, amount: i64, unit: TimeUnit) -> Self {
        if self == Self::NEVER {
            return self;
        }
        let exact = i128::from(self.0) + i128::from(amount) * i128::from(unit.nanos());
        Self(exact.clamp(i64::MIN.into(), i64::MAX.into()) as i64)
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
