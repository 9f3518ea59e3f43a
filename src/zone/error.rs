use core::ffi::CStr;
use core::fmt;

use crate::os::errno::{EINVAL, ENOENT, ENOTSUP, ERANGE};

/// Why there is no zone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ZoneError {
    offset: usize,
    pub(super) cause: Cause,
    source: Source,
}

/// Where the zone was sought.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Source {
    /// In a name, a rule or data.
    Given,
    /// In the file that `TZ` names, of which there is none.
    NameInTz,
    /// In `/etc/localtime`.
    LocalFile,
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
            Cause::NotFound | Cause::NoDatabase | Cause::Directory => ENOENT,
            _ if matches!(self.source, Source::NameInTz) => ENOENT,
            Cause::LeapSeconds | Cause::NoLocalZone => ENOTSUP,
            Cause::TooLarge | Cause::TooManyTransitions => ERANGE,
            Cause::Unreadable(code) => code,
            _ => EINVAL,
        }
    }

    pub(crate) const fn c_message(self) -> &'static CStr {
        match self.source {
            Source::LocalFile => self.cause.about_local_file(),
            Source::Given | Source::NameInTz => self.cause.message(),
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
    Utf16,
    Quoted,
    WindowsName,
    SpacedOffset,
    InnerSpace,
    SpaceAroundTz,
    OffsetInTz,
    MissingTzFile,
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
            source: Source::Given,
        }
    }

    pub(super) const fn found_in(self, source: Source) -> ZoneError {
        ZoneError {
            offset: 0,
            cause: self,
            source,
        }
    }

    /// Then nothing has been read into the zone either.
    pub(super) const fn found_no_file(self) -> bool {
        matches!(
            self,
            Self::NotFound | Self::NoDatabase | Self::Unreadable(_)
        )
    }

    const fn about_local_file(self) -> &'static CStr {
        match self {
            Self::NotFound => c"/etc/localtime is a link to a zone that is not installed: install tzdata, or set TZ",
            Self::Directory | Self::NotAFile => c"/etc/localtime is a directory or a device: make it a link to a zone, or set TZ",
            Self::Unreadable(_) => c"/etc/localtime cannot be read, and the error number says why: mend that, or set TZ",
            Self::LeapSeconds => c"/etc/localtime counts leap seconds: link it to a zone outside right/, or set TZ",
            Self::TooLarge | Self::TooManyTransitions => c"/etc/localtime has over 16 KiB or 680 transitions: set TZ to another zone",
            _ => c"/etc/localtime is damaged, or no TZif file: make it a link to a zone, or set TZ",
        }
    }

    const fn message(self) -> &'static CStr {
        match self {
            Self::BadArgument => c"a pointer is null, or the length is impossible",
            Self::NameLength => c"the name is empty, or longer than 255 bytes",
            Self::Nul => c"the name holds a NUL byte: is the length too large?",
            Self::Path => c"a name is no path, and cannot leave the database: write Europe/Berlin",
            Self::NameCharacter => {
                c"no zone's name has this character: write as in America/New_York"
            }
            Self::Utf16 => c"the name is UTF-16: pass it as UTF-8",
            Self::Quoted => c"the name has quotes around it: write Europe/Berlin without them",
            Self::WindowsName => c"that is a Windows name or a description: write the database's name, as in America/Los_Angeles",
            Self::SpacedOffset => c"that is an offset with a space in it: write UTC+2 or +02:00",
            Self::InnerSpace => c"no zone's name has a space character: write as in America/New_York",
            Self::SpaceAroundTz => c"TZ begins or ends with a space or a newline: remove it",
            Self::OffsetInTz => c"TZ is an offset, which libc would not read as meant: write a POSIX rule, which counts westward, as UTC-5:30 for +05:30",
            Self::MissingTzFile => c"TZ is no zone: the file that it names is not there; install tzdata, or correct the path",
            Self::BadOffset => c"an offset is at most 18 hours, and written as +05:30",
            Self::NotFound => c"no such zone: write as in Europe/Berlin; letter case matters",
            Self::NoDatabase => {
                c"there is no time zone database: install tzdata, set TZDIR, or use tu_zone_from_tzif"
            }
            Self::NoLocalZone => c"this system keeps its zone in no file: set TZ",
            Self::MeaninglessTz => c"TZ is no zone, file or POSIX rule; letter case matters",
            Self::Directory => c"that is a directory: name a zone in it",
            Self::NotAFile => c"that is a FIFO or a device, and no regular file",
            Self::Unreadable(_) => c"the file cannot be read; the error number says why",
            Self::TooLarge => c"the file is larger than 16 KiB",
            Self::NotTzif => c"that is no TZif file",
            Self::Version => c"the TZif version is none of 1 to 4",
            Self::Truncated => c"the TZif data is truncated",
            Self::Damaged => c"the TZif data is damaged: a count, index or offset is impossible",
            Self::OutOfOrder => c"the transitions are out of order",
            Self::TooManyTransitions => c"the zone has more than 680 transitions",
            Self::LeapSeconds => c"the zone counts leap seconds: leave out right/",
            Self::BadFooter => c"the POSIX rule in the TZif footer is damaged",
            Self::BadRule => c"no POSIX rule: write as in CET-1CEST,M3.5.0,M10.5.0/3",
        }
    }
}
