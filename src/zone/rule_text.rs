//! Reads a POSIX rule, with the extensions of RFC 9636 and the defaults of glibc.

use super::rule::{Change, Rule};
use super::{Cause, Zone, ZoneError};

/// Without dates, those of the United States.
const DEFAULT_CHANGES: [Change; 2] = [Change::on_weekday(3, 2, 0), Change::on_weekday(11, 1, 0)];

impl Zone {
    /// The rule takes over from the last transition.
    pub(super) fn read_rule(&mut self, text: &[u8]) -> Result<(), ZoneError> {
        let mut reader = Reader(text);
        let rule = reader.rule().filter(|_| reader.0.is_empty());
        self.rule = rule.ok_or(Cause::BadRule.at(text.len() - reader.0.len()))?;
        if let Some(last) = self.offsets.get_mut(self.count as usize) {
            *last = self.rule.standard;
        }
        Ok(())
    }
}

struct Reader<'a>(&'a [u8]);

impl Reader<'_> {
    /// Its offsets count westward.
    fn rule(&mut self) -> Option<Rule> {
        self.abbreviation()?;
        let standard = -self.time(24)?;
        if self.0.is_empty() {
            return Some(Rule::fixed(standard));
        }
        self.abbreviation()?;
        let daylight = match self.0 {
            [] | [b',', ..] => standard + 3600,
            _ => -self.time(24)?,
        };
        let mut changes = DEFAULT_CHANGES;
        for change in &mut changes {
            if self.eat(b',') && !self.0.is_empty() {
                *change = self.change()?;
            }
        }
        let [start, end] = changes;
        Some(Rule {
            standard,
            daylight,
            start,
            end,
        })
    }

    fn abbreviation(&mut self) -> Option<()> {
        let is_quoted = self.eat(b'<');
        let belongs = |byte: &&u8| {
            byte.is_ascii_alphabetic() || is_quoted && matches!(byte, b'0'..=b'9' | b'+' | b'-')
        };
        let length = self.0.iter().take_while(belongs).count();
        self.0 = self.0.get(length..).filter(|_| length >= 3)?;
        (!is_quoted || self.eat(b'>')).then_some(())
    }

    fn change(&mut self) -> Option<Change> {
        let mut change = if self.eat(b'M') {
            let month = self.number(1, 12)?;
            let week = self.eat(b'.').then(|| self.number(1, 5))??;
            let day = self.eat(b'.').then(|| self.number(0, 6))??;
            Change::on_weekday(month as u8, week as u8, day)
        } else if self.eat(b'J') {
            Change::on_day_of_year(self.number(1, 365)? - 1, true)
        } else {
            Change::on_day_of_year(self.number(0, 365)?, false)
        };
        if self.eat(b'/') {
            change.time = self.time(167)?;
        }
        Some(change)
    }

    /// `[sign] hours [: minutes [: seconds]]`, in seconds.
    fn time(&mut self, most_hours: u16) -> Option<i32> {
        let is_negative = !self.eat(b'+') && self.eat(b'-');
        let mut seconds = i32::from(self.number(0, most_hours)?) * 3600;
        for scale in [60, 1] {
            if self.eat(b':') {
                seconds += i32::from(self.number(0, 59)?) * scale;
            }
        }
        Some(if is_negative { -seconds } else { seconds })
    }

    fn number(&mut self, least: u16, most: u16) -> Option<u16> {
        let (mut rest, mut value) = (self.0, 0_u16);
        while let [digit @ b'0'..=b'9', after @ ..] = rest {
            value = value
                .saturating_mul(10)
                .saturating_add((digit - b'0').into());
            rest = after;
        }
        let is_good = rest.len() < self.0.len() && (least..=most).contains(&value);
        if !is_good {
            return None;
        }
        self.0 = rest;
        Some(value)
    }

    fn eat(&mut self, byte: u8) -> bool {
        let rest = self.0.strip_prefix(&[byte]);
        self.0 = rest.unwrap_or(self.0);
        rest.is_some()
    }
}
