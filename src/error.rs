use core::fmt;

/// The reason why a computation failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// An argument is invalid, such as 30 February or an unknown unit name. In C, `EINVAL`.
    Invalid,
    /// The result does not fit in its type. In C, `ERANGE`.
    OutOfRange,
    /// The unit is valid, but this operation does not support it. In C, `ENOTSUP`.
    Unsupported,
    /// The local date-time occurs twice or not at all in the time zone, because its offset changed.
    /// In C, `EDOM`.
    Ambiguous,
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Invalid => "invalid argument",
            Self::OutOfRange => "the result is out of range",
            Self::Unsupported => "this operation does not support that unit",
            Self::Ambiguous => "that local time is skipped or repeated in the time zone",
        })
    }
}

impl core::error::Error for Error {}
