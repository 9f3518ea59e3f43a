//! Multiplying, dividing and rounding a duration.

use core::hint::select_unpredictable;

use super::{Duration, NANOS_PER_SECOND};
use crate::arithmetic::rounding::Rounding;
use crate::arithmetic::wide;
use crate::error::Error;
use crate::unit::TimeUnit;

impl Duration {
    /// Returns the exact product, as Java's `multipliedBy` does, or [`Error::OutOfRange`].
    #[inline]
    pub fn checked_mul(self, factor: i64) -> Result<Self, Error> {
        // Split the factor, so that no product with `nanos` overflows 64 bits. Each whole billion
        // of the factor turns nanoseconds into seconds.
        let billion = i64::from(NANOS_PER_SECOND);
        let (billions, rest) = (factor / billion, factor % billion);
        let nanos = i64::from(self.nanos) * rest;
        let carried = i64::from(self.nanos) * billions + nanos / billion;
        let seconds = i128::from(self.seconds) * i128::from(factor) + i128::from(carried);
        Self::carry(seconds, (nanos % billion) as i32)
    }

    /// Divides the duration by a number, as Java's `dividedBy(long)` does, truncating toward zero
    /// to whole nanoseconds. To divide by a duration, use [`quotient`](Self::quotient).
    ///
    /// Fails with [`Error::Invalid`] if `divisor` is zero, and with [`Error::OutOfRange`] for
    /// [`MIN`](Self::MIN) divided by -1.
    #[inline]
    pub fn checked_div(self, divisor: i64) -> Result<Self, Error> {
        let magnitude = wide::positive(divisor.unsigned_abs().into())?;
        let Some(narrow) = wide::Narrow::new(magnitude) else {
            return self.divided_by_wide(divisor);
        };
        // This is long division of the absolute value, with seconds and nanoseconds as its two
        // digits. For a negative duration, the nanoseconds digit may be a whole second.
        let (seconds, nanos) = select_unpredictable(
            self.is_negative(),
            (!self.seconds, NANOS_PER_SECOND - self.nanos),
            (self.seconds, self.nanos),
        );
        let (whole, rest) = narrow.quotient_and_rest(seconds as u64);
        let (fraction, _) = narrow.quotient_and_rest(rest * NANOS_PER_SECOND as u64 + nanos as u64);
        let sign = (self.seconds ^ divisor) >> 63 | 1;
        Self::carry((whole as i64 * sign).into(), fraction as i32 * sign as i32)
    }

    #[cold]
    fn divided_by_wide(self, divisor: i64) -> Result<Self, Error> {
        Self::from_nanos(self.nanos_divided_by(divisor.into())?)
    }

    /// Rounds the duration to a whole multiple of `step` of `unit`.
    ///
    /// Fails with [`Error::Invalid`] if `step` is zero or negative, and with [`Error::OutOfRange`]
    /// if the result is beyond the range of a duration.
    ///
    /// ```
    /// use timeunit::{Duration, Rounding, TimeUnit};
    ///
    /// let took = Duration::new(1, 234_560_000)?;
    /// assert_eq!(took.round(10, TimeUnit::Milliseconds, Rounding::HalfEven)?.nanos(),
    /// 230_000_000);
    /// # Ok::<(), timeunit::Error>(())
    /// ```
    #[inline]
    pub fn round(self, step: i64, unit: TimeUnit, rounding: Rounding) -> Result<Self, Error> {
        let step = i128::from(step) * i128::from(unit.nanos());
        let steps = wide::scale(self.total_nanos(), 1, wide::positive(step)?, rounding);
        Self::from_nanos(steps * step)
    }

    /// Converts the duration to the unit `to` with the given rounding, or fails with
    /// [`Error::OutOfRange`].
    pub fn convert_rounded_checked(self, to: TimeUnit, rounding: Rounding) -> Result<i64, Error> {
        let unit = wide::positive(to.nanos().into())?;
        let exact = wide::scale(self.total_nanos(), 1, unit, rounding);
        exact.try_into().or(Err(Error::OutOfRange))
    }
}
