//! Reading files on Unix.

use core::ffi::{CStr, c_int};

use super::FileError;
use crate::os::descriptor_calls::{close, open, pread};
use crate::os::{cancel, errno};

/// Cancellation is prevented, because it would leak the descriptor.
pub(super) fn read_start(path: &CStr, buffer: &mut [u8]) -> Result<usize, FileError> {
    let (start, size) = (buffer.as_mut_ptr(), buffer.len());
    // SAFETY: `start` and `size` describe the buffer.
    let read = || unsafe { open_and_read(path, start, size) };
    errno::preserved_during(|| cancel::prevented_during(read)).map_err(|code| match code {
        libc::ENOENT | libc::ENOTDIR | libc::ENAMETOOLONG => FileError::Missing,
        libc::EISDIR => FileError::Directory,
        libc::ESPIPE | libc::ENXIO | libc::EAGAIN => FileError::Special,
        code => FileError::Other(code),
    })
}

pub(super) fn read_link(path: &CStr, buffer: &mut [u8]) -> Option<usize> {
    let (start, size) = (buffer.as_mut_ptr().cast(), buffer.len());
    // SAFETY: the path is a C string, and `start` and `size` describe the buffer.
    let read = || unsafe { libc::readlink(path.as_ptr(), start, size) };
    errno::preserved_during(|| again_if_interrupted(read)).ok()
}

/// A FIFO cannot make this block: it opens without waiting for a writer, and then `pread` fails.
///
/// # Safety
/// `size` bytes are writable at `start`.
unsafe fn open_and_read(path: &CStr, start: *mut u8, size: usize) -> Result<usize, c_int> {
    let flags = libc::O_RDONLY | libc::O_CLOEXEC | libc::O_NOCTTY | libc::O_NONBLOCK;
    // SAFETY: the path is a C string.
    let file = again_if_interrupted(|| unsafe { open(path.as_ptr(), flags) } as isize)? as c_int;
    let mut filled = 0;
    let outcome = loop {
        // SAFETY: the file is open, and this is the rest of the buffer.
        let read = || unsafe { pread(file, start.add(filled).cast(), size - filled, filled as _) };
        match again_if_interrupted(read) {
            Ok(0) => break Ok(filled),
            Ok(count) => filled += count,
            Err(code) => break Err(code),
        }
    };
    // This is not retried: after `EINTR` the descriptor is closed already, and may have been reused.
    // SAFETY: the descriptor is ours.
    unsafe { close(file) };
    outcome
}

fn again_if_interrupted(call: impl Fn() -> isize) -> Result<usize, c_int> {
    loop {
        match usize::try_from(call()).map_err(|_| errno::get()) {
            Err(libc::EINTR) => {}
            outcome => return outcome,
        }
    }
}
