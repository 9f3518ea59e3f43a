//! Formats the temporals in ISO 8601, as Java's `toString` does. Only the Rust API has this.

use core::fmt::{self, Display, Formatter, Write};

use super::{Date, DateTime, Instant, SECONDS_PER_DAY, Time, gregorian};

/// Collects the text before it is written, so that a width and an alignment apply to all of it.
struct Buffer {
    bytes: [u8; 64],
    length: usize,
}

impl Write for Buffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let end = self.length + text.len();
        let room = self.bytes.get_mut(self.length..end).ok_or(fmt::Error)?;
        room.copy_from_slice(text.as_bytes());
        self.length = end;
        Ok(())
    }
}

fn padded(
    formatter: &mut Formatter<'_>,
    write: impl FnOnce(&mut Buffer) -> fmt::Result,
) -> fmt::Result {
    let mut buffer = Buffer {
        bytes: [0; 64],
        length: 0,
    };
    write(&mut buffer)?;
    formatter.pad(str::from_utf8(&buffer.bytes[..buffer.length]).or(Err(fmt::Error))?)
}

fn write_date(out: &mut Buffer, (year, month, day): (i32, i32, i32)) -> fmt::Result {
    match year {
        0..=9999 => write!(out, "{year:04}-{month:02}-{day:02}"),
        _ => write!(out, "{year:+05}-{month:02}-{day:02}"),
    }
}

fn write_seconds(out: &mut Buffer, time: Time) -> fmt::Result {
    write!(out, ":{:02}", time.second())?;
    match time.nanos() {
        0 => Ok(()),
        nanos if nanos % 1_000_000 == 0 => write!(out, ".{:03}", nanos / 1_000_000),
        nanos if nanos % 1000 == 0 => write!(out, ".{:06}", nanos / 1000),
        nanos => write!(out, ".{nanos:09}"),
    }
}

/// Writes a date such as `2024-01-31`. A year outside 0 to 9999 has a sign.
impl Display for Date {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        padded(formatter, |out| {
            write_date(out, (self.year(), self.month(), self.day()))
        })
    }
}

/// Writes `02:30`, `02:30:15` or `02:30:15.250`. The seconds are left out if they are exactly zero.
/// A fraction has three, six or nine digits.
impl Display for Time {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        padded(formatter, |out| {
            write!(out, "{:02}:{:02}", self.hour(), self.minute())?;
            match (self.second(), self.nanos()) {
                (0, 0) => Ok(()),
                _ => write_seconds(out, *self),
            }
        })
    }
}

/// Writes a date-time such as `2024-01-31T02:30`.
impl Display for DateTime {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        padded(formatter, |out| write!(out, "{}T{}", self.date, self.time))
    }
}

/// Writes the instant in UTC, such as `2024-01-31T02:30:00Z`.
impl Display for Instant {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let time = Time::at(
            self.seconds().rem_euclid(SECONDS_PER_DAY) as u32,
            self.nanos(),
        );
        padded(formatter, |out| {
            // This cannot use a `Date`, because the range of an instant is a year longer.
            write_date(
                out,
                gregorian::civil(self.seconds().div_euclid(SECONDS_PER_DAY)),
            )?;
            write!(out, "T{:02}:{:02}", time.hour(), time.minute())?;
            write_seconds(out, time)?;
            out.write_char('Z')
        })
    }
}
