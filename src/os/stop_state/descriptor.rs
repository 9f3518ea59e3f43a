//! The file descriptor that a stop request writes to, in order to wake an event loop.
//!
//! Exactly one thread must write. That is the requester if the descriptor was attached first, and
//! the attaching thread if the request came first. Both change the state's word atomically, so the
//! value that each finds there tells it which of them came first.
//!
//! The descriptor must not be closed while a requester is still writing to it. A requester may be
//! a signal handler, and so cannot hold the lock. Instead it adds itself to a count of writers, in
//! the same atomic operation that sets the flag. Detaching waits until that count is zero.

use core::ffi::c_int;
use core::ptr;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};

use super::super::{OsError, blocking, critical, notify, sanitizer};
use super::{FIRST_FREE_BIT, REQUESTED, StopState};

/// A descriptor is attached.
const ATTACHED: u32 = FIRST_FREE_BIT;
/// The lowest bit of the count of writers, which fills the rest of the word. This bit is also the
/// futex group of a thread that waits for the count to reach zero.
const WRITER: u32 = 2 * ATTACHED;

/// Returns whether a requester that finds this word must write to the descriptor.
pub(super) fn needs_write(word: u32) -> bool {
    word & (ATTACHED | REQUESTED) == ATTACHED
}

pub(super) fn count_writer_if_needed(word: u32) -> u32 {
    if needs_write(word) {
        word + WRITER
    } else {
        word
    }
}

impl StopState {
    /// Fails with `EBADF` unless the descriptor is open for writing, and with `EBUSY` if one is
    /// attached already. The descriptor must stay open until it is detached.
    pub(crate) fn attach(&self, descriptor: c_int) -> Result<(), OsError> {
        critical::section(&|| {
            notify::check_writable(descriptor)?;
            self.lock();
            let outcome = self.attach_under_lock(descriptor);
            self.unlock();
            outcome
        })
    }

    /// Once this has returned, nothing writes to the old descriptor.
    pub(crate) fn detach(&self) {
        let _ = critical::section(&|| {
            self.lock();
            self.detach_under_lock();
            self.unlock();
            Ok(())
        });
    }

    fn attach_under_lock(&self, descriptor: c_int) -> Result<(), OsError> {
        if self.word.load(Relaxed) & ATTACHED != 0 {
            return Err(OsError::BUSY);
        }
        self.descriptor.store(descriptor, Relaxed);
        sanitizer::release(&self.descriptor);
        if !self.shows_request(self.word.fetch_or(ATTACHED, AcqRel)) {
            return Ok(());
        }
        notify::write_wake_up(descriptor).inspect_err(|_| self.detach_under_lock())
    }

    fn detach_under_lock(&self) {
        let mut word = self.word.fetch_and(!ATTACHED, Acquire) & !ATTACHED;
        while word >= WRITER {
            blocking::wait_for_other_thread(&self.word, word, WRITER);
            word = self.word.load(Acquire);
        }
        sanitizer::acquire(&self.descriptor);
    }

    /// Writes to the descriptor, and then removes the calling requester from the count of writers.
    #[cold]
    pub(super) fn write_as_counted_writer(&self) -> Result<(), OsError> {
        sanitizer::acquire(&self.descriptor);
        let written = notify::write_wake_up(self.descriptor.load(Relaxed));
        sanitizer::release(&self.descriptor);
        let address = ptr::from_ref(&self.word);
        if self.word.fetch_sub(WRITER, Release) & ATTACHED == 0 {
            // If this is refused, the detaching thread times out and reads the count again.
            let _ = blocking::futex_wake(address, WRITER);
        }
        written
    }
}
