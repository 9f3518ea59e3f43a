//! Rounding and saturation, without branches on the value.

use crate::lanes::Lanes;
use crate::ratio::Ratio;

/// What becomes of the remainder in a conversion to a coarser unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Rounding {
    /// Toward zero, as Java's `TimeUnit` does.
    #[default]
    Trunc,
    /// Toward negative infinity.
    Floor,
    /// Toward positive infinity.
    Ceil,
    /// To the nearest; a tie goes to the even neighbour.
    HalfEven,
}

impl Rounding {
    /// Every rounding, in the order of its number in C.
    pub const ALL: [Self; 4] = [Self::Trunc, Self::Floor, Self::Ceil, Self::HalfEven];
}

/// `value / ratio`, rounded. The ratio is above one.
#[inline(always)]
pub(crate) fn divide<L: Lanes>(value: L, ratio: &Ratio, rounding: Rounding) -> L {
    let negative = value.negative();
    let one = L::splat(1);
    match rounding {
        Rounding::Trunc => value.truncated(ratio),
        // Below zero, floor(x / d) is !(!x / d).
        Rounding::Floor => value.xor(negative).quotient(ratio).xor(negative),
        // ceil(x / d) is floor((x - 1) / d) + 1. The sign comes from x, as x - 1 may wrap.
        Rounding::Ceil => {
            let below_one = value.or(value.sub(one)).negative();
            let magnitude = value.sub(one).xor(below_one);
            magnitude.quotient(ratio).xor(below_one).add(one)
        }
        Rounding::HalfEven => {
            let raised = value.negate_where(negative).add(L::splat(ratio.value >> 1));
            let half_up = raised.quotient(ratio);
            let tie = half_up.mul(L::splat(ratio.value)).equal(raised);
            let half_even = tie.select(half_up.and(L::splat(!1)), half_up);
            half_even.negate_where(negative)
        }
    }
}

/// `value * ratio` held within `lowest..=i64::MAX`, and the mask of the lanes that overflowed.
/// The ratio is above one.
#[inline(always)]
pub(crate) fn multiply<L: Lanes>(value: L, ratio: &Ratio, lowest: i64) -> (L, L) {
    let limit = i64::MAX.quotient(ratio);
    let too_high = value.greater(L::splat(limit));
    let too_low = L::splat(-limit).greater(value);
    let product = value.mul(L::splat(ratio.value));
    let held = too_high.select(
        L::splat(i64::MAX),
        too_low.select(L::splat(lowest), product),
    );
    (held, too_high.or(too_low))
}
