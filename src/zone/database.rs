//! Finds a zone by its name, or by `TZ`.

use super::{Cause, Zone, ZoneError, fixed};
use crate::os::file::{self, FileError};
use crate::unit::space;

/// Read onto the stack. The largest file of the database has under a quarter of it.
const LARGEST_FILE: usize = 16 * 1024;
const LONGEST_NAME: usize = 255;
const LOCAL_ZONE: &[u8] = b"/etc/localtime";

/// Windows and Android keep neither such a database nor the local zone in a file.
const IS_CLASSIC_UNIX: bool = cfg!(all(files, unix, not(target_os = "android")));
const SYSTEM_DIRECTORIES: &[&[u8]] = match IS_CLASSIC_UNIX {
    true => &[
        b"/usr/share/zoneinfo",
        b"/usr/share/lib/zoneinfo",
        b"/etc/zoneinfo",
    ],
    false => &[],
};

impl Zone {
    pub(crate) fn read_named(&mut self, text: &[u8]) -> Result<(), ZoneError> {
        let name = space::trim(text);
        let start = text.len() - space::trim_start(text).len();
        if let Some(offset) = fixed::offset(name) {
            self.offsets[0] = offset.map_err(|cause| cause.at(start))?;
            return Ok(());
        }
        check_name(name).map_err(|(cause, offset)| cause.at(start + offset))?;
        self.read_from_database(name).map_err(|cause| cause.at(0))
    }

    pub(crate) fn read_local(&mut self) -> Result<(), ZoneError> {
        let setting = match file::variable(c"TZ") {
            Some(setting) => setting.strip_prefix(b":").unwrap_or(setting),
            None if IS_CLASSIC_UNIX => LOCAL_ZONE,
            None => return Err(Cause::NoLocalZone.at(0)),
        };
        let found = match setting {
            [] => Ok(()),
            [b'/', ..] => self.read_file(&[setting]),
            _ if check_name(setting).is_ok() => self.read_from_database(setting),
            _ => Err(Cause::NotFound),
        };
        // As in glibc, a file comes before a rule: EST5EDT is both.
        match found {
            Err(Cause::NotFound | Cause::NoDatabase)
                if setting == LOCAL_ZONE || fixed::is_utc(setting) =>
            {
                Ok(())
            }
            Err(missing @ (Cause::NotFound | Cause::NoDatabase)) => {
                self.read_rule(setting).map_err(|error| match missing {
                    _ if setting.contains(&b',') => error,
                    Cause::NotFound => Cause::MeaninglessTz.at(0),
                    _ => missing.at(0),
                })
            }
            found => found.map_err(|cause| cause.at(0)),
        }
    }

    fn read_from_database(&mut self, name: &[u8]) -> Result<(), Cause> {
        self.search(file::variable(c"TZDIR"), SYSTEM_DIRECTORIES, name)
    }

    /// Tells a zone that is missing from a database that is.
    fn search(&mut self, tzdir: Option<&[u8]>, system: &[&[u8]], name: &[u8]) -> Result<(), Cause> {
        let tzdir = tzdir.filter(|directory| !directory.is_empty());
        for directory in tzdir.iter().chain(system) {
            match self.read_file(&[directory, b"/", name]) {
                Err(Cause::NotFound) => {}
                found => return found,
            }
        }
        // TZDIR may hold any zones. But a system keeps its directory even when tzdata is not
        // installed, so that one counts only if it has UTC.
        let has_database = tzdir.is_some_and(|directory| file::exists(&[directory]))
            || system
                .iter()
                .any(|directory| file::exists(&[directory, b"/UTC"]));
        Err(if has_database {
            Cause::NotFound
        } else {
            Cause::NoDatabase
        })
    }

    fn read_file(&mut self, path: &[&[u8]]) -> Result<(), Cause> {
        let mut buffer = [0; LARGEST_FILE + 1];
        match file::read_start(path, &mut buffer) {
            // What is no TZif at all is called that, however long it is.
            Ok(data @ [b'T', b'Z', ..]) if data.len() > LARGEST_FILE => Err(Cause::TooLarge),
            Ok(data) => self.read_tzif(data).map_err(|error| error.cause),
            Err(FileError::Missing) => Err(Cause::NotFound),
            Err(FileError::Directory) => Err(Cause::Directory),
            Err(FileError::Special) => Err(Cause::NotAFile),
            Err(FileError::Other(code)) => Err(Cause::Unreadable(code)),
        }
    }
}

/// Only what stays below the directory, on any system.
fn check_name(name: &[u8]) -> Result<(), (Cause, usize)> {
    if name.is_empty() || name.len() > LONGEST_NAME {
        return Err((Cause::NameLength, 0));
    }
    let mut previous = b'/';
    for (offset, &byte) in name.iter().enumerate() {
        match (previous, byte) {
            (_, 0) => return Err((Cause::Nul, offset)),
            (b'/', b'/' | b'.') | (_, b'\\') => return Err((Cause::Path, offset)),
            (_, b'/' | b'.' | b'_' | b'-' | b'+') => {}
            _ if byte.is_ascii_alphanumeric() => {}
            _ => return Err((Cause::NameCharacter, offset)),
        }
        previous = byte;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_database_is_told_from_a_missing_zone() {
        let (here, mut zone) = (env!("CARGO_MANIFEST_DIR").as_bytes(), Zone::UTC);
        let nowhere = [here, b"/no-database"].concat();
        let missing = zone
            .search(Some(&nowhere), &[here], b"Europe/Berlin")
            .unwrap_err();
        let message = missing.at(0).message();
        assert!(message.contains("TZDIR") && message.contains("tu_zone_from_tzif"));
        assert_eq!(missing.at(0).code(), libc::ENOENT);
        assert_eq!(
            zone.search(Some(here), &[&nowhere], b"Europe/Berlin"),
            Err(Cause::NotFound)
        );
    }
}
