//! Finds a zone by its name.

use super::names::{check_name, names_utc};
use super::{Cause, Zone, ZoneError, fixed};
use crate::os::environment::Environment;
use crate::os::file::{self, FileError};
use crate::unit::space;

/// Read onto the stack. The largest file of the database has under a quarter of it.
const LARGEST_FILE: usize = 16 * 1024;

/// Windows and Android keep neither such a database nor the local zone in a file.
pub(super) const IS_CLASSIC_UNIX: bool = cfg!(all(files, unix, not(target_os = "android")));
const SYSTEM_DIRECTORIES: &[&[u8]] = match IS_CLASSIC_UNIX {
    true => &[
        b"/usr/share/zoneinfo",
        b"/usr/share/lib/zoneinfo",
        b"/etc/zoneinfo",
    ],
    false => &[],
};

impl Zone {
    pub(crate) fn read_named(
        &mut self,
        text: &[u8],
        environment: Environment<'_>,
    ) -> Result<(), ZoneError> {
        let name = space::trim(text);
        let start = text.len() - space::trim_start(text).len();
        if let Some(offset) = fixed::offset(name) {
            self.offsets[0] = offset.map_err(|cause| cause.at(start))?;
            return Ok(());
        }
        check_name(name).map_err(|(cause, offset)| cause.at(start + offset))?;
        self.read_from_database(name, environment)
            .map_err(|cause| cause.at(0))
    }

    pub(super) fn read_from_database(
        &mut self,
        name: &[u8],
        environment: Environment<'_>,
    ) -> Result<(), Cause> {
        match self.search(environment.tzdir, SYSTEM_DIRECTORIES, name) {
            Err(cause) if cause.found_no_file() && names_utc(name) => Ok(()),
            found => found,
        }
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

    /// Out of line, so that its buffer is on the stack only once.
    #[inline(never)]
    pub(super) fn read_file(&mut self, path: &[&[u8]]) -> Result<(), Cause> {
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
        assert!(
            ["tzdata", "TZDIR", "tu_zone_from_tzif"]
                .iter()
                .all(|way| message.contains(way))
        );
        assert_eq!(missing.at(0).code(), libc::ENOENT);
        assert_eq!(
            zone.search(Some(here), &[&nowhere], b"Europe/Berlin"),
            Err(Cause::NotFound)
        );
    }
}
