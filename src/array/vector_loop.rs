//! The conversion loop, which is generic over the instruction set.

use super::buffers::Buffers;
use super::conversion::{ArrayConversion, lowest_result};
use super::plain_multiply::PlainMultiply;
use super::vector::Vector;
use crate::arithmetic::ratio::Ratio;
use crate::arithmetic::rounding::{Rounding, divide};

const NAT: i64 = i64::MIN;
/// After the fast multiplication rejects a value, this many elements take the saturating loop
/// before the fast one is tried again. One large value suggests that more will follow.
const SATURATING_RUN: usize = 512;

/// Converts between two different units, and returns whether any result saturated. Elements after
/// the last whole vector are left for the caller.
///
/// # Safety
/// If `streaming` is set, the output must be aligned to a vector.
#[inline(always)]
pub(super) unsafe fn convert<V: Vector>(
    mut buffers: Buffers<'_>,
    conversion: ArrayConversion,
    streaming: bool,
) -> bool {
    let ratio = conversion.from.ratio(conversion.to);
    // Each use of this macro passes constants to an inlined function, so the compiler generates a
    // specialised loop for each, with no branches on the settings.
    macro_rules! run {
        ($buffers:expr, $rounding:expr) => {
            // SAFETY: the caller has aligned the output if streaming.
            unsafe {
                match conversion.keeps_nat {
                    // Streaming is limited by memory bandwidth, so one loop that branches on `nat`
                    // is fast enough.
                    nat if streaming => {
                        convert_vectors::<V>($buffers, *ratio, $rounding, nat, true)
                    }
                    true => convert_vectors::<V>($buffers, *ratio, $rounding, true, false),
                    false => convert_vectors::<V>($buffers, *ratio, $rounding, false, false),
                }
            }
        };
    }
    match conversion.rounding {
        _ if conversion.from > conversion.to => {
            let (plain, mut saturated) = (PlainMultiply::<V>::new(ratio), false);
            while buffers.len >= V::LANES {
                // SAFETY: the caller has aligned the output if streaming. Each iteration consumes
                // whole vectors, so the output stays aligned.
                unsafe {
                    match streaming {
                        true => plain.multiply_groups(&mut buffers, true),
                        false => plain.multiply_groups(&mut buffers, false),
                    }
                }
                let next_run = buffers.take_front(SATURATING_RUN);
                saturated |= run!(next_run, None);
            }
            saturated
        }
        // These two arms are the same on purpose: see `Vector::is_wide_ratio`.
        Rounding::Trunc if V::is_wide_ratio(ratio) => run!(buffers, Some(Rounding::Trunc)),
        Rounding::Trunc => run!(buffers, Some(Rounding::Trunc)),
        Rounding::Floor => run!(buffers, Some(Rounding::Floor)),
        Rounding::Ceil => run!(buffers, Some(Rounding::Ceil)),
        Rounding::HalfEven => run!(buffers, Some(Rounding::HalfEven)),
    }
}

/// Divides each whole vector by `ratio`, or multiplies it if `rounding` is `None`. Returns whether
/// any result saturated.
///
/// # Safety
/// If `streaming` is set, the output must be aligned to a vector.
#[inline(always)]
unsafe fn convert_vectors<V: Vector>(
    buffers: Buffers<'_>,
    ratio: Ratio,
    rounding: Option<Rounding>,
    keeps_nat: bool,
    streaming: bool,
) -> bool {
    let mut saturated = V::splat(0);
    for index in 0..buffers.len / V::LANES {
        let offset = index * V::LANES;
        // SAFETY: a whole vector of input follows `offset`, and any bit pattern is a valid vector.
        let value = unsafe { buffers.values.add(offset).cast::<V>().read_unaligned() };
        let (mut result, mut overflow) = match rounding {
            Some(rounding) => (divide(value, &ratio, rounding), V::splat(0)),
            None => value.saturating_product(&ratio, lowest_result(keeps_nat)),
        };
        if keeps_nat {
            let missing = value.equal(V::splat(NAT));
            result = missing.select(value, result);
            overflow = missing.select(V::splat(0), overflow);
        }
        saturated = saturated.or(overflow);
        // SAFETY: the output has room for the vector, and the caller aligned it if streaming.
        unsafe { result.store(buffers.out.add(offset), streaming) };
    }
    saturated.shares_bits_with(V::splat(-1))
}
