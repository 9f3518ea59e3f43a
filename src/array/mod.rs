//! Conversion of whole arrays, with the widest vectors that the processor has.

#![allow(unsafe_code)]

#[cfg(x86_kernels)]
mod avx2;
#[cfg(x86_kernels)]
mod avx512;
mod buffers;
#[cfg(x86_kernels)]
mod detect;
mod dispatch;
mod fitting;
mod kernel;
mod portable;
#[cfg(test)]
mod tests;
mod validity;
#[cfg(x86_kernels)]
mod x86;

pub(crate) use buffers::Buffers;
pub(crate) use dispatch::Kernel;
pub(crate) use portable::{SHORT, convert_short};
pub(crate) use validity::Validity;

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
    from: TimeUnit,
    to: TimeUnit,
    rounding: Rounding,
    keeps_nat: bool,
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

    /// Writes every element, and gives [`Error::OutOfRange`] if any saturated. Slices of different
    /// lengths are [`Error::Invalid`].
    pub fn apply(self, values: &[i64], out: &mut [i64]) -> Result<(), Error> {
        self.apply_to(Buffers::apart(values, out)?)
    }

    /// Replaces every element, and gives [`Error::OutOfRange`] if any saturated.
    pub fn apply_in_place(self, values: &mut [i64]) -> Result<(), Error> {
        self.apply_to(Buffers::in_place(values))
    }

    /// For Arrow: element `i` is present if bit `validity_offset + i` of `validity` is set, least
    /// significant bit first. An absent element is no overflow, and its output is unspecified. Too
    /// short a bitmap is [`Error::Invalid`].
    ///
    /// ```
    /// use timeunit::{ArrayConversion, Rounding, TimeUnit::*};
    ///
    /// let to_nanos = ArrayConversion::new(Seconds, Nanoseconds, Rounding::Trunc);
    /// let mut out = [0; 3];
    /// assert_eq!(to_nanos.apply_nullable(&[1, 1 << 62, 3], &[0b101], 0, &mut out), Ok(()));
    /// assert!(to_nanos.apply_nullable(&[1, 1 << 62, 3], &[0b101], 1, &mut out).is_err());
    /// ```
    pub fn apply_nullable(
        self,
        values: &[i64],
        validity: &[u8],
        validity_offset: usize,
        out: &mut [i64],
    ) -> Result<(), Error> {
        let validity = Validity::new(validity, validity_offset, values.len())?;
        self.apply_where(Buffers::apart(values, out)?, validity)
    }

    pub(crate) fn apply_where(
        self,
        buffers: Buffers<'_>,
        validity: Validity<'_>,
    ) -> Result<(), Error> {
        let (results, lowest) = (buffers.results(), kernel::lowest(self.keeps_nat));
        match self.apply_to(buffers) {
            Err(_) if !validity.has_saturated(results, lowest) => Ok(()),
            outcome => outcome,
        }
    }

    #[inline(always)]
    pub(crate) fn apply_to(self, buffers: Buffers<'_>) -> Result<(), Error> {
        dispatch::convert(buffers, self)
    }
}
