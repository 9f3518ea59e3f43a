//! Linux and Android.

use core::ffi::c_int;
use core::ptr;
use core::sync::atomic::AtomicU32;

pub(crate) use super::unix::sleep_toward;
use super::unix::{absolute, woken};
use crate::os::OsError;
use crate::os::clock::{SECOND, Wake};
use crate::os::error::errno_of;

/// The kernel's `long`, which is not always the C library's.
#[cfg(any(
    target_pointer_width = "64",
    target_arch = "x86_64",
    target_arch = "riscv32"
))]
type Long = i64;
#[cfg(not(any(
    target_pointer_width = "64",
    target_arch = "x86_64",
    target_arch = "riscv32"
)))]
type Long = i32;

#[cfg(not(target_arch = "riscv32"))]
use libc::SYS_futex as FUTEX;
/// It has only the call for 64-bit time.
#[cfg(target_arch = "riscv32")]
const FUTEX: core::ffi::c_long = 422;

pub(crate) fn park(word: &AtomicU32, value: u32, wake: Wake) -> Result<(), OsError> {
    const ANY_WAKER: u32 = u32::MAX;
    let (clock, time) = absolute(wake);
    let on_clock = match clock {
        libc::CLOCK_REALTIME => libc::FUTEX_CLOCK_REALTIME,
        _ => 0,
    };
    let operation = libc::FUTEX_WAIT_BITSET | libc::FUTEX_PRIVATE_FLAG | on_clock;
    let end = [time.max(0) / SECOND, time.max(0) % SECOND].map(|field| field as Long);
    let unused = ptr::null::<u32>();
    // SAFETY: the call only reads the word and the time, which are both alive.
    let result = unsafe {
        libc::syscall(
            FUTEX,
            word.as_ptr(),
            operation,
            value,
            &raw const end,
            unused,
            ANY_WAKER,
        )
    };
    woken(errno_of(result as c_int))
}

pub(crate) fn unpark_all(word: *const AtomicU32) {
    let operation = libc::FUTEX_WAKE | libc::FUTEX_PRIVATE_FLAG;
    // SAFETY: the kernel takes the address only as a key.
    unsafe { libc::syscall(FUTEX, word, operation, c_int::MAX) };
}
