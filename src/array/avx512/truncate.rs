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

use super::Eight;
use crate::arithmetic::lanes::Lanes;
use crate::arithmetic::ratio::{Ratio, odd_and_zeros};
use crate::array::kernel::Vector;
use crate::array::x86::HalfLanes;

const TOWARD_ZERO: i32 = _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC;
/// A ratio is a multiple of four, so the product with an estimate's low half is right in 34 bits.
const WRONG_BITS: u32 = 30;

#[inline(always)]
pub(super) fn truncated(dividend: Eight, ratio: &Ratio) -> Eight {
    let (below, above) = ratio.reciprocal.between_doubles();
    let estimate = scaled(dividend, below);
    // A full multiply would be three operations on Intel's processors.
    let rest = if !Eight::is_wide(ratio) {
        let remainder = dividend.sub(estimate.mul_low_halves(Eight::splat(ratio.value)));
        let above = f64::from_bits(above.to_bits() - (u64::from(WRONG_BITS) << 52));
        scaled(shift_left(remainder, WRONG_BITS), above)
    } else {
        // The estimate and the ratio's odd part both fit 31 bits.
        let (odd, zeros) = odd_and_zeros(ratio.value);
        let product = signed_product(estimate, Eight::splat(odd));
        scaled(dividend.sub(shift_left(product, zeros)), above)
    };
    estimate.add(rest)
}

#[inline(always)]
fn scaled(values: Eight, factor: f64) -> Eight {
    avx512!({
        let doubles = _mm512_cvt_roundepi64_pd::<TOWARD_ZERO>(values.0);
        let products = _mm512_mul_round_pd::<TOWARD_ZERO>(doubles, _mm512_set1_pd(factor));
        Eight(_mm512_cvtt_roundpd_epi64::<_MM_FROUND_NO_EXC>(products))
    })
}

#[inline(always)]
fn shift_left(values: Eight, bits: u32) -> Eight {
    // Shown a count below 64, the compiler adds no test for a larger one.
    let bits = Eight::splat((bits % 64).into());
    avx512!(Eight(_mm512_sllv_epi64(values.0, bits.0)))
}

/// Of the low halves.
#[inline(always)]
fn signed_product(left: Eight, right: Eight) -> Eight {
    avx512!(Eight(_mm512_mul_epi32(left.0, right.0)))
}
