//! The stop token, with which one thread ends the waits of other threads.

use core::fmt;
use core::sync::atomic::AtomicU32;
use core::sync::atomic::Ordering::Relaxed;

use super::{MICROSECOND, MILLISECOND};
use crate::error::Error;
use crate::os::OsError;
use crate::os::stop_state::StopState;
use crate::unit::TimeUnit;

/// A stop request can fail to wake a condvar wait, so by default such a wait also polls the stop
/// token this often. The header promises 100 ms, which leaves some time for waking up.
pub(super) const CONDVAR_POLL_INTERVAL: i64 = 80 * MILLISECOND;

/// A stop token: a flag that one thread sets in order to end the waits of other threads.
///
/// Setting the flag is called *requesting* the stop. A request ends every wait that was given this
/// token, including waits that begin later. It plays the part of Java's `Thread.interrupt`.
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
    pub(crate) state: StopState,
    /// The poll interval, or zero for the defaults. It is in microseconds so that an hour fits in
    /// 32 bits, because some processors have no 64-bit atomics.
    interval_micros: AtomicU32,
}

impl Stop {
    /// Returns a stop token that has not been requested.
    pub const fn new() -> Self {
        Self {
            state: StopState::new(),
            interval_micros: AtomicU32::new(0),
        }
    }

    /// Ends every wait on this token. The token stays requested until it is cleared. A thread that
    /// sees the request also sees everything that the calling thread wrote before it.
    pub fn request(&self) {
        // The error is ignored, because adding a return value would break the published API. The
        // flag is set even if waking a thread or writing to the descriptor fails.
        let _ = self.state.request();
    }

    /// Like [`request`](Self::request), but async-signal-safe. Outside a signal handler, prefer
    /// `request`, which also wakes the condvar waits of C and C++ code at once.
    pub fn request_from_signal(&self) {
        let _ = self.state.request_from_signal();
    }

    /// Returns whether the stop has been requested, and has not been cleared since.
    #[inline]
    pub fn is_requested(&self) -> bool {
        self.state.is_requested()
    }

    /// Withdraws the request, and returns whether there was one. A wait that has not yet noticed the
    /// request may miss it, and then goes on waiting.
    pub fn clear(&self) -> bool {
        self.state.clear()
    }

    /// Sets how often join, lock, semaphore and condvar waits poll this token.
    ///
    /// This affects only the C and C++ waits. The Rust API has only sleeps, which ignore it.
    ///
    /// Fails with [`Error::Invalid`] unless the interval is from 1 ms to 1 hour.
    /// [`clear`](Self::clear) does not reset the interval.
    pub fn set_interval(&self, interval: i64, unit: TimeUnit) -> Result<(), Error> {
        let nanos = unit.convert(interval, TimeUnit::Nanoseconds);
        if !(MILLISECOND..=TimeUnit::Hours.nanos()).contains(&nanos) {
            return Err(Error::Invalid);
        }
        self.interval_micros
            .store((nanos / MICROSECOND) as u32, Relaxed);
        Ok(())
    }

    /// Returns the poll interval in nanoseconds, or `default` if none has been set.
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

// A stop token has no state that a panic could leave half changed.
impl core::panic::UnwindSafe for Stop {}
impl core::panic::RefUnwindSafe for Stop {}

/// Fails with [`OsError::STOPPED`] if there is a stop token and it has been requested.
pub(super) fn check(stop: Option<&Stop>) -> Result<(), OsError> {
    match stop {
        Some(stop) if stop.is_requested() => Err(OsError::STOPPED),
        _ => Ok(()),
    }
}
