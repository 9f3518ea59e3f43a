//! Blocking on Windows, with MinGW or MSVC.

use core::ffi::c_void;
use core::ptr;
use core::sync::atomic::AtomicU32;

use crate::os::clock::{SECOND, TICK, WakeTime, nanos_until, now};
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

/// Returns the milliseconds left until `time`, rounded up. It never returns `INFINITE`.
pub(crate) fn millis_until(time: i64) -> Result<u32, OsError> {
    let millis = nanos_until(time)?.unsigned_abs().div_ceil(1_000_000);
    Ok(millis.min(u64::from(u32::MAX - 1)) as u32)
}

pub(crate) fn futex_wait(
    word: &AtomicU32,
    value: u32,
    _group: u32,
    wake: WakeTime,
) -> Result<(), OsError> {
    let millis = millis_until(wake.on_monotonic_clock()?)?;
    // SAFETY: both words have the size that is passed. The call fails only by timing out.
    unsafe { WaitOnAddress(word, &value, size_of::<u32>(), millis) };
    Ok(())
}

pub(crate) fn futex_wake(word: *const AtomicU32, _groups: u32) -> Result<(), OsError> {
    WakeByAddressAll(word);
    Ok(())
}

pub(crate) fn sleep_once(wake: WakeTime) -> Result<(), OsError> {
    sleep_on_timer(wake.on_monotonic_clock()?, cancellation_event())?;
    cancel::point();
    Ok(())
}

pub(crate) fn pause_once(time: i64) -> Result<(), OsError> {
    sleep_on_timer(time, ptr::null_mut())
}

pub(in crate::os) use pause_once as pause_without_futex;

/// Returns the event that `pthread_cancel` signals for this thread, or null without pthreads.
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

/// Returns true once `object` is signalled. Returns false if `event` is signalled or the time runs
/// out first.
///
/// # Safety
/// `object` is open, and `event` is null or open.
pub(crate) unsafe fn wait_for_object(
    object: Handle,
    event: Handle,
    millis: u32,
) -> Result<bool, OsError> {
    let count = 1 + u32::from(!event.is_null());
    // SAFETY: the handles that are counted are open.
    match unsafe { WaitForMultipleObjects(count, [object, event].as_ptr(), 0, millis) } {
        0 => Ok(true),
        1 => {
            // If cancellation is disabled, an event that stayed signalled would end every later wait.
            // SAFETY: the event is open.
            unsafe { ResetEvent(event) };
            Ok(false)
        }
        WAIT_TIMEOUT => Ok(false),
        _ => Err(OsError::INVALID),
    }
}

fn sleep_on_timer(time: i64, event: Handle) -> Result<(), OsError> {
    // A negative number means a time relative to now.
    let due = -(nanos_until(time)? / TICK + 1);
    // Windows before 10, version 1803, has only the coarse timers.
    for flags in [HIGH_RESOLUTION, 0] {
        // SAFETY: the timer is ours from here until it is closed, and the event is null or open.
        unsafe {
            let timer = CreateWaitableTimerExW(0, 0, flags, TIMER_ACCESS);
            if !timer.is_null() {
                let slept = SetWaitableTimer(timer, &due, 0, 0, 0, 0) != 0
                    && wait_for_object(timer, event, u32::MAX).is_ok();
                CloseHandle(timer);
                if slept {
                    return Ok(());
                }
            }
        }
    }
    // The process has run out of handles. Wait only briefly without a timer, so that the caller
    // still checks for a cancellation.
    let soon = now()?.saturating_add(SECOND / 10);
    futex_wait(
        &AtomicU32::new(0),
        0,
        1,
        WakeTime::Monotonic(time.min(soon)),
    )
}
