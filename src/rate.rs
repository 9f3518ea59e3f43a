//! Conversion of tick counts between arbitrary clock rates.

use crate::arithmetic::rounding::Rounding;
use crate::arithmetic::wide;
use crate::error::Error;

/// Converts a count of ticks from one clock rate to another. Computes `ticks * to_hertz /
/// from_hertz` exactly, and rounds it once.
///
/// Only the ratio of the rates matters, so if one is a fraction, multiply both by its denominator.
///
/// Returns [`Error::Invalid`] if a rate is zero or negative, and [`Error::OutOfRange`] if the
/// result does not fit in an `i64`.
///
/// ```
/// use timeunit::{Rounding, convert_rate};
///
/// // Frames at 30000/1001 Hz, on a clock of 90 kHz.
/// assert_eq!(convert_rate(2, 30_000, 90_000 * 1001, Rounding::Trunc), Ok(6006));
/// ```
#[inline]
pub fn convert_rate(
    ticks: i64,
    from_hertz: i64,
    to_hertz: i64,
    rounding: Rounding,
) -> Result<i64, Error> {
    let from = wide::positive(from_hertz.into())?;
    let to = wide::positive(to_hertz.into())?.get() as u64;
    let exact = wide::scale(ticks.into(), to, from, rounding);
    exact.try_into().or(Err(Error::OutOfRange))
}
