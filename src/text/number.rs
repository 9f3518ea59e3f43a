//! Reads decimal numbers, and converts them to nanoseconds exactly, without floating point.

use super::cursor::Cursor;
use super::{Cause, ParseError};
use crate::unit::TimeUnit;

pub(super) const WEEK: i64 = 7 * TimeUnit::Days.nanos();
/// The absolute value of the most negative duration. Each part of a text is limited to this, so the
/// sum of the parts cannot overflow an `i128`.
const MAX_PART_NANOS: u128 = (TimeUnit::Seconds.nanos() as u128) << 63;

const DIGITS_THAT_FIT_U64: usize = u64::MAX.ilog10() as usize;

/// A number without its sign. The digits before or after the decimal mark may be missing.
#[derive(Clone, Copy)]
pub(super) struct Number<'a> {
    pub(super) offset: usize,
    /// The digits before the decimal mark.
    pub(super) whole: &'a [u8],
    /// The value of `whole`. It is only valid for up to [`DIGITS_THAT_FIT_U64`] digits.
    pub(super) value: u64,
    /// The digits after the decimal mark, or `None` if there is no mark.
    pub(super) fraction: Option<&'a [u8]>,
    /// The power of ten that multiplies the number.
    pub(super) exponent: i32,
}

impl<'a> Number<'a> {
    /// Reads digits only.
    pub(super) fn read_whole(cursor: &mut Cursor<'a>) -> Self {
        let offset = cursor.offset();
        let (whole, value) = cursor.digits_and_value();
        Self {
            offset,
            whole,
            value,
            fraction: None,
            exponent: 0,
        }
    }

    /// Reads digits, and an optional fraction after a point or a comma. It reads no exponent,
    /// because only some formats allow one.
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

    /// Multiplies the number by `unit_nanos`, which is at most about a week, and truncates the
    /// product to whole nanoseconds.
    pub(super) fn nanos(&self, unit_nanos: i64) -> Result<i128, ParseError> {
        let (whole, fraction) = match (self.whole.len(), self.exponent) {
            (..=DIGITS_THAT_FIT_U64, 0) => (
                u128::from(self.value) * u128::from(unit_nanos as u64),
                self.fraction_nanos(unit_nanos),
            ),
            _ => self.long_product(unit_nanos as u64),
        };
        if whole > MAX_PART_NANOS {
            return Err(Cause::OutOfRange.at(self.offset));
        }
        Ok(whole as i128 + i128::from(fraction))
    }

    /// Like [`nanos`](Self::nanos), for only the fraction of a number that has no exponent.
    pub(super) fn fraction_nanos(&self, unit_nanos: i64) -> i64 {
        fraction_product(self.fraction_digits().iter(), unit_nanos as u64) as i64
    }

    /// Multiplies any number by `unit`, digit by digit. Returns one product for the digits before
    /// the decimal point and one for those after it, once the exponent has moved the point.
    ///
    /// The time does not depend on the exponent. Beyond the written digits, each loop ends within
    /// 30 iterations, because its value has become too large or zero.
    #[cold]
    fn long_product(self, unit: u64) -> (u128, i64) {
        let mut digits = self.whole.iter().chain(self.fraction_digits());
        let mut digits_before_point = self.exponent.saturating_add(self.whole.len() as i32);
        let mut whole = 0;
        while digits_before_point > 0 && whole <= MAX_PART_NANOS {
            let digit = match digits.next() {
                Some(digit) => value_of(digit),
                None if whole == 0 => break,
                None => 0,
            };
            whole = whole * 10 + u128::from(digit * unit);
            digits_before_point -= 1;
        }
        let mut fraction = fraction_product(digits, unit);
        while digits_before_point < 0 && fraction > 0 {
            fraction /= 10;
            digits_before_point += 1;
        }
        (whole, fraction as i64)
    }
}

/// Reads an exponent such as `e-03`, if one is next. An exponent beyond `i32` is clamped. That
/// changes no result, because a text has far too few digits to make up for such an exponent.
#[inline]
pub(super) fn read_exponent(cursor: &mut Cursor<'_>) -> Option<i32> {
    let [b'e' | b'E', ..] = cursor.rest else {
        return None;
    };
    let (exponent, after) = exponent_after_e(*cursor)?;
    *cursor = after;
    Some(exponent)
}

#[cold]
fn exponent_after_e(mut cursor: Cursor<'_>) -> Option<(i32, Cursor<'_>)> {
    cursor.take(1);
    let sign = if cursor.sign() == Some(true) { -1 } else { 1 };
    let digits = cursor.digits();
    (!digits.is_empty()).then(|| (sign * clamped_value(digits), cursor))
}

/// Returns the value of `digits`, or `i32::MAX` if it is larger.
pub(super) fn clamped_value(digits: &[u8]) -> i32 {
    digits.iter().fold(0, |value: i32, digit| {
        value
            .saturating_mul(10)
            .saturating_add(value_of(digit) as i32)
    })
}

/// Multiplies `unit` by the fraction whose digits are given, and truncates the product. This is
/// long multiplication from the last digit, which keeps only the carry, so it is exact at any
/// length.
fn fraction_product<'a>(digits: impl DoubleEndedIterator<Item = &'a u8>, unit: u64) -> u64 {
    digits.rfold(0, |carry, digit| (value_of(digit) * unit + carry) / 10)
}

pub(super) fn all_zeros(digits: &[u8]) -> bool {
    digits.iter().all(|&digit| digit == b'0')
}

fn value_of(digit: &u8) -> u64 {
    u64::from(digit - b'0')
}
