//! The kinds of mutex that need care on glibc: robust ones, and those with a priority ceiling.

use core::ffi::c_int;
use core::sync::atomic::{AtomicI32, Ordering};

use super::imports::{pthread_mutex_timedlock, pthread_mutex_trylock};
use super::types::pthread_mutex_t;
use crate::os::sanitizer;
use crate::os::timespec::to_timespec;

// No call tells a mutex's kind, so it is read from the mutex, taken as an array of `int`. glibc
// cannot move these fields, since static initialisers compile them into programs. Were one misread,
// that would only choose the other of two valid calls.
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

/// Whether the timed calls are of no use. When they time out on a mutex with a ceiling, they leave
/// the thread's priority raised. And ThreadSanitizer learns of a dead owner only from `trylock`.
pub(super) unsafe fn must_be_tried(mutex: *mut pthread_mutex_t) -> bool {
    // SAFETY: the caller passes an initialised mutex.
    let (kind, owner) = unsafe { (word(mutex, KIND), word(mutex, OWNER)) };
    kind & PRIORITY_CEILING != 0
        || sanitizer::is_present() && kind & ROBUST != 0 && owner != NOT_RECOVERABLE
}

pub(super) unsafe fn try_lock(mutex: *mut pthread_mutex_t) -> c_int {
    // SAFETY: the caller passes an initialised mutex.
    unsafe {
        match word(mutex, KIND) & ROBUST {
            0 => pthread_mutex_trylock(mutex),
            _ => try_robust(mutex),
        }
    }
}

/// When `trylock` gives `ENOTRECOVERABLE` it leaves the mutex locked, and the next to come hangs.
#[cold]
unsafe fn try_robust(mutex: *mut pthread_mutex_t) -> c_int {
    // SAFETY: the caller passes an initialised mutex.
    unsafe {
        if must_be_tried(mutex) {
            return pthread_mutex_trylock(mutex);
        }
        match pthread_mutex_timedlock(mutex, &to_timespec(0)) {
            libc::ETIMEDOUT => libc::EBUSY,
            status => status,
        }
    }
}
