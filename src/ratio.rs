//! The ratio between two units, with the constants that replace a division by it.

/// How many of a finer unit make one of a coarser unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ratio {
    pub(crate) value: i64,
    /// The largest magnitude that can be multiplied by `value`.
    pub(crate) limit: i64,
    multiplier: u64,
    shift: u8,
}

impl Ratio {
    /// Between a unit and itself. It is only ever multiplied by.
    pub(crate) const ONE: Self = Self {
        value: 1,
        limit: i64::MAX,
        multiplier: 0,
        shift: 0,
    };

    /// For constants only: the build fails unless `quotient` is exact for every dividend.
    pub(crate) const fn new(value: i64) -> Self {
        // Rounding halves the ratio, and saturation uses one limit for both signs.
        assert!(value % 2 == 0 && i64::MIN / value == -(i64::MAX / value));

        let divisor = value as u128;
        let shift = divisor.ilog2();
        let scale = 1 << (64 + shift);
        let multiplier = u128::div_ceil(scale, divisor);
        assert!(multiplier <= u64::MAX as u128);
        // Rounding the multiplier up overestimates n / divisor by n * excess / (divisor * scale).
        // While that is under 1 / divisor, it cannot reach the next whole number.
        let excess = multiplier * divisor - scale;
        assert!(largest_dividend(divisor) * excess < scale);

        Self {
            value,
            limit: i64::MAX / value,
            multiplier: multiplier as u64,
            shift: shift as u8,
        }
    }

    /// `dividend / self.value`, for a dividend up to [`largest_dividend`].
    #[inline(always)]
    pub(crate) const fn quotient(&self, dividend: u64) -> u64 {
        ((dividend as u128 * self.multiplier as u128) >> 64) as u64 >> self.shift
    }
}

/// The magnitude of `i64::MIN`, plus the half that rounding to nearest adds.
const fn largest_dividend(divisor: u128) -> u128 {
    (1 << 63) + divisor / 2
}
