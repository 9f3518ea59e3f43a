//! Rounded division. It never branches on the value, so it works on vectors too.

use crate::arithmetic::lanes::Lanes;
use crate::arithmetic::ratio::Ratio;

/// How to round a result that is not a whole number, as in a conversion to a coarser unit.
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
    /// To the nearest whole number, and to the even one if two are equally near.
    HalfEven,
}

impl Rounding {
    /// All rounding modes, in the order of their values in C.
    pub const ALL: [Self; 4] = [Self::Trunc, Self::Floor, Self::Ceil, Self::HalfEven];
}

/// Returns `value / ratio` with the given rounding. The ratio must be greater than one.
#[inline(always)]
pub(crate) fn divide<L: Lanes>(value: L, ratio: &Ratio, rounding: Rounding) -> L {
    let negative = value.negative();
    let one = L::splat(1);
    match rounding {
        Rounding::Trunc => value.truncated(ratio),
        // For a negative x, floor(x / d) equals !(!x / d), and !x is not negative.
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
            // A tie was rounded up, so clearing its lowest bit yields the even neighbour. `tie` is
            // -1 for a tie and 0 otherwise, so `tie - 1` is a mask that clears that bit only for a
            // tie.
            let half_even = half_up.and(tie.sub(one));
            half_even.negate_where(negative)
        }
    }
}
