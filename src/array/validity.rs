//! Apache Arrow's validity bitmap, which marks the elements of an array that are present.

use crate::error::Error;

/// Element `i` is present if bit `offset + i` is set, counting from each byte's least significant
/// bit.
#[derive(Clone, Copy)]
pub(crate) struct Validity<'a> {
    bits: &'a [u8],
    offset: usize,
}

impl<'a> Validity<'a> {
    /// Returns how many bytes a bitmap needs for `count` elements that start at bit `offset`.
    pub(crate) fn bytes_needed(offset: usize, count: usize) -> Result<usize, Error> {
        match offset.checked_add(count) {
            _ if count == 0 => Ok(0),
            Some(end) => Ok(end.div_ceil(8)),
            None => Err(Error::Invalid),
        }
    }

    pub(crate) fn new(bits: &'a [u8], offset: usize, count: usize) -> Result<Self, Error> {
        let bits = bits.get(..Self::bytes_needed(offset, count)?);
        Ok(Self {
            bits: bits.ok_or(Error::Invalid)?,
            offset,
        })
    }

    /// Returns whether the result of any present element saturated.
    ///
    /// The results alone show this: neither `lowest` nor `i64::MAX` is a multiple of any ratio, so
    /// a product equals one of them only if it saturated.
    pub(super) fn has_saturated(self, results: impl Iterator<Item = i64>, lowest: i64) -> bool {
        let is_present = |bit: usize| {
            self.bits
                .get(bit / 8)
                .is_some_and(|byte| byte >> (bit % 8) & 1 != 0)
        };
        let is_limit = |result: i64| result == lowest || result == i64::MAX;
        let mut results = results.enumerate();
        results.any(|(index, result)| is_limit(result) && is_present(self.offset + index))
    }
}
