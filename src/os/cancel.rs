//! `pthread_cancel`, from the side of the thread that it is aimed at.

unsafe extern "C-unwind" {
    safe fn pthread_testcancel();
}

/// Acts on a pending request, for the paths that make no blocking call.
pub(crate) fn cancellation_point() {
    pthread_testcancel();
}

/// Keeps any request pending while `work` runs.
#[cfg(not(target_os = "freebsd"))]
pub(super) fn disabled_during<T: Copy>(work: impl FnOnce() -> T + Copy) -> T {
    use std::ffi::c_int;

    const PTHREAD_CANCEL_DISABLE: c_int = if cfg!(target_os = "macos") { 0 } else { 1 };
    unsafe extern "C-unwind" {
        safe fn pthread_setcancelstate(state: c_int, previous: &mut c_int) -> c_int;
    }

    let mut previous = 0;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &mut previous);
    let outcome = work();
    pthread_setcancelstate(previous, &mut 0);
    outcome
}
