//! Waking an event loop through a descriptor.

use core::ffi::{c_int, c_void};

use super::error::{check, errno_of};
use super::{OsError, cancel};

/// Gives `EBADF` unless the descriptor is open.
pub(crate) fn check_open(descriptor: c_int) -> Result<(), OsError> {
    // SAFETY: this command takes no argument, and changes nothing.
    check(errno_of(unsafe { libc::fcntl(descriptor, libc::F_GETFD) }))
}

/// Writes a 1 in eight bytes. It is async-signal-safe, and no cancellation point.
pub(super) fn post(descriptor: c_int) {
    let mut state = libc::pollfd {
        fd: descriptor,
        events: libc::POLLOUT,
        revents: 0,
    };
    let state = &raw mut state;
    // With cancellation disabled nothing unwinds, so the `libc` crate's declarations serve.
    cancel::disabled_during(|| {
        // SAFETY: the one entry is alive.
        let (ready, state) = unsafe { (libc::poll(state, 1, 0), (*state).revents) };
        // A full pipe would block, and has woken its reader anyway. One with no reader would raise
        // SIGPIPE.
        if ready != 0 && state & (libc::POLLERR | libc::POLLHUP) == 0 {
            let one = 1_u64.to_ne_bytes();
            // SAFETY: the bytes are alive, and the descriptor stays open while it is attached.
            unsafe { libc::write(descriptor, one.as_ptr().cast::<c_void>(), one.len()) };
        }
    });
}
