//! Decimal numbers, scaled exactly and without floating point.

use super::cursor::Cursor;
use super::{Cause, ParseError};
use crate::unit::TimeUnit;

pub(super) const WEEK: i64 = 7 * TimeUnit::Days.nanos();
/// The magnitude of the most negative duration. No one part may exceed it, so no sum overflows.
const MOST_NANOS: u128 = (TimeUnit::Seconds.nanos() as u128) << 63;

/// A number without its sign. Either run of digits may be empty.
#[derive(Clone, Copy)]
pub(super) struct Number<'a> {
    pub(super) offset: usize,
    pub(super) whole: &'a [u8],
    /// `None` if there is no decimal mark.
    pub(super) fraction: Option<&'a [u8]>,
}

impl<'a> Number<'a> {
    /// Reads digits, and a fraction after a point or a comma.
    pub(super) fn read(cursor: &mut Cursor<'a>) -> Self {
        let offset = cursor.offset();
        let whole = cursor.digits();
        let mut fraction = None;
        if let [b'.' | b',', ..] = cursor.rest {
            cursor.take(1);
            fraction = Some(cursor.digits());
        }
        Self {
            offset,
            whole,
            fraction,
        }
    }

    pub(super) fn fraction_digits(&self) -> &'a [u8] {
        self.fraction.unwrap_or_default()
    }

    pub(super) fn is_zero(&self) -> bool {
        all_zeros(self.whole) && all_zeros(self.fraction_digits())
    }

    /// That many units of `unit_nanos`, at most a week, truncated to nanoseconds.
    pub(super) fn nanos(&self, unit_nanos: i64) -> Result<i128, ParseError> {
        let unit = unit_nanos as u64;
        let whole = self.whole.iter().fold(0, |product, digit| {
            (product * 10 + u128::from(value_of(digit) * unit)).min(MOST_NANOS + 1)
        });
        if whole > MOST_NANOS {
            return Err(Cause::OutOfRange.at(self.offset));
        }
        // Long multiplication from the last digit, keeping only the carry, is exact at any length.
        let carry = |carry, digit| (value_of(digit) * unit + carry) / 10;
        let fraction = self.fraction_digits().iter().rfold(0, carry);
        Ok(whole as i128 + i128::from(fraction))
    }
}

pub(super) fn all_zeros(digits: &[u8]) -> bool {
    digits.iter().all(|&digit| digit == b'0')
}

fn value_of(digit: &u8) -> u64 {
    u64::from(digit - b'0')
}
