//! Four elements at a time.

use core::arch::asm;
use core::arch::x86_64::*;

use super::buffers::Buffers;
use super::conversion::ArrayConversion;
use super::vector::Vector;
use super::x86::{self, HalfLanes};
use crate::arithmetic::lanes::Lanes;
use crate::arithmetic::ratio::{Ratio, odd_and_zeros};

/// Tells whether any element saturated.
#[target_feature(enable = "avx2")]
pub(super) fn convert(buffers: Buffers<'_>, conversion: ArrayConversion) -> bool {
    x86::convert::<Four>(buffers, conversion)
}

#[derive(Clone, Copy)]
#[repr(transparent)]
struct Four(__m256i);

macro_rules! avx2 {
    ($intrinsics:expr) => {
        // SAFETY: the type is private, and only `convert` uses it, which has the instructions.
        unsafe { $intrinsics }
    };
}

impl Four {
    #[inline(always)]
    fn shift_left(self, bits: u32) -> Self {
        avx2!(Self(_mm256_sllv_epi64(self.0, Self::splat(bits.into()).0)))
    }
}

impl Lanes for Four {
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

    /// The ratio's odd part has 32 bits, so each half takes one multiply: the low half for its full
    /// product, and the high half where it stands.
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

    /// A remainder has at most 32 bits above the ratio's trailing zeros, so comparing only as many
    /// bits is enough, and takes one multiply instead of two.
    #[inline(always)]
    fn is_exact_quotient_of(self, dividend: Self, ratio: &Ratio) -> Self {
        let (odd, zeros) = odd_and_zeros(ratio.value);
        let product = self.mul_low_halves(Self::splat(odd));
        product
            .shift_left(32)
            .equal(dividend.shift_left(32 - zeros))
    }
}

impl HalfLanes for Four {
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

impl Vector for Four {
    #[inline(always)]
    fn overlaps(self, bits: Self) -> bool {
        avx2!(_mm256_testz_si256(self.0, bits.0) == 0)
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut i64, streaming: bool) {
        // SAFETY: the instructions are there, and `to` is writable, and aligned if streaming.
        unsafe {
            if streaming {
                _mm256_stream_si256(to.cast(), self.0);
            } else {
                _mm256_storeu_si256(to.cast(), self.0);
            }
        }
    }
}

/// From the intrinsic, the compiler makes a slower 64-bit multiply once it has hoisted a mask.
#[inline]
#[target_feature(enable = "avx2")]
fn vpmuludq(left: __m256i, right: __m256i) -> __m256i {
    let product;
    // SAFETY: it touches only its three registers.
    unsafe {
        asm!("vpmuludq {}, {}, {}", lateout(ymm_reg) product, in(ymm_reg) left, in(ymm_reg) right,
             options(pure, nomem, nostack, preserves_flags));
    }
    product
}
