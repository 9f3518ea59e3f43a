//! What a zone's name may be, and what people write instead.

use super::{Cause, fixed};

const LONGEST_NAME: usize = 255;

/// The database's names for UTC. Each also stands under `Etc/`.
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

pub(super) fn names_utc(name: &[u8]) -> bool {
    let name = name.strip_prefix(b"posix/").unwrap_or(name);
    let name = name.strip_prefix(b"Etc/").unwrap_or(name);
    UTC.iter().any(|known| known.as_bytes() == name)
}

/// Only what stays below the directory, on any system.
pub(super) fn check_name(name: &[u8]) -> Result<(), (Cause, usize)> {
    if name.is_empty() || name.len() > LONGEST_NAME {
        return Err((Cause::NameLength, 0));
    }
    let mut previous = b'/';
    for (offset, &byte) in name.iter().enumerate() {
        let cause = match (previous, byte) {
            (b'/', b'/' | b'.') | (_, b'\\') => Cause::Path,
            _ if belongs_in_a_name(byte) => {
                previous = byte;
                continue;
            }
            (_, 0) => Cause::Nul,
            _ => Cause::NameCharacter,
        };
        return Err((mistake_in(name).unwrap_or(cause), offset));
    }
    Ok(())
}

pub(super) fn belongs_in_a_name(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'/' | b'.' | b'_' | b'-' | b'+')
}

/// What a text is, if it is something that people take for a name.
pub(super) fn mistake_in(text: &[u8]) -> Option<Cause> {
    let has_space = text.contains(&b' ');
    Some(match text {
        [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [1..=0xFF, 0, _, 0, ..] | [0, 1..=0xFF, 0, _, ..] => {
            Cause::Utf16
        }
        [b'"' | b'\'', ..] | [0xE2, 0x80, 0x98..=0x9F, ..] => Cause::Quoted,
        // The second is how Windows shows it: "(UTC-08:00) Pacific Time".
        _ if text.starts_with(b"(UTC") || text.starts_with(b"(GMT") => Cause::WindowsName,
        _ if text
            .windows(5)
            .any(|word| word.eq_ignore_ascii_case(b" time")) =>
        {
            Cause::WindowsName
        }
        _ if has_space && is_offset_but_for_spaces(text) => Cause::SpacedOffset,
        _ if has_space
            && text
                .iter()
                .all(|&byte| byte == b' ' || belongs_in_a_name(byte)) =>
        {
            Cause::InnerSpace
        }
        _ => return None,
    })
}

fn is_offset_but_for_spaces(text: &[u8]) -> bool {
    let mut words = text
        .split(|&byte| byte == b' ')
        .filter(|word| !word.is_empty());
    words.next().is_some_and(fixed::is_utc)
        && words
            .next()
            .is_some_and(|word| fixed::offset(word).is_some())
}
