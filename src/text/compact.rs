//! A shortcut for what programs write, such as `1h30m` and `1.5s`, in one pass.

use crate::duration::Duration;
use crate::unit::TimeUnit;

/// `None` leaves the text to the full grammar, which alone says what is wrong with one.
pub(super) fn read(text: &[u8]) -> Option<Duration> {
    let byte = |index: usize| text.get(index).copied().unwrap_or(b' ');
    // Up to 15 digits from `start`: their value, and their end.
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
            billionths = fraction * u64::from(*TO_BILLIONTHS.get(after - end - 2)?);
            end = after;
        }
        let then_s = byte(end + 1) == b's';
        let unit = TimeUnit::from_symbol(byte(end), then_s)?.nanos() as u64;
        at = end + 1 + usize::from(then_s);

        // 15 digits of days take 97 bits, and there are 512 parts at most.
        total += u128::from(whole) * u128::from(unit);
        if billionths > 0 {
            total += u128::from(billionths.checked_mul(unit)? / 1_000_000_000);
        }
        if at == text.len() {
            return Duration::from_nanos(total as i128).ok();
        }
    }
}

/// For a fraction of one to nine digits.
const TO_BILLIONTHS: [u32; 9] = [
    100_000_000,
    10_000_000,
    1_000_000,
    100_000,
    10_000,
    1000,
    100,
    10,
    1,
];
