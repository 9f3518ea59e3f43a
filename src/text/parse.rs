//! The entry points for parsing a duration. They handle what all formats share (the length limit,
//! surrounding space, the sign and the range), and choose the parser for the format.

use core::str::FromStr;

use super::cursor::Cursor;
use super::{Cause, ParseError, clock, compact, diagnosis, iso, with_units};
use crate::duration::Duration;
use crate::unit::TimeUnit;
use crate::unit::names::is_listed;

const LONGEST_TEXT: usize = 1024;

impl Duration {
    /// Parses a duration from up to 1024 bytes of UTF-8. The text may be numbers with units
    /// (`1h30m`, `2.5e-03 s`), ISO 8601 (`PT1H30M`), a clock with optional days or weeks before it
    /// (`1:30:00`, `2w3d04:05:06`), or `forever`.
    ///
    /// Use this for bytes. For a string, prefer [`str::parse`], which has the same result and
    /// error.
    ///
    /// ```
    /// use timeunit::Duration;
    ///
    /// assert_eq!(Duration::parse(b"1 hour, 30 mins"), "PT1.5H".parse());
    /// assert_eq!(Duration::parse(b"1h 30").unwrap_err().offset(), 5);
    /// ```
    pub fn parse(text: &[u8]) -> Result<Self, ParseError> {
        Self::parse_with_default(text, None)
    }

    /// Like [`parse`](Self::parse), but also accepts a text that is only a number, which is taken
    /// to be in `unit`. For a string, prefer [`from_str_with_unit`](Self::from_str_with_unit).
    pub fn parse_with_unit(text: &[u8], unit: TimeUnit) -> Result<Self, ParseError> {
        Self::parse_with_default(text, Some(unit))
    }

    /// The same as [`parse_with_unit`](Self::parse_with_unit), for a string instead of bytes.
    pub fn from_str_with_unit(text: &str, unit: TimeUnit) -> Result<Self, ParseError> {
        Self::parse_with_unit(text.as_bytes(), unit)
    }

    fn parse_with_default(text: &[u8], unit: Option<TimeUnit>) -> Result<Self, ParseError> {
        if text.len() > LONGEST_TEXT {
            return Err(Cause::TooLong.at(LONGEST_TEXT));
        }
        if let Some(duration) = compact::read(text) {
            return Ok(duration);
        }
        read(text, unit).map_err(|error| diagnosis::refine(error, text))
    }
}

/// Reads what [`Duration::parse`] reads.
impl FromStr for Duration {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        Self::parse(text.as_bytes())
    }
}

/// The full parser. It is not inlined, so that the fast path can keep its values in registers.
#[inline(never)]
fn read(text: &[u8], bare_unit: Option<TimeUnit>) -> Result<Duration, ParseError> {
    let mut cursor = Cursor::trimmed(text);
    let start = cursor.offset();
    if cursor.is_at_end() {
        return Err(Cause::Empty.at(start));
    }
    let negative = cursor.sign() == Some(true);
    let nanos = match cursor.rest {
        [b'P' | b'p', ..] => iso::read(cursor)?,
        [b'A'..=b'Z' | b'a'..=b'z' | 0x80.., ..]
            if is_listed(
                cursor.rest,
                &["forever", "inf", "infinity", "infinite", "unlimited", "∞"],
            ) =>
        {
            return Ok(if negative {
                Duration::MIN
            } else {
                Duration::MAX
            });
        }
        _ if clock::is_next(cursor) => clock::read(cursor)?,
        _ => match with_units::read(cursor, bare_unit) {
            Ok(nanos) => nanos,
            // A clock has a colon and parts have none, so at most one of the two parsers succeeds.
            Err(error) => clock::read_with_days(cursor, negative).unwrap_or(Err(error))?,
        },
    };
    Duration::from_nanos(if negative { -nanos } else { nanos })
        .map_err(|_| Cause::OutOfRange.at(start))
}
