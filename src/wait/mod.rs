//! The deadline, the stop, and the waits on them.
//!
//! The system may time out early; only the deadline's own clock is believed. `pthread_cancel`
//! unwinds through these frames, so they must own nothing that has a `Drop`.

#[cfg(pthreads)]
pub(crate) mod claim;
#[cfg(pthreads)]
pub(crate) mod condvar;
mod deadline;
#[cfg(unix)]
mod event_loop;
mod precise;
pub(crate) mod sleep;
mod stop;
mod wall;

pub use deadline::Deadline;
pub use precise::sleep_until_precise;
pub use sleep::{sleep, sleep_until, sleep_until_interruptible, sleep_until_or_stop};
pub use stop::Stop;
pub use wall::sleep_until_instant;

use crate::unit::TimeUnit;

const MICROSECOND: i64 = TimeUnit::Microseconds.nanos();
const MILLISECOND: i64 = TimeUnit::Milliseconds.nanos();
