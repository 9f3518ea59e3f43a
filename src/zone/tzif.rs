//! Parses the TZif format of RFC 9636. Abbreviations such as "CET" are not kept.

use super::{Cause, MAX_OFFSET, MAX_TRANSITIONS, Zone, ZoneError};
use crate::calendar::Instant;

const HEADER_SIZE: usize = 44;
/// The size of a local time type: an offset, a daylight saving flag, and an abbreviation's index.
const TYPE_SIZE: usize = 6;

/// A header and the data after it.
struct Block<'a> {
    version: u8,
    time_size: usize,
    times: Region<'a>,
    indices: Region<'a>,
    types: Region<'a>,
    abbreviations: Region<'a>,
}

/// Some bytes of the file, and their position in it, which errors report.
#[derive(Clone, Copy)]
struct Region<'a>(&'a [u8], usize);

impl<'a> Region<'a> {
    /// Splits off the first `count` items of `size` bytes each.
    fn take(&mut self, count: usize, size: usize) -> Result<Self, ZoneError> {
        let split = self.0.split_at_checked(count.saturating_mul(size));
        let (taken, rest) = split.ok_or(Cause::Truncated.at(self.1 + self.0.len()))?;
        let taken = Self(taken, self.1);
        *self = Self(rest, self.1 + taken.0.len());
        Ok(taken)
    }

    /// Reads the signed, big-endian number of `size` bytes at `offset`.
    fn number(self, offset: usize, size: usize) -> i64 {
        let mut bytes = self.0.iter().skip(offset).take(size);
        let first = bytes.next().map_or(0, |&byte| i64::from(byte as i8));
        bytes.fold(first, |number, &byte| number << 8 | i64::from(byte))
    }
}

impl<'a> Block<'a> {
    fn read(rest: &mut Region<'a>, time_size: usize) -> Result<Self, ZoneError> {
        // Data that ends in the middle of the signature is reported as truncated, just below.
        if !rest.0.starts_with(b"TZif") && !b"TZif".starts_with(rest.0) {
            return Err(Cause::NotTzif.at(rest.1));
        }
        let header = rest.take(1, HEADER_SIZE)?;
        let version = header.number(4, 1) as u8;
        if !matches!(version, 0 | b'2'..=b'4') {
            return Err(Cause::Version.at(header.1 + 4));
        }
        let count = |index: usize| header.number(20 + 4 * index, 4) as u32 as usize;
        let (transitions, types, letters) = (count(3), count(4), count(5));
        if count(2) != 0 {
            return Err(Cause::LeapSeconds.at(header.1 + 28));
        }
        let block = Self {
            version,
            time_size,
            times: rest.take(transitions, time_size)?,
            indices: rest.take(transitions, 1)?,
            types: rest.take(types, TYPE_SIZE)?,
            abbreviations: rest.take(letters, 1)?,
        };
        // Two arrays of flags follow, each either empty or with one flag per type. Only the zone
        // compiler, zic, uses them.
        for flags in [count(0), count(1)] {
            if flags != 0 && flags != types {
                return Err(Cause::Damaged.at(header.1 + 20));
            }
            rest.take(flags, 1)?;
        }
        Ok(block)
    }

    fn offset_of_type(&self, index: u8) -> Result<i32, ZoneError> {
        let start = usize::from(index) * TYPE_SIZE;
        let offset = self.types.number(start, 4);
        match self.types.0.get(start..start + TYPE_SIZE) {
            Some(&[.., 0 | 1, abbreviation])
                if offset.abs() <= MAX_OFFSET.into()
                    && usize::from(abbreviation) < self.abbreviations.0.len() =>
            {
                Ok(offset as i32)
            }
            _ => Err(Cause::Damaged.at(self.types.1 + start.min(self.types.0.len()))),
        }
    }
}

impl Zone {
    pub(crate) fn read_tzif(&mut self, data: &[u8]) -> Result<(), ZoneError> {
        let mut rest = Region(data, 0);
        let first = Block::read(&mut rest, 4)?;
        if first.version == 0 {
            return self.read_transitions(&first);
        }
        // From version 2, the file repeats the data with 64-bit times, and ends with a rule between
        // two newlines.
        self.read_transitions(&Block::read(&mut rest, 8)?)?;
        let [b'\n'] = rest.take(1, 1)?.0 else {
            return Err(Cause::Damaged.at(rest.1 - 1));
        };
        let length = rest.0.iter().position(|&byte| byte == b'\n');
        let Region(rule, start) = rest.take(length.unwrap_or(usize::MAX), 1)?;
        if !rule.is_empty() {
            let last_offset = self.offsets.get(self.count as usize).copied();
            self.read_rule(rule)
                .map_err(|error| Cause::BadFooter.at(start + error.offset()))?;
            self.delay_rule_if_early(last_offset);
        }
        Ok(())
    }

    /// Handles a rule that disagrees with `offset`, the offset after the last transition.
    ///
    /// In "slim" files from older versions of zic, such as that of America/Ojinaga, the rule takes
    /// over one transition too early. Adding a transition keeps `offset` until the rule's next one.
    fn delay_rule_if_early(&mut self, offset: Option<i32>) -> Option<()> {
        let count = self.count as usize;
        let last = Instant::new(*self.transitions.get(count.checked_sub(1)?)?, 0).ok()?;
        let by_rule = self.span(last.seconds()).ok()?;
        if Some(by_rule.offset) != offset && self.rule.has_daylight_saving() {
            *self.transitions.get_mut(count)? = by_rule.until;
            *self.offsets.get_mut(count)? = offset?;
            self.count += 1;
        }
        Some(())
    }

    fn read_transitions(&mut self, block: &Block<'_>) -> Result<(), ZoneError> {
        if block.indices.0.len() > MAX_TRANSITIONS {
            return Err(Cause::TooManyTransitions.at(block.times.1));
        }
        let [before_all, after_each @ ..] = &mut self.offsets;
        *before_all = block.offset_of_type(0)?;
        let mut previous = None;
        let slots = self.transitions.iter_mut().zip(after_each);
        for (place, (&index, (time, offset))) in block.indices.0.iter().zip(slots).enumerate() {
            *time = block.times.number(place * block.time_size, block.time_size);
            *offset = block.offset_of_type(index)?;
            if previous.replace(*time) >= Some(*time) {
                return Err(Cause::OutOfOrder.at(block.times.1 + place * block.time_size));
            }
        }
        self.count = block.indices.0.len() as u32;
        Ok(())
    }
}
