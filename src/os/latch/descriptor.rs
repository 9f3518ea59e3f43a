//! A descriptor that is written to when the flag is set.
//!
//! One atomic step on the word decides who writes: the setter, if the descriptor was attached
//! first, and else the attacher. A setter may be a signal handler, and so cannot take the lock. It
//! counts itself into the word in that same step, and detaching waits for the count to be zero.

use core::ffi::c_int;
use core::ptr;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};

use super::super::clock::Wake;
use super::super::{blocking, event, sanitizer};
use super::{FIRST_FREE_BIT, Latch, SET};

const ATTACHED: u32 = FIRST_FREE_BIT;
/// One in the count of setters that have yet to write, which fills the rest of the word.
const WRITER: u32 = 2 * ATTACHED;

/// Whether the setter that finds this word has to write.
pub(super) fn is_due(word: u32) -> bool {
    word & (ATTACHED | SET) == ATTACHED
}

pub(super) fn with_writer_if_due(word: u32) -> u32 {
    if is_due(word) { word + WRITER } else { word }
}

impl Latch {
    /// Gives false if there is one already.
    pub(crate) fn attach(&self, descriptor: c_int) -> bool {
        self.lock();
        let is_free = self.word.load(Relaxed) & ATTACHED == 0;
        if is_free {
            self.descriptor.store(descriptor, Relaxed);
            sanitizer::release(&self.descriptor);
            if self.observe(self.word.fetch_or(ATTACHED, AcqRel)) {
                event::post(descriptor);
            }
        }
        self.unlock();
        is_free
    }

    /// Once this has returned, nothing writes to the old descriptor.
    pub(crate) fn detach(&self) {
        self.lock();
        let mut word = self.word.fetch_and(!ATTACHED, Acquire) & !ATTACHED;
        while word >= WRITER {
            // If the system refuses, all that is left is to look again.
            let _ = blocking::park(&self.word, word, Wake::NEVER);
            word = self.word.load(Acquire);
        }
        sanitizer::acquire(&self.descriptor);
        self.unlock();
    }

    /// For a setter that has counted itself in.
    #[cold]
    pub(super) fn write_and_leave(&self) {
        sanitizer::acquire(&self.descriptor);
        event::post(self.descriptor.load(Relaxed));
        sanitizer::release(&self.descriptor);
        let address = ptr::from_ref(&self.word);
        if self.word.fetch_sub(WRITER, Release) & ATTACHED == 0 {
            blocking::unpark_all(address);
        }
    }
}
