//! Validates zone names, and recognises common mistakes so that the error can explain them.

use super::{Cause, fixed};

const MAX_NAME_LENGTH: usize = 255;

/// The database's names for UTC. Each also exists under `Etc/`.
const UTC: &[&str] = &[
    "UTC",
    "UCT",
    "Universal",
    "Zulu",
    "GMT",
    "GMT0",
    "GMT+0",
    "GMT-0",
    "Greenwich",
];

pub(super) fn is_utc_in_database(name: &[u8]) -> bool {
    let name = name.strip_prefix(b"posix/").unwrap_or(name);
    let name = name.strip_prefix(b"Etc/").unwrap_or(name);
    UTC.iter().any(|known| known.as_bytes() == name)
}

/// Accepts only names that cannot lead out of the database's directory on any system. An error
/// holds the cause and its position in the name.
pub(super) fn check_name(name: &[u8]) -> Result<(), (Cause, usize)> {
    if name.is_empty() || name.len() > MAX_NAME_LENGTH {
        return Err((Cause::NameLength, 0));
    }
    let mut previous = b'/';
    for (offset, &byte) in name.iter().enumerate() {
        let cause = match (previous, byte) {
            (b'/', b'/' | b'.') | (_, b'\\') => Cause::Path,
            _ if is_name_byte(byte) => {
                previous = byte;
                continue;
            }
            (_, 0) => Cause::Nul,
            _ => Cause::NameCharacter,
        };
        return Err((recognize_mistake(name).unwrap_or(cause), offset));
    }
    Ok(())
}

pub(super) fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'/' | b'.' | b'_' | b'-' | b'+')
}

/// Recognises text that people often mistake for a zone name, and returns the cause to report.
pub(super) fn recognize_mistake(text: &[u8]) -> Option<Cause> {
    let has_space = text.contains(&b' ');
    Some(match text {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [1..=0xFF, 0, _, 0, ..] | [0, 1..=0xFF, 0, _, ..] => {
            Cause::Utf16
        }
        [b'"' | b'\'', ..] | [0xE2, 0x80, 0x98..=0x9F, ..] => Cause::Quoted,
        // Windows displays zones in this form: "(UTC-08:00) Pacific Time".
        _ if text.starts_with(b"(UTC") || text.starts_with(b"(GMT") => Cause::WindowsName,
        _ if text
            .windows(5)
            .any(|word| word.eq_ignore_ascii_case(b" time")) =>
        {
            Cause::WindowsName
        }
        _ if has_space && is_offset_with_spaces(text) => Cause::SpacedOffset,
        _ if has_space && text.iter().all(|&byte| byte == b' ' || is_name_byte(byte)) => {
            Cause::InnerSpace
        }
        _ => return None,
    })
}

fn is_offset_with_spaces(text: &[u8]) -> bool {
    let mut words = text
        .split(|&byte| byte == b' ')
        .filter(|word| !word.is_empty());
    words.next().is_some_and(fixed::is_utc)
        && words
            .next()
            .is_some_and(|word| fixed::offset(word).is_some())
}
