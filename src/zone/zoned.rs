//! Calendar arithmetic on an instant in a time zone.

use super::{Resolve, Zone};
use crate::calendar::{ChronoUnit, DateTime, Instant, Temporal, require_support};
use crate::error::Error;

/// An instant in a time zone, like Java's `ZonedDateTime`. Create one with [`Zone::at`].
///
/// Units shorter than a day add and measure elapsed time. Days and longer units follow the local
/// calendar, so a day may have 23 or 25 hours.
#[derive(Clone, Copy, Debug)]
pub struct Zoned<'a> {
    pub(super) zone: &'a Zone,
    pub(super) instant: Instant,
}

impl<'a> Zoned<'a> {
    /// Returns the zone.
    pub const fn zone(self) -> &'a Zone {
        self.zone
    }

    /// Returns the instant.
    pub const fn instant(self) -> Instant {
        self.instant
    }
}

impl Temporal for Zoned<'_> {
    fn supports(unit: ChronoUnit) -> bool {
        DateTime::supports(unit)
    }

    fn checked_add(self, amount: i64, unit: ChronoUnit) -> Result<Self, Error> {
        require_support::<Self>(unit)?;
        let zone = self.zone;
        let (start, offset) = zone.datetime_and_offset(self.instant)?;
        let instant = if unit.is_time_based() {
            self.instant.checked_add(amount, unit)?
        } else {
            let end = start.checked_add(amount, unit)?;
            // In an overlap, prefer the instant that has the same offset as the start.
            let same_offset =
                Instant::new(end.local_seconds() - i64::from(offset), end.time.nanos())?;
            match zone.offset(same_offset)? {
                found if found == offset => same_offset,
                _ => zone.to_instant(end, Resolve::Default)?,
            }
        };
        zone.to_datetime(instant).map(|_| zone.at(instant))
    }

    /// Counts the complete units up to `end`. Both ends are taken in this zone, even if `end` has
    /// another.
    fn until(self, end: Self, unit: ChronoUnit) -> Result<i64, Error> {
        require_support::<Self>(unit)?;
        let (first, last) = (
            self.zone.to_datetime(self.instant)?,
            self.zone.to_datetime(end.instant)?,
        );
        if unit.is_time_based() {
            return self.instant.until(end.instant, unit);
        }
        first.date_units_until(last, unit)
    }
}
