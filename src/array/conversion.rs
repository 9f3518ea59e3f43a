//! The settings of an array conversion: the units, the rounding, and the treatment of NaT.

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
    /// Creates a conversion that treats each element as [`TimeUnit::convert_rounded`] does.
    pub const fn new(from: TimeUnit, to: TimeUnit, rounding: Rounding) -> Self {
        Self {
            from,
            to,
            rounding,
            keeps_nat: false,
        }
    }

    /// Adapts the conversion to numpy and pandas data, in which `i64::MIN` marks a missing element
    /// and is called NaT ("not a time").
    ///
    /// A NaT is copied unchanged. A negative result that overflows saturates at `i64::MIN + 1`, so
    /// that it cannot be mistaken for NaT.
    #[must_use]
    pub const fn keeping_nat(self) -> Self {
        Self {
            keeps_nat: true,
            ..self
        }
    }
}

/// Returns the value at which a negative result saturates.
pub(super) const fn lowest_result(keeps_nat: bool) -> i64 {
    i64::MIN + keeps_nat as i64
}

pub(super) fn status_for(saturated: bool) -> Result<(), Error> {
    if saturated {
        Err(Error::OutOfRange)
    } else {
        Ok(())
    }
}
