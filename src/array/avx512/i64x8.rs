//! The AVX-512 vector type.
//!
//! [`Lanes`] represents a mask as a whole vector, while AVX-512 has mask registers. The compiler
//! removes the conversions between the two, so they cost nothing.

use core::arch::asm;
use core::arch::x86_64::*;

use super::truncate;
use crate::arithmetic::lanes::Lanes;
use crate::arithmetic::ratio::Ratio;
use crate::array::vector::Vector;
use crate::array::x86::{self, HalfLanes};

macro_rules! avx512 {
    ($intrinsics:expr) => {
        // SAFETY: `I64x8` is private and is used only under functions that require AVX-512.
        unsafe { $intrinsics }
    };
}

/// A vector of eight `i64` lanes.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(super) struct I64x8(pub(super) __m512i);

impl Lanes for I64x8 {
    #[inline(always)]
    fn splat(value: i64) -> Self {
        avx512!(Self(_mm512_set1_epi64(value)))
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        avx512!(Self(_mm512_add_epi64(self.0, other.0)))
    }

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        avx512!(Self(_mm512_sub_epi64(self.0, other.0)))
    }

    #[inline(always)]
    fn and(self, other: Self) -> Self {
        avx512!(Self(_mm512_and_si512(self.0, other.0)))
    }

    #[inline(always)]
    fn or(self, other: Self) -> Self {
        avx512!(Self(_mm512_or_si512(self.0, other.0)))
    }

    #[inline(always)]
    fn xor(self, other: Self) -> Self {
        avx512!(Self(_mm512_xor_si512(self.0, other.0)))
    }

    #[inline(always)]
    fn times(self, ratio: &Ratio) -> Self {
        avx512!(Self(_mm512_mullo_epi64(self.0, Self::splat(ratio.value).0)))
    }

    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        avx512!(Self(_mm512_movm_epi64(_mm512_cmpgt_epi64_mask(
            self.0, other.0
        ))))
    }

    #[inline(always)]
    fn equal(self, other: Self) -> Self {
        avx512!(Self(_mm512_movm_epi64(_mm512_cmpeq_epi64_mask(
            self.0, other.0
        ))))
    }

    #[inline(always)]
    fn select(self, chosen: Self, otherwise: Self) -> Self {
        avx512!(Self(_mm512_mask_blend_epi64(
            _mm512_movepi64_mask(self.0),
            otherwise.0,
            chosen.0
        )))
    }

    #[inline(always)]
    fn quotient(self, ratio: &Ratio) -> Self {
        x86::quotient(self, ratio)
    }

    #[inline(always)]
    fn truncated(self, ratio: &Ratio) -> Self {
        avx512!(Self(truncate::truncated(self.0, ratio)))
    }

    /// Written this way, it compiles to one masked instruction.
    #[inline(always)]
    fn negate_where(self, mask: Self) -> Self {
        mask.select(Self::splat(0).sub(self), self)
    }
}

impl HalfLanes for I64x8 {
    #[inline(always)]
    fn mul_low_halves(self, other: Self) -> Self {
        avx512!(Self(vpmuludq(self.0, other.0)))
    }

    #[inline(always)]
    fn high_halves(self) -> Self {
        avx512!(Self(_mm512_shuffle_epi32::<0b11_11_01_01>(self.0)))
    }

    #[inline(always)]
    fn shift_right(self, bits: u8) -> Self {
        avx512!(Self(_mm512_srlv_epi64(self.0, Self::splat(bits.into()).0)))
    }
}

impl Vector for I64x8 {
    #[inline(always)]
    fn shares_bits_with(self, bits: Self) -> bool {
        avx512!(_mm512_test_epi64_mask(self.0, bits.0) != 0)
    }

    fn is_wide_ratio(ratio: &Ratio) -> bool {
        truncate::is_wide_ratio(ratio)
    }

    #[inline(always)]
    unsafe fn store(self, to: *mut i64, streaming: bool) {
        // SAFETY: AVX-512 is available, and the caller guarantees that `to` is writable, and
        // aligned if streaming.
        unsafe {
            if streaming {
                _mm512_stream_si512(to.cast(), self.0);
            } else {
                _mm512_storeu_si512(to.cast(), self.0);
            }
        }
    }
}

/// Multiplies the low halves of the lanes into 64-bit products. This is assembly because the
/// compiler turns the intrinsic into a slower 64-bit multiplication once it has moved the masking
/// of an operand out of the loop.
#[inline]
#[target_feature(enable = "avx512f")]
pub(super) fn vpmuludq(left: __m512i, right: __m512i) -> __m512i {
    let product;
    // SAFETY: the instruction uses only its three registers.
    unsafe {
        asm!("vpmuludq {}, {}, {}", lateout(zmm_reg) product, in(zmm_reg) left, in(zmm_reg) right,
             options(pure, nomem, nostack, preserves_flags));
    }
    product
}
