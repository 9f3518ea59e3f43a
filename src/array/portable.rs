//! One element at a time, on any processor.

use super::kernel::{self, Vector};
use super::{ArrayConversion, Buffers};

impl Vector for i64 {
    #[inline(always)]
    fn any(self) -> bool {
        self != 0
    }
}

/// Tells whether any element saturated.
#[inline(never)]
pub(super) fn convert(buffers: Buffers<'_>, conversion: ArrayConversion) -> bool {
    // SAFETY: nothing is streamed.
    unsafe { kernel::convert::<i64>(buffers, conversion, false) }
}
