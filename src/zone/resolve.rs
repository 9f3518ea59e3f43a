//! Converts a local date-time to an instant. In a gap no instant matches, and in an overlap two do.

use super::{MAX_OFFSET, Zone};
use crate::calendar::{DateTime, Instant};
use crate::error::Error;

/// Which instant [`Zone::to_instant`] chooses for a local time that is in a gap or an overlap.
///
/// A gap is the range of local times that is skipped when the clocks are set forward. An overlap is
/// the range that occurs twice when they are set back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Resolve {
    /// In a gap, move later by the gap's length. In an overlap, take the first instant. Java does
    /// the same.
    #[default]
    Default,
    /// In a gap, move earlier by the gap's length. In an overlap, take the first instant.
    Earlier,
    /// In a gap, move later by the gap's length. In an overlap, take the second instant.
    Later,
    /// In a gap or an overlap, fail with [`Error::Ambiguous`].
    Reject,
}

impl Resolve {
    /// All choices, in the order of their values in C.
    pub const ALL: [Self; 4] = [Self::Default, Self::Earlier, Self::Later, Self::Reject];
}

impl Zone {
    /// Returns the instant at which the zone's local time is `datetime`. `resolve` decides the
    /// result if that time was skipped or occurred twice.
    pub fn to_instant(&self, datetime: DateTime, resolve: Resolve) -> Result<Instant, Error> {
        let local = datetime.local_seconds();
        // Each holds an earlier and a later instant. `matching` has the first and the last instant
        // with this local time. `around_gap` has the results of using the offsets on each side of a
        // gap.
        let (mut matching, mut around_gap) = (None, None);
        // A matching instant is at most `MAX_OFFSET` away from `local`, so visit the spans in that
        // range. There is usually one, or two near a transition.
        let (mut start, mut by_previous_offset) = (local - i64::from(MAX_OFFSET), 0);
        while start <= local + i64::from(MAX_OFFSET) {
            let span = self.span(start)?;
            let second = local - i64::from(span.offset);
            if second < start {
                around_gap = around_gap.or(Some((second, by_previous_offset)));
            } else if second < span.until {
                matching = Some((matching.map_or(second, |(first, _)| first), second));
            }
            (start, by_previous_offset) = (span.until, second);
        }

        let (earlier, later) = matching.or(around_gap).ok_or(Error::Invalid)?;
        let second = match resolve {
            Resolve::Reject if earlier != later => return Err(Error::Ambiguous),
            Resolve::Default if matching.is_none() => later,
            Resolve::Later => later,
            _ => earlier,
        };
        Instant::new(second, datetime.time.nanos())
    }
}
