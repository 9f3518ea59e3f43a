//! The AVX2 kernel, which converts four elements at a time.

use core::arch::asm;
use core::arch::x86_64::*;

use super::buffers::Buffers;
use super::conversion::ArrayConversion;
use super::vector::Vector;
use super::x86::{self, HalfLanes};
use crate::arithmetic::lanes::Lanes;
use crate::arithmetic::ratio::{Ratio, odd_and_zeros};

/// Converts the array, and returns whether any result saturated.
#[target_feature(enable = "avx2")]
pub(super) fn convert(buffers: Buffers<'_>, conversion: ArrayConversion) -> bool {
    x86::convert::<I64x4>(buffers, conversion)
}

/// A vector of four `i64` lanes.
#[derive(Clone, Copy)]
#[repr(transparent)]
struct I64x4(__m256i);

macro_rules! avx2 {
    ($intrinsics:expr) => {
        // SAFETY: `I64x4` is private and is used only under `convert`, which requires AVX2.
        unsafe { $intrinsics }
    };
}

impl I64x4 {
    #[inline(always)]
    fn shift_left(self, bits: u32) -> Self {
        avx2!(Self(_mm256_sllv_epi64(self.0, Self::splat(bits.into()).0)))
    }
}

impl Lanes for I64x4 {
    #[inline(always)]
    fn splat(value: i64) -> Self {
        avx2!(Self(_mm256_set1_epi64x(value)))
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        avx2!(Self(_mm256_add_epi64(self.0, other.0)))
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        avx2!(Self(_mm256_sub_epi64(self.0, other.0)))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        avx2!(Self(_mm256_and_si256(self.0, other.0)))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        avx2!(Self(_mm256_or_si256(self.0, other.0)))
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        avx2!(Self(_mm256_xor_si256(self.0, other.0)))
    }

    /// AVX2 has no 64-bit multiplication. The ratio is an odd number of at most 32 bits times a
    /// power of two, so one 32-bit multiplication for each half of a lane is enough, followed by a
    /// shift. The low half needs its full 64-bit product. The high half is multiplied in place.
    #[inline(always)]
    fn times(self, ratio: &Ratio) -> Self {
        let (odd, zeros) = odd_and_zeros(ratio.value);
        let high = avx2!(Self(_mm256_mullo_epi32(self.0, Self::splat(odd << 32).0)));
        let low = self.mul_low_halves(Self::splat(odd));
        high.add(low).shift_left(zeros)
    }

    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        avx2!(Self(_mm256_cmpgt_epi64(self.0, other.0)))
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        avx2!(Self(_mm256_cmpeq_epi64(self.0, other.0)))
    }

    #[inline(always)]
    fn select(self, chosen: Self, otherwise: Self) -> Self {
        avx2!(Self(_mm256_blendv_epi8(otherwise.0, chosen.0, self.0)))
    }

    #[inline(always)]
    fn quotient(self, ratio: &Ratio) -> Self {
        x86::quotient(self, ratio)
    }

    /// The dividend and the product differ by the remainder, which has at most 32 bits above the
    /// ratio's trailing zeros. Comparing only up to those bits is therefore enough, and takes one
    /// multiplication instead of two.
    #[inline(always)]
    fn is_exact_quotient_of(self, dividend: Self, ratio: &Ratio) -> Self {
        let (odd, zeros) = odd_and_zeros(ratio.value);
        let product = self.mul_low_halves(Self::splat(odd));
        product
            .shift_left(32)
            .equal(dividend.shift_left(32 - zeros))
    }
}

impl HalfLanes for I64x4 {
    #[inline(always)]
    fn mul_low_halves(self, other: Self) -> Self {
        avx2!(Self(vpmuludq(self.0, other.0)))
    }

    #[inline(always)]
    fn high_halves(self) -> Self {
        avx2!(Self(_mm256_shuffle_epi32::<0b11_11_01_01>(self.0)))
    }

    #[inline(always)]
    fn shift_right(self, bits: u8) -> Self {
        avx2!(Self(_mm256_srlv_epi64(self.0, Self::splat(bits.into()).0)))
    }
}

impl Vector for I64x4 {
    #[inline(always)]
    fn shares_bits_with(self, bits: Self) -> bool {
        avx2!(_mm256_testz_si256(self.0, bits.0) == 0)
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut i64, streaming: bool) {
        // SAFETY: AVX2 is available, and the caller guarantees that `to` is writable, and aligned
        // if streaming.
        unsafe {
            if streaming {
                _mm256_stream_si256(to.cast(), self.0);
            } else {
                _mm256_storeu_si256(to.cast(), self.0);
            }
        }
    }
}

/// Multiplies the low halves of the lanes into 64-bit products. This is assembly because the
/// compiler turns the intrinsic into a slower 64-bit multiplication once it has moved the masking
/// of an operand out of the loop.
#[inline]
#[target_feature(enable = "avx2")]
fn vpmuludq(left: __m256i, right: __m256i) -> __m256i {
    let product;
    // SAFETY: the instruction uses only its three registers.
    unsafe {
        asm!("vpmuludq {}, {}, {}", lateout(ymm_reg) product, in(ymm_reg) left, in(ymm_reg) right,
             options(pure, nomem, nostack, preserves_flags));
    }
    product
}
