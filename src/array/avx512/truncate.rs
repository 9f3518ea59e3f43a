//! Division toward zero through doubles, in ten operations where the integer way takes twelve. Each
//! names its rounding and raises no flag, so the thread's floating-point state plays no part.
//!
//! With `d` the ratio, and in magnitudes:
//!
//! - The estimate rounds down three times by under 2^-52 each, and then to a whole number. So it is
//!   never too large, and the remainder has the dividend's sign and is below `d + 3 * 2^11`.
//! - That remainder is exact as a double. Times an inverse that is at most 2^-52 too large, it
//!   reaches a whole number when the true quotient does, and not before while it is below 2^52.

use core::arch::x86_64::*;

use super::vpmuludq::vpmuludq;
use crate::arithmetic::ratio::{Ratio, odd_and_zeros};

const TOWARD_ZERO: i32 = _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC;
/// A ratio is a multiple of four, so the product with an estimate's low half is right in 34 bits.
const WRONG_BITS: u32 = 30;

pub(super) fn is_wide(ratio: &Ratio) -> bool {
    ratio.value > u32::MAX.into()
}

#[inline]
#[target_feature(enable = "avx512f,avx512dq")]
pub(super) fn truncated(dividend: __m512i, ratio: &Ratio) -> __m512i {
    let (below, above) = ratio.reciprocal.between_doubles();
    let estimate = scaled(dividend, below);
    // A full multiply would be three operations on Intel's processors.
    let rest = if !is_wide(ratio) {
        let product = vpmuludq(estimate, _mm512_set1_epi64(ratio.value));
        let above = f64::from_bits(above.to_bits() - (u64::from(WRONG_BITS) << 52));
        scaled(
            shift_left(_mm512_sub_epi64(dividend, product), WRONG_BITS),
            above,
        )
    } else {
        // The estimate and the ratio's odd part both fit 31 bits.
        let (odd, zeros) = odd_and_zeros(ratio.value);
        let product = _mm512_mul_epi32(estimate, _mm512_set1_epi64(odd));
        scaled(
            _mm512_sub_epi64(dividend, shift_left(product, zeros)),
            above,
        )
    };
    _mm512_add_epi64(estimate, rest)
}

#[inline]
#[target_feature(enable = "avx512f,avx512dq")]
fn scaled(values: __m512i, factor: f64) -> __m512i {
    let doubles = _mm512_cvt_roundepi64_pd::<TOWARD_ZERO>(values);
    let products = _mm512_mul_round_pd::<TOWARD_ZERO>(doubles, _mm512_set1_pd(factor));
    _mm512_cvtt_roundpd_epi64::<_MM_FROUND_NO_EXC>(products)
}

#[inline]
#[target_feature(enable = "avx512f")]
fn shift_left(values: __m512i, bits: u32) -> __m512i {
    // Shown a count below 64, the compiler adds no test for a larger one.
    _mm512_sllv_epi64(values, _mm512_set1_epi64((bits % 64).into()))
}
