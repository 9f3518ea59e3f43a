//! Declaring the calls in which a thread may be cancelled.

/// An `extern` block that a cancellation may unwind out of, which with `"C"` would be undefined.
#[cfg(not(any(windows, target_vendor = "apple")))]
macro_rules! cancellable {
    ($($imports:tt)*) => { unsafe extern "C-unwind" { $($imports)* } };
}

/// Here it ends the thread without running any frame's clean-up, so the library may be built with
/// `panic = "abort"`. With `"C-unwind"`, that would guard each call with an abort.
#[cfg(any(windows, target_vendor = "apple"))]
macro_rules! cancellable {
    ($($imports:tt)*) => {
        #[cfg_attr(windows, link(name = "pthread"))]
        unsafe extern "C" { $($imports)* }
    };
}

pub(super) use cancellable;
