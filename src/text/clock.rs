//! Fields with colons between them, alone or after days as other tools print them.

use super::cursor::Cursor;
use super::number::Number;
use super::{Cause, ParseError};
use crate::unit::TimeUnit;

const DAY: i64 = TimeUnit::Days.nanos();

pub(super) fn is_next(mut cursor: Cursor<'_>) -> bool {
    !cursor.digits().is_empty() && cursor.eat(b':')
}

/// In nanoseconds, once [`is_next`] has seen the first colon.
pub(super) fn read(cursor: Cursor<'_>) -> Result<i128, ParseError> {
    read_after(None, cursor)
}

fn read_after(joint: Option<Joint>, mut cursor: Cursor<'_>) -> Result<i128, ParseError> {
    let first = Number::read_whole(&mut cursor);
    let first_colon = cursor.offset();
    cursor.take(1);

    let second = Number::read(&mut cursor);
    if !cursor.eat(b':') {
        check_sixtieths(second, true)?;
        let has_fraction = second.fraction.is_some();
        let unit = match (unit_after(cursor, joint)?, joint, has_fraction) {
            (Some(unit), ..) => unit,
            (None, None, true) => TimeUnit::Minutes,
            (None, Some(_), false) => TimeUnit::Hours,
            (None, None, false) => return Err(Cause::AmbiguousClock.at(first_colon)),
            (None, Some(_), true) => return Err(Cause::AmbiguousClockAfterDays.at(first_colon)),
        };
        return Ok(first.nanos(unit.nanos())? + second.nanos(unit.nanos() / 60)?);
    }

    check_sixtieths(second, false)?;
    let third = Number::read(&mut cursor);
    check_sixtieths(third, true)?;
    if unit_after(cursor, joint)? == Some(TimeUnit::Minutes) {
        return Err(Cause::ClockUnit.at(cursor.offset()));
    }
    let in_a_second = TimeUnit::Seconds.nanos();
    let seconds = (second.value * 60 + third.value) as i64;
    let rest = seconds * in_a_second + third.fraction_nanos(in_a_second);
    Ok(first.nanos(TimeUnit::Hours.nanos())? + i128::from(rest))
}

/// Two digits below 60. Only the last field may have a fraction.
fn check_sixtieths(field: Number<'_>, is_last: bool) -> Result<(), ParseError> {
    match (field.whole, field.fraction, is_last) {
        ([b'0'..=b'5', _], None, _) | ([b'0'..=b'5', _], Some([_, ..]), true) => Ok(()),
        _ => Err(Cause::ClockField.at(field.offset)),
    }
}

/// The rest of the text: nothing, or hours or minutes as the unit of the first field.
fn unit_after(
    mut cursor: Cursor<'_>,
    joint: Option<Joint>,
) -> Result<Option<TimeUnit>, ParseError> {
    if cursor.is_at_end() {
        return Ok(None);
    }
    let end = cursor.offset();
    cursor.skip_spaces();
    let word = cursor.word();
    cursor.eat(b'.');
    let cause = match (TimeUnit::from_word(word), joint) {
        _ if !cursor.is_at_end() => Cause::ClockNotAlone,
        (None, _) if word == b"M" => Cause::CapitalM,
        (None, _) => Cause::ClockNotAlone,
        // `1-2:30 h` may be a range.
        (_, Some(Joint::Hyphen | Joint::Point | Joint::Space)) => Cause::UnitAfterBareDays,
        (Some(unit @ (TimeUnit::Hours | TimeUnit::Minutes)), _) => return Ok(Some(unit)),
        (Some(_), _) => Cause::ClockUnit,
    };
    Err(cause.at(end))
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
        let (days, clock) = (days.nanos(DAY)?, read_after(Some(joint), cursor)?);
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
    /// Python, pandas, PostgreSQL and uptime. The clock may have a sign of its own: true for a minus.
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
