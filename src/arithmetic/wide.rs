//! Division of 128-bit numbers by a divisor that is known only at run time.
//!
//! Rust's `/` operator on `u128` would call a runtime helper that neither MSVC nor 32-bit C
//! compilers supply, so a C program could fail to link.

use core::hint::select_unpredictable;
use core::num::NonZero;

use super::ratio::Ratio;
use super::rounding::{self, Rounding};
use crate::error::Error;

const HUNDRED: Ratio = Ratio::new(100);

/// Converts a number to a divisor. Returns [`Error::Invalid`] if it is zero or negative.
#[inline]
pub(crate) fn positive(number: i128) -> Result<NonZero<u128>, Error> {
    let divisor = u128::try_from(number).ok().and_then(NonZero::new);
    divisor.ok_or(Error::Invalid)
}

/// Returns `value * factor / divisor` with the given rounding. Neither the product nor the divisor
/// may exceed 2^126 in magnitude.
// Inlining lets the compiler use the callers' knowledge that most arguments fit in 64 bits.
#[inline(always)]
pub(crate) fn scale(value: i128, factor: u64, divisor: NonZero<u128>, rounding: Rounding) -> i128 {
    let sign = value >> 127;
    let with_sign = |magnitude: u128| (magnitude as i128 ^ sign) - sign;
    let (quotient, rest) = quotient_and_rest(value.unsigned_abs() * u128::from(factor), divisor);
    if rounding == Rounding::Trunc {
        return with_sign(quotient);
    }
    // Every rounding depends on only three things: the sign, whether the quotient is odd, and
    // whether the remainder is zero, under a half, a half, or over a half. Build a small number of
    // hundredths that agrees in all three, and let the ordinary 64-bit code round that.
    let (twice, divisor) = (2 * rest, divisor.get());
    let quarters = u8::from(rest > 0) + u8::from(twice >= divisor) + u8::from(twice > divisor);
    let hundredths = with_sign(100 * (quotient & 1) + 25 * u128::from(quarters)) as i64;
    with_sign(quotient & !1) + i128::from(rounding::divide(hundredths, &HUNDRED, rounding))
}

#[inline]
fn quotient_and_rest(dividend: u128, divisor: NonZero<u128>) -> (u128, u128) {
    let upper = u64::try_from(dividend >> 32);
    // This fast path covers every tick count at rates below 2^32 Hz (4.29 GHz).
    if let (Ok(upper), Some(divisor)) = (upper, Narrow::new(divisor)) {
        let (high, rest) = divisor.quotient_and_rest(upper);
        let (low, rest) = divisor.quotient_and_rest(rest << 32 | u64::from(dividend as u32));
        return (u128::from(high) << 32 | u128::from(low), rest.into());
    }
    match (u64::try_from(dividend), NonZero::<u64>::try_from(divisor)) {
        (Ok(dividend), Ok(divisor)) => ((dividend / divisor).into(), (dividend % divisor).into()),
        _ => divide_by_estimates(dividend, divisor.get()),
    }
}

/// A divisor that fits in 32 bits, with its reciprocal. One reciprocal serves both steps of a long
/// division, and the division never branches on the dividend.
#[derive(Clone, Copy)]
pub(crate) struct Narrow {
    divisor: u64,
    reciprocal: u64,
}

impl Narrow {
    #[inline]
    pub(crate) fn new(divisor: NonZero<u128>) -> Option<Self> {
        let divisor = NonZero::<u64>::from(NonZero::<u32>::try_from(divisor).ok()?);
        Some(Self {
            divisor: divisor.get(),
            reciprocal: u64::MAX / divisor,
        })
    }

    #[inline]
    pub(crate) fn quotient_and_rest(self, dividend: u64) -> (u64, u64) {
        // The reciprocal is rounded down, so the estimate may be one too low.
        let estimate = ((u128::from(dividend) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = dividend - estimate * self.divisor;
        let is_low = rest >= self.divisor;
        let rest = select_unpredictable(is_low, rest.wrapping_sub(self.divisor), rest);
        (estimate + u64::from(is_low), rest)
    }
}

/// Returns the quotient and the remainder for operands of any size.
///
/// Each iteration divides the leading 64 bits of the remainder by the leading 32 bits of the
/// divisor, rounded up. That estimate is never too large and is accurate to 30 bits, so a few
/// iterations are enough.
#[cold]
fn divide_by_estimates(dividend: u128, divisor: u128) -> (u128, u128) {
    let dropped = 96_u32.saturating_sub(divisor.leading_zeros());
    let leading = NonZero::<u64>::MIN.saturating_add(((divisor - 1) >> dropped) as u64);
    let (mut quotient, mut rest) = (0, dividend);
    while rest >= divisor {
        let shift = 64_u32.saturating_sub(rest.leading_zeros());
        let estimate = (u128::from((rest >> shift) as u64 / leading) << shift >> dropped).max(1);
        quotient += estimate;
        rest -= estimate * divisor;
    }
    (quotient, rest)
}
