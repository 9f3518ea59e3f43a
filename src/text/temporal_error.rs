//! The reasons why a date, a time or an instant cannot be parsed.

use super::{Cause, ParseError};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum TemporalCause {
    DateFormat,
    YearFormat,
    YearRange,
    Month,
    Day,
    MissingTime,
    TimeFormat,
    Hour,
    Minute,
    LeapSecond,
    Second,
    Fraction,
    MissingOffset,
    ZoneName,
    OffsetFormat,
    OffsetRange,
    UnexpectedOffset,
    InstantRange,
    TrailingText,
}

impl TemporalCause {
    pub(super) const fn at(self, offset: usize) -> ParseError {
        Cause::Temporal(self).at(offset)
    }

    pub(super) const fn message(self) -> &'static str {
        match self {
            Self::DateFormat => "expected a date as year-month-day, as in 2024-01-31",
            Self::YearFormat => {
                "a year has four digits, or a sign and more digits, as in +12024; only a year below zero has a minus"
            }
            Self::YearRange => {
                "the year is out of range: a date holds the years -999999999 to 999999999"
            }
            Self::Month => "the month must be 01 to 12",
            Self::Day => "that day does not exist in that month",
            Self::MissingTime => "expected T or a space and then a time, as in 2024-01-31T02:30",
            Self::TimeFormat => {
                "expected a time with two digits in each field, as in 02:30 or 02:30:15.25"
            }
            Self::Hour => "the hour must be 00 to 23: write 24:00 as 00:00 of the next day",
            Self::Minute => "the minute must be 00 to 59",
            Self::LeapSecond => "a leap second cannot be represented: the second must be 00 to 59",
            Self::Second => "the second must be 00 to 59",
            Self::Fraction => "only the seconds may have a fraction, and it has one to nine digits",
            Self::MissingOffset => {
                "the offset from UTC is missing: add Z, or an offset such as +01:00"
            }
            Self::ZoneName => {
                "expected an offset from UTC, but found a word, such as a zone name: write Z, or an offset such as +01:00"
            }
            Self::OffsetFormat => "expected an offset from UTC, as in +01, +0100 or +01:00",
            Self::OffsetRange => {
                "the offset from UTC is out of range: it is at most 18:00, with minutes and seconds below 60"
            }
            Self::UnexpectedOffset => {
                "this type has no offset from UTC: remove the offset, or parse an Instant"
            }
            Self::InstantRange => {
                "the instant is out of range: an instant holds the years -1000000000 to 1000000000"
            }
            Self::TrailingText => "unexpected text after the date or time",
        }
    }
}
