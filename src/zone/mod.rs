//! Time zones: Java's `ZoneRules` and `ZonedDateTime`.

mod database;
mod error;
mod fixed;
mod local;
mod names;
mod resolve;
mod rule;
mod rule_text;
mod tzif;
mod zoned;

use core::fmt;
use core::str::FromStr;

pub(crate) use error::Cause;
pub use error::ZoneError;
pub use resolve::Resolve;
use rule::Rule;
pub use zoned::Zoned;

use crate::calendar::{DateTime, Instant};
use crate::error::Error;
use crate::os::environment::with_environment;

/// As many as fill 8 KiB. The database's longest zone has fewer than half.
const MAX_TRANSITIONS: usize = 680;
/// RFC 9636 keeps offsets within this, either way.
const MAX_OFFSET: i32 = 26 * 3600;

/// The offsets from UTC that a place has had and will have, in 8 KiB of plain data.
///
/// ```
/// use timeunit::{ChronoUnit, Date, DateTime, Resolve, Temporal, Time, Zone};
///
/// let berlin = Zone::posix("CET-1CEST,M3.5.0,M10.5.0/3")?;
/// let midnight = DateTime { date: Date::new(2024, 10, 27)?, time: Time::default() };
/// let start = berlin.at(berlin.to_instant(midnight, Resolve::Default)?);
/// let end = start.checked_add(1, ChronoUnit::Days)?;
/// assert_eq!(start.until(end, ChronoUnit::Hours), Ok(25));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
// C may hand back any bytes for one. So it is integers only, and no lookup trusts them.
#[derive(Clone)]
#[repr(C)]
pub struct Zone {
    count: u32,
    /// From the last transition on, if it has daylight saving.
    rule: Rule,
    /// Before each transition, and after the last.
    offsets: [i32; MAX_TRANSITIONS + 1],
    transitions: [i64; MAX_TRANSITIONS],
}

/// An offset that holds from a given second up to `until`, at least.
struct Span {
    offset: i32,
    until: i64,
}

impl Zone {
    /// UTC.
    pub const UTC: Self = Self {
        count: 0,
        rule: Rule::NONE,
        offsets: [0; MAX_TRANSITIONS + 1],
        transitions: [0; MAX_TRANSITIONS],
    };

    /// `"Europe/Berlin"` from the system's database, with `TZDIR` first; `"UTC"`; or a fixed offset
    /// such as `"+05:30"`.
    pub fn load(name: &[u8]) -> Result<Self, ZoneError> {
        with_environment(|environment| Self::made_by(|zone| zone.read_named(name, environment)))
    }

    /// [`load`](Self::load), for a name in a string.
    pub fn get(name: &str) -> Result<Self, ZoneError> {
        Self::load(name.as_bytes())
    }

    /// What `TZ` names: a zone, a file or a POSIX rule. Without `TZ` it is `/etc/localtime`, or UTC
    /// if that is absent or a link to UTC.
    pub fn load_local() -> Result<Self, ZoneError> {
        with_environment(|environment| Self::made_by(|zone| zone.read_local(environment)))
    }

    /// From the bytes of a TZif file, of version 1 to 4.
    pub fn from_tzif(data: &[u8]) -> Result<Self, ZoneError> {
        Self::made_by(|zone| zone.read_tzif(data))
    }

    /// From a rule as `TZ` may hold it, such as `"CET-1CEST,M3.5.0,M10.5.0/3"`.
    pub fn from_posix_rule(rule: &[u8]) -> Result<Self, ZoneError> {
        Self::made_by(|zone| zone.read_rule(rule))
    }

    /// [`from_posix_rule`](Self::from_posix_rule), for a rule in a string.
    pub fn posix(rule: &str) -> Result<Self, ZoneError> {
        Self::from_posix_rule(rule.as_bytes())
    }

    /// The readers fill in UTC, so that the C layer needs only one zone on its stack.
    fn made_by(read: impl FnOnce(&mut Self) -> Result<(), ZoneError>) -> Result<Self, ZoneError> {
        let mut zone = Self::UTC;
        read(&mut zone).map(|()| zone)
    }

    /// The seconds that the zone's clocks are ahead of UTC. Only a zone that C has overwritten
    /// fails.
    pub fn offset(&self, instant: Instant) -> Result<i32, Error> {
        Ok(self.span(instant.seconds())?.offset)
    }

    /// What the zone's clocks show, or [`Error::OutOfRange`] beyond the range of a date.
    pub fn to_datetime(&self, instant: Instant) -> Result<DateTime, Error> {
        Ok(self.datetime_and_offset(instant)?.0)
    }

    /// An instant in this zone, to add to and measure from.
    pub const fn at(&self, instant: Instant) -> Zoned<'_> {
        Zoned {
            zone: self,
            instant,
        }
    }

    fn datetime_and_offset(&self, instant: Instant) -> Result<(DateTime, i32), Error> {
        let offset = self.offset(instant)?;
        let datetime = DateTime::from_local(instant.seconds() + i64::from(offset), instant.nanos());
        Ok((datetime?, offset))
    }

    fn span(&self, second: i64) -> Result<Span, Error> {
        let transitions = self
            .transitions
            .get(..self.count as usize)
            .ok_or(Error::Invalid)?;
        let index = match transitions.last() {
            Some(&last) if second < last => transitions.partition_point(|&time| time <= second),
            _ if self.rule.has_daylight_saving() => return self.rule.span(second)?.checked(second),
            _ => transitions.len(),
        };
        let offset = *self.offsets.get(index).ok_or(Error::Invalid)?;
        let until = transitions.get(index).copied().unwrap_or(i64::MAX);
        Span { offset, until }.checked(second)
    }
}

impl Span {
    fn checked(self, second: i64) -> Result<Self, Error> {
        let is_sound = (-MAX_OFFSET..=MAX_OFFSET).contains(&self.offset) && self.until > second;
        is_sound.then_some(self).ok_or(Error::Invalid)
    }
}

impl Default for Zone {
    fn default() -> Self {
        Self::UTC
    }
}

/// As [`Zone::get`].
impl FromStr for Zone {
    type Err = ZoneError;

    fn from_str(name: &str) -> Result<Self, ZoneError> {
        Self::get(name)
    }
}

impl fmt::Debug for Zone {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Zone")
            .field("transitions", &self.count)
            .finish_non_exhaustive()
    }
}
