//! ThreadSanitizer, in a program that was built with it. It does not see this library's atomics.

// Apple's linker wants even a weak import to be in some library.
#[cfg(target_vendor = "apple")]
use super::weak::absent as weak;
#[cfg(not(target_vendor = "apple"))]
use super::weak::weak;

weak!(fn __tsan_acquire: extern "C" fn(usize));
weak!(fn __tsan_release: extern "C" fn(usize));

pub(crate) fn is_present() -> bool {
    __tsan_acquire().is_some()
}

/// Tells it that all before each [`release`] of `object` has happened.
pub(super) fn acquire<T>(object: &T) {
    if let Some(acquire) = __tsan_acquire() {
        acquire(core::ptr::from_ref(object).addr());
    }
}

pub(super) fn release<T>(object: &T) {
    if let Some(release) = __tsan_release() {
        release(core::ptr::from_ref(object).addr());
    }
}
