//! Dividing a duration by a duration.

use super::{Duration, NANOS_PER_SECOND};
use crate::arithmetic::rounding::Rounding;
use crate::arithmetic::wide;
use crate::error::Error;

const SECOND: i64 = NANOS_PER_SECOND as i64;

impl Duration {
    /// Returns how many whole times `divisor` fits into this duration, and the remainder. The
    /// quotient is rounded toward zero, as by Java's `dividedBy(Duration)`, so the remainder has
    /// the sign of `self`.
    ///
    /// Fails with [`Error::Invalid`] if `divisor` is zero, and with [`Error::OutOfRange`] if the
    /// quotient does not fit in an `i64`.
    ///
    /// ```
    /// use timeunit::Duration;
    ///
    /// let (clip, frame): (Duration, Duration) = ("0.35s".parse()?, "0.1s".parse()?);
    /// assert_eq!(clip.quotient(frame)?, (3, "50ms".parse()?));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn quotient(self, divisor: Self) -> Result<(i64, Self), Error> {
        let (Some(dividend), Some(by)) = (self.nanos_if_short(), divisor.nanos_if_short()) else {
            return self.long_quotient(divisor);
        };
        let quotient = dividend.checked_div(by).ok_or(Error::Invalid)?;
        let nanos = dividend - quotient * by;
        let remainder = Self {
            seconds: nanos.div_euclid(SECOND),
            nanos: nanos.rem_euclid(SECOND) as i32,
        };
        Ok((quotient, remainder))
    }

    /// Returns the duration in nanoseconds if it is within 2^33 seconds (272 years) of zero. Such
    /// a count fits in an `i64`, which the processor can divide directly.
    fn nanos_if_short(self) -> Option<i64> {
        (-(1 << 33)..1 << 33)
            .contains(&self.seconds)
            .then(|| self.seconds * SECOND + i64::from(self.nanos))
    }

    #[inline(never)]
    fn long_quotient(self, divisor: Self) -> Result<(i64, Self), Error> {
        // A divisor of whole seconds, such as a day, needs no 128-bit division.
        if divisor.nanos == 0 && divisor.seconds > 0 {
            let (seconds, nanos) = self.toward_zero();
            let remainder = Self::carry((seconds % divisor.seconds).into(), nanos)?;
            return Ok((seconds / divisor.seconds, remainder));
        }
        let by = divisor.total_nanos();
        let quotient = i64::try_from(self.nanos_divided_by(by)?).or(Err(Error::OutOfRange))?;
        let remainder = Self::from_nanos(self.total_nanos() - i128::from(quotient) * by)?;
        Ok((quotient, remainder))
    }

    /// Divides the duration's nanoseconds by any `divisor` but zero, truncating toward zero.
    // The 128-bit division is large, so its callers share one copy.
    #[inline(never)]
    pub(super) fn nanos_divided_by(self, divisor: i128) -> Result<i128, Error> {
        let magnitude = wide::positive(divisor.abs())?;
        let quotient = wide::scale(self.total_nanos(), 1, magnitude, Rounding::Trunc);
        Ok(if divisor < 0 { -quotient } else { quotient })
    }
}
