use core::ffi::CStr;
use core::fmt;

use crate::os::errno::{EINVAL, ENOENT, ENOTSUP, ERANGE};

/// Why there is no zone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ZoneError {
    offset: usize,
    pub(super) cause: Cause,
}

impl ZoneError {
    /// The byte of the name, rule or data at which the cause was found; 0 if it lies in a file.
    pub const fn offset(self) -> usize {
        self.offset
    }

    /// The cause in English.
    pub fn message(self) -> &'static str {
        self.c_message().to_str().unwrap_or_default()
    }

    /// The `errno` value that C is given: `ENOENT` if there is no such zone.
    pub const fn code(self) -> i32 {
        match self.cause {
            Cause::NotFound | Cause::NoDatabase | Cause::Directory | Cause::MeaninglessTz => ENOENT,
            Cause::LeapSeconds | Cause::NoLocalZone => ENOTSUP,
            Cause::TooLarge | Cause::TooManyTransitions => ERANGE,
            Cause::Unreadable(code) => code,
            _ => EINVAL,
        }
    }

    pub(crate) const fn c_message(self) -> &'static CStr {
        match self.cause {
            Cause::BadArgument => c"a pointer is null, or the length is impossible",
            Cause::NameLength => c"the name is empty, or longer than 255 bytes",
            Cause::Nul => c"the name holds a NUL byte: is the length too large?",
            Cause::Path => c"a name is no path, and cannot leave the database: write Europe/Berlin",
            Cause::NameCharacter => {
                c"no zone's name has this character: write as in America/New_York"
            }
            Cause::BadOffset => c"an offset is at most 18 hours, and written as +05:30",
            Cause::NotFound => c"no such zone: write as in Europe/Berlin; letter case matters",
            Cause::NoDatabase => {
                c"there is no time zone database: set TZDIR, or use tu_zone_from_tzif"
            }
            Cause::NoLocalZone => c"this system keeps its zone in no file: set TZ",
            Cause::MeaninglessTz => c"TZ is no zone, file or POSIX rule; letter case matters",
            Cause::Directory => c"that is a directory: name a zone in it",
            Cause::NotAFile => c"that is a FIFO or a device, and no regular file",
            Cause::Unreadable(_) => c"the file cannot be read; the error number says why",
            Cause::TooLarge => c"the file is larger than 16 KiB",
            Cause::NotTzif => c"that is no TZif file",
            Cause::Version => c"the TZif version is none of 1 to 4",
            Cause::Truncated => c"the TZif data is truncated",
            Cause::Damaged => c"the TZif data is damaged: a count, index or offset is impossible",
            Cause::OutOfOrder => c"the transitions are out of order",
            Cause::TooManyTransitions => c"the zone has more than 680 transitions",
            Cause::LeapSeconds => c"the zone counts leap seconds: leave out right/",
            Cause::BadFooter => c"the POSIX rule in the TZif footer is damaged",
            Cause::BadRule => c"no POSIX rule: write as in CET-1CEST,M3.5.0,M10.5.0/3",
        }
    }
}

impl fmt::Display for ZoneError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.message())
    }
}

impl core::error::Error for ZoneError {}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Cause {
    BadArgument,
    NameLength,
    Nul,
    Path,
    NameCharacter,
    BadOffset,
    NotFound,
    NoDatabase,
    NoLocalZone,
    MeaninglessTz,
    Directory,
    NotAFile,
    Unreadable(i32),
    TooLarge,
    NotTzif,
    Version,
    Truncated,
    Damaged,
    OutOfOrder,
    TooManyTransitions,
    LeapSeconds,
    BadFooter,
    BadRule,
}

impl Cause {
    pub(crate) const fn at(self, offset: usize) -> ZoneError {
        ZoneError {
            offset,
            cause: self,
        }
    }
}
