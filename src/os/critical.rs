//! Short sections of code that a thread must not leave halfway.

use super::cancel;

/// Runs `work` so that neither a cancellation nor a signal handler can interrupt it. Otherwise a
/// handler that blocks, or that calls `siglongjmp`, would leave other threads waiting for `work` to
/// finish. This function is async-signal-safe.
pub(super) fn section<T: Copy>(work: impl FnOnce() -> T + Copy) -> T {
    with_signals_blocked(|| cancel::prevented_during(work))
}

#[cfg(unix)]
fn with_signals_blocked<T: Copy>(work: impl FnOnce() -> T + Copy) -> T {
    use libc::{SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP};

    // SAFETY: a signal set holds only integers, and each call is given sets that are alive.
    let previous = unsafe {
        let (mut blocked, mut previous) = core::mem::zeroed();
        libc::sigfillset(&mut blocked);
        // The thread raises these itself. If it raised one while blocked, the process would end.
        for &fault in &[SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP] {
            libc::sigdelset(&mut blocked, fault);
        }
        // If a sandbox refuses this call, `work` runs with signals unblocked.
        (libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut previous) == 0).then_some(previous)
    };
    let outcome = work();
    if let Some(previous) = &previous {
        // SAFETY: the set is alive.
        let restore =
            || unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, previous, core::ptr::null_mut()) };
        while restore() == libc::EINTR {}
    }
    outcome
}

/// Windows runs a Ctrl-C handler on a thread of its own, so no handler interrupts this thread.
#[cfg(windows)]
fn with_signals_blocked<T: Copy>(work: impl FnOnce() -> T + Copy) -> T {
    work()
}
