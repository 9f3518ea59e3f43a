//! Stopping an event loop (since 1.2)

use core::ffi::c_int;

use super::boundary::wait_status;
use super::stop::{required, tu_stop};

/// Makes `stop` wake poll, epoll or any event loop. The request that sets the stop, from a thread
/// or a signal handler, writes the 8 bytes of a uint64_t 1 to `fd`: an eventfd, or the write end of
/// a pipe. If the stop is set already, this call writes them. A reader that sees the bytes sees the
/// stop. It outlasts tu_stop_clear.
///
/// -1 detaches, and is harmless if there is none. Once that has returned nothing writes to the old
/// one, so detach before closing either end, or freeing the stop. The library never reads or closes
/// it. It leaves out a write that would block, and ignores one that fails. Not for a signal handler.
///
/// Errors: EBADF if `fd` is not open; EBUSY if the stop has a descriptor already.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_stop_notify_fd(stop: *mut tu_stop, fd: c_int) -> c_int {
    wait_status(|| {
        // SAFETY: the caller passes null or a stop.
        let stop = unsafe { required(stop) }?;
        if fd != -1 {
            return stop.attach(fd);
        }
        stop.latch.detach();
        Ok(())
    })
}
