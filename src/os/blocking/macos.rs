//! macOS, where every timeout is relative.

use core::ffi::c_int;
use core::sync::atomic::AtomicU32;

use crate::os::clock::{SECOND, Wake, nanos_until, now};
use crate::os::error::{check, errno_of};
use crate::os::timespec::{Timespec, to_timespec};
use crate::os::weak::weak;
use crate::os::{OsError, cancel};

const NO_FLAGS: u32 = 0;
const MACH_ABSOLUTE_TIME: u32 = 32;
/// How often a parked thread looks at its word before macOS 14.4, which brought these two calls.
const POLL: i64 = SECOND / 100;

weak!(fn os_sync_wait_on_address_with_timeout: extern "C" fn(&AtomicU32, u64, usize, u32, u32, u64) -> c_int);
weak!(fn os_sync_wake_by_address_all: extern "C" fn(*const AtomicU32, usize, u32) -> c_int);

crate::os::imports::cancellable! {
    safe fn nanosleep(length: &Timespec, left: Option<&mut Timespec>) -> c_int;
}

/// The length of one call. Not zero, which may be refused; and not long, since the kernel's
/// timeouts stand still while the machine sleeps, and the monotonic clock does not.
fn next_call(wake: Wake) -> i64 {
    nanos_until(wake.on_monotonic_clock()).clamp(1, 60 * SECOND)
}

pub(crate) fn sleep_toward(wake: Wake) -> Result<(), OsError> {
    check(errno_of(nanosleep(&to_timespec(next_call(wake)), None)))
}

pub(crate) fn pause_toward(time: i64) {
    // The callers read the clock again, whatever happened.
    let _ = cancel::disabled_during(|| sleep_toward(Wake::Monotonic(time)));
}

pub(crate) fn park(word: &AtomicU32, value: u32, wake: Wake) -> Result<(), OsError> {
    let poll = || pause_toward(now() + next_call(wake).min(POLL));
    let Some(wait) = os_sync_wait_on_address_with_timeout() else {
        poll();
        return Ok(());
    };
    let (size, length) = (size_of::<u32>(), next_call(wake).unsigned_abs());
    match errno_of(wait(
        word,
        value.into(),
        size,
        NO_FLAGS,
        MACH_ABSOLUTE_TIME,
        length,
    )) {
        libc::EINTR | libc::ETIMEDOUT => {}
        // The kernel was short of memory, or the word's page was not in it.
        libc::EFAULT | libc::ENOMEM => poll(),
        status => check(status)?,
    }
    Ok(())
}

pub(crate) fn unpark_all(word: *const AtomicU32) {
    if let Some(wake) = os_sync_wake_by_address_all() {
        wake(word, size_of::<u32>(), NO_FLAGS);
    }
}
