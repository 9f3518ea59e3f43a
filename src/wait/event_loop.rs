//! A stop that wakes an event loop.

use core::ffi::c_int;

use super::Stop;
use crate::os::{OsError, event};

impl Stop {
    /// The descriptor must stay open until it is detached.
    pub(crate) fn attach(&self, descriptor: c_int) -> Result<(), OsError> {
        event::check_open(descriptor)?;
        self.latch
            .attach(descriptor)
            .then_some(())
            .ok_or(OsError::BUSY)
    }

    /// Runs `work`, during which the request that sets the stop writes the eight bytes of a `u64` 1
    /// to `descriptor`: an eventfd, or the write end of a pipe. If the stop is set already, they
    /// are written first. One at a time: a second gives `EBUSY`.
    ///
    /// ```
    /// use std::{io::Read, os::fd::AsFd};
    ///
    /// let (stop, (mut reader, writer)) = (timeunit::Stop::new(), std::io::pipe()?);
    /// stop.notify_fd_during(writer.as_fd(), || {
    ///     stop.request();
    ///     reader.read_exact(&mut [0; 8])
    /// })??;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    #[cfg(not(all(feature = "standalone", panic = "abort")))]
    pub fn notify_fd_during<T>(
        &self,
        descriptor: std::os::fd::BorrowedFd<'_>,
        work: impl FnOnce() -> T,
    ) -> Result<T, OsError> {
        // Not handed to the caller, who could forget it and close the descriptor.
        struct Attached<'a>(&'a Stop);
        impl Drop for Attached<'_> {
            fn drop(&mut self) {
                self.0.latch.detach();
            }
        }
        self.attach(std::os::fd::AsRawFd::as_raw_fd(&descriptor))?;
        let _attached = Attached(self);
        Ok(work())
    }
}
