//! Reading files on Windows.

use core::ffi::{CStr, c_char};

use super::FileError;
use crate::os::blocking::{CloseHandle, Handle};

const GENERIC_READ: u32 = 1 << 31;
const SHARE_ALL: u32 = 7;
const OPEN_EXISTING: u32 = 3;
const NO_ATTRIBUTES: u32 = u32::MAX;
const DIRECTORY: u32 = 0x10;
const ON_A_DISK: u32 = 1;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn GetFileAttributesA(path: *const c_char) -> u32;
    fn CreateFileA(
        path: *const c_char,
        access: u32,
        share: u32,
        security: usize,
        how: u32,
        flags: u32,
        like: usize,
    ) -> Handle;
    fn GetFileType(file: Handle) -> u32;
    fn ReadFile(
        file: Handle,
        buffer: *mut u8,
        size: u32,
        filled: &mut u32,
        overlapped: usize,
    ) -> i32;
}

pub(super) fn read_start(path: &CStr, buffer: &mut [u8]) -> Result<usize, FileError> {
    let (path, size, mut filled) = (path.as_ptr(), buffer.len() as u32, 0);
    // SAFETY: the path is a C string, the buffer has that size, and the file is ours until closed.
    unsafe {
        match GetFileAttributesA(path) {
            NO_ATTRIBUTES => return Err(FileError::Missing),
            attributes if attributes & DIRECTORY != 0 => return Err(FileError::Directory),
            _ => {}
        }
        let file = CreateFileA(path, GENERIC_READ, SHARE_ALL, 0, OPEN_EXISTING, 0, 0);
        if file.addr() == usize::MAX {
            return Err(FileError::Other(libc::EACCES));
        }
        // A name such as CON opens a device, in any directory.
        let outcome = if GetFileType(file) != ON_A_DISK {
            Err(FileError::Special)
        } else if ReadFile(file, buffer.as_mut_ptr(), size, &mut filled, 0) == 0 {
            Err(FileError::Other(libc::EIO))
        } else {
            Ok(filled as usize)
        };
        CloseHandle(file);
        outcome
    }
}
