//! Parses an ISO 8601 duration. It accepts all that Java does, and also weeks, years and months
//! that are zero, and a fraction on the last part, whatever its unit.

use super::cursor::Cursor;
use super::number::{Number, WEEK};
use super::{Cause, ParseError};
use crate::unit::TimeUnit;

// Only zero months and years are accepted. These placeholder lengths check the order of the parts.
const MONTH: i64 = WEEK + 1;
const YEAR: i64 = WEEK + 2;

/// Reads the text from its `P` to its end, and returns it in nanoseconds.
pub(super) fn read(mut cursor: Cursor<'_>) -> Result<i128, ParseError> {
    cursor.take(1);
    let mut total = 0;
    let mut previous_unit = i64::MAX;
    let mut after_t = false;
    loop {
        after_t = after_t || cursor.eat(b'T');
        let negative = cursor.sign() == Some(true);
        let number = Number::read(&mut cursor);
        if number.whole.is_empty() {
            return Err(Cause::IsoExpectedNumber.at(number.offset));
        }

        let letter = cursor.offset();
        let unit = unit_of(cursor.take(1), after_t).map_err(|cause| cause.at(letter))?;
        if unit > WEEK && !number.is_zero() {
            return Err(Cause::IsoCalendarUnit.at(letter));
        }
        if unit >= previous_unit {
            return Err(Cause::IsoOrder.at(letter));
        }
        // Java accepts "PT1.S". Only the seconds may end in a mark with no digits after it.
        if matches!(number.fraction, Some([])) && unit != TimeUnit::Seconds.nanos() {
            return Err(Cause::IsoExpectedNumber.at(letter));
        }
        let nanos = number.nanos(unit)?;
        total += if negative { -nanos } else { nanos };

        // Java also accepts "P1Dt", although it rejects "P1DT".
        if cursor.is_at_end() || (!after_t && cursor.rest == b"t") {
            return Ok(total);
        }
        if number.fraction.is_some() {
            return Err(Cause::IsoFraction.at(number.offset + number.whole.len()));
        }
        previous_unit = unit;
    }
}

fn unit_of(letter: &[u8], after_t: bool) -> Result<i64, Cause> {
    match (letter.first().map(u8::to_ascii_uppercase), after_t) {
        (Some(b'W'), false) => Ok(WEEK),
        (Some(b'D'), false) => Ok(TimeUnit::Days.nanos()),
        (Some(b'H'), true) => Ok(TimeUnit::Hours.nanos()),
        (Some(b'M'), true) => Ok(TimeUnit::Minutes.nanos()),
        (Some(b'S'), true) => Ok(TimeUnit::Seconds.nanos()),
        (Some(b'Y'), false) => Ok(YEAR),
        (Some(b'M'), false) => Ok(MONTH),
        (Some(b'Y'), true) => Err(Cause::IsoCalendarUnit),
        (Some(b'H' | b'S'), false) => Err(Cause::IsoMissingT),
        (Some(b'W' | b'D'), true) => Err(Cause::IsoOrder),
        _ => Err(Cause::IsoExpectedLetter),
    }
}
