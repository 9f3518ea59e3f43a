//! The general kernel, and a shortcut to a finer unit.

use core::arch::x86_64::*;

use super::eight::Eight;
use crate::arithmetic::lanes::Lanes;
use crate::array::buffers::Buffers;
use crate::array::conversion::ArrayConversion;
use crate::array::plain_multiply::PlainMultiply;
use crate::array::vector::Vector;
use crate::array::x86;

/// Tells whether any element saturated.
#[inline(never)]
#[target_feature(enable = "avx512f,avx512dq")]
pub(in crate::array) fn convert(buffers: Buffers<'_>, conversion: ArrayConversion) -> bool {
    x86::convert::<Eight>(buffers, conversion)
}

/// To a finer unit, for values from zero up that fit. They go as fast as they can be stored, so
/// the general kernel's set-up and its two scalar ends would take as long as 500 of them. Leaves
/// all from the first other value on to [`convert`], and tells whether any saturated.
///
/// # Safety
/// The first three arguments are the fields of a [`Buffers`]. Apart, they travel in registers.
#[target_feature(enable = "avx512f,avx512dq")]
pub(in crate::array) unsafe fn multiply(
    values: *const i64,
    out: *mut i64,
    len: usize,
    conversion: ArrayConversion,
) -> bool {
    let mut buffers = Buffers::new(values, out, len);
    let plain = PlainMultiply::<Eight>::from_zero(conversion.from.ratio(conversion.to));
    let head = buffers.before_aligned::<Eight>();
    if head == 0 || multiply_first(&mut buffers, head, &plain) {
        // SAFETY: nothing is streamed.
        unsafe { plain.multiply_groups(&mut buffers, false) };
        while buffers.len > 0 && multiply_first(&mut buffers, Eight::LANES, &plain) {}
    }
    buffers.len > 0 && convert(buffers.take(buffers.len), conversion)
}

/// Takes up to `count` values, a vector at most, if they all fit.
#[inline(always)]
fn multiply_first(buffers: &mut Buffers<'_>, count: usize, plain: &PlainMultiply<Eight>) -> bool {
    let count = count.min(buffers.len);
    let lanes = !(u32::MAX << count) as __mmask8;
    // SAFETY: the instructions are there, that many are left, and the other lanes are not read.
    let values = Eight(unsafe { _mm512_maskz_loadu_epi64(lanes, buffers.values) });
    let fit = plain.holds(values);
    if fit {
        let (out, products) = (buffers.take(count).out, values.times(&plain.ratio));
        // SAFETY: the same holds for the output.
        unsafe { _mm512_mask_storeu_epi64(out, lanes, products.0) };
    }
    fit
}
