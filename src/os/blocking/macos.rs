//! macOS, where every timeout is relative.

use core::ffi::c_int;
use core::sync::atomic::AtomicU32;

use crate::os::OsError;
use crate::os::clock::{SECOND, Wake, nanos_until};
use crate::os::error::{check, errno_of};
use crate::os::timespec::{Timespec, to_timespec};

const COMPARE_AND_WAIT: u32 = 1;
const WAKE_ALL: u32 = 0x100;
const NEGATED_ERRORS: u32 = 0x0100_0000;

// What libc++ parks with. The public calls are as new as macOS 14.4.
unsafe extern "C" {
    safe fn __ulock_wait(operation: u32, word: &AtomicU32, value: u64, micros: u32) -> c_int;
    safe fn __ulock_wake(operation: u32, word: *const AtomicU32, value: u64) -> c_int;
}

/// The length of one sleep. Not zero, which may mean no timeout; and not long, since the kernel's
/// timeouts stand still while the machine sleeps, and the monotonic clock does not.
pub(super) fn next_call(wake: Wake) -> i64 {
    nanos_until(wake.on_monotonic_clock()).clamp(1, 60 * SECOND)
}

pub(crate) fn park(word: &AtomicU32, value: u32, wake: Wake) -> Result<(), OsError> {
    let micros = next_call(wake).unsigned_abs().div_ceil(1000) as u32;
    let result = __ulock_wait(
        COMPARE_AND_WAIT | NEGATED_ERRORS,
        word,
        value.into(),
        micros,
    );
    match -result.min(0) {
        libc::EINTR | libc::ETIMEDOUT => Ok(()),
        status => check(status),
    }
}

pub(crate) fn unpark_all(word: *const AtomicU32) {
    __ulock_wake(COMPARE_AND_WAIT | WAKE_ALL | NEGATED_ERRORS, word, 0);
}

pub(crate) fn pause_toward(time: i64) {
    let _ = park(&AtomicU32::new(0), 0, Wake::Monotonic(time));
}

pub(crate) fn sleep_toward(wake: Wake) -> Result<(), OsError> {
    crate::os::imports::cancellable! {
        safe fn nanosleep(length: &Timespec, left: Option<&mut Timespec>) -> c_int;
    }
    check(errno_of(nanosleep(&to_timespec(next_call(wake)), None)))
}
