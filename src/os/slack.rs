//! Timer slack: how long Linux may put a thread's wake-up off, in order to batch timers.

#[cfg(target_os = "linux")]
pub(crate) use linux::{current, lifted_during};

#[cfg(not(target_os = "linux"))]
pub(crate) fn current() -> i64 {
    0
}

#[cfg(not(target_os = "linux"))]
pub(crate) fn lifted_during<T>(_slack: i64, work: impl FnOnce() -> T) -> T {
    work()
}

#[cfg(target_os = "linux")]
mod linux {
    use core::ffi::{c_int, c_long, c_ulong};

    use crate::os::cancel;

    /// libc's wrapper would cut the slack down to an `int`.
    fn prctl(option: c_int, value: c_ulong) -> c_long {
        const UNUSED: c_ulong = 0;
        // SAFETY: both options that are passed take an integer, and affect only this thread.
        unsafe { libc::syscall(libc::SYS_prctl, option, value, UNUSED, UNUSED, UNUSED) }
    }

    /// In nanoseconds; 0 if it cannot be read.
    #[allow(clippy::useless_conversion, reason = "a long may be 32 bits wide")]
    pub(crate) fn current() -> i64 {
        prctl(libc::PR_GET_TIMERSLACK, 0).max(0).into()
    }

    /// Runs `work` with the least slack, and then restores `slack`, the current one. Cancellation
    /// is held off, or clean-up handlers would find the setting changed.
    pub(crate) fn lifted_during<T: Copy>(slack: i64, work: impl FnOnce() -> T + Copy) -> T {
        cancel::disabled_during(|| {
            prctl(libc::PR_SET_TIMERSLACK, 1);
            let outcome = work();
            prctl(libc::PR_SET_TIMERSLACK, slack as c_ulong);
            outcome
        })
    }
}
