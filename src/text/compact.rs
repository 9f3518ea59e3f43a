//! A fast path that parses the text that programs write, such as `1h30m` and `1.5s`, in one pass.

use super::digits::LAST_DIGIT_NANOS;
use crate::duration::Duration;
use crate::unit::TimeUnit;

/// Returns `None` for any other text. The full parser then reads it, or reports the error.
pub(super) fn read(text: &[u8]) -> Option<Duration> {
    let byte = |index: usize| text.get(index).copied().unwrap_or(b' ');
    // Reads 1 to 15 digits at `start`, and returns their value and the index after them.
    let digits = |start: usize| {
        let (mut value, mut end) = (0_u64, start);
        while byte(end).is_ascii_digit() {
            value = value
                .wrapping_mul(10)
                .wrapping_add((byte(end) - b'0').into());
            end += 1;
        }
        (1..=15).contains(&(end - start)).then_some((value, end))
    };

    let (mut at, mut total) = (0, 0_u128);
    loop {
        let (whole, mut end) = digits(at)?;
        let mut billionths = 0;
        if byte(end) == b'.' {
            let (fraction, after) = digits(end + 1)?;
            billionths = fraction * u64::from(*LAST_DIGIT_NANOS.get(after - end - 1)?);
            end = after;
        }
        let then_s = byte(end + 1) == b's';
        let unit = TimeUnit::from_symbol(byte(end), then_s)?.nanos() as u64;
        at = end + 1 + usize::from(then_s);

        // The sum cannot overflow: 15 digits of days take 97 bits, and a text has at most 512
        // parts.
        total += u128::from(whole) * u128::from(unit);
        if billionths > 0 {
            total += u128::from(billionths.checked_mul(unit)? / 1_000_000_000);
        }
        if at == text.len() {
            return Duration::from_nanos(total as i128).ok();
        }
    }
}
