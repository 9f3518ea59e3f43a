//! Converts between durations and floating point. Integer arithmetic keeps each result exact until
//! it is rounded, once.

use super::Duration;
use crate::error::Error;
use crate::unit::TimeUnit;

const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
const EXPONENT_BIAS: i32 = f64::MAX_EXP - 1;

impl Duration {
    /// Converts `amount` of `unit` to a duration. The exact value of `amount` is rounded to the
    /// nearest nanosecond, and a tie to the even one. An infinity becomes [`MAX`](Self::MAX) or
    /// [`MIN`](Self::MIN).
    ///
    /// Fails with [`Error::Invalid`] for a NaN, and with [`Error::OutOfRange`] for a finite amount
    /// beyond the range of a duration.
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
        // Zero and the subnormals have no implicit leading one. Adding it anyway is harmless,
        // because they still round to zero.
        let bits = amount.abs().to_bits();
        let significand = bits & ((1 << FRACTION_BITS) - 1) | 1 << FRACTION_BITS;
        let exponent = (bits >> FRACTION_BITS) as i32 - EXPONENT_BIAS - FRACTION_BITS as i32;

        // The product has at most 53 + 47 bits.
        let scaled = u128::from(significand) * unit.nanos() as u128;
        let shift = exponent.unsigned_abs();
        let magnitude = match exponent {
            ..=-128 => 0,
            // Round half to even: add just under a half, or exactly a half if the result is odd.
            -127..0 => (scaled + (1 << (shift - 1)) - 1 + (scaled >> shift & 1)) >> shift,
            _ if shift < scaled.leading_zeros() => scaled << shift,
            _ => return Err(Error::OutOfRange),
        } as i128;
        Self::from_nanos(if amount < 0.0 { -magnitude } else { magnitude })
    }

    /// Converts the duration to the unit `to`, and returns the nearest `f64`: 999 ms is 0.999 s.
    pub fn to_f64(self, to: TimeUnit) -> f64 {
        let nanos = self.total_nanos();
        if nanos.unsigned_abs() >> f64::MANTISSA_DIGITS == 0 {
            // Both numbers convert to `f64` exactly, so only the division rounds.
            return nanos as i64 as f64 / to.nanos() as f64;
        }
        let magnitude = nearest_quotient(nanos.unsigned_abs(), to.nanos() as u64);
        if nanos < 0 { -magnitude } else { magnitude }
    }
}

/// Returns the `f64` nearest to the quotient. `dividend` is not zero, and `divisor` is below 2^47.
fn nearest_quotient(dividend: u128, divisor: u64) -> f64 {
    // This is long division with 16-bit digits. The dividend is first shifted left, so that the
    // quotient has more than 64 bits.
    let (scale, divisor) = (dividend.leading_zeros(), divisor.max(1));
    let (mut quotient, mut rest) = (0_u128, 0);
    for place in (0..8).rev() {
        rest = rest << 16 | u64::from((dividend << scale >> (16 * place)) as u16);
        quotient = quotient << 16 | u128::from(rest / divisor);
        rest %= divisor;
    }
    // Set the lowest bit if any dropped bit was set. Otherwise, the conversion to `f64` could
    // mistake a value just above a tie for a tie.
    let zeros = quotient.leading_zeros();
    let is_inexact = (quotient << zeros) as u64 != 0 || rest != 0;
    let leading = (quotient << zeros >> 64) as u64 | u64::from(is_inexact);
    let exponent = 64 - (zeros + scale) as i32;
    leading as f64 * f64::from_bits(((EXPONENT_BIAS + exponent) as u64) << FRACTION_BITS)
}
