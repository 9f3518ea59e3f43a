//! Reading the clocks on Windows.

use crate::os::nanos::SECOND;

/// Timers and file times count in these.
pub(crate) const TICK: i64 = 100;
const TICKS_FROM_1601_TO_1970: i64 = 116_444_736_000_000_000;

#[link(name = "kernel32")]
unsafe extern "system" {
    safe fn QueryPerformanceCounter(count: &mut u64) -> i32;
    safe fn QueryPerformanceFrequency(per_second: &mut u64) -> i32;
    safe fn GetSystemTimePreciseAsFileTime(ticks: &mut i64);
}

/// The same clock as winpthreads' `CLOCK_MONOTONIC`.
pub(crate) fn now() -> i64 {
    let (mut count, mut per_second) = (0, 0);
    QueryPerformanceCounter(&mut count);
    QueryPerformanceFrequency(&mut per_second);
    let (per_second, second) = (per_second.max(1), SECOND as u64);
    (count / per_second * second + count % per_second * second / per_second) as i64
}

pub(crate) fn wall_now() -> (i64, i32) {
    let mut ticks = 0;
    GetSystemTimePreciseAsFileTime(&mut ticks);
    let (ticks, per_second) = (ticks - TICKS_FROM_1601_TO_1970, SECOND / TICK);
    (
        ticks.div_euclid(per_second),
        (ticks.rem_euclid(per_second) * TICK) as i32,
    )
}
