//! Assertions for the tests of the duration parser.

use timeunit::{Duration, Error};

pub const SECOND: i128 = 1_000_000_000;
pub const MINUTE: i128 = 60 * SECOND;
pub const HOUR: i128 = 60 * MINUTE;
pub const DAY: i128 = 24 * HOUR;

#[track_caller]
pub fn reads(nanos: i128, texts: &[&str]) {
    for text in texts {
        assert_eq!(
            text.parse(),
            Ok(Duration::from_nanos(nanos).unwrap()),
            "{text:?}"
        );
    }
}

/// Asserts that each text is rejected. A `^` in the text marks the expected offset of the error.
#[track_caller]
pub fn refuses(kind: Error, message: &str, texts: &[&str]) {
    for marked in texts {
        let error = marked
            .replace('^', "")
            .parse::<Duration>()
            .expect_err(marked);
        assert!(error.message().contains(message), "{marked:?}: {error}");
        assert_eq!(
            (error.kind(), Some(error.offset())),
            (kind, marked.find('^')),
            "{marked:?}"
        );
    }
}

#[track_caller]
pub fn invalid(message: &str, texts: &[&str]) {
    refuses(Error::Invalid, message, texts);
}
