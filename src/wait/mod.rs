//! The deadline, and sleep, join, wait and lock on it.
//!
//! `pthread_cancel` unwinds through these frames, so they must own nothing that has a `Drop`.

mod deadline;
mod precise;
mod pthread;
mod sleep;

pub use deadline::Deadline;
pub use precise::sleep_until_precise;
pub(crate) use pthread::{join_until, lock_until, wait_until};
pub use sleep::{sleep, sleep_until, sleep_until_interruptible};
