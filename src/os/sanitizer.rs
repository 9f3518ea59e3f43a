//! Support for programs that are built with ThreadSanitizer.
//!
//! This library is not instrumented, so ThreadSanitizer does not see its atomic operations, and
//! would report false races. `release` and `acquire` tell it which accesses are ordered.

// Apple's linker refuses a weak import that no library defines.
#[cfg(target_vendor = "apple")]
use super::weak::absent as weak;
#[cfg(not(target_vendor = "apple"))]
use super::weak::weak;

weak!(fn __tsan_acquire: extern "C" fn(usize));
weak!(fn __tsan_release: extern "C" fn(usize));

pub(crate) fn is_present() -> bool {
    __tsan_acquire().is_some()
}

/// Records that everything before an earlier [`release`] of `object` happened before this call.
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
