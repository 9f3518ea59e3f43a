//! FreeBSD.

use core::ffi::{c_int, c_ulong, c_void};
use core::ptr;
use core::sync::atomic::AtomicU32;

pub(crate) use super::unix::sleep_toward;
use super::unix::{absolute, woken};
use crate::os::OsError;
use crate::os::clock::Wake;
use crate::os::error::errno_of;
use crate::os::timespec::{Timespec, to_timespec};

const WAIT_UINT_PRIVATE: c_int = 15;
const WAKE_PRIVATE: c_int = 16;
const ABSOLUTE: u32 = 1;

#[repr(C)]
struct UmtxTime {
    time: Timespec,
    flags: u32,
    clock: u32,
}

unsafe extern "C" {
    fn _umtx_op(
        object: *const c_void,
        operation: c_int,
        value: c_ulong,
        size_of_time: usize,
        time: *const UmtxTime,
    ) -> c_int;
}

pub(crate) fn park(word: &AtomicU32, value: u32, wake: Wake) -> Result<(), OsError> {
    let (clock, time) = absolute(wake);
    let end = UmtxTime {
        time: to_timespec(time),
        flags: ABSOLUTE,
        clock: clock as u32,
    };
    let (word, size) = (word.as_ptr().cast(), size_of::<UmtxTime>());
    // SAFETY: the call only reads the word and the time, which are both alive.
    woken(errno_of(unsafe {
        _umtx_op(word, WAIT_UINT_PRIVATE, value.into(), size, &end)
    }))
}

pub(crate) fn unpark_all(word: *const AtomicU32) {
    // SAFETY: the kernel takes the address only as a key.
    unsafe {
        _umtx_op(
            word.cast(),
            WAKE_PRIVATE,
            c_int::MAX as c_ulong,
            0,
            ptr::null(),
        )
    };
}
