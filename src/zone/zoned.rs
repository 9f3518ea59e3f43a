use super::{Resolve, Zone};
use crate::calendar::{ChronoUnit, DateTime, Instant, Temporal, require_support};
use crate::error::Error;

/// Java's `ZonedDateTime`, from [`Zone::at`]. Units below a day count the time that passes, and the
/// others follow the zone's clocks, so a day may have 23 or 25 hours.
#[derive(Clone, Copy, Debug)]
pub struct Zoned<'a> {
    pub(super) zone: &'a Zone,
    pub(super) instant: Instant,
}

impl<'a> Zoned<'a> {
    /// The zone.
    pub const fn zone(self) -> &'a Zone {
        self.zone
    }

    /// The instant.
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
            // Of two instants that show it, the one that keeps the offset.
            let kept = Instant::new(end.local_seconds() - i64::from(offset), end.time.nanos())?;
            match zone.offset(kept)? {
                found if found == offset => kept,
                _ => zone.to_instant(end, Resolve::Default)?,
            }
        };
        zone.to_datetime(instant).map(|_| zone.at(instant))
    }

    /// On the clocks of this zone, whichever `end` is in.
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
