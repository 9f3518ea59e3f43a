//! Small files and the environment, without allocating or blocking.

#[cfg(files)]
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use core::ffi::CStr;

#[cfg_attr(not(files), expect(dead_code, reason = "every file is missing"))]
pub(crate) enum FileError {
    Missing,
    Directory,
    /// A FIFO, a socket or a terminal.
    Special,
    Other(i32),
}

#[cfg(not(files))]
pub(crate) fn variable(_: &CStr) -> Option<&'static [u8]> {
    None
}

/// Valid until the program changes its environment, which no thread may do while another reads it.
#[cfg(files)]
pub(crate) fn variable(name: &CStr) -> Option<&'static [u8]> {
    // SAFETY: the name is a C string, and the result is null or one.
    unsafe {
        let value = libc::getenv(name.as_ptr());
        (!value.is_null()).then(|| CStr::from_ptr(value).to_bytes())
    }
}

pub(crate) fn exists(parts: &[&[u8]]) -> bool {
    !matches!(read_start(parts, &mut [0]), Err(FileError::Missing))
}

#[cfg(not(files))]
pub(crate) fn read_start<'a>(_: &[&[u8]], _: &'a mut [u8]) -> Result<&'a [u8], FileError> {
    Err(FileError::Missing)
}

/// As much of a file as fits in `buffer`. Its path is the parts joined, which hold no NUL.
#[cfg(files)]
pub(crate) fn read_start<'a>(parts: &[&[u8]], buffer: &'a mut [u8]) -> Result<&'a [u8], FileError> {
    let mut path = [0; 4096];
    let mut rest = &mut path[..];
    for part in parts {
        let split = rest
            .split_at_mut_checked(part.len())
            .filter(|(_, after)| !after.is_empty());
        let (slots, after) = split.ok_or(FileError::Missing)?;
        slots
            .iter_mut()
            .zip(*part)
            .for_each(|(slot, byte)| *slot = *byte);
        rest = after;
    }
    // SAFETY: at least one zero is left at the end.
    let length = system::read_start(unsafe { CStr::from_ptr(path.as_ptr().cast()) }, buffer)?;
    Ok(buffer.get(..length).unwrap_or_default())
}
