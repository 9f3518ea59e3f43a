//! The kernel that converts one element at a time, and so runs on any processor.

use super::buffers::Buffers;
use super::conversion::{ArrayConversion, status_for};
use super::vector_loop;
use crate::error::Error;
use crate::unit::TimeUnit;

/// Converts the array, and returns whether any result saturated.
#[inline(never)]
pub(super) fn convert(buffers: Buffers<'_>, conversion: ArrayConversion) -> bool {
    // SAFETY: `streaming` is false, so the output needs no alignment.
    unsafe { vector_loop::convert::<i64>(buffers, conversion, false) }
}

/// For arrays up to this length, setting up a vector kernel takes more time than it saves.
pub(crate) const MAX_SHORT_LENGTH: usize = 16;

/// Converts a short array with no set-up at all. It always truncates, and does not recognise NaT.
pub(crate) fn convert_short(
    buffers: Buffers<'_>,
    from: TimeUnit,
    to: TimeUnit,
) -> Result<(), Error> {
    let mut saturated = false;
    for index in 0..buffers.len {
        // SAFETY: both buffers have `len` elements.
        unsafe {
            let value = buffers.values.add(index).read_unaligned();
            let (result, overflow) = from.overflowing_convert(value, to);
            buffers.out.add(index).write_unaligned(result);
            saturated |= overflow;
        }
    }
    status_for(saturated)
}
