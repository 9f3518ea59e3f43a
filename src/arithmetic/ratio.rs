//! The ratio between two units, with the constants that replace a division by it.
//!
//! Each constant is rounded up, so it overestimates a quotient slightly. The constructors bound
//! that error for the largest dividend, which proves the division exact for all of them. They run
//! at compile time, and a bound that does not hold fails the build.

/// How many of a finer unit make one of a coarser unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ratio {
    pub(crate) value: i64,
    pub(crate) reciprocal: Reciprocal,
    #[cfg(x86_kernels)]
    pub(crate) halves: Halves,
}

impl Ratio {
    /// Between a unit and itself. Nothing divides by it, so only its value has a meaning.
    pub(crate) const ONE: Self = Self {
        value: 1,
        ..Self::new(1000)
    };

    pub(crate) const fn new(value: i64) -> Self {
        // Rounding halves the ratio, and saturation uses one limit for both signs.
        assert!(value % 2 == 0 && i64::MIN / value == -(i64::MAX / value));
        // The AVX2 kernel multiplies by the odd part, in 32 bits.
        let (odd, zeros) = odd_and_zeros(value);
        assert!(zeros < 32 && odd < 1 << 32);
        // The AVX-512 kernel has a remainder right in 34 bits, or else multiplies signed halves.
        assert!(value % 4 == 0 && value < 1 << 51);
        let longest = i64::MAX / value;
        assert!(value < 1 << 32 || odd < 1 << 31 && longest < 1 << 31);
        Self {
            value,
            reciprocal: Reciprocal::new(value as u128),
            #[cfg(x86_kernels)]
            halves: Halves::new(value as u128),
        }
    }
}

/// The two parts of `value == odd << zeros`.
pub(crate) const fn odd_and_zeros(value: i64) -> (i64, u32) {
    let zeros = value.trailing_zeros();
    (value >> zeros, zeros)
}

/// A division in one 64-bit multiply: the quotient is `dividend * multiplier >> (64 + shift)`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reciprocal {
    pub(crate) multiplier: u64,
    pub(crate) shift: u8,
}

impl Reciprocal {
    /// Makes `truncated` the identity: to it, this multiplier is 2^64 + 1.
    pub(crate) const ONE: Self = Self {
        multiplier: 1,
        shift: 0,
    };

    const fn new(divisor: u128) -> Self {
        let shift = divisor.ilog2();
        let (multiplier, excess) = rounded_up(divisor, 64 + shift);
        assert!(multiplier >> 63 == 1 && excess > 0);
        // The error stays under 1 / divisor, so it cannot reach the next whole number.
        assert!(largest_dividend(divisor) * excess < 1 << (64 + shift));
        Self {
            multiplier: multiplier as u64,
            shift: shift as u8,
        }
    }

    /// The quotient of a dividend up to [`largest_dividend`].
    pub(crate) const fn quotient(self, dividend: u64) -> u64 {
        ((dividend as u128 * self.multiplier as u128) >> 64) as u64 >> self.shift
    }

    /// The two doubles that `1 / divisor` lies between.
    #[cfg(x86_kernels)]
    pub(crate) const fn between_doubles(self) -> (f64, f64) {
        // The leading bit of the multiplier adds one to the exponent.
        let below = ((1021 - self.shift as u64) << 52) + ((self.multiplier - 1) >> 11);
        (f64::from_bits(below), f64::from_bits(below + 1))
    }

    /// The quotient of any dividend, toward zero.
    pub(crate) const fn truncated(self, dividend: i64) -> i64 {
        // Read as signed, the multiplier is 2^64 too small, which adding the dividend makes good.
        let high = ((dividend as i128 * self.multiplier as i64 as i128) >> 64) as i64;
        // Below zero the estimate lies just under the true quotient, so its floor is one too low.
        (high.wrapping_add(dividend) >> self.shift).wrapping_sub(dividend >> 63)
    }
}

/// A division in three 32-bit multiplies, the widest that vector units have. With `high` and
/// `low` the halves of the dividend, the quotient is
///
/// `(high * upper + (high * lower + (low & mask) * for_low >> 32)) >> shift`.
///
/// A full product would need a fourth. The mask saves it: it clears the bits below the divisor's
/// power of two, which cannot change the quotient, and leaves that much more room for error.
#[cfg(x86_kernels)]
#[derive(Clone, Copy, Debug)]
pub(crate) struct Halves {
    pub(crate) upper: u32,
    pub(crate) lower: u32,
    pub(crate) for_low: u32,
    pub(crate) shift: u8,
}

#[cfg(x86_kernels)]
impl Halves {
    /// Takes the largest shift that is exact.
    const fn new(divisor: u128) -> Self {
        let (high, low) = (largest_dividend(divisor) >> 32, u32::MAX as u128);
        let room = 1 << divisor.trailing_zeros();
        let mut shift = divisor.ilog2();
        loop {
            let (for_high, high_excess) = rounded_up(divisor, 64 + shift);
            let (for_low, low_excess) = rounded_up(divisor, 32 + shift);
            let (upper, lower) = (for_high >> 32, for_high as u32 as u128);
            let fits = upper <= low && for_low <= low && high * lower + low * for_low < 1 << 64;
            if fits && high * high_excess + low * low_excess < room << (32 + shift) {
                return Self {
                    upper: upper as u32,
                    lower: lower as u32,
                    for_low: for_low as u32,
                    shift: shift as u8,
                };
            }
            assert!(shift > 0);
            shift -= 1;
        }
    }
}

/// `2^bits / divisor` rounded up, and by how much that times the divisor exceeds `2^bits`.
const fn rounded_up(divisor: u128, bits: u32) -> (u128, u128) {
    let multiplier = u128::div_ceil(1 << bits, divisor);
    (multiplier, multiplier * divisor - (1 << bits))
}

/// The magnitude of `i64::MIN`, plus the most that rounding adds.
const fn largest_dividend(divisor: u128) -> u128 {
    (1 << 63) + divisor
}
