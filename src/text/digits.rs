//! Eight decimal digits at once, in the bytes of a word. A loop over digits would end at a
//! different turn for each number, which costs more in mispredicted branches than in arithmetic.

pub(super) const EIGHT_DIGITS: u64 = 100_000_000;

/// Digit values, with the most significant in the lowest byte, as they stand in text.
#[derive(Clone, Copy)]
pub(super) struct Digits(u64);

impl Digits {
    /// For a number below [`EIGHT_DIGITS`]. Each step splits every field in two.
    pub(super) fn of(number: u64) -> Self {
        let fours = (number / 10_000) | ((number % 10_000) << 32);
        // x * 5243 >> 19 is x / 100 below 10 000, and x * 103 >> 10 is x / 10 below 100.
        let hundreds = ((fours * 5243) >> 19) & 0x7F_0000_007F;
        let twos = hundreds | ((fours - hundreds * 100) << 16);
        let tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        Self(tens | ((twos - tens * 10) << 8))
    }

    /// Up to 7, so that zero keeps a digit.
    pub(super) fn leading_zeros(self) -> usize {
        (self.0 | (1 << 56)).trailing_zeros() as usize / 8
    }

    pub(super) fn trailing_zeros(self) -> usize {
        self.0.leading_zeros() as usize / 8
    }

    /// The characters after the first `skipped`, and then padding.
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
