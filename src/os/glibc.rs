//! Timed calls that name their clock, from glibc 2.31 on.

use std::ffi::{c_int, c_void};

use libc::{CLOCK_MONOTONIC, clockid_t, pthread_cond_t, pthread_mutex_t, pthread_t, timespec};

use super::clock::to_timespec;
use super::errno::check;
use super::handles::joined;
pub(crate) use super::posix::sleep_toward;
pub(super) use super::posix::try_join;
use super::{Condvar, Mutex, OsError, Thread, posix};

unsafe extern "C-unwind" {
    fn pthread_clockjoin_np(
        thread: pthread_t,
        result: *mut *mut c_void,
        clock: clockid_t,
        time: *const timespec,
    ) -> c_int;
    fn pthread_cond_clockwait(
        cond: *mut pthread_cond_t,
        mutex: *mut pthread_mutex_t,
        clock: clockid_t,
        time: *const timespec,
    ) -> c_int;
    fn pthread_mutex_clocklock(
        mutex: *mut pthread_mutex_t,
        clock: clockid_t,
        time: *const timespec,
    ) -> c_int;
}

pub(super) fn join_toward(thread: Thread, time: i64) -> Result<*mut c_void, OsError> {
    if under_thread_sanitizer() {
        return posix::join_toward(thread, time);
    }
    let end = to_timespec(time);
    // SAFETY: the handle is joinable, `result` is writable and `end` is a live timespec.
    joined(|result| unsafe { pthread_clockjoin_np(thread.0, result, CLOCK_MONOTONIC, &end) })
}

pub(super) fn lock_toward(mutex: Mutex, time: i64) -> Result<(), OsError> {
    if under_thread_sanitizer() {
        return posix::lock_toward(mutex, time);
    }
    let end = to_timespec(time);
    // SAFETY: the handle is an initialised mutex and `end` is a live timespec.
    match check(unsafe { pthread_mutex_clocklock(mutex.0, CLOCK_MONOTONIC, &end) }) {
        // Before Linux 5.14 and glibc 2.35, a priority-inheriting mutex takes only the wall clock.
        Err(OsError::INVALID) => posix::lock_toward(mutex, time),
        outcome => outcome,
    }
}

pub(super) fn wait_toward(cond: Condvar, mutex: Mutex, time: i64) -> Result<(), OsError> {
    let end = to_timespec(time);
    // SAFETY: the handles are initialised and belong together, and `end` is a live timespec.
    check(unsafe { pthread_cond_clockwait(cond.0, mutex.0, CLOCK_MONOTONIC, &end) })
}

// Stable Rust has no weak imports, and dlsym may allocate.
std::arch::global_asm!(
    ".weak __tsan_init",
    ".pushsection .data.rel.ro.timeunit_tsan_init, \"aw\"",
    ".balign 8",
    ".globl timeunit_tsan_init",
    ".hidden timeunit_tsan_init",
    "timeunit_tsan_init: .dc.a __tsan_init",
    ".popsection",
);

/// ThreadSanitizer may not know the clock-taking join and lock, and then reports false races.
fn under_thread_sanitizer() -> bool {
    unsafe extern "C" {
        /// The address of the sanitizer's entry point, or zero. The loader sets it, once.
        safe static timeunit_tsan_init: usize;
    }
    timeunit_tsan_init != 0
}
