//! Code shared by the exports that join a thread, take a lock or decrement a semaphore.

use core::ffi::{c_int, c_void};
use core::ptr;

use super::deadlines::tu_deadline;
use super::enum_args::UnitArg;
use super::stop::{optional_stop, tu_stop};
use crate::os::OsError;
use crate::os::threads::{Acquirable, pthread_t};
use crate::wait::acquire::TimeLimit;

/// When a wait gives up: at its time limit, which is `None` if the caller passed a bad unit, or
/// when its stop token is requested.
#[derive(Clone, Copy)]
pub(super) struct GiveUp(Option<TimeLimit>, *const tu_stop);

pub(super) fn after(timeout: i64, unit: UnitArg) -> GiveUp {
    let limit = unit.get().map(|unit| TimeLimit::Timeout(timeout, unit));
    GiveUp(limit.ok(), ptr::null())
}

pub(super) fn until(deadline: tu_deadline, stop: *const tu_stop) -> GiveUp {
    GiveUp(Some(TimeLimit::Deadline(deadline.get())), stop)
}

/// # Safety
/// The stop token meets the requirements of [`optional_stop`].
// Everything from here down to the first try is inlined, so that each export is compiled for its
// own kind of object. Without that, taking a free lock is a fifth slower.
#[inline(always)]
pub(super) unsafe fn acquire(object: Result<Acquirable, OsError>, give_up: GiveUp) -> c_int {
    let GiveUp(limit, stop) = give_up;
    // SAFETY: as the caller promises.
    let (Ok(object), Some(limit), Ok(stop)) = (object, limit, unsafe { optional_stop(stop) })
    else {
        return OsError::INVALID.code();
    };
    crate::wait::acquire::acquire(object, limit, stop)
        .err()
        .map_or(0, OsError::code)
}

/// # Safety
/// As for [`acquire`]. In addition, `thread` is zero or joinable, and `result` is null or writable.
pub(super) unsafe fn join(thread: pthread_t, result: *mut *mut c_void, give_up: GiveUp) -> c_int {
    let mut value = ptr::null_mut();
    // SAFETY: as the caller promises, and `value` outlives the call.
    let status = unsafe { acquire(Acquirable::thread(thread, &raw mut value), give_up) };
    if status == 0 && !result.is_null() {
        // SAFETY: as the caller promises.
        unsafe { result.write_unaligned(value) };
    }
    status
}
