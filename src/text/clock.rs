//! `H:MM:SS`, with an optional fraction.

use super::cursor::Cursor;
use super::number::Number;
use super::{Cause, ParseError};
use crate::unit::TimeUnit;

pub(super) fn is_next(mut cursor: Cursor<'_>) -> bool {
    !cursor.digits().is_empty() && cursor.eat(b':')
}

/// In nanoseconds, once [`is_next`] has seen the first colon.
pub(super) fn read(mut cursor: Cursor<'_>) -> Result<i128, ParseError> {
    let hours = Number::read(&mut cursor);
    let first_colon = cursor.offset();
    cursor.take(1);

    let minutes = Number::read(&mut cursor);
    if !cursor.eat(b':') && !minutes.whole.is_empty() {
        return Err(Cause::AmbiguousClock.at(first_colon));
    }
    if !is_sixtieths(minutes) || minutes.fraction.is_some() {
        return Err(Cause::ClockField.at(minutes.offset));
    }

    let seconds = Number::read(&mut cursor);
    if !is_sixtieths(seconds) || matches!(seconds.fraction, Some([])) {
        return Err(Cause::ClockField.at(seconds.offset));
    }
    if !cursor.is_at_end() {
        return Err(Cause::ClockNotAlone.at(cursor.offset()));
    }
    Ok(hours.nanos(TimeUnit::Hours.nanos())?
        + minutes.nanos(TimeUnit::Minutes.nanos())?
        + seconds.nanos(TimeUnit::Seconds.nanos())?)
}

fn is_sixtieths(field: Number<'_>) -> bool {
    matches!(field.whole, [b'0'..=b'5', _])
}
