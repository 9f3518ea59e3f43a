//! Converts a number to eight decimal digits at once, in the bytes of a `u64`. A loop over the
//! digits would run a different number of times for each number, and its mispredicted branches
//! would cost more than this arithmetic.

pub(super) const EIGHT_DIGITS: u64 = 100_000_000;

/// What the last digit of a fraction of a second is worth, indexed by the number of digits.
pub(super) const LAST_DIGIT_NANOS: [u32; 10] = [
    1_000_000_000,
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

/// Eight digit values, one in each byte. The lowest byte holds the digit that comes first in text.
#[derive(Clone, Copy)]
pub(super) struct Digits(u64);

impl Digits {
    /// Splits a number below [`EIGHT_DIGITS`] into groups of four digits, then of two, then of one.
    pub(super) fn of(number: u64) -> Self {
        let fours = (number / 10_000) | ((number % 10_000) << 32);
        // x * 5243 >> 19 is x / 100 below 10 000, and x * 103 >> 10 is x / 10 below 100.
        let hundreds = ((fours * 5243) >> 19) & 0x7F_0000_007F;
        let twos = hundreds | ((fours - hundreds * 100) << 16);
        let tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        Self(tens | ((twos - tens * 10) << 8))
    }

    /// Counts the leading zeros, up to 7, so that the number zero keeps one digit.
    pub(super) fn leading_zeros(self) -> usize {
        (self.0 | (1 << 56)).trailing_zeros() as usize / 8
    }

    pub(super) fn trailing_zeros(self) -> usize {
        self.0.leading_zeros() as usize / 8
    }

    /// Returns the digits in ASCII without the first `skipped`, padded at the end to eight bytes.
    pub(super) fn ascii(self, skipped: usize) -> [u8; 8] {
        ((self.0 >> (8 * skipped)) | u64::from_le_bytes([b'0'; 8])).to_le_bytes()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_halves_hold_every_four_digits() {
        for low in 0..10_000 {
            let number = (9999 - low) * 10_000 + low;
            assert_eq!(
                Digits::of(number).ascii(0),
                format!("{number:08}").as_bytes()
            );
        }
    }
}
