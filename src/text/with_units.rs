//! Parses numbers with units: `1h30m`, `1 hour and 30 minutes`, `2.5e-03s`.

use super::cursor::Cursor;
use super::number::{Number, WEEK, all_zeros, read_exponent};
use super::{Cause, ParseError};
use crate::calendar::ChronoUnit;
use crate::unit::TimeUnit;

const MINUTE: i64 = TimeUnit::Minutes.nanos();
/// A placeholder for the length of a month or a year. Only zero of those units is accepted.
const BEYOND_A_WEEK: i64 = WEEK + 1;

/// Returns the sum of the parts in nanoseconds. `bare_unit` applies if the text is only a number.
pub(super) fn read(whole: Cursor<'_>, bare_unit: Option<TimeUnit>) -> Result<i128, ParseError> {
    let mut cursor = whole;
    let (mut total, mut order) = (0, UnitOrder::new());
    loop {
        let number = read_number(&mut cursor, whole.rest)?;
        if cursor.is_at_end() && number.offset == whole.offset() {
            // Zero is the same in every unit.
            let zero = || number.is_zero().then_some(TimeUnit::Seconds);
            let unit = bare_unit
                .or_else(zero)
                .ok_or(Cause::MissingUnit.at(cursor.offset()))?;
            return number.nanos(unit.nanos());
        }
        let before_unit = cursor;
        let unit = read_unit(&mut cursor, number, &mut order)?;
        order.push(unit);
        total += number.nanos(unit)?;
        if cursor.rest.starts_with(b".") {
            cursor = after_point(before_unit, cursor)?;
        }
        if cursor.is_at_end() {
            return order.check_capital_m(whole.rest).map(|()| total);
        }
        cursor.skip_separator();
    }
}

/// Tracks the order of the units, which can show that a capital `M` means minutes and not months.
struct UnitOrder {
    previous_unit: i64,
    is_descending: bool,
    /// The offset of the first `M`, and whether the previous unit was hours, days or weeks.
    capital_m: Option<(usize, bool)>,
}

impl UnitOrder {
    const fn new() -> Self {
        Self {
            previous_unit: i64::MAX,
            is_descending: true,
            capital_m: None,
        }
    }

    fn push(&mut self, unit: i64) {
        self.is_descending &=
            unit < self.previous_unit || unit == self.previous_unit && unit != MINUTE;
        self.previous_unit = unit;
    }

    /// Accepts the `M` just before the cursor as minutes, if it comes after hours or before
    /// seconds.
    fn accept_capital_m(&mut self, after: Cursor<'_>) -> Result<i64, Cause> {
        if self.previous_unit != TimeUnit::Hours.nanos() && !seconds_follow(after) {
            return Err(Cause::CapitalM);
        }
        let follows_larger = (MINUTE + 1..=WEEK).contains(&self.previous_unit);
        self.capital_m
            .get_or_insert((after.offset() - 1, follows_larger));
        Ok(MINUTE)
    }

    /// Rejects an `M` in text that also has lower-case letters, unless the units descend. There the
    /// capital may be deliberate: systemd reads `2M 10s` as two months and ten seconds.
    fn check_capital_m(&self, text: &[u8]) -> Result<(), ParseError> {
        match self.capital_m {
            Some((_, true)) if self.is_descending => Ok(()),
            Some((offset, _)) if text.iter().any(u8::is_ascii_lowercase) => {
                Err(Cause::CapitalM.at(offset))
            }
            _ => Ok(()),
        }
    }
}

/// Returns whether `text` is what the shell's `time` prints with a decimal comma: `0m1,234s`.
fn is_shell_time_output(text: &[u8]) -> bool {
    let minutes = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    matches!(
        text.get(minutes..),
        Some([b'm', _, b',', _, _, _, b's'] | [b'm', b'1'..=b'5', _, b',', _, _, _, b's'])
    )
}

