//! What the loop needs of an instruction set.

use crate::arithmetic::lanes::Lanes;
use crate::arithmetic::ratio::Ratio;

/// Lanes that can move to and from memory.
pub(super) trait Vector: Lanes {
    const LANES: usize = size_of::<Self>() / size_of::<i64>();

    /// Whether the lanes share a set bit with `bits`.
    fn overlaps(self, bits: Self) -> bool;

    /// Whether [`Lanes::truncated`] takes a second way for this ratio. Asking before the loop takes
    /// that branch out of it.
    fn is_wide(_: &Ratio) -> bool {
        false
    }

    /// # Safety
    /// A vector's worth is writable at `to`, and aligned if `streaming`.
    unsafe fn store(self, to: *mut i64, _streaming: bool) {
        // SAFETY: as the caller promises.
        unsafe { to.cast::<Self>().write_unaligned(self) }
    }
}

impl Vector for i64 {
    fn overlaps(self, bits: Self) -> bool {
        self & bits != 0
    }
}
