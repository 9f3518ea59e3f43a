//! What the sections on waiting share.

use core::ffi::c_int;

use super::boundary::opaque;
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
    // SAFETY: as the caller promises, and all zero is a stop.
    unsafe { opaque(stop.cast()) }.or(Err(OsError::INVALID))
}
