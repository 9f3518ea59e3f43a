//! One element at a time, on any processor.

use super::dispatch::outcome;
use super::kernel::{self, Vector};
use super::{ArrayConversion, Buffers};
use crate::error::Error;
use crate::unit::TimeUnit;

impl Vector for i64 {
    #[inline(always)]
    fn overlaps(self, bits: Self) -> bool {
        self & bits != 0
    }
}

/// Tells whether any element saturated.
#[inline(never)]
pub(super) fn convert(buffers: Buffers<'_>, conversion: ArrayConversion) -> bool {
    // SAFETY: nothing is streamed.
    unsafe { kernel::convert::<i64>(buffers, conversion, false) }
}

/// Up to here, setting a kernel up takes longer than it saves.
pub(crate) const SHORT: usize = 16;

/// For a conversion that truncates and has no NaT. It needs no set-up.
#[inline(always)]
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
