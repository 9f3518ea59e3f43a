//! Ticks at any rate.

use crate::arithmetic::rounding::Rounding;
use crate::arithmetic::wide;
use crate::error::Error;

/// `ticks * to_hertz / from_hertz`, exact and rounded once.
///
/// Only the ratio matters, so a fractional rate is written by scaling both. A rate of zero or less
/// is [`Error::Invalid`], and a result that does not fit [`Error::OutOfRange`].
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
