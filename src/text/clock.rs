//! `H:MM:SS` with an optional fraction, alone or after days as other tools print them.

use super::cursor::Cursor;
use super::number::Number;
use super::{Cause, ParseError};
use crate::unit::TimeUnit;

const DAY: i64 = TimeUnit::Days.nanos();

pub(super) fn is_next(mut cursor: Cursor<'_>) -> bool {
    !cursor.digits().is_empty() && cursor.eat(b':')
}

/// In nanoseconds, once [`is_next`] has seen the first colon.
pub(super) fn read(mut cursor: Cursor<'_>) -> Result<i128, ParseError> {
    let hours = Number::read_whole(&mut cursor);
    let first_colon = cursor.offset();
    cursor.take(1);

    let minutes = Number::read(&mut cursor);
    if !cursor.eat(b':') && !minutes.whole.is_empty() {
        return Err(Cause::AmbiguousClock.at(first_colon));
    }
    let (Some(whole_minutes), None) = (sixtieths(minutes), minutes.fraction) else {
        return Err(Cause::ClockField.at(minutes.offset));
    };

    let seconds = Number::read(&mut cursor);
    let (Some(whole_seconds), None | Some([_, ..])) = (sixtieths(seconds), seconds.fraction) else {
        return Err(Cause::ClockField.at(seconds.offset));
    };
    if !cursor.is_at_end() {
        return Err(Cause::ClockNotAlone.at(cursor.offset()));
    }
    let second = TimeUnit::Seconds.nanos();
    let rest = (whole_minutes * 60 + whole_seconds) * second + seconds.fraction_nanos(second);
    Ok(hours.nanos(TimeUnit::Hours.nanos())? + i128::from(rest))
}

fn sixtieths(field: Number<'_>) -> Option<i64> {
    matches!(field.whole, [b'0'..=b'5', _]).then_some(field.value as i64)
}

/// Days and then a clock, if that is what the text is. `negative` is the sign before the days, and
/// the result is still to be given that sign.
pub(super) fn read_with_days(
    mut cursor: Cursor<'_>,
    negative: bool,
) -> Option<Result<i128, ParseError>> {
    let days = Number::read_whole(&mut cursor);
    let joint = Joint::read(&mut cursor).filter(|_| !days.whole.is_empty() && is_next(cursor))?;
    let hours = Number::read_whole(&mut { cursor });
    let sum = || {
        // Without the word, anything else is likelier a slip: `1.5:30:00` is no day and five hours.
        let is_an_hour = hours.whole.len() <= 2 && hours.value < 24;
        match joint {
            Joint::Word(_) => {}
            Joint::Point if is_an_hour && hours.whole.len() == 2 => {}
            Joint::Hyphen | Joint::Space if is_an_hour => {}
            _ => return Err(Cause::HoursAfterDays.at(hours.offset)),
        }
        let (days, clock) = (days.nanos(DAY)?, read(cursor)?);
        match joint {
            Joint::Word(Some(clock_is_negative)) if clock_is_negative != negative => {
                Ok(days - clock)
            }
            // Python and Django count the clock forward from the days, and SQL back.
            Joint::Word(None) | Joint::Space if negative && clock != 0 => {
                Err(Cause::AmbiguousDaySign.at(hours.offset))
            }
            _ => Ok(days + clock),
        }
    };
    Some(sum())
}

/// What stands between the days and the clock.
#[derive(Clone, Copy)]
enum Joint {
    /// Python, pandas and PostgreSQL. The clock may have a sign of its own: true for a minus.
    Word(Option<bool>),
    /// Django.
    Space,
    /// Slurm and ps.
    Hyphen,
    /// .NET.
    Point,
}

impl Joint {
    fn read(cursor: &mut Cursor<'_>) -> Option<Self> {
        if cursor.eat(b'-') {
            return Some(Self::Hyphen);
        }
        if cursor.eat(b'.') {
            return Some(Self::Point);
        }
        cursor.skip_spaces();
        let word = cursor.word();
        if word.is_empty() {
            return Some(Self::Space);
        }
        let word_end = cursor.offset();
        cursor.skip_separator();
        // In `1 day-02:03:04` it may be a hyphen.
        let sign = if cursor.offset() > word_end {
            cursor.sign()
        } else {
            None
        };
        (TimeUnit::from_word(word) == Some(TimeUnit::Days)).then_some(Self::Word(sign))
    }
}
