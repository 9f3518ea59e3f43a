//! Workarounds for glibc's robust mutexes, and for its mutexes with a priority ceiling.

use core::ffi::c_int;
use core::sync::atomic::{AtomicI32, Ordering};

use super::imports::{pthread_mutex_timedlock, pthread_mutex_trylock};
use super::types::pthread_mutex_t;
use crate::os::timespec::to_timespec;
use crate::os::{errno, sanitizer};

// No function returns the kind of a mutex, so this file reads it from the mutex, as an array of
// `int`. glibc cannot move these fields, because static initialisers compile them into programs. A
// wrong reading would do no harm: it only chooses between two valid calls.
const OWNER: usize = 2;
const KIND: usize = if size_of::<pthread_mutex_t>() > 24 {
    4
} else {
    3
};
const ROBUST: i32 = 16;
const PRIORITY_CEILING: i32 = 64;
const NOT_RECOVERABLE: i32 = i32::MAX - 1;

unsafe fn word(mutex: *mut pthread_mutex_t, index: usize) -> i32 {
    // SAFETY: the caller passes a mutex, which has at least six aligned words.
    unsafe { AtomicI32::from_ptr(mutex.cast::<i32>().add(index)) }.load(Ordering::Relaxed)
}

/// Returns whether the mutex must be polled with `trylock`, because a timed lock would do harm.
///
/// A timed lock that times out on a mutex with a ceiling leaves the thread's priority raised. And
/// ThreadSanitizer learns that the owner of a robust mutex has died only from `trylock`.
pub(super) unsafe fn must_be_polled(mutex: *mut pthread_mutex_t) -> bool {
    // SAFETY: the caller passes an initialised mutex.
    let (kind, owner) = unsafe { (word(mutex, KIND), word(mutex, OWNER)) };
    kind & PRIORITY_CEILING != 0
        || sanitizer::is_present() && kind & ROBUST != 0 && owner != NOT_RECOVERABLE
}

pub(super) unsafe fn try_lock(mutex: *mut pthread_mutex_t) -> c_int {
    // SAFETY: the caller passes an initialised mutex.
    unsafe {
        match word(mutex, KIND) & (ROBUST | PRIORITY_CEILING) {
            0 => pthread_mutex_trylock(mutex),
            _ => try_lock_special(mutex),
        }
    }
}

#[cold]
unsafe fn try_lock_special(mutex: *mut pthread_mutex_t) -> c_int {
    // SAFETY: the caller passes an initialised mutex.
    unsafe {
        if must_be_polled(mutex) {
            // For a ceiling, glibc changes the thread's priority, which sets errno if it fails.
            return errno::preserved_during(|| pthread_mutex_trylock(mutex));
        }
        // When `trylock` fails with ENOTRECOVERABLE, it leaves the mutex locked, and the next thread
        // to lock it hangs. A timed lock with a time in the past does not have that bug.
        match pthread_mutex_timedlock(mutex, &to_timespec(0)) {
            libc::ETIMEDOUT => libc::EBUSY,
            status => status,
        }
    }
}
