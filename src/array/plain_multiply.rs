//! Conversion to a finer unit, for values that need nothing but a multiply.

use super::buffers::Buffers;
use super::vector::Vector;
use crate::arithmetic::ratio::Ratio;

/// How many vectors share one test of whether they fit.
const GROUP: usize = 4;

/// A ratio, and a quick test that a value cannot overflow with it: whether the value lies within
/// the largest power of two that cannot. Any timestamp of this century does, and NaT does not.
pub(super) struct PlainMultiply<V> {
    pub(super) ratio: Ratio,
    bias: V,
    beyond: V,
}

impl<V: Vector> PlainMultiply<V> {
    #[inline(always)]
    pub(super) fn new(ratio: &Ratio) -> Self {
        let bound = 1 << (ratio.value.leading_zeros() - 1);
        Self {
            ratio: *ratio,
            bias: V::splat(bound),
            beyond: V::splat(bound.wrapping_mul(-2)),
        }
    }

    /// Refuses negative values too, which saves an addition.
    #[cfg(x86_kernels)]
    #[inline(always)]
    pub(super) fn from_zero(ratio: &Ratio) -> Self {
        Self {
            ratio: *ratio,
            bias: V::splat(0),
            beyond: V::splat(-1 << (ratio.value.leading_zeros() - 1)),
        }
    }

    #[cfg(x86_kernels)]
    #[inline(always)]
    pub(super) fn holds(&self, values: V) -> bool {
        !values.add(self.bias).overlaps(self.beyond)
    }

    /// Takes groups from the front for as long as they fit.
    ///
    /// # Safety
    /// If `streaming`, the output is aligned to a vector.
    #[inline(always)]
    pub(super) unsafe fn multiply_groups(&self, buffers: &mut Buffers<'_>, streaming: bool) {
        let &Self {
            ratio,
            bias,
            beyond,
        } = self;
        while buffers.len >= GROUP * V::LANES {
            // SAFETY: that many are left, and any bits are a vector.
            let [a, b, c, d] = unsafe { buffers.values.cast::<[V; GROUP]>().read_unaligned() };
            let bits = a.add(bias).or(b.add(bias)).or(c.add(bias)).or(d.add(bias));
            if bits.overlaps(beyond) {
                return;
            }
            let out = buffers.take(GROUP * V::LANES).out;
            // SAFETY: the same holds for the output, and the caller has aligned it for streaming.
            unsafe {
                a.times(&ratio).store(out, streaming);
                b.times(&ratio).store(out.add(V::LANES), streaming);
                c.times(&ratio).store(out.add(2 * V::LANES), streaming);
                d.times(&ratio).store(out.add(3 * V::LANES), streaming);
            }
        }
    }
}
