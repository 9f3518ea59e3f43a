//! What the exports that join, lock or acquire share.

use core::ffi::{c_int, c_void};
use core::ptr;

use super::deadlines::tu_deadline;
use super::enum_args::UnitArg;
use super::stop::{optional_stop, tu_stop};
use crate::os::OsError;
use crate::os::threads::{Claim, pthread_t};
use crate::wait::claim::{self, Limit};

/// What ends a wait that does not succeed: a limit, unless its unit was bad, and a stop.
#[derive(Clone, Copy)]
pub(super) struct End(Option<Limit>, *const tu_stop);

pub(super) fn after(timeout: i64, unit: UnitArg) -> End {
    End(
        unit.get().ok().map(|unit| Limit::After(timeout, unit)),
        ptr::null(),
    )
}

pub(super) fn until(deadline: tu_deadline, stop: *const tu_stop) -> End {
    End(Some(Limit::At(deadline.get())), stop)
}

/// # Safety
/// The stop is as [`optional_stop`] wants it.
// Inlined down to the try, each export knows its kind of object. A free lock is a fifth slower else.
#[inline(always)]
pub(super) unsafe fn take(claim: Result<Claim, OsError>, End(limit, stop): End) -> c_int {
    // SAFETY: as the caller promises.
    let (Ok(claim), Some(limit), Ok(stop)) = (claim, limit, unsafe { optional_stop(stop) }) else {
        return OsError::INVALID.code();
    };
    claim::take(claim, limit, stop)
        .err()
        .map_or(0, OsError::code)
}

/// # Safety
/// Also, `thread` is zero or joinable, and `result` is null or writable.
pub(super) unsafe fn join(thread: pthread_t, result: *mut *mut c_void, end: End) -> c_int {
    let mut value = ptr::null_mut();
    // SAFETY: as the caller promises, and `value` outlives the claim.
    let status = unsafe { take(Claim::join(thread, &raw mut value), end) };
    if status == 0 && !result.is_null() {
        // SAFETY: as the caller promises.
        unsafe { result.write_unaligned(value) };
    }
    status
}
