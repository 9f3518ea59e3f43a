//! The strings that the library hands to C.

use core::ffi::CStr;

/// A `&'static CStr`. A `c""` literal would share a section with the standard library's source
/// paths and so keep 4 KB of them in the library; a second NUL gives it a section of its own.
macro_rules! c_text {
    ($text:expr) => {
        const { $crate::c_text::up_to_nul(concat!($text, "\0\0")) }
    };
}
pub(crate) use c_text;

/// For [`c_text`], at compile time.
pub(crate) const fn up_to_nul(text: &str) -> &CStr {
    match CStr::from_bytes_until_nul(text.as_bytes()) {
        Ok(text) => text,
        Err(_) => unreachable!(),
    }
}

/// One of those strings for Rust. All are ASCII.
pub(crate) fn as_text(text: &'static CStr) -> &'static str {
    text.to_str().unwrap_or_default()
}
