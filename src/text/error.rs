use core::ffi::CStr;
use core::fmt;

use crate::error::Error;

/// Why a text is no duration, and where.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ParseError {
    offset: usize,
    pub(super) cause: Cause,
}

impl ParseError {
    /// The byte at which the cause was found.
    pub const fn offset(self) -> usize {
        self.offset
    }

    /// The cause in English, with the right spelling where there is one.
    pub fn message(self) -> &'static str {
        self.c_message().to_str().unwrap_or_default()
    }

    /// [`Error::OutOfRange`] for a duration that is too long, else [`Error::Invalid`].
    pub const fn kind(self) -> Error {
        match self.cause {
            Cause::OutOfRange => Error::OutOfRange,
            _ => Error::Invalid,
        }
    }

    pub(crate) const fn c_message(self) -> &'static CStr {
        self.cause.message()
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "at byte {}: {}", self.offset, self.message())
    }
}

impl core::error::Error for ParseError {}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Cause {
    BadArgument,
    TooLong,
    NotUtf8,
    Nul,
    Quote,
    Dash,
    Comment,
    Direction,
    Word,
    Punctuation,
    Range,
    Never,
    Fraction,
    Primes,
    Timecode,
    TimeOfDay,
    Date,
    Percent,
    WideCharacter,
    Empty,
    OutOfRange,
    ExpectedNumber,
    InnerSign,
    DigitGroups,
    AmbiguousComma,
    AmbiguousPoint,
    Exponent,
    MissingUnit,
    UnknownUnit,
    CalendarUnit,
    CapitalM,
    AmbiguousClock,
    AmbiguousClockAfterDays,
    ClockField,
    ClockUnit,
    UnitAfterBareDays,
    ClockNotAlone,
    HoursAfterDays,
    AmbiguousDaySign,
    IsoExpectedNumber,
    IsoExpectedLetter,
    IsoCalendarUnit,
    IsoMissingT,
    IsoOrder,
    IsoFraction,
}

impl Cause {
    pub(crate) const fn at(self, offset: usize) -> ParseError {
        ParseError {
            offset,
            cause: self,
        }
    }

    const fn message(self) -> &'static CStr {
        match self {
            Self::BadArgument => c"a pointer is null, or the unit is no tu_unit",
            Self::TooLong => c"the text is longer than 1024 bytes",
            Self::NotUtf8 => c"the text is not UTF-8",
            Self::Nul => {
                c"the text holds a NUL byte: is it UTF-16, or is the length too large?"
            }
            Self::Quote => c"unexpected quote: write 30s without quotes",
            Self::Dash => c"unexpected typographic dash: write a minus as -, as in -5s",
            Self::Comment => c"unexpected comment or semicolon: write the duration alone",
            Self::Direction => {
                c"a duration has no word such as ago or in: write 30s, or -30s for the past"
            }
            Self::Word => c"expected a number, but found a word: write as in 1h 30m",
            Self::Punctuation => {
                c"expected a number, but found punctuation: write as in 1h 30m"
            }
            Self::Range => c"unexpected hyphen: write one duration and no range, or days as in 1-02:03:04",
            Self::AmbiguousPoint => c"ambiguous between an abbreviation and a decimal point: write 1 hr. 30 min or 1 hr 0.30 min",
            Self::HoursAfterDays => {
                c"after days without the word, hours are 00 to 23, as in 1.02:03:04"
            }
            Self::AmbiguousDaySign => c"tools disagree on whether the minus covers the time: write -1 day +23:59:59 for -1 s, as Python means it, or -1 day -23:59:59 for almost -2 days",
            Self::Never => c"ambiguous between no limit and no waiting: write forever or 0",
            Self::Fraction => c"a fraction such as 1/2 is not read: write a decimal, as in 0.5 h",
            Self::Primes => c"the marks ' and \" are no units: write minutes and seconds as 5m 30s",
            Self::Timecode => c"four fields may be a timecode, whose frames have no fixed length, or begin with days: write 01:02:03.16 or 1-02:03:04",
            Self::TimeOfDay => c"that is a time of day, and no duration: write a length, as in 1h 30m",
            Self::Date => c"that is a date, and no duration: write a length, as in 30d",
            Self::Percent => c"the unit is missing, and a percentage is no duration: write as in 1h 30m",
            Self::WideCharacter => c"expected a number and punctuation in ASCII, but found a full-width character: write as in 1h 30m",
            Self::AmbiguousClockAfterDays => c"ambiguous between hours:minutes, as after days, and minutes:seconds, as with a fraction: write 1-02:03:30 or 1-00:02:03.5",
            Self::ClockUnit => c"a unit names the first field of a clock: write h after H:MM or H:MM:SS, or min after M:SS",
            Self::UnitAfterBareDays => c"ambiguous between days before a clock and a range or two numbers: write 1 day 2:30 h, or one duration",
            Self::Empty => c"the text is empty: write a duration such as 30s",
            Self::OutOfRange => c"out of range: a duration holds 292 billion years; for no limit write forever",
            Self::ExpectedNumber => c"expected a number in the digits 0 to 9, as in 1h 30m",
            Self::InnerSign => c"a sign may stand only at the start, as in -1h 30m",
            Self::DigitGroups => c"a number has no digit groups and at most one decimal mark: write 1000000 or 1.5",
            Self::AmbiguousComma => c"ambiguous between a thousands separator and a decimal comma: write 1500 or 1.5",
            Self::Exponent => c"a number has no exponent: write 1000, not 1e3",
            Self::MissingUnit => {
                c"the unit is missing: write one after each number, as in 1h 30m"
            }
            Self::UnknownUnit => {
                c"unknown unit: write ns, us, ms, s, m, h, d or w, or the English word"
            }
            Self::CalendarUnit => c"months and years have no fixed length: write days as 30d, or minutes as 2m or 2min",
            Self::CapitalM => c"M may mean minutes, or months, which have no fixed length: write minutes as 2m or 2min",
            Self::AmbiguousClock => c"ambiguous between hours:minutes and minutes:seconds: write 1:30:00 or 0:01:30",
            Self::ClockField => {
                c"minutes and seconds need two digits, from 00 to 59, as in 1:05:00"
            }
            Self::ClockNotAlone => {
                c"a clock must stand alone or after whole days, as in 1 day, 2:03:04"
            }
            Self::IsoExpectedNumber => c"expected a number, as in PT1H30M or PT0.5S",
            Self::IsoExpectedLetter => {
                c"expected the unit W, D, H, M or S right after the number"
            }
            Self::IsoCalendarUnit => c"months and years have no fixed length: write days as P30D, or minutes as PT1M",
            Self::IsoMissingT => {
                c"hours, minutes and seconds need a T before them, as in PT1S"
            }
            Self::IsoOrder => c"parts must come once each, in the order of P1W2DT3H4M5S",
            Self::IsoFraction => c"only the last part may have a fraction",
        }
    }
}
