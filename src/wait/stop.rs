use core::fmt;

use super::MILLISECOND;
use crate::os::OsError;
use crate::os::latch::Latch;

/// How long a wait that a request may fail to wake goes without looking. 100 ms are promised.
pub(super) const BACKSTOP: i64 = 80 * MILLISECOND;

/// Java's interruption: ends any number of waits, whenever it is requested.
///
/// ```
/// use timeunit::{Deadline, OsError, Stop, sleep_until_or_stop};
///
/// let stop = Stop::new();
/// std::thread::scope(|scope| {
///     let sleeper = scope.spawn(|| sleep_until_or_stop(Deadline::NEVER, &stop));
///     stop.request();
///     assert_eq!(sleeper.join().unwrap(), Err(OsError::STOPPED));
/// });
/// ```
#[repr(transparent)]
pub struct Stop(pub(super) Latch);

impl Stop {
    /// A stop that has not been requested.
    pub const fn new() -> Self {
        Self(Latch::new())
    }

    /// Ends every wait on the stop, and stays requested. What the thread wrote before is visible to
    /// whoever sees the stop.
    pub fn request(&self) {
        self.0.set();
    }

    /// Like [`request`](Self::request), but async-signal-safe.
    pub fn request_from_signal(&self) {
        self.0.set_from_signal();
    }

    /// Whether the stop has been requested, and not cleared since.
    #[inline]
    pub fn is_requested(&self) -> bool {
        self.0.is_set()
    }

    /// Withdraws the request, and tells whether there was one. A wait that is still in progress may
    /// miss it, and goes on.
    pub fn clear(&self) -> bool {
        self.0.clear()
    }
}

impl Default for Stop {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Stop {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Stop")
            .field("requested", &self.is_requested())
            .finish()
    }
}

// A stop has no state that a panic could leave half changed.
impl core::panic::UnwindSafe for Stop {}
impl core::panic::RefUnwindSafe for Stop {}

/// Gives [`OsError::STOPPED`] if there is a stop, and it has been requested.
pub(super) fn check(stop: Option<&Stop>) -> Result<(), OsError> {
    match stop {
        Some(stop) if stop.is_requested() => Err(OsError::STOPPED),
        _ => Ok(()),
    }
}
