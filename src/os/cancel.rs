//! `pthread_cancel`, from the side of the thread that it is aimed at.

#[cfg(all(pthreads, not(target_os = "android")))]
super::imports::cancellable! {
    safe fn pthread_testcancel();
    safe fn pthread_setcancelstate(state: i32, previous: &mut i32) -> i32;
}

/// Acts on a pending request, for the paths that make no blocking call.
#[cfg(clocks)]
pub(crate) fn point() {
    #[cfg(all(pthreads, not(target_os = "android")))]
    pthread_testcancel();
}

/// Keeps any request pending while `work` runs.
#[cfg(all(pthreads, not(target_os = "android")))]
pub(crate) fn disabled_during<T: Copy>(work: impl FnOnce() -> T + Copy) -> T {
    const DISABLE: i32 = !cfg!(any(target_os = "macos", windows)) as i32;
    let mut previous = 0;
    pthread_setcancelstate(DISABLE, &mut previous);
    let outcome = work();
    pthread_setcancelstate(previous, &mut 0);
    outcome
}

/// Bionic has no cancellation, and on the other systems here nothing is known of it.
#[cfg(any(target_os = "android", all(unix, not(pthreads))))]
pub(crate) fn disabled_during<T: Copy>(work: impl FnOnce() -> T + Copy) -> T {
    work()
}
