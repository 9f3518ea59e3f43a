//! What is to be done to an array.

use crate::arithmetic::rounding::Rounding;
use crate::error::Error;
use crate::unit::TimeUnit;

/// A conversion to apply to each element of an array.
///
/// ```
/// use timeunit::{ArrayConversion, Error, Rounding, TimeUnit};
///
/// let to_nanos = ArrayConversion::new(TimeUnit::Days, TimeUnit::Nanoseconds, Rounding::Trunc);
/// let mut days = [1, 106_752];
/// assert_eq!(to_nanos.apply_in_place(&mut days), Err(Error::OutOfRange));
/// assert_eq!(days, [86_400_000_000_000, i64::MAX]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArrayConversion {
    pub(super) from: TimeUnit,
    pub(super) to: TimeUnit,
    pub(super) rounding: Rounding,
    pub(super) keeps_nat: bool,
}

impl ArrayConversion {
    /// Like [`TimeUnit::convert_rounded`].
    pub const fn new(from: TimeUnit, to: TimeUnit, rounding: Rounding) -> Self {
        Self {
            from,
            to,
            rounding,
            keeps_nat: false,
        }
    }

    /// For numpy and pandas data, where `i64::MIN` means missing: it passes through, and negative
    /// overflow stops at `i64::MIN + 1`.
    #[must_use]
    pub const fn keeping_nat(self) -> Self {
        Self {
            keeps_nat: true,
            ..self
        }
    }
}

/// Where negative overflow stops.
pub(super) const fn lowest(keeps_nat: bool) -> i64 {
    i64::MIN + keeps_nat as i64
}

pub(super) fn outcome(saturated: bool) -> Result<(), Error> {
    if saturated {
        Err(Error::OutOfRange)
    } else {
        Ok(())
    }
}
