//! Parses the zone names that stand for a fixed offset, as Java's `ZoneId.of` does. These zones
//! need no database.

use super::Cause;
use crate::calendar::MAX_OFFSET_SECONDS;
use crate::unit::names::is_listed;

/// Returns whether `name` is `UTC`, `GMT`, `UT` or `Z`, in any letter case.
pub(super) fn is_utc(name: &[u8]) -> bool {
    is_listed(name, &["utc", "gmt", "ut", "z"])
}

/// Parses a name such as `UTC`, `+05:30` or `UTC+05:30` into an offset. Returns `None` if the name
/// has another form, and `Some(Err(_))` if it has this form but invalid digits.
pub(super) fn offset(name: &[u8]) -> Option<Result<i32, Cause>> {
    let letters = name
        .iter()
        .take_while(|byte| byte.is_ascii_alphabetic())
        .count();
    let (prefix, rest) = name.split_at_checked(letters)?;
    if letters > 0 && !is_utc(prefix) {
        return None;
    }
    let (sign, digits) = match rest {
        [] if letters > 0 => return Some(Ok(0)),
        [b'+', digits @ ..] => (1, digits),
        // U+2212 is the minus sign.
        [b'-', digits @ ..] | [0xE2, 0x88, 0x92, digits @ ..] => (-1, digits),
        _ => return None,
    };
    Some(
        seconds(digits)
            .map(|seconds| sign * seconds)
            .ok_or(Cause::BadOffset),
    )
}

/// Parses `h`, `hh`, `h:mm`, `hhmm`, `hh:mm`, `hhmmss` or `hh:mm:ss` into seconds.
fn seconds(text: &[u8]) -> Option<i32> {
    const ZERO: u8 = b'0';
    let digits = match *text {
        [h] => [ZERO, h, ZERO, ZERO, ZERO, ZERO],
        [h, i] => [h, i, ZERO, ZERO, ZERO, ZERO],
        [h, b':', m, n] => [ZERO, h, m, n, ZERO, ZERO],
        [h, i, m, n] | [h, i, b':', m, n] => [h, i, m, n, ZERO, ZERO],
        [h, i, m, n, s, t] | [h, i, b':', m, n, b':', s, t] => [h, i, m, n, s, t],
        _ => return None,
    };
    let mut seconds = 0;
    for (digit, base) in digits.into_iter().zip([6, 10, 6, 10, 6, 10]) {
        let value = u32::from(digit.wrapping_sub(ZERO));
        seconds = (value < base).then_some(seconds * base + value)?;
    }
    (seconds <= MAX_OFFSET_SECONDS).then_some(seconds as i32)
}
