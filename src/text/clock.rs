//! Parses a clock such as `1:30:00`, alone or after days and weeks, as other tools print it.

use super::cursor::Cursor;
use super::number::Number;
use super::with_units::days_or_longer;
use super::{Cause, ParseError};
use crate::unit::TimeUnit;

const DAY: i64 = TimeUnit::Days.nanos();

/// Returns whether a clock begins at the cursor, which means digits and then a colon.
pub(super) fn is_next(mut cursor: Cursor<'_>) -> bool {
    !cursor.digits().is_empty() && cursor.eat(b':')
}

/// Reads the clock that [`is_next`] has found, and returns it in nanoseconds.
pub(super) fn read(cursor: Cursor<'_>) -> Result<i128, ParseError> {
    read_after(None, cursor)
}

/// Reads a clock to the end of the text. `separator` is `None` unless days came before the clock.
fn read_after(separator: Option<Separator>, mut cursor: Cursor<'_>) -> Result<i128, ParseError> {
    let first = Number::read_whole(&mut cursor);
    let first_colon = cursor.offset();
    cursor.take(1);

    let second = Number::read(&mut cursor);
    if !cursor.eat(b':') {
        check_minutes_or_seconds(second, true)?;
        let has_fraction = second.fraction.is_some();
        let unit = match (unit_after(cursor, separator)?, separator, has_fraction) {
            (Some(unit), ..) => unit,
            (None, None, true) => TimeUnit::Minutes,
            (None, Some(_), false) => TimeUnit::Hours,
            (None, None, false) => return Err(Cause::AmbiguousClock.at(first_colon)),
            (None, Some(_), true) => return Err(Cause::AmbiguousClockAfterDays.at(first_colon)),
        };
        return Ok(first.nanos(unit.nanos())? + second.nanos(unit.nanos() / 60)?);
    }

    check_minutes_or_seconds(second, false)?;
    let third = Number::read(&mut cursor);
    check_minutes_or_seconds(third, true)?;
    if unit_after(cursor, separator)? == Some(TimeUnit::Minutes) {
        return Err(Cause::ClockUnit.at(cursor.offset()));
    }
    let second_nanos = TimeUnit::Seconds.nanos();
    let seconds = (second.value * 60 + third.value) as i64;
    let rest = seconds * second_nanos + third.fraction_nanos(second_nanos);
    Ok(first.nanos(TimeUnit::Hours.nanos())? + i128::from(rest))
}

/// Checks that `field` is two digits below 60. Only the last field may have a fraction.
fn check_minutes_or_seconds(field: Number<'_>, is_last: bool) -> Result<(), ParseError> {
    match (field.whole, field.fraction, is_last) {
        ([b'0'..=b'5', _], None, _) | ([b'0'..=b'5', _], Some([_, ..]), true) => Ok(()),
        _ => Err(Cause::ClockField.at(field.offset)),
    }
}

/// Reads the text after a clock. It must be empty, or name the unit of the first field, which is
/// hours or minutes.
fn unit_after(
    mut cursor: Cursor<'_>,
    separator: Option<Separator>,
) -> Result<Option<TimeUnit>, ParseError> {
    if cursor.is_at_end() {
        return Ok(None);
    }
    let end = cursor.offset();
    cursor.skip_spaces();
    let word = cursor.word();
    cursor.eat(b'.');
    let cause = match (TimeUnit::from_word(word), separator) {
        _ if !cursor.is_at_end() => Cause::ClockNotAlone,
        (None, _) if word == b"M" => Cause::CapitalM,
        (None, _) => Cause::ClockNotAlone,
        // `1-2:30 h` could mean the range from 1 h to 2:30 h.
        (_, Some(Separator::Hyphen | Separator::Point | Separator::Space)) => {
            Cause::UnitAfterBareDays
        }
        (Some(unit @ (TimeUnit::Hours | TimeUnit::Minutes)), _) => return Ok(Some(unit)),
        (Some(_), _) => Cause::ClockUnit,
    };
    Err(cause.at(end))
}

/// Reads days or weeks followed by a clock. Returns `None` if the text does not have that form.
///
/// `negative` says whether the text began with a minus. The caller applies that sign to the result.
pub(super) fn read_with_days(
    mut cursor: Cursor<'_>,
    negative: bool,
) -> Option<Result<i128, ParseError>> {
    let (days, separator) = read_days(&mut cursor)?;
    let hours = Number::read_whole(&mut { cursor });
    let sum = || {
        // Without a unit on the days, other hours are probably a typing error: `1.5:30:00` is
        // unlikely to mean one day and five hours.
        let is_hour_of_day = hours.whole.len() <= 2 && hours.value < 24;
        match separator {
            Separator::Unit(_) => {}
            Separator::Point if is_hour_of_day && hours.whole.len() == 2 => {}
            Separator::Hyphen | Separator::Space if is_hour_of_day => {}
            _ => return Err(Cause::HoursAfterDays.at(hours.offset)),
        }
        let (days, clock) = (days?, read_after(Some(separator), cursor)?);
        match separator {
            Separator::Unit(Some(clock_is_negative)) if clock_is_negative != negative => {
                Ok(days - clock)
            }
            // Python and Django add the clock to negative days, and SQL subtracts it.
            Separator::Unit(None) | Separator::Space if negative && clock != 0 => {
                Err(Cause::AmbiguousDaySign.at(hours.offset))
            }
            _ => Ok(days + clock),
        }
    };
    Some(sum())
}

/// What separates the number of days from the clock.
#[derive(Clone, Copy)]
enum Separator {
    /// A unit, as Python, pandas, PostgreSQL, uptime and routers print. The clock may have its own
    /// sign, which is `Some(true)` for a minus.
    Unit(Option<bool>),
    /// As Django prints.
    Space,
    /// As Slurm and ps print.
    Hyphen,
    /// As .NET prints.
    Point,
}

/// Reads everything before the clock: a number and one separating character, or whole numbers with
/// units, such as `2w3d`. Returns their sum in nanoseconds, or `None` if no clock follows them.
fn read_days(cursor: &mut Cursor<'_>) -> Option<(Result<i128, ParseError>, Separator)> {
    let start = cursor.offset();
    let mut total = Ok(0);
    loop {
        let count = Number::read_whole(cursor);
        if count.whole.is_empty() {
            return None;
        }
        let (unit, separator) = read_separator(cursor, count.is_zero())?;
        total = total.and_then(|total| Ok(total + count.nanos(unit)?));
        match separator {
            Separator::Unit(_) if is_next(*cursor) => return Some((total, separator)),
            Separator::Unit(None) => {}
            _ => return (count.offset == start && is_next(*cursor)).then_some((total, separator)),
        }
    }
}

/// Reads what follows a number before the clock. Also returns the length of that number's unit.
fn read_separator(cursor: &mut Cursor<'_>, is_zero: bool) -> Option<(i64, Separator)> {
    if cursor.eat(b'-') {
        return Some((DAY, Separator::Hyphen));
    }
    if cursor.eat(b'.') {
        return Some((DAY, Separator::Point));
    }
    cursor.skip_spaces();
    let word = cursor.word();
    if word.is_empty() {
        return Some((DAY, Separator::Space));
    }
    let unit = days_or_longer(word, is_zero).ok()?;
    let word_end = cursor.offset();
    cursor.skip_separator();
    // A sign must not touch the unit: in `1 day-02:03:04`, the `-` could be a hyphen.
    let sign = if cursor.offset() > word_end {
        cursor.sign()
    } else {
        None
    };
    Some((unit, Separator::Unit(sign)))
}
