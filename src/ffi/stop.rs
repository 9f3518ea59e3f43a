//! The stop (since 1.1)
//!
//! Java's interruption: a flag that ends the waits which are given it.

use core::ffi::c_int;

use super::boundary::{opaque, status, value_or_zero, wait_status};
use super::enum_args::UnitArg;
use crate::error::Error;
use crate::os::OsError;
use crate::wait::Stop;

/// A flag that ends waits. All zero, as from TU_STOP_INIT, is one that has not been requested. It
/// needs no destructor, serves any number of waits in one process, and must not be moved or copied
/// while in use.
#[repr(C)]
pub struct tu_stop {
    pub opaque: [u64; 8],
}

/// Null is no stop.
///
/// # Safety
/// `stop` is null, or was zeroed and has since been changed only by this library.
pub(super) unsafe fn optional_stop<'a>(stop: *const tu_stop) -> Result<Option<&'a Stop>, OsError> {
    const { assert!(size_of::<Stop>() <= size_of::<tu_stop>()) };
    const { assert!(align_of::<Stop>() <= align_of::<tu_stop>()) };
    // SAFETY: as the caller promises, and all zero is a stop.
    unsafe { opaque(stop.cast()) }.or(Err(OsError::INVALID))
}

/// # Safety
/// `stop` is as [`optional_stop`] wants it.
pub(super) unsafe fn required<'a>(stop: *const tu_stop) -> Result<&'a Stop, OsError> {
    // SAFETY: as the caller promises.
    unsafe { optional_stop(stop) }?.ok_or(OsError::INVALID)
}

/// Requests `stop`, which ends every wait on it and stays requested. The caller may hold a waiter's
/// mutex or not, and never waits for it. What it wrote before is visible to whoever sees the stop.
/// Not for a signal handler.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_stop_request(stop: *mut tu_stop) -> c_int {
    // SAFETY: the caller passes null or a stop.
    wait_status(|| unsafe { required(stop) }.map(Stop::request))
}

/// Requests `stop` from a signal handler, ending every wait on it. It is async-signal-safe, and so
/// leaves a condvar wait to end when that next looks.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_stop_request_from_signal(stop: *mut tu_stop) -> c_int {
    // SAFETY: the caller passes null or a stop.
    wait_status(|| unsafe { required(stop) }.map(Stop::request_from_signal))
}

/// Tells whether `stop` has been requested, and not cleared since.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_stop_requested(stop: *const tu_stop) -> bool {
    // SAFETY: the caller passes null or a stop.
    let stop = unsafe { required(stop) };
    value_or_zero(|| stop.map(Stop::is_requested).or(Err(Error::Invalid)))
}

/// Withdraws the request of `stop`, and tells whether there was one, as Java's Thread.interrupted
/// does. Clear a stop once its waits have ended: one still in progress may miss the request, and
/// goes on waiting.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_stop_clear(stop: *mut tu_stop) -> bool {
    // SAFETY: the caller passes null or a stop.
    let stop = unsafe { required(stop) };
    value_or_zero(|| stop.map(Stop::clear).or(Err(Error::Invalid)))
}

/// Sets how often a wait that a request may fail to wake looks at `stop`, in place of the defaults.
/// Longer means fewer idle wake-ups and fewer lost places in a queue; shorter means a sooner stop.
/// Waits in progress take it up when they next look, and it outlasts tu_stop_clear. Whatever it is,
/// a sleep ends at once, and so does a condvar wait if tu_stop_request is called with its mutex
/// held. Since 1.2.
///
/// Errors: EINVAL for less than 1 ms or more than 1 hour.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_stop_set_interval(
    stop: *mut tu_stop,
    interval: i64,
    unit: UnitArg,
) -> c_int {
    // SAFETY: the caller passes null or a stop.
    let stop = unsafe { required(stop) }.or(Err(Error::Invalid));
    status(stop.and_then(|stop| stop.set_interval(interval, unit.get()?)))
}
