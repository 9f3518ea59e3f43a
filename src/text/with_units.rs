//! Numbers with units: `1h30m`, `1 hour and 30 minutes`.

use super::cursor::Cursor;
use super::number::{Number, WEEK, all_zeros};
use super::{Cause, ParseError};
use crate::calendar::ChronoUnit;
use crate::unit::TimeUnit;

const MINUTE: i64 = TimeUnit::Minutes.nanos();
/// Stands for months and years, of which only zero is read.
const BEYOND_A_WEEK: i64 = WEEK + 1;

/// The sum of the parts, in nanoseconds.
pub(super) fn read(whole: Cursor<'_>, bare_unit: Option<TimeUnit>) -> Result<i128, ParseError> {
    let mut cursor = whole;
    let (mut total, mut order) = (0, Order::new());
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

/// The order of the units so far, which may prove that a capital `M` is minutes and not months.
struct Order {
    previous_unit: i64,
    is_descending: bool,
    /// The first `M`, and whether a unit from hours to weeks stands right before it.
    capital_m: Option<(usize, bool)>,
}

impl Order {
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

    /// Takes an `M` that ends at the cursor for minutes, if it stands after hours or before seconds.
    fn take_capital_m(&mut self, after: Cursor<'_>) -> Result<i64, Cause> {
        if self.previous_unit != TimeUnit::Hours.nanos() && !seconds_follow(after) {
            return Err(Cause::CapitalM);
        }
        let follows_larger = (MINUTE + 1..=WEEK).contains(&self.previous_unit);
        self.capital_m
            .get_or_insert((after.offset() - 1, follows_larger));
        Ok(MINUTE)
    }

    /// Among small letters, a capital one may be meant: to systemd, `2M 10s` begins with months.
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

/// Whether the text is as the shell's `time` prints it with a decimal comma: `0m1,234s`.
fn is_from_the_shell(text: &[u8]) -> bool {
    let minutes = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
    matches!(
        text.get(minutes..),
        Some([b'm', _, b',', _, _, _, b's'] | [b'm', b'1'..=b'5', _, b',', _, _, _, b's'])
    )
}

fn read_number<'a>(cursor: &mut Cursor<'a>, text: &[u8]) -> Result<Number<'a>, ParseError> {
    let mut before = *cursor;
    let number = Number::read(cursor);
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
    match fraction.len() {
        // The comma separates two parts, of which this one lacks its unit.
        0 if has_comma => Err(Cause::MissingUnit.at(mark)),
        3 if has_comma && !all_zeros(whole) && !is_from_the_shell(text) => {
            Err(Cause::AmbiguousComma.at(mark))
        }
        _ => Ok(number),
    }
}

/// The length of the unit in nanoseconds.
fn read_unit(
    cursor: &mut Cursor<'_>,
    number: Number<'_>,
    order: &mut Order,
) -> Result<i64, ParseError> {
    let number_end = cursor.offset();
    cursor.skip_spaces();
    let word = cursor.word();
    match TimeUnit::from_word(word) {
        Some(unit) => Ok(unit.nanos()),
        None => rare_unit(word, *cursor, order, number.is_zero()).map_err(|cause| {
            cause.at(if word.is_empty() {
                number_end
            } else {
                cursor.offset() - word.len()
            })
        }),
    }
}

/// A word that is none of the seven units: its length, or what is wrong with it.
fn rare_unit(
    word: &[u8],
    after: Cursor<'_>,
    order: &mut Order,
    is_zero: bool,
) -> Result<i64, Cause> {
    match (word, after.rest) {
        (b"", [b':', ..]) => Err(Cause::ClockNotAlone),
        (b"", _) => Err(Cause::MissingUnit),
        (b"e" | b"E", [b'0'..=b'9' | b'+' | b'-', ..]) => Err(Cause::Exponent),
        // Zero is zero either way.
        (b"M", _) if is_zero => Ok(MINUTE),
        (b"M", _) => order.take_capital_m(after),
        _ => match ChronoUnit::from_name(word) {
            Ok(ChronoUnit::Weeks) => Ok(WEEK),
            Ok(unit) if unit > ChronoUnit::Weeks && unit.is_date_based() => {
                is_zero.then_some(BEYOND_A_WEEK).ok_or(Cause::CalendarUnit)
            }
            _ => Err(Cause::UnknownUnit),
        },
    }
}

fn seconds_follow(mut cursor: Cursor<'_>) -> bool {
    cursor.skip_separator();
    Number::read(&mut cursor);
    cursor.skip_spaces();
    TimeUnit::from_word(cursor.word()) == Some(TimeUnit::Seconds)
}

/// A point after a unit ends an abbreviation, or as in Go's `1h.5m` begins the next number.
#[cold]
fn after_point<'a>(
    before_unit: Cursor<'a>,
    at_point: Cursor<'a>,
) -> Result<Cursor<'a>, ParseError> {
    // The way that programs write a unit: right after its number, and in two letters at most.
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
    if is_symbol(before_unit) && is_symbol(ahead) {
        return Ok(at_point);
    }
    Err(Cause::AmbiguousPoint.at(at_point.offset()))
}
