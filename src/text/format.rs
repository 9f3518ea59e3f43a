//! Writing. The text counts as stored data, so a style never changes.

use core::fmt;
use core::hint::select_unpredictable;

use super::digits::{Digits, EIGHT_DIGITS};
use crate::duration::Duration;
use crate::unit::TimeUnit;

/// How a duration is written. [`Duration::parse`] reads every style back exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Style {
    /// `PT49H30M`, exactly as Java's `Duration.toString`.
    Iso,
    /// `49h30m`, `1.5s`, `250us`: ASCII that Go and Abseil also read.
    Compact,
    /// `2 days 1 hour 30 minutes`.
    Words,
}

impl Style {
    /// Every style, in the order of its number in C.
    pub const ALL: [Self; 3] = [Self::Iso, Self::Compact, Self::Words];
}

/// The text of a duration, held without allocation.
#[derive(Clone, Copy)]
pub struct Formatted {
    bytes: [u8; Self::CAPACITY],
    len: usize,
}

impl Duration {
    /// Writes the duration.
    ///
    /// ```
    /// use timeunit::{Duration, Style};
    ///
    /// assert_eq!(Duration::from_seconds(5400).format(Style::Compact).as_str(), "1h30m");
    /// ```
    #[inline]
    pub fn format(self, style: Style) -> Formatted {
        let (seconds, nanos) = self.toward_zero();
        let (seconds, nanos) = (seconds.unsigned_abs(), nanos.unsigned_abs().into());
        let magnitude = Magnitude {
            hours: seconds / 3600,
            minutes: seconds / 60 % 60,
            seconds: seconds % 60,
            nanos,
        };
        let negative = self.is_negative();
        let mut text = Formatted {
            bytes: [0; Formatted::CAPACITY],
            len: 0,
        };
        match style {
            Style::Iso => {
                text.push("PT");
                // ISO has a sign on each part.
                text.hours_to_seconds(magnitude, negative, *b"HMS");
            }
            Style::Compact => {
                text.minus_if(negative);
                if seconds == 0 && nanos > 0 {
                    text.below_a_second(nanos);
                } else {
                    text.hours_to_seconds(magnitude, false, *b"hms");
                }
            }
            Style::Words => {
                text.minus_if(negative);
                text.words(magnitude);
            }
        }
        text
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
struct Magnitude {
    hours: u64,
    minutes: u64,
    seconds: u64,
    nanos: u64,
}

impl Formatted {
    /// Room for the longest text, which is in words, and for the padding after a number.
    pub(crate) const CAPACITY: usize = 127;

    /// The text, which is ASCII.
    pub fn as_str(&self) -> &str {
        str::from_utf8(self.as_bytes()).unwrap_or_default()
    }

    pub(crate) fn as_bytes(&self) -> &[u8] {
        self.bytes.get(..self.len).unwrap_or_default()
    }

    fn below_a_second(&mut self, nanos: u64) {
        const MICROSECOND: u64 = TimeUnit::Microseconds.nanos() as u64;
        const MILLISECOND: u64 = TimeUnit::Milliseconds.nanos() as u64;

        let millis = (nanos / MILLISECOND, nanos % MILLISECOND * MICROSECOND, b'm');
        let micros = (nanos / MICROSECOND, nanos % MICROSECOND * MILLISECOND, b'u');
        let finer = select_unpredictable(nanos >= MICROSECOND, micros, (nanos, 0, b'n'));
        let (whole, billionths, prefix) = select_unpredictable(nanos >= MILLISECOND, millis, finer);
        self.unpadded(whole);
        self.fraction(billionths);
        self.put([prefix, b's'], 2);
    }

    fn words(&mut self, magnitude: Magnitude) {
        if magnitude == Magnitude::default() {
            return self.push("0 seconds");
        }
        let Magnitude {
            hours,
            minutes,
            seconds,
            nanos,
        } = magnitude;
        let mut before = "";
        for (count, unit) in [
            (hours / 24, " day"),
            (hours % 24, " hour"),
            (minutes, " minute"),
            (seconds, " second"),
            (nanos / 1_000_000, " millisecond"),
            (nanos / 1000 % 1000, " microsecond"),
            (nanos % 1000, " nanosecond"),
        ] {
            if count > 0 {
                self.push(before);
                self.number(count);
                self.push(unit);
                self.push(if count == 1 { "" } else { "s" });
                before = " ";
            }
        }
    }

    /// The parts that are not zero, or else zero seconds.
    fn hours_to_seconds(&mut self, magnitude: Magnitude, minus: bool, units: [u8; 3]) {
        let Magnitude {
            hours,
            minutes,
            seconds,
            nanos,
        } = magnitude;
        let has_seconds = (seconds + nanos > 0) | (hours + minutes == 0);
        self.part(hours > 0, minus, units[0], |text| text.number(hours));
        self.part(minutes > 0, minus, units[1], |text| text.below_100(minutes));
        self.part(has_seconds, minus, units[2], |text| {
            text.below_100(seconds);
            text.fraction(nanos);
        });
    }

    /// Writing a part and taking it back is quicker than a branch around it.
    fn part(&mut self, wanted: bool, minus: bool, unit: u8, number: impl FnOnce(&mut Self)) {
        let before = self.len;
        self.minus_if(minus);
        number(self);
        self.put([unit], 1);
        self.len = select_unpredictable(wanted, self.len, before);
    }

    fn minus_if(&mut self, negative: bool) {
        self.put([b'-'], negative.into());
    }

    /// Up to 16 digits.
    fn number(&mut self, number: u64) {
        if number < EIGHT_DIGITS {
            self.unpadded(number);
        } else {
            self.long_number(number);
        }
    }

    fn below_100(&mut self, number: u64) {
        let (tens, ones) = (b'0' + number as u8 / 10, b'0' + number as u8 % 10);
        self.put([tens], usize::from(number >= 10));
        self.put([ones], 1);
    }

    fn unpadded(&mut self, number: u64) {
        let digits = Digits::of(number);
        let zeros = digits.leading_zeros();
        self.put(digits.ascii(zeros), 8 - zeros);
    }

    #[cold]
    fn long_number(&mut self, number: u64) {
        self.unpadded(number / EIGHT_DIGITS);
        self.put(Digits::of(number % EIGHT_DIGITS).ascii(0), 8);
    }

    /// Without trailing zeros, and so nothing at all for zero.
    fn fraction(&mut self, billionths: u64) {
        if billionths > 0 {
            self.put([b'.', b'0' + (billionths / EIGHT_DIGITS) as u8], 2);
            let digits = Digits::of(billionths % EIGHT_DIGITS);
            self.put(digits.ascii(0), 8 - digits.trailing_zeros());
        }
    }

    fn push(&mut self, text: &str) {
        for byte in text.bytes() {
            self.put([byte], 1);
        }
    }

    /// Writes all the bytes, and keeps the first `count`.
    fn put<const N: usize>(&mut self, bytes: [u8; N], count: usize) {
        if let Some(room) = self
            .bytes
            .get_mut(self.len..)
            .and_then(<[u8]>::first_chunk_mut)
        {
            *room = bytes;
            self.len += count;
        }
    }
}

impl AsRef<str> for Formatted {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl fmt::Display for Formatted {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.as_str())
    }
}

impl fmt::Debug for Formatted {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), formatter)
    }
}

/// Writes [`Style::Iso`].
impl fmt::Display for Duration {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.format(Style::Iso), formatter)
    }
}
