//! A stop token that also wakes an event loop, for Rust callers.

use super::std::os::fd::{AsRawFd, BorrowedFd};
use crate::os::OsError;
use crate::wait::Stop;

impl Stop {
    /// Runs `work` with `descriptor` attached to this token. The descriptor is an eventfd, or the
    /// write end of a pipe.
    ///
    /// The request that sets the token writes a `u64` of value 1 to the descriptor, which wakes an
    /// event loop that polls it. If the stop has been requested already, that value is written
    /// before `work` runs.
    ///
    /// Fails with `EBADF` if the descriptor is not open for writing, and with `EBUSY` if another
    /// descriptor is attached.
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
    pub fn notify_fd_during<T>(
        &self,
        descriptor: BorrowedFd<'_>,
        work: impl FnOnce() -> T,
    ) -> Result<T, OsError> {
        // This guard is not returned to the caller, who could leak it and then close the descriptor
        // while it is still attached.
        struct Attached<'a>(&'a Stop);
        impl Drop for Attached<'_> {
            fn drop(&mut self) {
                self.0.state.detach();
            }
        }
        self.state.attach(descriptor.as_raw_fd())?;
        let _attached = Attached(self);
        Ok(work())
    }
}
