//! How the seven units are spelled.

use std::ffi::CStr;
use std::fmt;
use std::str::FromStr;

use crate::{Error, TimeUnit};

/// The longest word that names a unit.
const LONGEST_WORD: usize = "microseconds".len();

/// Calls `find` with `word` in ASCII lower case, unless it is too long to name a unit.
#[inline(always)]
pub(crate) fn find_ignoring_case<T>(
    word: &[u8],
    find: impl FnOnce(&[u8]) -> Option<T>,
) -> Option<T> {
    let mut buffer = [0; LONGEST_WORD];
    let lower = buffer.get_mut(..word.len())?;
    for (to, from) in lower.iter_mut().zip(word) {
        *to = from.to_ascii_lowercase();
    }
    find(lower)
}

/// One of the library's own C strings, which are all ASCII.
pub(crate) fn as_text(text: &'static CStr) -> &'static str {
    text.to_str().unwrap_or_default()
}

impl TimeUnit {
    /// Java's name for the unit, such as `"MILLISECONDS"`.
    pub fn name(self) -> &'static str {
        as_text(self.c_name())
    }

    pub(crate) const fn c_name(self) -> &'static CStr {
        match self {
            Self::Nanoseconds => c"NANOSECONDS",
            Self::Microseconds => c"MICROSECONDS",
            Self::Milliseconds => c"MILLISECONDS",
            Self::Seconds => c"SECONDS",
            Self::Minutes => c"MINUTES",
            Self::Hours => c"HOURS",
            Self::Days => c"DAYS",
        }
    }

    /// Reads a name in any letter case: plural, singular or short. `M` alone is refused, since it
    /// means months in ISO 8601, numpy and systemd.
    ///
    /// ```
    /// use timeunit::TimeUnit;
    ///
    /// assert_eq!(TimeUnit::from_name(b"Millis"), Ok(TimeUnit::Milliseconds));
    /// assert_eq!("hr".parse(), Ok(TimeUnit::Hours));
    /// ```
    #[inline]
    pub fn from_name(name: &[u8]) -> Result<Self, Error> {
        if name == b"M" {
            return Err(Error::Invalid);
        }
        find_ignoring_case(name, Self::from_lower_case).ok_or(Error::Invalid)
    }

    fn from_lower_case(name: &[u8]) -> Option<Self> {
        // The micro sign, then the Greek small and capital mu.
        if let [0xC2, 0xB5, rest @ ..] | [0xCE, 0xBC | 0x9C, rest @ ..] = name {
            return matches!(rest, b"s" | b"sec" | b"secs").then_some(Self::Microseconds);
        }
        Some(match name {
            b"ns" => Self::Nanoseconds,
            b"us" => Self::Microseconds,
            b"ms" => Self::Milliseconds,
            b"s" => Self::Seconds,
            b"m" => Self::Minutes,
            b"h" => Self::Hours,
            b"d" => Self::Days,
            _ => match name.strip_suffix(b"s").unwrap_or(name) {
                b"nsec" | b"nano" | b"nanosec" | b"nanosecond" => Self::Nanoseconds,
                b"usec" | b"micro" | b"microsec" | b"microsecond" => Self::Microseconds,
                b"msec" | b"milli" | b"millisec" | b"millisecond" => Self::Milliseconds,
                b"sec" | b"second" => Self::Seconds,
                b"min" | b"minute" => Self::Minutes,
                b"hr" | b"hour" => Self::Hours,
                b"day" => Self::Days,
                _ => return None,
            },
        })
    }
}

impl fmt::Display for TimeUnit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for TimeUnit {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::from_name(name.as_bytes())
    }
}
