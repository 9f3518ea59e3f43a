//! Waking an event loop through a descriptor.

use core::ffi::c_int;

use super::error::{check, errno_of};
use super::{OsError, cancel, errno};

/// Gives `EBADF` unless the descriptor is open.
pub(crate) fn check_open(descriptor: c_int) -> Result<(), OsError> {
    // SAFETY: this command takes no argument, and changes nothing.
    check(errno_of(unsafe { libc::fcntl(descriptor, libc::F_GETFD) }))
}

/// Writes a 1 in eight bytes. It is async-signal-safe and no cancellation point, and keeps `errno`.
pub(super) fn post(descriptor: c_int) {
    errno::kept_during(|| cancel::disabled_during(|| write_if_ready(descriptor)));
}

/// With cancellation disabled nothing unwinds, so the `libc` crate's declarations serve.
fn write_if_ready(descriptor: c_int) {
    let mut state = libc::pollfd {
        fd: descriptor,
        events: libc::POLLOUT,
        revents: 0,
    };
    // SAFETY: the one entry is alive.
    let ready = unsafe { libc::poll(&raw mut state, 1, 0) };
    // A full pipe would block, and has woken its reader anyway. One with no reader would raise
    // SIGPIPE.
    if ready != 0 && state.revents & (libc::POLLERR | libc::POLLHUP) == 0 {
        let one = 1_u64.to_ne_bytes();
        // SAFETY: the bytes are alive, and the descriptor stays open while it is attached.
        unsafe { libc::write(descriptor, one.as_ptr().cast(), one.len()) };
    }
}
