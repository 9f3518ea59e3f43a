use core::fmt;

/// Why a computation has no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// An argument is no possible value, such as 30 February or an unknown unit name.
    Invalid,
    /// The result does not fit its type.
    OutOfRange,
    /// The unit is valid, but this operation cannot take it.
    Unsupported,
    /// A zone's clocks skipped the date-time, or showed it twice.
    Ambiguous,
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Invalid => "invalid argument",
            Self::OutOfRange => "the result is out of range",
            Self::Unsupported => "this operation cannot take that unit",
            Self::Ambiguous => "the clocks skipped that time, or showed it twice",
        })
    }
}

impl core::error::Error for Error {}
