//! How the sixteen units are spelled.

use core::ffi::CStr;
use core::fmt;
use core::str::FromStr;

use super::ChronoUnit;
use crate::c_text::{as_text, c_text};
use crate::error::Error;
use crate::unit::names::{is_listed, singular};
use crate::unit::{TimeUnit, space};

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
            Self::Nanos => (c_text!("NANOS"), c_text!("Nanos")),
            Self::Micros => (c_text!("MICROS"), c_text!("Micros")),
            Self::Millis => (c_text!("MILLIS"), c_text!("Millis")),
            Self::Seconds => (c_text!("SECONDS"), c_text!("Seconds")),
            Self::Minutes => (c_text!("MINUTES"), c_text!("Minutes")),
            Self::Hours => (c_text!("HOURS"), c_text!("Hours")),
            Self::HalfDays => (c_text!("HALF_DAYS"), c_text!("HalfDays")),
            Self::Days => (c_text!("DAYS"), c_text!("Days")),
            Self::Weeks => (c_text!("WEEKS"), c_text!("Weeks")),
            Self::Months => (c_text!("MONTHS"), c_text!("Months")),
            Self::Years => (c_text!("YEARS"), c_text!("Years")),
            Self::Decades => (c_text!("DECADES"), c_text!("Decades")),
            Self::Centuries => (c_text!("CENTURIES"), c_text!("Centuries")),
            Self::Millennia => (c_text!("MILLENNIA"), c_text!("Millennia")),
            Self::Eras => (c_text!("ERAS"), c_text!("Eras")),
            Self::Forever => (c_text!("FOREVER"), c_text!("Forever")),
        }
    }

    /// Reads a name or a label in any letter case, its singular, a short form such as `wk`, `mo`
    /// or `yr`, and all that [`TimeUnit::from_name`] reads. Space may surround it.
    pub fn from_name(name: &[u8]) -> Result<Self, Error> {
        let name = space::trim(name);
        if let Some(unit) = TimeUnit::from_word(name) {
            return Ok(unit.into());
        }
        let is_it = |unit: &Self| {
            let (regular, irregular) = unit.words();
            is_listed(singular(name), regular) || is_listed(name, irregular)
        };
        Self::ALL.into_iter().find(is_it).ok_or(Error::Invalid)
    }

    /// The words that may take an `s`, and those that may not, beyond [`TimeUnit`]'s.
    const fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::HalfDays => ("halfday,half_day,half-day,half day", ""),
            Self::Weeks => ("wk,week", "w"),
            Self::Months => ("mo,mon,month", ""),
            Self::Years => ("yr,year", "y"),
            Self::Decades => ("decade", ""),
            Self::Centuries => ("", "century,centuries"),
            Self::Millennia => ("", "millennium,millennia"),
            Self::Eras => ("era", ""),
            Self::Forever => ("", "forever"),
            _ => ("", ""),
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
