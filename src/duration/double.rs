//! Durations from and to floating point, rounded once and in integers.

use super::Duration;
use crate::error::Error;
use crate::unit::TimeUnit;

const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const EXPONENT_BIAS: i32 = f64::MAX_EXP - 1;

impl Duration {
    /// The nanosecond nearest to the exact value of `amount`; a tie goes to the even one. An
    /// infinity gives [`MAX`](Self::MAX) or [`MIN`](Self::MIN), a NaN [`Error::Invalid`], and a
    /// finite amount beyond the range [`Error::OutOfRange`].
    ///
    /// ```
    /// use timeunit::{Duration, TimeUnit};
    ///
    /// assert_eq!(Duration::of_f64(0.3, TimeUnit::Seconds), Duration::new(0, 300_000_000));
    /// ```
    pub fn of_f64(amount: f64, unit: TimeUnit) -> Result<Self, Error> {
        match amount {
            f64::INFINITY => return Ok(Self::MAX),
            f64::NEG_INFINITY => return Ok(Self::MIN),
            _ if amount.is_nan() => return Err(Error::Invalid),
            _ => {}
        }
        // Zero and the subnormals lack the leading one, but with it they still round to nothing.
        let bits = amount.abs().to_bits();
        let significand = bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
        let exponent = (bits >> FRACTION_BITS) as i32 - EXPONENT_BIAS - FRACTION_BITS as i32;

        // At most 53 + 47 bits.
        let scaled = u128::from(significand) * unit.nanos() as u128;
        let shift = exponent.unsigned_abs();
        let magnitude = match exponent {
            ..=-128 => 0,
            // Just short of a half, and all of it if the last bit that stays is odd.
            -127..0 => (scaled + (1 << (shift - 1)) - 1 + (scaled >> shift & 1)) >> shift,
            _ if shift < scaled.leading_zeros() => scaled << shift,
            _ => return Err(Error::OutOfRange),
        } as i128;
        Self::from_nanos(if amount < 0.0 { -magnitude } else { magnitude })
    }

    /// The number nearest to the duration in `to`: 999 ms are 0.999 s.
    pub fn to_f64(self, to: TimeUnit) -> f64 {
        let nanos = self.total_nanos();
        if nanos.unsigned_abs() >> f64::MANTISSA_DIGITS == 0 {
            // Both are exact, so only the division rounds.
            return nanos as i64 as f64 / to.nanos() as f64;
        }
        let magnitude = nearest_quotient(nanos.unsigned_abs(), to.nanos() as u64);
        if nanos < 0 { -magnitude } else { magnitude }
    }
}

/// For a dividend that is not zero, and a divisor below 2^47.
fn nearest_quotient(dividend: u128, divisor: u64) -> f64 {
    // Long division in digits of 16 bits, from a dividend so large that the quotient has over 64.
    let (scale, divisor) = (dividend.leading_zeros(), divisor.max(1));
    let (mut quotient, mut rest) = (0_u128, 0);
    for place in (0..8).rev() {
        rest = rest << 16 | u64::from((dividend << scale >> (16 * place)) as u16);
        quotient = quotient << 16 | u128::from(rest / divisor);
        rest %= divisor;
    }
    // The last bit stands for all that is cut off, so that the conversion sees no false tie.
    let zeros = quotient.leading_zeros();
    let is_inexact = (quotient << zeros) as u64 != 0 || rest != 0;
    let leading = (quotient << zeros >> 64) as u64 | u64::from(is_inexact);
    let exponent = 64 - (zeros + scale) as i32;
    leading as f64 * f64::from_bits(((EXPONENT_BIAS + exponent) as u64) << FRACTION_BITS)
}
