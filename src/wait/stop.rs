use core::fmt;
use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::Relaxed;

use super::{MICROSECOND, MILLISECOND};
use crate::error::Error;
use crate::os::OsError;
use crate::os::latch::Latch;
use crate::unit::TimeUnit;

/// How long a wait that a request may fail to wake goes without looking, unless the stop has an
/// interval. 100 ms are promised.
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
#[repr(C)]
pub struct Stop {
    pub(crate) latch: Latch,
    /// Zero for the defaults. An hour fits, and not every processor has 64-bit atomics.
    interval_micros: AtomicU32,
}

impl Stop {
    /// A stop that has not been requested.
    pub const fn new() -> Self {
        Self {
            latch: Latch::new(),
            interval_micros: AtomicU32::new(0),
        }
    }

    /// Ends every wait on the stop, and stays requested. What the thread wrote before is visible to
    /// whoever sees the stop.
    pub fn request(&self) {
        self.latch.set();
    }

    /// Like [`request`](Self::request), but async-signal-safe.
    pub fn request_from_signal(&self) {
        self.latch.set_from_signal();
    }

    /// Whether the stop has been requested, and not cleared since.
    #[inline]
    pub fn is_requested(&self) -> bool {
        self.latch.is_set()
    }

    /// Withdraws the request, and tells whether there was one. A wait that is still in progress may
    /// miss it, and goes on.
    pub fn clear(&self) -> bool {
        self.latch.clear()
    }

    /// Sets how often a wait that a request may fail to wake looks at the stop. A sleep is no such
    /// wait; those of the C API on pthread objects are. From 1 ms to 1 hour, and else
    /// [`Error::Invalid`]. It outlasts [`clear`](Self::clear).
    pub fn set_interval(&self, interval: i64, unit: TimeUnit) -> Result<(), Error> {
        let nanos = unit.convert(interval, TimeUnit::Nanoseconds);
        if !(MILLISECOND..=TimeUnit::Hours.nanos()).contains(&nanos) {
            return Err(Error::Invalid);
        }
        self.interval_micros
            .store((nanos / MICROSECOND) as u32, Relaxed);
        Ok(())
    }

    /// In nanoseconds, like the default.
    pub(crate) fn interval_or(&self, default: i64) -> i64 {
        match self.interval_micros.load(Relaxed) {
            0 => default,
            micros => i64::from(micros) * MICROSECOND,
        }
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
