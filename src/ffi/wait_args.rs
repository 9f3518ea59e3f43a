//! What the sections on waiting share.

use core::ffi::c_int;

use super::stopping::tu_stop;
use crate::os::{OsError, errno};
use crate::wait::Stop;

/// Gives the status of a wait, and undoes what the system calls did to `errno`.
#[inline(always)]
pub(super) fn status(wait: impl FnOnce() -> Result<(), OsError> + Copy) -> c_int {
    errno::kept_during(wait).err().map_or(0, OsError::code)
}

/// Null is no stop.
///
/// # Safety
/// `stop` is null, or was zeroed and has since been changed only by this library.
#[inline(always)]
pub(super) unsafe fn optional_stop<'a>(stop: *const tu_stop) -> Result<Option<&'a Stop>, OsError> {
    const { assert!(size_of::<Stop>() <= size_of::<tu_stop>()) };
    const { assert!(align_of::<Stop>() <= align_of::<tu_stop>()) };
    let stop = stop.cast::<Stop>();
    if !stop.is_aligned() {
        return Err(OsError::INVALID);
    }
    // SAFETY: as the caller promises, and all zero is a stop.
    Ok(unsafe { stop.as_ref() })
}

#[cfg(pthreads)]
pub(super) use claims::{join, take, timeout, until};

#[cfg(pthreads)]
mod claims {
    use core::ffi::{c_int, c_void};
    use core::ptr;

    use super::{OsError, optional_stop, tu_stop};
    use crate::ffi::deadlines::tu_deadline;
    use crate::ffi::enum_args::UnitArg;
    use crate::os::threads::{Claim, pthread_t};
    use crate::wait::claim::{self, Limit};

    /// What ends a wait that does not succeed: a limit, unless its unit was bad, and a stop.
    #[derive(Clone, Copy)]
    pub(in crate::ffi) struct End(Option<Limit>, *const tu_stop);

    #[inline(always)]
    pub(in crate::ffi) fn timeout(timeout: i64, unit: UnitArg) -> End {
        End(
            unit.get().ok().map(|unit| Limit::After(timeout, unit)),
            ptr::null(),
        )
    }

    #[inline(always)]
    pub(in crate::ffi) fn until(deadline: tu_deadline, stop: *const tu_stop) -> End {
        End(Some(Limit::At(deadline.get())), stop)
    }

    /// # Safety
    /// The stop is as [`optional_stop`] wants it.
    #[inline(always)]
    pub(in crate::ffi) unsafe fn take(
        claim: Result<Claim, OsError>,
        End(limit, stop): End,
    ) -> c_int {
        // SAFETY: as the caller promises.
        let (Ok(claim), Some(limit), Ok(stop)) = (claim, limit, unsafe { optional_stop(stop) })
        else {
            return OsError::INVALID.code();
        };
        claim::take(claim, limit, stop)
            .err()
            .map_or(0, OsError::code)
    }

    /// # Safety
    /// Also, `thread` is zero or joinable, and `result` is null or writable.
    #[inline(never)]
    pub(in crate::ffi) unsafe fn join(
        thread: pthread_t,
        result: *mut *mut c_void,
        end: End,
    ) -> c_int {
        let mut value = ptr::null_mut();
        // SAFETY: as the caller promises, and `value` outlives the claim.
        let status = unsafe { take(Claim::join(thread, &raw mut value), end) };
        if status == 0 && !result.is_null() {
            // SAFETY: as the caller promises.
            unsafe { result.write_unaligned(value) };
        }
        status
    }
}
