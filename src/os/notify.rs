//! Waking an event loop by writing to a file descriptor.

use core::ffi::c_int;

use super::descriptor_calls::{fcntl, poll, write};
use super::error::{check_errno, retry_if_interrupted};
use super::{OsError, errno};

/// Fails with `EBADF` unless the descriptor is open for writing.
pub(super) fn check_writable(descriptor: c_int) -> Result<(), OsError> {
    match status_flags(descriptor)? & (libc::O_WRONLY | libc::O_RDWR) {
        0 => Err(OsError::BAD_DESCRIPTOR),
        _ => Ok(()),
    }
}

/// Writes a `u64` of value 1, unless the write would block. A descriptor that is full has woken its
/// reader already. This function is async-signal-safe, and preserves `errno`.
pub(super) fn write_wake_up(descriptor: c_int) -> Result<(), OsError> {
    errno::preserved_during(|| retry_if_interrupted(|| write_if_ready(descriptor)))
}

fn write_if_ready(descriptor: c_int) -> Result<(), OsError> {
    if !is_ready(descriptor)? {
        return Ok(());
    }
    let one = 1_u64.to_ne_bytes();
    // SAFETY: the bytes are alive, and the descriptor stays open while it is attached.
    match check_errno(unsafe { write(descriptor, one.as_ptr().cast(), one.len()) } as c_int) {
        Err(error) if matches!(error.code(), libc::EAGAIN | libc::EPIPE) => Ok(()),
        outcome => outcome,
    }
}

/// A write to a full pipe would block, and a write to a pipe with no reader would raise `SIGPIPE`.
fn is_ready(descriptor: c_int) -> Result<bool, OsError> {
    let mut entry = libc::pollfd {
        fd: descriptor,
        events: libc::POLLOUT,
        revents: 0,
    };
    // SAFETY: the one entry is alive.
    match check_errno(unsafe { poll(&raw mut entry, 1, 0) }) {
        Ok(()) => Ok(entry.revents != 0 && entry.revents & (libc::POLLERR | libc::POLLHUP) == 0),
        // A sandbox may allow `write` but not `poll`. A write that cannot block is then still safe.
        Err(error) if error != OsError::INTERRUPTED && is_nonblocking(descriptor) => Ok(true),
        Err(error) => Err(error),
    }
}

fn is_nonblocking(descriptor: c_int) -> bool {
    status_flags(descriptor).is_ok_and(|flags| flags & libc::O_NONBLOCK != 0)
}

fn status_flags(descriptor: c_int) -> Result<c_int, OsError> {
    retry_if_interrupted(|| {
        // SAFETY: this command takes no argument, and changes nothing.
        let flags = unsafe { fcntl(descriptor, libc::F_GETFL) };
        check_errno(flags).and(Ok(flags))
    })
}
