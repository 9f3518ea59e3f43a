//! A fast path for conversion to a finer unit. Values that clearly cannot overflow need only a
//! multiplication, without the comparisons that saturation takes.

use super::buffers::Buffers;
use super::vector::Vector;
use crate::arithmetic::ratio::Ratio;

/// The number of vectors that are tested for overflow together.
const GROUP: usize = 4;

/// A ratio, with a quick test that multiplying by it cannot overflow.
///
/// The test accepts values in `-bound..bound`, where `bound` is the largest power of two whose
/// product is sure to fit. Any timestamp of this century passes, and NaT does not.
pub(super) struct PlainMultiply<V> {
    pub(super) ratio: Ratio,
    /// Adding this shifts the accepted range so that it starts at zero.
    bias: V,
    /// A value is rejected if it has any of these bits after the bias is added.
    overflow_bits: V,
}

impl<V: Vector> PlainMultiply<V> {
    #[inline(always)]
    pub(super) fn new(ratio: &Ratio) -> Self {
        let bound = 1 << (ratio.value.leading_zeros() - 1);
        Self {
            ratio: *ratio,
            bias: V::splat(bound),
            overflow_bits: V::splat(bound.wrapping_mul(-2)),
        }
    }

    /// Like [`Self::new`], but the test also rejects negative values, which saves it an addition.
    #[cfg(x86_kernels)]
    #[inline(always)]
    pub(super) fn non_negative(ratio: &Ratio) -> Self {
        Self {
            ratio: *ratio,
            bias: V::splat(0),
            overflow_bits: V::splat(-1 << (ratio.value.leading_zeros() - 1)),
        }
    }

    #[cfg(x86_kernels)]
    #[inline(always)]
    pub(super) fn all_fit(&self, values: V) -> bool {
        !values.add(self.bias).shares_bits_with(self.overflow_bits)
    }

    /// Converts groups of vectors and removes them from the front of `buffers`. Stops at the first
    /// group that fails the test, or when less than a group is left.
    ///
    /// # Safety
    /// If `streaming` is set, the output must be aligned to a vector.
    #[inline(always)]
    pub(super) unsafe fn multiply_groups(&self, buffers: &mut Buffers<'_>, streaming: bool) {
        let &Self {
            ratio,
            bias,
            overflow_bits,
        } = self;
        while buffers.len >= GROUP * V::LANES {
            // SAFETY: a whole group of input is left, and every bit pattern is a valid vector.
            let [a, b, c, d] = unsafe { buffers.values.cast::<[V; GROUP]>().read_unaligned() };
            let bits = a.add(bias).or(b.add(bias)).or(c.add(bias)).or(d.add(bias));
            if bits.shares_bits_with(overflow_bits) {
                return;
            }
            let out = buffers.take_front(GROUP * V::LANES).out;
            // SAFETY: the output has room for the group, and the caller aligned it if streaming.
            unsafe {
                a.times(&ratio).store(out, streaming);
                b.times(&ratio).store(out.add(V::LANES), streaming);
                c.times(&ratio).store(out.add(2 * V::LANES), streaming);
                d.times(&ratio).store(out.add(3 * V::LANES), streaming);
            }
        }
    }
}
