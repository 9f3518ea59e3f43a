//! Decimal numbers, scaled exactly and without floating point.

use super::cursor::Cursor;
use super::{Cause, ParseError};
use crate::unit::TimeUnit;

pub(super) const WEEK: i64 = 7 * TimeUnit::Days.nanos();
/// The magnitude of the most negative duration. No one part may exceed it, so no sum overflows.
const MOST_NANOS: u128 = (TimeUnit::Seconds.nanos() as u128) << 63;

const DIGITS_THAT_FIT: usize = u64::MAX.ilog10() as usize;

/// A number without its sign. Either run of digits may be empty.
#[derive(Clone, Copy)]
pub(super) struct Number<'a> {
    pub(super) offset: usize,
    pub(super) whole: &'a [u8],
    /// That of `whole`, if it has at most [`DIGITS_THAT_FIT`].
    pub(super) value: u64,
    /// `None` if there is no decimal mark.
    pub(super) fraction: Option<&'a [u8]>,
}

impl<'a> Number<'a> {
    pub(super) fn read_whole(cursor: &mut Cursor<'a>) -> Self {
        let offset = cursor.offset();
        let (whole, value) = cursor.digits_and_value();
        Self {
            offset,
            whole,
            value,
            fraction: None,
        }
    }

    /// Reads digits, and a fraction after a point or a comma.
    pub(super) fn read(cursor: &mut Cursor<'a>) -> Self {
        let mut number = Self::read_whole(cursor);
        if let [b'.' | b',', rest @ ..] = cursor.rest {
            cursor.rest = rest;
            number.fraction = Some(cursor.digits());
        }
        number
    }

    pub(super) fn fraction_digits(&self) -> &'a [u8] {
        self.fraction.unwrap_or_default()
    }

    pub(super) fn is_zero(&self) -> bool {
        all_zeros(self.whole) && all_zeros(self.fraction_digits())
    }

    /// That many units of `unit_nanos`, at most a week, truncated to nanoseconds.
    pub(super) fn nanos(&self, unit_nanos: i64) -> Result<i128, ParseError> {
        let whole = match self.whole.len() {
            ..=DIGITS_THAT_FIT => u128::from(self.value) * u128::from(unit_nanos as u64),
            _ => long_product(self.whole, unit_nanos as u64),
        };
        if whole > MOST_NANOS {
            return Err(Cause::OutOfRange.at(self.offset));
        }
        Ok(whole as i128 + i128::from(self.fraction_nanos(unit_nanos)))
    }

    pub(super) fn fraction_nanos(&self, unit_nanos: i64) -> i64 {
        // Long multiplication from the last digit, keeping only the carry, is exact at any length.
        let carry = |carry, digit| (value_of(digit) * unit_nanos as u64 + carry) / 10;
        self.fraction_digits().iter().rfold(0, carry) as i64
    }
}

/// Stops just above [`MOST_NANOS`].
#[cold]
fn long_product(digits: &[u8], unit: u64) -> u128 {
    digits.iter().fold(0, |product, digit| {
        (product * 10 + u128::from(value_of(digit) * unit)).min(MOST_NANOS + 1)
    })
}

pub(super) fn all_zeros(digits: &[u8]) -> bool {
    digits.iter().all(|&digit| digit == b'0')
}

fn value_of(digit: &u8) -> u64 {
    u64::from(digit - b'0')
}