fn read_number<'a>(cursor: &mut Cursor<'a>, text: &[u8]) -> Result<Number<'a>, ParseError> {
    let mut before = *cursor;
    let mut number = Number::read(cursor);
    let (whole, fraction) = (number.whole, number.fraction_digits());
    let mark = number.offset + whole.len();
    let has_comma = before.rest.get(whole.len()) == Some(&b',');

    if whole.is_empty() && (fraction.is_empty() || has_comma) {
        let cause = before
            .sign()
            .map_or(Cause::ExpectedNumber, |_| Cause::InnerSign);
        return Err(cause.at(number.offset));
    }
    if let [b'.' | b',' | b'_' | b'\'', b'0'..=b'9', ..] = cursor.rest {
        return Err(Cause::DigitGroups.at(cursor.offset()));
    }
    if let Some(exponent) = read_exponent(cursor) {
        number.exponent = exponent;
        if let [b'.' | b',', b'0'..=b'9', ..] = cursor.rest {
            return Err(Cause::MalformedExponent.at(cursor.offset()));
        }
    }
    match fraction.len() {
        // The comma separates two parts, and this one has no unit.
        0 if has_comma => Err(Cause::MissingUnit.at(mark)),
        3 if has_comma && !all_zeros(whole) && !is_shell_time_output(text) => {
            Err(Cause::AmbiguousComma.at(mark))
        }
        _ => Ok(number),
    }
}

/// Reads the unit of `number`, and returns its length in nanoseconds.
fn read_unit(
    cursor: &mut Cursor<'_>,
    number: Number<'_>,
    order: &mut UnitOrder,
) -> Result<i64, ParseError> {
    let number_end = cursor.offset();
    cursor.skip_spaces();
    let word = cursor.word();
    match TimeUnit::from_word(word) {
        Some(unit) => Ok(unit.nanos()),
        None => other_unit(word, *cursor, order, number.is_zero()).map_err(|cause| {
            cause.at(if word.is_empty() {
                number_end
            } else {
                cursor.offset() - word.len()
            })
        }),
    }
}

/// Returns the length of a unit that is not a [`TimeUnit`], or why `word` is rejected.
fn other_unit(
    word: &[u8],
    after: Cursor<'_>,
    order: &mut UnitOrder,
    is_zero: bool,
) -> Result<i64, Cause> {
    match (word, after.rest) {
        (b"", [b':', ..]) => Err(Cause::ClockNotAlone),
        (b"", _) => Err(Cause::MissingUnit),
        (b"e" | b"E", _) => Err(Cause::MalformedExponent),
        // Zero minutes and zero months are the same duration.
        (b"M", _) if is_zero => Ok(MINUTE),
        (b"M", _) => order.accept_capital_m(after),
        _ => days_or_longer(word, is_zero),
    }
}

/// Returns the length of the unit `word`, if it is days or weeks, or if it is longer and its number
/// is zero.
pub(super) fn days_or_longer(word: &[u8], is_zero: bool) -> Result<i64, Cause> {
    match ChronoUnit::from_name(word) {
        Ok(ChronoUnit::Days) => Ok(TimeUnit::Days.nanos()),
        Ok(ChronoUnit::Weeks) => Ok(WEEK),
        Ok(unit) if unit.is_date_based() => {
            is_zero.then_some(BEYOND_A_WEEK).ok_or(Cause::CalendarUnit)
        }
        _ => Err(Cause::UnknownUnit),
    }
}

fn seconds_follow(mut cursor: Cursor<'_>) -> bool {
    cursor.skip_separator();
    Number::read(&mut cursor);
    read_exponent(&mut cursor);
    cursor.skip_spaces();
    TimeUnit::from_word(cursor.word()) == Some(TimeUnit::Seconds)
}

/// Decides what a point after a unit means, and returns where to continue. The point either ends an
/// abbreviation, as in `1 hr. 30 min`, or begins the next number, as in Go's `1h.5m`.
#[cold]
fn after_point<'a>(
    before_unit: Cursor<'a>,
    at_point: Cursor<'a>,
) -> Result<Cursor<'a>, ParseError> {
    // Programs write a unit as a symbol: directly after its number, and in one or two letters.
    let is_symbol = |mut cursor: Cursor<'_>| {
        matches!(cursor.word(), [_] | [_, b's' | b'S'] | [0x80..=0xFF, _, _])
    };
    let mut ahead = at_point;
    ahead.take(1);
    if matches!(ahead.rest, [b'.', ..]) {
        return Ok(at_point);
    }
    if ahead.digits().is_empty() {
        return Ok(ahead);
    }
    read_exponent(&mut ahead);
    if is_symbol(before_unit) && is_symbol(ahead) {
        return Ok(at_point);
    }
    Err(Cause::AmbiguousPoint.at(at_point.offset()))
}
