//! A trait for arithmetic on either an `i64` or a vector of them, so that rounding and saturation
//! are written only once.
//!
//! An implementation overrides a provided method only if its instruction set can do the job in
//! fewer instructions. The generic code is always inlined; `array/mod.rs` explains why.

use core::hint::select_unpredictable;

use crate::arithmetic::ratio::Ratio;

/// One or more `i64` values, called lanes, on which each operation acts independently.
///
/// Arithmetic wraps on overflow. A comparison returns a *mask*, whose lanes are -1 (all bits set)
/// where it is true and 0 where it is false.
pub(crate) trait Lanes: Copy {
    /// Puts `value` in every lane.
    fn splat(value: i64) -> Self;
    fn add(self, other: Self) -> Self;
    fn sub(self, other: Self) -> Self;
    fn times(self, ratio: &Ratio) -> Self;
    fn and(self, other: Self) -> Self;
    fn or(self, other: Self) -> Self;
    fn xor(self, other: Self) -> Self;
    /// Returns the mask of `self > other`.
    fn greater(self, other: Self) -> Self;
    /// Returns the mask of `self == other`.
    fn equal(self, other: Self) -> Self;
    /// Treats `self` as a mask, and returns `chosen` where it is true and `otherwise` elsewhere.
    fn select(self, chosen: Self, otherwise: Self) -> Self;
    /// Divides each lane, taken as unsigned, by the ratio. A lane must not exceed 2^63 plus the
    /// ratio.
    fn quotient(self, ratio: &Ratio) -> Self;

    /// Divides each lane by the ratio, rounding toward zero.
    #[inline(always)]
    fn truncated(self, ratio: &Ratio) -> Self {
        let negative = self.negative();
        self.negate_where(negative)
            .quotient(ratio)
            .negate_where(negative)
    }

    /// Multiplies each lane by a ratio greater than one, saturating at `lowest` and `i64::MAX`.
    /// Returns the products, and the mask of the lanes that overflowed.
    #[inline(always)]
    fn saturating_product(self, ratio: &Ratio, lowest: i64) -> (Self, Self) {
        let limit = i64::MAX.quotient(ratio);
        let too_high = self.greater(Self::splat(limit));
        let too_low = Self::splat(-limit).greater(self);
        let product = too_low.select(Self::splat(lowest), self.times(ratio));
        (
            too_high.select(Self::splat(i64::MAX), product),
            too_high.or(too_low),
        )
    }

    /// Returns the mask of `self * ratio == dividend`, where `self` is the dividend's quotient.
    #[inline(always)]
    fn is_exact_quotient_of(self, dividend: Self, ratio: &Ratio) -> Self {
        self.times(ratio).equal(dividend)
    }

    /// Returns the mask of `self < 0`.
    #[inline(always)]
    fn negative(self) -> Self {
        Self::splat(0).greater(self)
    }

    #[inline(always)]
    fn negate_where(self, mask: Self) -> Self {
        self.xor(mask).sub(mask)
    }
}

impl Lanes for i64 {
    fn splat(value: i64) -> Self {
        value
    }

    fn add(self, other: Self) -> Self {
        self.wrapping_add(other)
    }

    fn sub(self, other: Self) -> Self {
        self.wrapping_sub(other)
    }

    fn times(self, ratio: &Ratio) -> Self {
        self.wrapping_mul(ratio.value)
    }

    fn and(self, other: Self) -> Self {
        self & other
    }

    fn or(self, other: Self) -> Self {
        self | other
    }

    fn xor(self, other: Self) -> Self {
        self ^ other
    }

    fn greater(self, other: Self) -> Self {
        -i64::from(self > other)
    }

    fn equal(self, other: Self) -> Self {
        -i64::from(self == other)
    }

    fn select(self, chosen: Self, otherwise: Self) -> Self {
        select_unpredictable(self != 0, chosen, otherwise)
    }

    fn quotient(self, ratio: &Ratio) -> Self {
        ratio.reciprocal.quotient(self as u64) as i64
    }

    fn truncated(self, ratio: &Ratio) -> Self {
        ratio.reciprocal.truncated(self)
    }

    fn saturating_product(self, ratio: &Ratio, lowest: i64) -> (Self, Self) {
        let limit = self.negative().select(lowest, i64::MAX);
        let (product, overflow) = self.overflowing_mul(ratio.value);
        (
            select_unpredictable(overflow, limit, product),
            -i64::from(overflow),
        )
    }
}
