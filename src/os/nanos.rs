//! Nanoseconds, in which every time is counted here.

pub(crate) const SECOND: i64 = 1_000_000_000;

/// Saturates in the year 2262, as kernels do.
pub(crate) fn to_nanos((seconds, nanos): (i64, i32)) -> i64 {
    seconds.saturating_mul(SECOND).saturating_add(nanos.into())
}
