//! Arrow's bitmap of the elements that are present.

use crate::error::Error;

/// Element `i` is present if bit `offset + i` is set, least significant bit first.
#[derive(Clone, Copy)]
pub(crate) struct Validity<'a> {
    bits: &'a [u8],
    offset: usize,
}

impl<'a> Validity<'a> {
    /// How long a bitmap must be for `count` elements.
    pub(crate) fn bytes_for(offset: usize, count: usize) -> Result<usize, Error> {
        match offset.checked_add(count) {
            _ if count == 0 => Ok(0),
            Some(end) => Ok(end.div_ceil(8)),
            None => Err(Error::Invalid),
        }
    }

    pub(crate) fn new(bits: &'a [u8], offset: usize, count: usize) -> Result<Self, Error> {
        let bits = bits.get(..Self::bytes_for(offset, count)?);
        Ok(Self {
            bits: bits.ok_or(Error::Invalid)?,
            offset,
        })
    }

    /// Whether an element that is present has saturated. Only then is a result at a limit, since
    /// neither limit is a multiple of any ratio.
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
