//! Reading the clocks on Windows, where it cannot fail.

use super::SECOND;
use crate::os::OsError;

/// The nanoseconds in one tick, the unit of Windows' timers and file times.
pub(crate) const TICK: i64 = 100;
const TICKS_FROM_1601_TO_1970: i64 = 116_444_736_000_000_000;

#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn QueryPerformanceCounter(count: &mut u64) -> i32;
    safe fn QueryPerformanceFrequency(per_second: &mut u64) -> i32;
    safe fn GetSystemTimePreciseAsFileTime(ticks: &mut i64);
}

/// This is the same clock as winpthreads' `CLOCK_MONOTONIC`.
pub(crate) fn now() -> Result<i64, OsError> {
    let (mut count, mut per_second) = (0, 0);
    QueryPerformanceCounter(&mut count);
    QueryPerformanceFrequency(&mut per_second);
    let (per_second, second) = (per_second.max(1), SECOND as u64);
    Ok((count / per_second * second + count % per_second * second / per_second) as i64)
}

pub(crate) fn wall_now() -> Result<(i64, i32), OsError> {
    let mut ticks = 0;
    GetSystemTimePreciseAsFileTime(&mut ticks);
    let (ticks, per_second) = (ticks - TICKS_FROM_1601_TO_1970, SECOND / TICK);
    Ok((
        ticks.div_euclid(per_second),
        (ticks.rem_euclid(per_second) * TICK) as i32,
    ))
}
