//! Java's `ChronoUnit`, and its four temporals, in the proleptic Gregorian calendar.

mod chrono_names;
mod chrono_unit;
mod date;
mod datetime;
pub(crate) mod gregorian;
mod instant;
mod iso_display;
mod iso_parse;
#[cfg(all(c_library, not(all(feature = "standalone", panic = "abort"))))]
mod system_time;
mod time;

pub use chrono_unit::ChronoUnit;
pub use date::Date;
pub use datetime::DateTime;
pub(crate) use datetime::MAX_OFFSET_SECONDS;
pub use instant::Instant;
pub use time::Time;

use crate::error::Error;
use crate::unit::TimeUnit;

/// A point in time that a [`ChronoUnit`] can move and measure.
///
/// ```
/// use timeunit::{ChronoUnit, Date, Temporal};
///
/// let start = Date::new(2024, 1, 31)?;
/// let end = start.checked_add(1, ChronoUnit::Months)?;
/// assert_eq!(end, Date::new(2024, 2, 29)?);
/// assert_eq!(start.until(end, ChronoUnit::Months), Ok(0));
/// # Ok::<(), timeunit::Error>(())
/// ```
pub trait Temporal: Copy {
    /// Java's `isSupportedBy`. Any other unit gives [`Error::Unsupported`].
    fn supports(unit: ChronoUnit) -> bool;

    /// Java's `addTo`. A result beyond the type's range is [`Error::OutOfRange`].
    fn checked_add(self, amount: i64, unit: ChronoUnit) -> Result<Self, Error>;

    /// Java's `between`: the complete units up to `end`, negative if that is earlier. A count
    /// beyond `i64` is [`Error::OutOfRange`].
    fn until(self, end: Self, unit: ChronoUnit) -> Result<i64, Error>;
}

pub(crate) fn require_support<T: Temporal>(unit: ChronoUnit) -> Result<(), Error> {
    T::supports(unit).then_some(()).ok_or(Error::Unsupported)
}

pub(crate) const SECONDS_PER_DAY: i64 = TimeUnit::Days.nanos() / TimeUnit::Seconds.nanos();
/// The calendar repeats after 400 years, of which 97 are leap years.
const YEARS_PER_CYCLE: i64 = 400;
const DAYS_PER_CYCLE: i64 = YEARS_PER_CYCLE * 365 + 97;
