//! The ratio between two units, with constants that turn a division by it into a multiplication.
//!
//! Each constant is a reciprocal that was rounded up, so it overestimates a quotient slightly. The
//! constructors assert that even for the largest dividend this error is too small to change the
//! result, which proves the division exact for every dividend. They run at compile time, so a
//! failed assertion fails the build.

/// How many of a finer unit make one of a coarser unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Ratio {
    pub(crate) value: i64,
    pub(crate) reciprocal: Reciprocal,
    #[cfg(x86_kernels)]
    pub(crate) split_reciprocal: SplitReciprocal,
}

impl Ratio {
    /// The ratio of a unit to itself. No code divides by it, so its reciprocals are placeholders.
    pub(crate) const ONE: Self = Self {
        value: 1,
        ..Self::new(1000)
    };

    pub(crate) const fn new(value: i64) -> Self {
        // Rounding to nearest needs an exact half of the ratio, and saturation uses the same limit
        // for both signs.
        assert!(value % 2 == 0 && i64::MIN / value == -(i64::MAX / value));
        // The AVX2 kernel multiplies by the odd part, in 32 bits.
        let (odd, zeros) = odd_and_zeros(value);
        assert!(zeros < 32 && odd < 1 << 32);
        // The AVX-512 kernel computes a remainder in 34 bits for a ratio below 2^32. For a larger
        // ratio it multiplies the quotient by the odd part, as signed 32-bit numbers.
        assert!(value % 4 == 0 && value < 1 << 51);
        let largest_quotient = i64::MAX / value;
        assert!(value < 1 << 32 || odd < 1 << 31 && largest_quotient < 1 << 31);
        Self {
            value,
            reciprocal: Reciprocal::new(value as u128),
            #[cfg(x86_kernels)]
            split_reciprocal: SplitReciprocal::new(value as u128),
        }
    }
}

/// Splits `value` into an odd number and a count of zero bits, so that `value == odd << zeros`.
pub(crate) const fn odd_and_zeros(value: i64) -> (i64, u32) {
    let zeros = value.trailing_zeros();
    (value >> zeros, zeros)
}

/// Constants for dividing with one 64-bit multiplication: the quotient is `dividend * multiplier >>
/// (64 + shift)`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Reciprocal {
    pub(crate) multiplier: u64,
    pub(crate) shift: u8,
}

impl Reciprocal {
    /// A divisor of one, valid only for [`Self::truncated`], which in effect multiplies by 2^64 +
    /// 1.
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

    /// Divides an unsigned number, which must not exceed [`largest_dividend`].
    pub(crate) const fn quotient(self, dividend: u64) -> u64 {
        ((dividend as u128 * self.multiplier as u128) >> 64) as u64 >> self.shift
    }

    /// Returns the nearest doubles below and above `1 / divisor`.
    #[cfg(x86_kernels)]
    pub(crate) const fn between_doubles(self) -> (f64, f64) {
        // The leading bit of the multiplier adds one to the exponent.
        let below = ((1021 - self.shift as u64) << 52) + ((self.multiplier - 1) >> 11);
        (f64::from_bits(below), f64::from_bits(below + 1))
    }

    /// Divides any signed number, rounding toward zero.
    pub(crate) const fn truncated(self, dividend: i64) -> i64 {
        // Taken as signed, the multiplier is 2^64 too small. Adding the dividend below corrects
        // that.
        let high = ((dividend as i128 * self.multiplier as i64 as i128) >> 64) as i64;
        // For a negative dividend the estimate is just under the true quotient, so the shift rounds
        // it down to one less than the result. Subtracting the sign, -1, adds that one back.
        (high.wrapping_add(dividend) >> self.shift).wrapping_sub(dividend >> 63)
    }
}

/// Constants for dividing with three 32-bit multiplications, the widest for which vector
/// instructions return the full product. If `high` and `low` are the halves of the dividend, the
/// quotient is
///
/// `(high * upper + (high * lower + (low & mask) * for_low >> 32)) >> shift`.
///
/// A full 64-bit product would need a fourth multiplication. The mask makes that unnecessary. It
/// clears as many low bits as the divisor has trailing zeros. Those bits cannot affect the
/// quotient, and without them a less precise reciprocal is still exact.
#[cfg(x86_kernels)]
#[derive(Clone, Copy, Debug)]
pub(crate) struct SplitReciprocal {
    pub(crate) upper: u32,
    pub(crate) lower: u32,
    pub(crate) for_low: u32,
    pub(crate) shift: u8,
}

#[cfg(x86_kernels)]
impl SplitReciprocal {
    /// Searches for the largest shift at which the constants fit and the division is exact.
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

/// Returns `2^bits / divisor` rounded up, and the amount by which that number times the divisor
/// exceeds `2^bits`.
const fn rounded_up(divisor: u128, bits: u32) -> (u128, u128) {
    let multiplier = u128::div_ceil(1 << bits, divisor);
    (multiplier, multiplier * divisor - (1 << bits))
}

/// Returns the magnitude of `i64::MIN`, plus the most that rounding adds before it divides.
const fn largest_dividend(divisor: u128) -> u128 {
    (1 << 63) + divisor
}
