//! The loop, written once for every instruction set.

use super::buffers::Buffers;
use super::conversion::{ArrayConversion, lowest};
use super::plain_multiply::PlainMultiply;
use super::vector::Vector;
use crate::arithmetic::ratio::Ratio;
use crate::arithmetic::rounding::{Rounding, divide};

const NAT: i64 = i64::MIN;
/// Where one value does not fit, more are likely to follow: this many get no test.
const CAREFUL_STRETCH: usize = 512;

/// Converts all whole vectors between two different units, and tells whether any saturated.
///
/// # Safety
/// If `streaming`, the output is aligned to a vector.
#[inline(always)]
pub(super) unsafe fn convert<V: Vector>(
    mut buffers: Buffers<'_>,
    conversion: ArrayConversion,
    streaming: bool,
) -> bool {
    let ratio = conversion.from.ratio(conversion.to);
    // Each call has constant arguments, and so becomes a loop of its own.
    macro_rules! run {
        ($buffers:expr, $rounding:expr) => {
            // SAFETY: as the caller promises.
            unsafe {
                match conversion.keeps_nat {
                    // Memory sets this one's pace, so it can afford a branch.
                    nat if streaming => each::<V>($buffers, *ratio, $rounding, nat, true),
                    true => each::<V>($buffers, *ratio, $rounding, true, false),
                    false => each::<V>($buffers, *ratio, $rounding, false, false),
                }
            }
        };
    }
    match conversion.rounding {
        _ if conversion.from > conversion.to => {
            let (plain, mut saturated) = (PlainMultiply::<V>::new(ratio), false);
            while buffers.len >= V::LANES {
                // SAFETY: as the caller promises. Each step takes whole vectors, and so stays
                // aligned.
                unsafe {
                    match streaming {
                        true => plain.multiply_groups(&mut buffers, true),
                        false => plain.multiply_groups(&mut buffers, false),
                    }
                }
                let stretch = buffers.take(CAREFUL_STRETCH);
                saturated |= run!(stretch, None);
            }
            saturated
        }
        Rounding::Trunc if V::is_wide(ratio) => run!(buffers, Some(Rounding::Trunc)),
        Rounding::Trunc => run!(buffers, Some(Rounding::Trunc)),
        Rounding::Floor => run!(buffers, Some(Rounding::Floor)),
        Rounding::Ceil => run!(buffers, Some(Rounding::Ceil)),
        Rounding::HalfEven => run!(buffers, Some(Rounding::HalfEven)),
    }
}

/// Divides with a rounding, or multiplies if there is none.
#[inline(always)]
unsafe fn each<V: Vector>(
    buffers: Buffers<'_>,
    ratio: Ratio,
    rounding: Option<Rounding>,
    keeps_nat: bool,
    streaming: bool,
) -> bool {
    let mut saturated = V::splat(0);
    for index in 0..buffers.len / V::LANES {
        let offset = index * V::LANES;
        // SAFETY: a whole vector lies between `offset` and the end, and any bits are a vector.
        let value = unsafe { buffers.values.add(offset).cast::<V>().read_unaligned() };
        let (mut result, mut overflow) = match rounding {
            Some(rounding) => (divide(value, &ratio, rounding), V::splat(0)),
            None => value.saturating_product(&ratio, lowest(keeps_nat)),
        };
        if keeps_nat {
            let missing = value.equal(V::splat(NAT));
            result = missing.select(value, result);
            overflow = missing.select(V::splat(0), overflow);
        }
        saturated = saturated.or(overflow);
        // SAFETY: the same holds for the output, and the caller has aligned it for streaming.
        unsafe { result.store(buffers.out.add(offset), streaming) };
    }
    saturated.overlaps(V::splat(-1))
}
