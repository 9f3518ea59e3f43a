//! Conversion of whole arrays, with the widest vectors that the processor has. A kernel is the loop
//! of `vector_loop.rs`, built for one instruction set.
//!
//! Rust inlines an instruction's intrinsic only into a function that enables it. So all between a
//! kernel and its intrinsics is `#[inline(always)]`, or each instruction would be a call.

#![allow(unsafe_code)]

#[cfg(x86_kernels)]
mod avx2;
#[cfg(x86_kernels)]
mod avx512;
mod buffers;
mod conversion;
#[cfg(x86_kernels)]
mod detect;
mod dispatch;
mod instruction_set;
mod plain_multiply;
mod portable;
#[cfg(test)]
mod tests;
mod validity;
mod vector;
mod vector_loop;
#[cfg(x86_kernels)]
mod x86;

pub(crate) use buffers::Buffers;
pub use conversion::ArrayConversion;
pub(crate) use dispatch::Kernel;
pub(crate) use portable::{SHORT, convert_short};
pub(crate) use validity::Validity;

use crate::error::Error;

impl ArrayConversion {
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
        let (results, lowest) = (buffers.results(), conversion::lowest(self.keeps_nat));
        match self.apply_to(buffers) {
            Err(_) if !validity.has_saturated(results, lowest) => Ok(()),
            outcome => outcome,
        }
    }

    pub(crate) fn apply_to(self, buffers: Buffers<'_>) -> Result<(), Error> {
        dispatch::convert(buffers, self)
    }
}
