//! From what the clocks show to an instant, of which there may be none or two.

use super::{MAX_OFFSET, Zone};
use crate::calendar::{DateTime, Instant};
use crate::error::Error;

/// What becomes of a date-time that the clocks skipped, or showed twice.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[repr(u8)]
pub enum Resolve {
    /// As in Java: later by the length of the gap; the first of two.
    #[default]
    Default,
    /// Earlier by the length of the gap; the first of two.
    Earlier,
    /// Later by the length of the gap; the second of two.
    Later,
    /// [`Error::Ambiguous`].
    Reject,
}

impl Resolve {
    /// Every way, in the order of its number in C.
    pub const ALL: [Self; 4] = [Self::Default, Self::Earlier, Self::Later, Self::Reject];
}

impl Zone {
    /// When the zone's clocks show `datetime`.
    pub fn to_instant(&self, datetime: DateTime, resolve: Resolve) -> Result<Instant, Error> {
        let local = datetime.local_seconds();
        // The earlier and the later instant: those that show it, and those either side of a gap.
        let (mut shown, mut skipped) = (None, None);
        // Only the spans within the largest offset can matter. That is one, or near a change two.
        let (mut start, mut by_previous_offset) = (local - i64::from(MAX_OFFSET), 0);
        while start <= local + i64::from(MAX_OFFSET) {
            let span = self.span(start)?;
            let second = local - i64::from(span.offset);
            if second < start {
                skipped = skipped.or(Some((second, by_previous_offset)));
            } else if second < span.until {
                shown = Some((shown.map_or(second, |(first, _)| first), second));
            }
            (start, by_previous_offset) = (span.until, second);
        }

        let (earlier, later) = shown.or(skipped).ok_or(Error::Invalid)?;
        let second = match resolve {
            Resolve::Reject if earlier != later => return Err(Error::Ambiguous),
            Resolve::Default if shown.is_none() => later,
            Resolve::Later => later,
            _ => earlier,
        };
        Instant::new(second, datetime.time.nanos())
    }
}
