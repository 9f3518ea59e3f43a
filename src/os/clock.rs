use libc::{clockid_t, time_t, timespec};

use super::{OsError, errno};

pub(super) const SECOND: i64 = 1_000_000_000;

// The imports in this module name the symbols that take the platform's original time_t.
#[cfg(all(target_os = "linux", any(target_arch = "x86", target_arch = "arm")))]
const _: () = assert!(
    size_of::<time_t>() == 4,
    "build without libc's time64 flags"
);

/// The monotonic clock.
#[inline(never)]
pub(crate) fn now() -> i64 {
    // Every supported system has this clock.
    read(libc::CLOCK_MONOTONIC).unwrap_or(0)
}

/// How far off `time` is; 0 once it has come.
pub(crate) fn nanos_until(time: i64) -> i64 {
    time.saturating_sub(now()).max(0)
}

#[allow(clippy::useless_conversion, reason = "the fields may be 32 bits wide")]
pub(super) fn read(clock: clockid_t) -> Result<i64, OsError> {
    let mut time = to_timespec(0);
    // SAFETY: `time` is a live timespec.
    if unsafe { libc::clock_gettime(clock, &mut time) } != 0 {
        return Err(OsError(errno::get()));
    }
    let whole = i64::from(time.tv_sec).saturating_mul(SECOND);
    Ok(whole.saturating_add(time.tv_nsec.into()))
}

/// Clamps to what `time_t` holds, and to zero from below.
#[allow(clippy::useless_conversion, reason = "the fields may be 32 bits wide")]
#[inline(never)]
pub(super) fn to_timespec(nanos: i64) -> timespec {
    let nanos = nanos.max(0);
    // SAFETY: a timespec is integers only. Some have private padding, which rules out a literal.
    let mut time: timespec = unsafe { std::mem::zeroed() };
    time.tv_sec = (nanos / SECOND).min(time_t::MAX.into()) as time_t;
    time.tv_nsec = (nanos % SECOND) as _;
    time
}
