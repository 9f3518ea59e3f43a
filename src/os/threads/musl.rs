//! The POSIX path on Linux: musl, and glibc on request.

use core::mem::zeroed;
use core::sync::atomic::{AtomicI32, Ordering};

use libc::{CLOCK_MONOTONIC, CLOCK_REALTIME, clockid_t};

pub(super) use super::imports::{pthread_cond_wait as wait, pthread_join as join};
use super::posix;
pub(super) use super::posix::{
    claim_toward, pthread_cond_timedwait as wait_by, pthread_tryjoin_np as try_join,
};
use super::types::pthread_cond_t;
use crate::os::clock::nanos_until;
use crate::os::timespec::{Timespec, to_timespec};

type Words = [i32; size_of::<pthread_cond_t>() / size_of::<i32>()];

/// The whole wait is one call. Between slices it could miss a notification, and so would have to
/// wake its caller for nothing.
pub(super) unsafe fn expiry(cond: *mut pthread_cond_t, time: i64) -> Timespec {
    // SAFETY: the caller passes an initialised condvar.
    match unsafe { clock_of(cond) } {
        CLOCK_MONOTONIC => to_timespec(time),
        clock => posix::from_now(clock, nanos_until(time)),
    }
}

/// POSIX has no call for this. But new condvars on two clocks differ in just the word that holds
/// it.
unsafe fn clock_of(cond: *mut pthread_cond_t) -> clockid_t {
    let (wall, monotonic) = (new_on(CLOCK_REALTIME), new_on(CLOCK_MONOTONIC));
    let differences = wall
        .iter()
        .zip(monotonic)
        .map(|(wall, monotonic)| wall ^ monotonic);
    let Some((index, flag)) = differences.enumerate().find(|&(_, flag)| flag != 0) else {
        return CLOCK_REALTIME;
    };
    // SAFETY: the word lies within the caller's condvar, and the C library changes it atomically.
    let word =
        unsafe { AtomicI32::from_ptr(cond.cast::<i32>().add(index)) }.load(Ordering::Relaxed);
    match word {
        // There the word is the id, which may be that of any clock.
        _ if cfg!(any(target_env = "musl", target_env = "ohos")) => word,
        _ if word & flag != 0 => CLOCK_MONOTONIC,
        _ => CLOCK_REALTIME,
    }
}

fn new_on(clock: clockid_t) -> Words {
    // SAFETY: both objects are integers only, and are initialised before use and destroyed after.
    unsafe {
        let (mut attributes, mut cond) = (zeroed(), zeroed());
        libc::pthread_condattr_init(&mut attributes);
        libc::pthread_condattr_setclock(&mut attributes, clock);
        libc::pthread_cond_init(&mut cond, &attributes);
        let words = (&raw const cond).cast::<Words>().read();
        libc::pthread_cond_destroy(&mut cond);
        libc::pthread_condattr_destroy(&mut attributes);
        words
    }
}
