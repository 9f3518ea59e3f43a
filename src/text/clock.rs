//! `H:MM:SS`, with an optional fraction.

use super::cursor::Cursor;
use super::number::Number;
use super::{Cause, ParseError};
use crate::TimeUnit;

pub(super) fn is_next(mut cursor: Cursor<'_>) -> bool {
    !cursor.digits().is_empty() && cursor.eat(b':')
}

/// In nanoseconds.
pub(super) fn read(mut cursor: Cursor<'_>) -> Result<i128, ParseError> {
    let mut total = 0;
    let mut colon = 0;
    for unit in [TimeUnit::Hours, TimeUnit::Minutes, TimeUnit::Seconds] {
        let field = Number::read(&mut cursor);
        if unit == TimeUnit::Hours {
            colon = cursor.offset();
        } else if unit == TimeUnit::Minutes
            && !field.whole.is_empty()
            && !cursor.rest.starts_with(b":")
        {
            return Err(Cause::AmbiguousClock.at(colon));
        } else if !is_sixtieths(field, unit) {
            return Err(Cause::ClockField.at(field.offset));
        }
        total += field.nanos(unit.nanos())?;
        cursor.take(usize::from(unit != TimeUnit::Seconds));
    }
    if !cursor.is_at_end() {
        return Err(Cause::ClockNotAlone.at(cursor.offset()));
    }
    Ok(total)
}

fn is_sixtieths(field: Number<'_>, unit: TimeUnit) -> bool {
    let fraction_is_allowed = |digits: &[u8]| unit == TimeUnit::Seconds && !digits.is_empty();
    matches!(field.whole, [b'0'..=b'5', _]) && field.fraction.is_none_or(fraction_is_allowed)
}
