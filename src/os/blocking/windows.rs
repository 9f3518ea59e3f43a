//! Windows, with either C library.

use core::ffi::c_void;
use core::ptr;
use core::sync::atomic::AtomicU32;

use crate::os::clock::{SECOND, TICK, Wake, nanos_until, now};
use crate::os::{OsError, cancel};

pub(crate) type Handle = *mut c_void;

const HIGH_RESOLUTION: u32 = 2;
const TIMER_ACCESS: u32 = 0x0010_0002;
const WAIT_TIMEOUT: u32 = 258;

#[link(name = "kernel32")]
unsafe extern "system" {
    fn CreateWaitableTimerExW(security: usize, name: usize, flags: u32, access: u32) -> Handle;
    fn SetWaitableTimer(
        timer: Handle,
        due: &i64,
        period: i32,
        call: usize,
        data: usize,
        resume: i32,
    ) -> i32;
    fn WaitForMultipleObjects(count: u32, handles: *const Handle, all: i32, millis: u32) -> u32;
    fn ResetEvent(event: Handle) -> i32;
    pub(crate) fn CloseHandle(handle: Handle) -> i32;
}

#[link(name = "synchronization")]
unsafe extern "system" {
    fn WaitOnAddress(word: &AtomicU32, value: &u32, size: usize, millis: u32) -> i32;
    safe fn WakeByAddressAll(word: *const AtomicU32);
}

/// Rounded up, and short of the number that means forever.
pub(crate) fn millis_until(time: i64) -> u32 {
    let millis = nanos_until(time).unsigned_abs().div_ceil(1_000_000);
    millis.min(u64::from(u32::MAX - 1)) as u32
}

pub(crate) fn park(word: &AtomicU32, value: u32, wake: Wake) -> Result<(), OsError> {
    let millis = millis_until(wake.on_monotonic_clock());
    // SAFETY: both sides have the size that is given. It fails only by timing out.
    unsafe { WaitOnAddress(word, &value, size_of::<u32>(), millis) };
    Ok(())
}

pub(crate) fn unpark_all(word: *const AtomicU32) {
    WakeByAddressAll(word);
}

pub(crate) fn sleep_toward(wake: Wake) -> Result<(), OsError> {
    sleep_on_timer(wake.on_monotonic_clock(), cancellation_event());
    cancel::point();
    Ok(())
}

#[cfg(pthreads)]
pub(crate) fn pause_toward(time: i64) {
    sleep_on_timer(time, ptr::null_mut());
}

/// What `pthread_cancel` signals for this thread, or null.
pub(crate) fn cancellation_event() -> Handle {
    #[cfg(pthreads)]
    unsafe extern "C" {
        safe fn pthread_getevent() -> Handle;
    }
    #[cfg(pthreads)]
    return pthread_getevent();
    #[cfg(not(pthreads))]
    ptr::null_mut()
}

/// Tells whether `object` was signalled before `event` was, or the time ran out.
///
/// # Safety
/// `object` is open, and `event` is null or open.
pub(crate) unsafe fn await_object(
    object: Handle,
    event: Handle,
    millis: u32,
) -> Result<bool, OsError> {
    let count = 1 + u32::from(!event.is_null());
    // SAFETY: the handles that are counted are open.
    match unsafe { WaitForMultipleObjects(count, [object, event].as_ptr(), 0, millis) } {
        0 => Ok(true),
        1 => {
            // SAFETY: the event is open. With cancellation disabled, it would end every wait.
            unsafe { ResetEvent(event) };
            Ok(false)
        }
        WAIT_TIMEOUT => Ok(false),
        _ => Err(OsError::INVALID),
    }
}

fn sleep_on_timer(time: i64, event: Handle) {
    // Below zero, a time is relative.
    let due = -(nanos_until(time) / TICK + 1);
    // Windows before 10, version 1803, has only the coarse timers.
    for flags in [HIGH_RESOLUTION, 0] {
        // SAFETY: the timer is ours from here until it is closed, and the event is null or open.
        unsafe {
            let timer = CreateWaitableTimerExW(0, 0, flags, TIMER_ACCESS);
            if !timer.is_null() {
                let slept = SetWaitableTimer(timer, &due, 0, 0, 0, 0) != 0
                    && await_object(timer, event, u32::MAX).is_ok();
                CloseHandle(timer);
                if slept {
                    return;
                }
            }
        }
    }
    // Out of handles. The caller comes back, and so still notices a cancellation.
    let soon = now().saturating_add(SECOND / 10);
    let _ = park(&AtomicU32::new(0), 0, Wake::Monotonic(time.min(soon)));
}
