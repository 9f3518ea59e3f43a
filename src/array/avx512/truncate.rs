//! Exact division toward zero by way of doubles, which takes ten operations where the integer
//! method takes twelve. Each floating-point instruction specifies its own rounding and suppresses
//! exceptions, so the thread's floating-point state is neither read nor changed.
//!
//! The division has two steps. In this argument `d` is the ratio, and all numbers are magnitudes.
//!
//! - First estimate the quotient by multiplying by `1 / d`. The dividend, the reciprocal and their
//!   product are each rounded down, by a relative error under 2^-52, and the product is then
//!   truncated. So the estimate is never too large, and the remainder that it leaves has the
//!   dividend's sign and is less than `d + 3 * 2^11`.
//! - Then divide that remainder in the same way, and add the result to the estimate. The remainder
//!   is exact as a double, and this time the reciprocal is rounded up, by a relative error of at
//!   most 2^-52. So the product reaches a whole number whenever the true quotient does. It cannot
//!   reach one too soon, because the remainder is less than 2^52.

use core::arch::x86_64::*;

use super::i64x8::vpmuludq;
use crate::arithmetic::ratio::{Ratio, odd_and_zeros};

const TOWARD_ZERO: i32 = _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC;
/// To save time, only the low 32 bits of the estimate are multiplied by the ratio. Every ratio is a
/// multiple of four, so the low 34 bits of that product are still right. These are the other bits.
const WRONG_BITS: u32 = 30;

/// Returns whether the ratio needs more than 32 bits.
pub(super) fn is_wide_ratio(ratio: &Ratio) -> bool {
    ratio.value > u32::MAX.into()
}

/// Divides each lane by the ratio, rounding toward zero.
#[inline]
#[target_feature(enable = "avx512f,avx512dq")]
pub(super) fn truncated(dividend: __m512i, ratio: &Ratio) -> __m512i {
    let (below, above) = ratio.reciprocal.between_doubles();
    let estimate = scaled(dividend, below);
    // Both branches avoid a 64-bit multiplication, which takes three operations on Intel
    // processors.
    let rest = if !is_wide_ratio(ratio) {
        let product = vpmuludq(estimate, _mm512_set1_epi64(ratio.value));
        // Shifting the remainder left drops its wrong bits. Lower the exponent to compensate.
        let above = f64::from_bits(above.to_bits() - (u64::from(WRONG_BITS) << 52));
        scaled(
            shift_left(_mm512_sub_epi64(dividend, product), WRONG_BITS),
            above,
        )
    } else {
        // The estimate and the ratio's odd part both fit in 31 bits.
        let (odd, zeros) = odd_and_zeros(ratio.value);
        let product = _mm512_mul_epi32(estimate, _mm512_set1_epi64(odd));
        scaled(
            _mm512_sub_epi64(dividend, shift_left(product, zeros)),
            above,
        )
    };
    _mm512_add_epi64(estimate, rest)
}

/// Multiplies each lane by `factor`, rounding toward zero at every step.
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
    // The `% 64` shows the compiler that the count is in range, so that it adds no test for that.
    _mm512_sllv_epi64(values, _mm512_set1_epi64((bits % 64).into()))
}
