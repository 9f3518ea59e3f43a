//! macOS, where only a condvar takes a timeout.

use core::ffi::c_int;

pub(super) use super::imports::{pthread_cond_wait as wait, pthread_join as join};
use super::types::{Joined, Object, pthread_cond_t, pthread_mutex_t, pthread_t};
use crate::os::clock::nanos_until;
use crate::os::timespec::{Timespec, to_timespec};

crate::os::imports::cancellable! {
    #[link_name = "pthread_cond_timedwait_relative_np"]
    pub(super) fn wait_by(
        cond: *mut pthread_cond_t,
        mutex: *mut pthread_mutex_t,
        length: *const Timespec,
    ) -> c_int;
}

/// `pthread_kill` reports a thread gone before its destructors have run, so it cannot stand in.
pub(super) unsafe fn try_join(_: pthread_t, _: Joined) -> c_int {
    libc::EBUSY
}

pub(super) unsafe fn claim_toward(_: Object, _: i64) -> Option<c_int> {
    None
}

/// With a length of zero, the call would keep the mutex.
pub(super) unsafe fn expiry(_: *mut pthread_cond_t, time: i64) -> Timespec {
    to_timespec(nanos_until(time).max(1))
}
