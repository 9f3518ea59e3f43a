//! The names of the sixteen `ChronoUnit`s.

use core::ffi::CStr;
use core::fmt;
use core::str::FromStr;

use super::ChronoUnit;
use crate::error::Error;
use crate::unit::names::{is_listed, singular};
use crate::unit::{TimeUnit, space};

impl ChronoUnit {
    /// Returns the same text as Java's `name()`, such as `"HALF_DAYS"`.
    pub fn name(self) -> &'static str {
        self.c_name().to_str().unwrap_or_default()
    }

    /// Returns the same text as Java's `toString()`, such as `"HalfDays"`.
    pub fn label(self) -> &'static str {
        self.c_label().to_str().unwrap_or_default()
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

    /// Parses a unit in any letter case: its name or label, in the plural or the singular, a short
    /// form such as `wk`, `mo` or `yr`, or anything that [`TimeUnit::from_name`] accepts. White
    /// space around the name is ignored.
    ///
    /// Use this for bytes. For a string, prefer [`str::parse`], which has the same result.
    pub fn from_name(name: &[u8]) -> Result<Self, Error> {
        let name = space::trim(name);
        if let Some(unit) = TimeUnit::from_word(name) {
            return Ok(unit.into());
        }
        let has_this_name = |unit: &Self| {
            let (regular, irregular) = unit.words();
            is_listed(singular(name), regular) || is_listed(name, irregular)
        };
        Self::ALL
            .into_iter()
            .find(has_this_name)
            .ok_or(Error::Invalid)
    }

    /// Returns the spellings that [`TimeUnit`] does not already have: first those that may end in
    /// an added `s`, then those that may not.
    const fn words(self) -> (&'static [&'static str], &'static [&'static str]) {
        match self {
            Self::HalfDays => (&["halfday", "half_day", "half-day", "half day"], &[]),
            Self::Weeks => (&["wk", "week"], &["w"]),
            Self::Months => (&["mo", "mon", "month"], &[]),
            Self::Years => (&["yr", "year"], &["y"]),
            Self::Decades => (&["decade"], &[]),
            Self::Centuries => (&[], &["century", "centuries"]),
            Self::Millennia => (&[], &["millennium", "millennia"]),
            Self::Eras => (&["era"], &[]),
            Self::Forever => (&[], &["forever"]),
            _ => (&[], &[]),
        }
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
