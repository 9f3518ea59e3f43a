//! Code that the AVX2 and AVX-512 kernels share.

use core::arch::x86_64::_mm_sfence;

use super::buffers::Buffers;
use super::conversion::ArrayConversion;
use super::vector::Vector;
use super::{portable, vector_loop};
use crate::arithmetic::ratio::Ratio;

/// From this many elements (16 MiB), the output is written with streaming stores, which bypass the
/// cache. So large an output would only evict everything else. Streaming also avoids reading each
/// cache line before overwriting it.
pub(super) const MIN_STREAMING_LENGTH: usize = 2 << 20;

/// Vectors that can compute a full product only from 32-bit halves of their lanes.
pub(super) trait HalfLanes: Vector {
    /// Multiplies the low halves of each pair of lanes into a 64-bit product.
    fn mul_low_halves(self, other: Self) -> Self;
    /// Moves the high half of each lane into its low half. The new high half is unspecified.
    fn high_halves(self) -> Self;
    fn shift_right(self, bits: u8) -> Self;
}

/// Divides each lane, taken as unsigned, by the ratio. [`SplitReciprocal`] explains the method.
///
/// [`SplitReciprocal`]: crate::arithmetic::ratio::SplitReciprocal
#[inline(always)]
pub(super) fn quotient<V: HalfLanes>(dividend: V, ratio: &Ratio) -> V {
    let reciprocal = ratio.split_reciprocal;
    let high = dividend.high_halves();
    let low = dividend.and(V::splat(-1 << ratio.value.trailing_zeros()));
    let fraction = high
        .mul_low_halves(V::splat(reciprocal.lower.into()))
        .add(low.mul_low_halves(V::splat(reciprocal.for_low.into())));
    high.mul_low_halves(V::splat(reciprocal.upper.into()))
        .add(fraction.shift_right(32))
        .shift_right(reciprocal.shift)
}

/// Converts an array, and returns whether any result saturated. The vector loop starts at the first
/// aligned output address. The portable kernel converts the elements left over at both ends.
#[inline(always)]
pub(super) fn convert<V: Vector>(mut buffers: Buffers<'_>, conversion: ArrayConversion) -> bool {
    let head = buffers.take_front(buffers.count_before_alignment::<V>());
    let body = buffers.take_front(buffers.len - buffers.len % V::LANES);
    // This uses `&` instead of `&&`, because with branches the compiler would duplicate every loop.
    let streaming = (body.len >= MIN_STREAMING_LENGTH)
        & body.out.cast::<V>().is_aligned()
        & (body.values != body.out);

    // SAFETY: `streaming` is set only if the output is aligned.
    let mut saturated = unsafe { vector_loop::convert::<V>(body, conversion, streaming) };
    if streaming {
        // SAFETY: every x86-64 processor has SSE. The fence orders the streaming stores before
        // any later store.
        unsafe { _mm_sfence() };
    }
    if head.len > 0 {
        saturated |= portable::convert(head, conversion);
    }
    if buffers.len > 0 {
        saturated |= portable::convert(buffers, conversion);
    }
    saturated
}
