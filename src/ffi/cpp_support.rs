//! For timeunit.hpp alone (since 1.2)
//!
//! With these, a C++ wait that is not on a pthread object keeps the promises of the stop.

use core::ffi::{c_int, c_void};

use super::boundary::{opaque, wait_status};
use super::stop::{required, tu_stop};
use crate::os::OsError;
use crate::os::latch::{Waiter, Waker};

/// Room for one entry in a stop's list of waiters.
#[repr(C)]
pub struct tu_internal_waiter {
    pub opaque: [u64; 8],
}

struct Entry {
    callback: Callback,
    waiter: Waiter<'static>,
}

struct Callback(unsafe extern "C" fn(*mut c_void), *mut c_void);

// SAFETY: whoever lists a function lets any thread call it.
unsafe impl Sync for Callback {}

impl Waker for Callback {
    fn wake(&self) {
        // SAFETY: the function may be called with its argument while it is listed.
        unsafe { self.0(self.1) }
    }
}

/// Gives the interval of `stop` in nanoseconds, or `otherwise` if it is null or has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn tu_internal_stop_interval(stop: *const tu_stop, otherwise: i64) -> i64 {
    // SAFETY: the caller passes null or a stop.
    unsafe { required(stop) }.map_or(otherwise, |stop| stop.interval_or(otherwise))
}

/// Makes tu_stop_request call `wake(argument)`, which must not use the stop, until `waiter` is
/// unlisted. The stop shows as requested only after that call.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_internal_stop_list(
    stop: *mut tu_stop,
    waiter: *mut tu_internal_waiter,
    wake: Option<unsafe extern "C" fn(argument: *mut c_void)>,
    argument: *mut c_void,
) -> c_int {
    const { assert!(size_of::<Entry>() <= size_of::<tu_internal_waiter>()) };
    let entry = waiter.cast::<Entry>();
    wait_status(|| {
        let is_usable = !entry.is_null() && entry.is_aligned();
        let wake = wake.filter(|_| is_usable).ok_or(OsError::INVALID)?;
        // SAFETY: the caller passes null or a stop, and keeps the entry in place until unlisted.
        unsafe {
            let stop = required(stop)?;
            (&raw mut (*entry).callback).write(Callback(wake, argument));
            (&raw mut (*entry).waiter).write(Waiter::new(&(*entry).callback));
            stop.latch.list(&(*entry).waiter);
        }
        Ok(())
    })
}

/// Takes a waiter off the list that tu_internal_stop_list put it on.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn tu_internal_stop_unlist(
    stop: *mut tu_stop,
    waiter: *mut tu_internal_waiter,
) -> c_int {
    wait_status(|| {
        // SAFETY: the caller passes null, or a stop and an entry that is on its list.
        unsafe {
            let entry = opaque(waiter.cast::<Entry>()).ok().flatten();
            required(stop)?
                .latch
                .unlist(&entry.ok_or(OsError::INVALID)?.waiter);
        }
        Ok(())
    })
}
