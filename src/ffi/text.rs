//! Text

use core::ffi::{CStr, c_char, c_int};

use super::boundary::{bytes, error_number, store};
use super::durations::tu_duration;
use super::enum_args::{StyleArg, UnitArg};
use crate::duration::Duration;
use crate::error::Error;
use crate::os::errno;
use crate::text::{Cause, Formatted, ParseError};

/// The size of a buffer that holds any duration in any style, with its NUL.
pub const TU_FORMAT_MAX: usize = 128;
const _: () = assert!(Formatted::CAPACITY < TU_FORMAT_MAX);

/// How a duration is written. The text of a style is the same in every release.
#[repr(C)]
#[allow(dead_code, reason = "for the header; calls take a StyleArg")]
pub enum tu_style {
    /// PT49H30M: exactly Java's Duration.toString.
    TU_STYLE_ISO = 0,
    /// 49h30m, 1.5s, 250us: ASCII that Go and Abseil also read.
    TU_STYLE_COMPACT = 1,
    /// 2 days 1 hour 30 minutes.
    TU_STYLE_WORDS = 2,
}

/// Why a text or a zone was refused. `message` is static, in English, and names the cause; `offset`
/// is the byte at which it was found.
#[repr(C)]
pub struct tu_parse_error {
    pub offset: usize,
    pub message: *const c_char,
}

impl tu_parse_error {
    /// # Safety
    /// `error` is null or writable.
    pub(super) unsafe fn store(error: *mut Self, offset: usize, message: &'static CStr) {
        let message = message.as_ptr();
        // SAFETY: as the caller promises. Its status says only that `error` was null.
        unsafe { store(error, || Ok(Self { offset, message })) };
    }
}

/// Stores the duration or the error. `parsed` is itself an error if an argument was bad.
///
/// # Safety
/// `out` and `error` are null or writable.
unsafe fn report(
    parsed: Result<Result<Duration, ParseError>, Error>,
    out: *mut tu_duration,
    error: *mut tu_parse_error,
) -> c_int {
    let failure = match parsed {
        // SAFETY: as the caller promises.
        Ok(Ok(duration)) if !out.is_null() => return unsafe { store(out, || Ok(duration)) },
        Ok(Err(failure)) if !out.is_null() => failure,
        _ => Cause::BadArgument.at(0),
    };
    // SAFETY: as the caller promises.
    unsafe { tu_parse_error::store(error, failure.offset(), failure.c_message()) };
    error_number(failure.kind())
}

/// Reads a duration from at most 1024 bytes of UTF-8, in any letter case and whatever the locale:
///
/// - numbers with units: "1h30m", "1.5 h", "1 hour and 30 minutes", "2w", "-250ms", "0";
/// - ISO 8601: "PT1H30M", "P2W";
/// - "1:30:00", with an optional fraction, and after days as other tools print them:
///   "1 day, 2:03:04", "1 02:03:04", "1-02:03:04", "1.02:03:04";
/// - two fields, where something says which they are: "2-12:30", "1:30.25", "1:30 h";
/// - "forever", "inf", "infinite", "infinity" or "unlimited", for the longest duration.
///
/// It is exact, and truncates toward zero below a nanosecond. It never guesses: "30", "2M", "1:30"
/// and "1,500 ms" are refused. docs/text.md gives the grammar.
///
/// Errors: EINVAL; ERANGE beyond the range of a duration. Both write `*error`, unless it is null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_parse(
    text: *const c_char,
    length: usize,
    out: *mut tu_duration,
    error: *mut tu_parse_error,
) -> c_int {
    // SAFETY: the caller passes null or `length` readable bytes, and null or writable pointers.
    unsafe { report(bytes(text, length).map(Duration::parse), out, error) }
}

/// Reads a duration from text, in which a number alone, such as "30" or "-1.5", counts in `unit`.
/// See tu_duration_parse for the other forms, and the errors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_parse_with_unit(
    text: *const c_char,
    length: usize,
    unit: UnitArg,
    out: *mut tu_duration,
    error: *mut tu_parse_error,
) -> c_int {
    let parse = |text| Ok(Duration::parse_with_unit(text, unit.get()?));
    // SAFETY: the caller passes null or `length` readable bytes, and null or writable pointers.
    unsafe { report(bytes(text, length).and_then(parse), out, error) }
}

/// Writes a duration and a NUL into `buffer`, which holds `size` bytes. tu_duration_parse reads the
/// text back to the same duration.
///
/// Errors: ERANGE if `size` is too small, which TU_FORMAT_MAX never is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_duration_format(
    duration: tu_duration,
    style: StyleArg,
    buffer: *mut c_char,
    size: usize,
) -> c_int {
    let (Ok(duration), Ok(style), false) = (duration.get(), style.get(), buffer.is_null()) else {
        return errno::EINVAL;
    };
    let formatted = duration.format(style);
    let text = formatted.as_bytes();
    if text.len() >= size {
        return errno::ERANGE;
    }
    // SAFETY: the caller has made `size` bytes writable, which is more than the text has.
    unsafe {
        buffer.copy_from_nonoverlapping(text.as_ptr().cast(), text.len());
        buffer.add(text.len()).write(0);
    }
    0
}
