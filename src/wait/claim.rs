//! Join, lock and acquire: the rules for a timeout, a stop and a retry, once for all of them.

use super::{Deadline, MICROSECOND, MILLISECOND, Stop, stop};
use crate::os::threads::Claim;
use crate::os::{OsError, blocking, cancel, clock, errno};
use crate::unit::TimeUnit;

/// No request can wake these waits, so they look this often, unless the stop has an interval. 20 ms
/// are promised.
const POLL: i64 = 15 * MILLISECOND;
const SHORTEST_PAUSE: i64 = 50 * MICROSECOND;

/// A timeout stays one until the claim has to wait, so that a free lock costs no look at the clock.
#[derive(Clone, Copy)]
pub(crate) enum Limit {
    After(i64, TimeUnit),
    At(Deadline),
}

impl Limit {
    fn deadline(self) -> Deadline {
        match self {
            Self::After(timeout, unit) => Deadline::after(timeout, unit),
            Self::At(deadline) => deadline,
        }
    }
}

// For a free lock: see `ffi/join_lock_acquire.rs`.
#[inline(always)]
pub(crate) fn take(claim: Claim, limit: Limit, stop: Option<&Stop>) -> Result<(), OsError> {
    // Locking is no cancellation point.
    if !claim.is_lock() {
        cancel::point();
    }
    stop::check(stop)?;
    match claim.try_take() {
        Err(OsError::BUSY) => wait_for(claim, limit, stop),
        // A join with no end need not know whether the thread has ended, which macOS may not tell.
        Err(OsError::REFUSED | OsError::UNSUPPORTED)
            if cfg!(darwin_calls) && !claim.is_lock() && is_endless(limit.deadline(), stop) =>
        {
            wait_for(claim, limit, stop)
        }
        outcome => outcome,
    }
}

#[cold]
#[inline(never)]
fn wait_for(claim: Claim, limit: Limit, stop: Option<&Stop>) -> Result<(), OsError> {
    if let Limit::After(..=0, _) = limit {
        return Err(OsError::TIMED_OUT);
    }
    errno::kept_during(|| retry(claim, limit.deadline(), stop))
}

fn is_endless(deadline: Deadline, stop: Option<&Stop>) -> bool {
    deadline == Deadline::NEVER && stop.is_none()
}

/// Even after the deadline a lock gets one timed call, since only that notices a relock.
fn retry(claim: Claim, deadline: Deadline, stop: Option<&Stop>) -> Result<(), OsError> {
    let (start, end) = (clock::now(), deadline.nanos());
    if start >= end && !claim.is_lock() {
        return Err(OsError::TIMED_OUT);
    }
    let mut turn = start;
    loop {
        let is_last = turn >= end;
        let interval = stop.map_or(POLL, |stop| stop.interval_or(POLL));
        let outcome = match stop {
            _ if is_last => claim.take_toward(Claim::LONG_AGO),
            _ if is_endless(deadline, stop) => claim.take(),
            Some(_) => claim.take_toward(end.min(turn + interval)),
            None => claim.take_toward(end),
        };
        let Err(OsError::TIMED_OUT | OsError::BUSY | OsError::INTERRUPTED) = outcome else {
            return outcome;
        };
        stop::check(stop)?;
        let now = if is_last { turn } else { clock::now() };
        if now >= end {
            return Err(OsError::TIMED_OUT);
        }
        // Where the system only tries, or gives up at once, this keeps the loop from spinning. The
        // turns grow with the wait, so a short wait ends soon and a long one costs little.
        let next_turn = turn
            + ((turn - start) / 8)
                .clamp(SHORTEST_PAUSE, POLL)
                .min(interval);
        if now < next_turn && outcome != Err(OsError::INTERRUPTED) {
            blocking::pause_toward(next_turn.min(end));
            if !claim.is_lock() {
                cancel::point();
            }
            stop::check(stop)?;
        }
        turn = clock::now();
    }
}
