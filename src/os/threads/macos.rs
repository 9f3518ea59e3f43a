//! macOS, where only a condvar takes a timeout.

use core::ffi::{c_int, c_void};

use super::imports::pthread_self;
pub(super) use super::imports::{pthread_cond_wait as wait, pthread_join as join};
use super::types::{Joined, Object, pthread_cond_t, pthread_mutex_t, pthread_t};
use crate::os::clock::{nanos_until, to_nanos, wall_now};
use crate::os::errno;
use crate::os::timespec::{Timespec, to_timespec};

const PROC_PIDTHREADID64INFO: c_int = 15;
/// The size of a `struct proc_threadinfo`, of which nothing is read.
type ThreadInfo = [u64; 14];

unsafe extern "C" {
    fn pthread_threadid_np(thread: pthread_t, id: &mut u64) -> c_int;
    fn proc_pidinfo(pid: c_int, flavor: c_int, id: u64, info: *mut c_void, size: c_int) -> c_int;
    safe fn getpid() -> c_int;
}

crate::os::imports::cancellable! {
    // Its relative form is no cancellation point. This one turns the time into a length at once.
    #[link_name = "pthread_cond_timedwait"]
    pub(super) fn wait_by(
        cond: *mut pthread_cond_t,
        mutex: *mut pthread_mutex_t,
        end: *const Timespec,
    ) -> c_int;
}

/// Whether the kernel still has the thread, which it has until after the destructors have run.
/// `pthread_kill` reports a thread gone before them.
unsafe fn is_running(thread: pthread_t) -> Result<bool, c_int> {
    let (mut id, mut info) = (0, ThreadInfo::default());
    let (info, size) = (info.as_mut_ptr().cast(), size_of::<ThreadInfo>() as c_int);
    // SAFETY: the caller passes a thread that has not been joined, which keeps its id until it is.
    match unsafe { pthread_threadid_np(thread, &mut id) } {
        0 => {}
        status => return Err(status),
    }
    errno::set(0);
    // SAFETY: the buffer has that size.
    if unsafe { proc_pidinfo(getpid(), PROC_PIDTHREADID64INFO, id, info, size) } > 0 {
        return Ok(true);
    }
    match errno::get() {
        libc::ESRCH => Ok(false),
        libc::EPERM | libc::EACCES => Err(libc::EPERM),
        _ => Err(libc::ENOTSUP),
    }
}

pub(super) unsafe fn try_join(thread: pthread_t, result: Joined) -> c_int {
    // SAFETY: the caller passes a joinable thread.
    unsafe {
        match is_running(thread) {
            Ok(true) => libc::EBUSY,
            // A sandbox that hid every thread would otherwise send us into a join with no timeout.
            Ok(false) if is_running(pthread_self()) != Ok(true) => libc::ENOTSUP,
            Ok(false) => join(thread, result),
            Err(status) => status,
        }
    }
}

pub(super) unsafe fn claim_toward(_: Object, _: i64) -> Option<c_int> {
    None
}

pub(super) unsafe fn expiry(_: *mut pthread_cond_t, time: i64) -> Timespec {
    let length = nanos_until(time);
    to_timespec(to_nanos(wall_now()).saturating_add(length))
}
