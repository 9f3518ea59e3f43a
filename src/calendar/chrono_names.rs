//! How the sixteen units are spelled.

use std::ffi::CStr;
use std::fmt;
use std::str::FromStr;

use super::ChronoUnit;
use crate::unit_names::{as_text, find_ignoring_case};
use crate::{Error, TimeUnit};

impl ChronoUnit {
    /// Java's `name()`, such as `"HALF_DAYS"`.
    pub fn name(self) -> &'static str {
        as_text(self.c_name())
    }

    /// Java's `toString()`, such as `"HalfDays"`.
    pub fn label(self) -> &'static str {
        as_text(self.c_label())
    }

    pub(crate) const fn c_name(self) -> &'static CStr {
        self.name_and_label().0
    }

    pub(crate) const fn c_label(self) -> &'static CStr {
        self.name_and_label().1
    }

    const fn name_and_label(self) -> (&'static CStr, &'static CStr) {
        match self {
            Self::Nanos => (c"NANOS", c"Nanos"),
            Self::Micros => (c"MICROS", c"Micros"),
            Self::Millis => (c"MILLIS", c"Millis"),
            Self::Seconds => (c"SECONDS", c"Seconds"),
            Self::Minutes => (c"MINUTES", c"Minutes"),
            Self::Hours => (c"HOURS", c"Hours"),
            Self::HalfDays => (c"HALF_DAYS", c"HalfDays"),
            Self::Days => (c"DAYS", c"Days"),
            Self::Weeks => (c"WEEKS", c"Weeks"),
            Self::Months => (c"MONTHS", c"Months"),
            Self::Years => (c"YEARS", c"Years"),
            Self::Decades => (c"DECADES", c"Decades"),
            Self::Centuries => (c"CENTURIES", c"Centuries"),
            Self::Millennia => (c"MILLENNIA", c"Millennia"),
            Self::Eras => (c"ERAS", c"Eras"),
            Self::Forever => (c"FOREVER", c"Forever"),
        }
    }

    /// Reads a name or a label in any letter case, its singular, a short form such as `wk`, `mo`
    /// or `yr`, and all that [`TimeUnit::from_name`] reads.
    pub fn from_name(name: &[u8]) -> Result<Self, Error> {
        TimeUnit::from_name(name)
            .map(Self::from)
            .or_else(|_| find_ignoring_case(name, Self::from_lower_case).ok_or(Error::Invalid))
    }

    fn from_lower_case(name: &[u8]) -> Option<Self> {
        Some(match name {
            b"w" => Self::Weeks,
            b"y" => Self::Years,
            b"century" | b"centuries" => Self::Centuries,
            b"millennium" | b"millennia" => Self::Millennia,
            b"forever" => Self::Forever,
            _ => match name.strip_suffix(b"s").unwrap_or(name) {
                b"halfday" | b"half_day" | b"half-day" | b"half day" => Self::HalfDays,
                b"wk" | b"week" => Self::Weeks,
                b"mo" | b"mon" | b"month" => Self::Months,
                b"yr" | b"year" => Self::Years,
                b"decade" => Self::Decades,
                b"era" => Self::Eras,
                _ => return None,
            },
        })
    }
}

/// Writes the [`label`](ChronoUnit::label).
impl fmt::Display for ChronoUnit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.label())
    }
}

impl FromStr for ChronoUnit {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::from_name(name.as_bytes())
    }
}
