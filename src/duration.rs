//! A signed amount of time, exact to the nanosecond.

mod double;
mod quotient;
mod scaling;

use crate::arithmetic::rounding::Rounding;
use crate::error::Error;
use crate::unit::TimeUnit;

pub(crate) const NANOS_PER_SECOND: i32 = TimeUnit::Seconds.nanos() as i32;

/// Seconds and nanoseconds, with the range of Java's `Duration`: 292 billion years each way.
///
/// ```
/// use timeunit::{Duration, TimeUnit};
///
/// let duration = Duration::of(-1500, TimeUnit::Milliseconds)?;
/// assert_eq!((duration.seconds(), duration.nanos()), (-2, 500_000_000));
/// assert_eq!(duration.convert(TimeUnit::Seconds), -1);
/// # Ok::<(), timeunit::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Duration {
    seconds: i64,
    nanos: i32,
}

impl Duration {
    /// No time at all.
    pub const ZERO: Self = Self::from_seconds(0);
    /// The most negative duration.
    pub const MIN: Self = Self::from_seconds(i64::MIN);
    /// The longest duration.
    pub const MAX: Self = Self {
        seconds: i64::MAX,
        nanos: NANOS_PER_SECOND - 1,
    };

    /// `seconds` plus `nanos`, or [`Error::Invalid`] unless `nanos` is in `0..=999_999_999`.
    pub const fn new(seconds: i64, nanos: i32) -> Result<Self, Error> {
        if 0 <= nanos && nanos < NANOS_PER_SECOND {
            Ok(Self { seconds, nanos })
        } else {
            Err(Error::Invalid)
        }
    }

    /// A whole number of seconds.
    pub const fn from_seconds(seconds: i64) -> Self {
        Self { seconds, nanos: 0 }
    }

    /// Exactly `nanos` nanoseconds, or [`Error::OutOfRange`].
    #[inline]
    pub fn from_nanos(nanos: i128) -> Result<Self, Error> {
        // Long division in two steps, for the reason that `arithmetic/wide.rs` gives.
        let second = i64::from(NANOS_PER_SECOND);
        let high = i64::try_from(nanos >> 32).map_err(|_| Error::OutOfRange)?;
        let low = (high % second) << 32 | i64::from(nanos as u32);
        let seconds = (i128::from(high / second) << 32) + i128::from(low / second);
        Self::carry(seconds, (low % second) as i32)
    }

    /// Exactly `amount` of `unit`, or [`Error::OutOfRange`].
    pub fn of(amount: i64, unit: TimeUnit) -> Result<Self, Error> {
        let seconds = unit.convert_checked(amount, TimeUnit::Seconds, Rounding::Floor)?;
        if unit >= TimeUnit::Seconds {
            return Ok(Self::from_seconds(seconds));
        }
        // Next to i64::MIN the product wraps, and the difference wraps back.
        let rest = amount.wrapping_sub(seconds.wrapping_mul(unit.ratio(TimeUnit::Seconds).value));
        let nanos = (rest * unit.nanos()) as i32;
        Ok(Self { seconds, nanos })
    }

    /// The whole seconds, rounded toward negative infinity.
    pub const fn seconds(self) -> i64 {
        self.seconds
    }

    /// The nanoseconds after [`seconds`](Self::seconds): `0..=999_999_999`, also below zero.
    pub const fn nanos(self) -> i32 {
        self.nanos
    }

    /// Whether the duration is below zero.
    pub const fn is_negative(self) -> bool {
        self.seconds < 0
    }

    /// The duration in `to`, truncated toward zero and saturated.
    pub fn convert(self, to: TimeUnit) -> i64 {
        let limit = if self.is_negative() {
            i64::MIN
        } else {
            i64::MAX
        };
        self.convert_checked(to).unwrap_or(limit)
    }

    /// The duration in `to`, truncated toward zero, or [`Error::OutOfRange`].
    pub fn convert_checked(self, to: TimeUnit) -> Result<i64, Error> {
        let (seconds, nanos) = self.toward_zero();
        count(seconds, nanos, to)
    }

    /// The sum, or [`Error::OutOfRange`].
    pub fn checked_add(self, other: Self) -> Result<Self, Error> {
        let seconds = i128::from(self.seconds) + i128::from(other.seconds);
        Self::carry(seconds, self.nanos + other.nanos)
    }

    /// The difference, or [`Error::OutOfRange`].
    pub fn checked_sub(self, other: Self) -> Result<Self, Error> {
        let seconds = i128::from(self.seconds) - i128::from(other.seconds);
        Self::carry(seconds, self.nanos - other.nanos)
    }

    /// The negation, or [`Error::OutOfRange`] for [`MIN`](Self::MIN).
    pub fn checked_neg(self) -> Result<Self, Error> {
        Self::ZERO.checked_sub(self)
    }

    /// `nanos` is at most one second out of its range.
    fn carry(seconds: i128, nanos: i32) -> Result<Self, Error> {
        let carry = i32::from(nanos >= NANOS_PER_SECOND) - i32::from(nanos < 0);
        Ok(Self {
            seconds: (seconds + i128::from(carry))
                .try_into()
                .map_err(|_| Error::OutOfRange)?,
            nanos: nanos - carry * NANOS_PER_SECOND,
        })
    }

    pub(crate) const fn total_nanos(self) -> i128 {
        self.seconds as i128 * NANOS_PER_SECOND as i128 + self.nanos as i128
    }

    /// Seconds and nanoseconds that both have the sign of the whole.
    pub(crate) const fn toward_zero(self) -> (i64, i32) {
        if self.seconds < 0 && self.nanos > 0 {
            (self.seconds + 1, self.nanos - NANOS_PER_SECOND)
        } else {
            (self.seconds, self.nanos)
        }
    }
}

/// Seconds and nanoseconds of the same sign in `to`, truncated.
pub(crate) fn count(seconds: i64, nanos: i32, to: TimeUnit) -> Result<i64, Error> {
    let (whole, overflow) = TimeUnit::Seconds.overflowing_convert(seconds, to);
    let sum = whole.checked_add(TimeUnit::Nanoseconds.convert(nanos.into(), to));
    sum.filter(|_| !overflow).ok_or(Error::OutOfRange)
}

/// Fails with [`Error::OutOfRange`] beyond [`Duration::MAX`].
impl TryFrom<core::time::Duration> for Duration {
    type Error = Error;

    fn try_from(duration: core::time::Duration) -> Result<Self, Error> {
        let seconds = i64::try_from(duration.as_secs()).map_err(|_| Error::OutOfRange)?;
        Self::new(seconds, duration.subsec_nanos() as i32)
    }
}

/// Fails with [`Error::OutOfRange`] below zero.
impl TryFrom<Duration> for core::time::Duration {
    type Error = Error;

    fn try_from(duration: Duration) -> Result<Self, Error> {
        let seconds = u64::try_from(duration.seconds).map_err(|_| Error::OutOfRange)?;
        Ok(Self::new(seconds, duration.nanos as u32))
    }
}
