use core::ffi::{CStr, c_int};

use super::FileError;
use crate::os::{cancel, errno};

/// Each of these calls is a cancellation point, at which the descriptor would leak.
pub(super) fn read_start(path: &CStr, buffer: &mut [u8]) -> Result<usize, FileError> {
    let (start, size) = (buffer.as_mut_ptr(), buffer.len());
    // SAFETY: that is the buffer.
    let read = || unsafe { open_and_read(path, start, size) };
    errno::kept_during(|| cancel::disabled_during(read)).map_err(|code| match code {
        libc::ENOENT | libc::ENOTDIR | libc::ENAMETOOLONG => FileError::Missing,
        libc::EISDIR => FileError::Directory,
        libc::ESPIPE | libc::ENXIO | libc::EAGAIN => FileError::Special,
        code => FileError::Other(code),
    })
}

pub(super) fn read_link(path: &CStr, buffer: &mut [u8]) -> Option<usize> {
    let (start, size) = (buffer.as_mut_ptr().cast(), buffer.len());
    // SAFETY: the path is a C string, and that is the buffer.
    let length = errno::kept_during(|| unsafe { libc::readlink(path.as_ptr(), start, size) });
    length.try_into().ok()
}

/// A FIFO opens without waiting for a writer, and refuses `pread`.
///
/// # Safety
/// `size` bytes are writable at `start`.
unsafe fn open_and_read(path: &CStr, start: *mut u8, size: usize) -> Result<usize, c_int> {
    let flags = libc::O_RDONLY | libc::O_CLOEXEC | libc::O_NOCTTY | libc::O_NONBLOCK;
    // SAFETY: the path is a C string.
    let file =
        again_if_interrupted(|| unsafe { libc::open(path.as_ptr(), flags) } as isize)? as c_int;
    let mut filled = 0;
    let outcome = loop {
        // SAFETY: the file is open, and this is the rest of the buffer.
        let read =
            || unsafe { libc::pread(file, start.add(filled).cast(), size - filled, filled as _) };
        match again_if_interrupted(read) {
            Ok(0) => break Ok(filled),
            Ok(count) => filled += count,
            Err(code) => break Err(code),
        }
    };
    // SAFETY: the descriptor is ours.
    unsafe { libc::close(file) };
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
