//! One element at a time, on any processor.

use super::buffers::Buffers;
use super::conversion::{ArrayConversion, outcome};
use super::vector_loop;
use crate::error::Error;
use crate::unit::TimeUnit;

/// Tells whether any element saturated.
#[inline(never)]
pub(super) fn convert(buffers: Buffers<'_>, conversion: ArrayConversion) -> bool {
    // SAFETY: nothing is streamed.
    unsafe { vector_loop::convert::<i64>(buffers, conversion, false) }
}

/// Up to here, setting a kernel up takes longer than it saves.
pub(crate) const SHORT: usize = 16;

/// For a conversion that truncates and has no NaT. It needs no set-up.
pub(crate) fn convert_short(
    buffers: Buffers<'_>,
    from: TimeUnit,
    to: TimeUnit,
) -> Result<(), Error> {
    let mut saturated = false;
    for index in 0..buffers.len {
        // SAFETY: both sides hold `len` elements.
        unsafe {
            let value = buffers.values.add(index).read_unaligned();
            let (result, overflow) = from.overflowing_convert(value, to);
            buffers.out.add(index).write_unaligned(result);
            saturated |= overflow;
        }
    }
    outcome(saturated)
}
