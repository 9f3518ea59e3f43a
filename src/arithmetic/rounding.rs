//! Rounding, without branches on the value.

use crate::arithmetic::lanes::Lanes;
use crate::arithmetic::ratio::Ratio;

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
        Rounding::Ceil => {
            let almost_one = negative.select(L::splat(0), L::splat(ratio.value - 1));
            let raised = value.negate_where(negative).add(almost_one);
            raised.quotient(ratio).negate_where(negative)
        }
        Rounding::HalfEven => {
            let raised = value.negate_where(negative).add(L::splat(ratio.value >> 1));
            let half_up = raised.quotient(ratio);
            let tie = half_up.is_exact_quotient_of(raised, ratio);
            // A tie was rounded up, so clearing its lowest bit gives the even neighbour. `tie` is -1
            // or 0, so `tie - 1` is all ones but the lowest bit in a tie, and else all ones.
            let half_even = half_up.and(tie.sub(one));
            half_even.negate_where(negative)
        }
    }
}
