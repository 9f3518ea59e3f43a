//! What AVX2 and AVX-512 share.

use core::arch::x86_64::_mm_sfence;

use super::buffers::Buffers;
use super::conversion::ArrayConversion;
use super::vector::Vector;
use super::{portable, vector_loop};
use crate::arithmetic::ratio::Ratio;

/// From 16 MiB on the output would only push everything else out of the cache. Streaming it also
/// saves reading each line before it is overwritten.
pub(super) const STREAMING_FROM: usize = 2 << 20;

/// Vectors whose lanes multiply only in 32-bit halves.
pub(super) trait HalfLanes: Vector {
    /// The full product of the low halves.
    fn mul_low_halves(self, other: Self) -> Self;
    /// Each high half in the place of the low half. What stands above it is unspecified.
    fn high_halves(self) -> Self;
    fn shift_right(self, bits: u8) -> Self;
}

/// See [`Halves`](crate::arithmetic::ratio::Halves).
#[inline(always)]
pub(super) fn quotient<V: HalfLanes>(dividend: V, ratio: &Ratio) -> V {
    let halves = ratio.halves;
    let high = dividend.high_halves();
    let low = dividend.and(V::splat(-1 << ratio.value.trailing_zeros()));
    let fraction = high
        .mul_low_halves(V::splat(halves.lower.into()))
        .add(low.mul_low_halves(V::splat(halves.for_low.into())));
    high.mul_low_halves(V::splat(halves.upper.into()))
        .add(fraction.shift_right(32))
        .shift_right(halves.shift)
}

/// Converts in vectors from where the output is aligned, and leaves both ends to the portable loop.
#[inline(always)]
pub(super) fn convert<V: Vector>(mut buffers: Buffers<'_>, conversion: ArrayConversion) -> bool {
    let head = buffers.take(buffers.before_aligned::<V>());
    let body = buffers.take(buffers.len - buffers.len % V::LANES);
    // Branches here would make the compiler copy every loop.
    let streaming = (body.len >= STREAMING_FROM)
        & body.out.cast::<V>().is_aligned()
        & (body.values != body.out);

    // SAFETY: it streams only to an aligned output.
    let mut saturated = unsafe { vector_loop::convert::<V>(body, conversion, streaming) };
    if streaming {
        // SAFETY: SSE is part of x86-64. Streamed stores are unordered until this fence.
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
