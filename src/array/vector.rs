//! The operations that the generic loop needs from an instruction set, beyond arithmetic.

use crate::arithmetic::lanes::Lanes;
use crate::arithmetic::ratio::Ratio;

/// A vector that can be tested and stored. The portable kernel uses `i64` as a vector of one lane.
pub(super) trait Vector: Lanes {
    const LANES: usize = size_of::<Self>() / size_of::<i64>();

    /// Returns whether `self & bits` is nonzero in any lane.
    fn shares_bits_with(self, bits: Self) -> bool;

    /// Returns whether [`Lanes::truncated`] uses its code for large ratios. The caller tests this
    /// before the loop, so that the compiler can remove the same test from inside the loop.
    fn is_wide_ratio(_: &Ratio) -> bool {
        false
    }

    /// Writes the vector to memory. A streaming store bypasses the cache.
    ///
    /// # Safety
    /// `to` must be writable for a whole vector, and aligned to one if `streaming` is set.
    unsafe fn store(self, to: *mut i64, _streaming: bool) {
        // SAFETY: the caller guarantees that `to` is writable.
        unsafe { to.cast::<Self>().write_unaligned(self) }
    }
}

impl Vector for i64 {
    fn shares_bits_with(self, bits: Self) -> bool {
        self & bits != 0
    }
}
