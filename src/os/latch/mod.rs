//! A flag that wakes those who wait for it: sleepers on its own word, and listed waiters through a
//! function of theirs.
//!
//! The flag shares a word with the lock of the list. The step that sets it is thus the setter's
//! last touch, and whoever sees it may free the latch, once any descriptor is detached.
//! `tests/stop_model` checks this module.

#[cfg(unix)]
mod descriptor;

use core::ptr;
use core::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};

use super::clock::Wake;
use super::sync::{AtomicU32, Cell, SPINS};
use super::{OsError, blocking, sanitizer};

const SET: u32 = 1;
const LOCKED: u32 = 2;
/// A thread is parked until the lock is free.
const CONTENDED: u32 = 4;
/// A thread is parked until the flag is set.
const SLEEPING: u32 = 8;
/// The rest of the word belongs to `descriptor.rs`.
#[cfg(unix)]
const FIRST_FREE_BIT: u32 = 16;

/// All zero is a latch that is not set.
#[repr(C)]
pub(crate) struct Latch {
    pub(super) word: AtomicU32,
    #[cfg(unix)]
    pub(super) descriptor: super::sync::AtomicI32,
    /// Only under the lock, like the links of the waiters.
    pub(super) first: Cell<*const Waiter<'static>>,
}

// SAFETY: the list is touched only under the lock, and its functions are `Sync`.
unsafe impl Sync for Latch {}
// SAFETY: a latch that can be moved is not borrowed, so its list is empty.
unsafe impl Send for Latch {}

/// Ends a wait for something else.
pub(crate) trait Waker: Sync {
    fn wake(&self);
}

/// On the stack of a thread in such a wait.
pub(crate) struct Waiter<'a> {
    waker: &'a dyn Waker,
    previous: Cell<*const Waiter<'static>>,
    next: Cell<*const Waiter<'static>>,
}

impl<'a> Waiter<'a> {
    pub(crate) fn new(waker: &'a dyn Waker) -> Self {
        Self {
            waker,
            previous: Cell::new(ptr::null()),
            next: Cell::new(ptr::null()),
        }
    }
}

impl Latch {
    pub(crate) fn is_set(&self) -> bool {
        self.observe(self.word.load(Acquire))
    }

    /// Tells whether it was set.
    pub(crate) fn clear(&self) -> bool {
        self.observe(self.word.fetch_and(!SET, AcqRel))
    }

    pub(crate) fn set(&self) {
        self.lock();
        let mut next = self.first.get();
        // SAFETY: a waiter is alive while it is listed, and needs the lock to leave.
        while let Some(waiter) = unsafe { next.as_ref() } {
            waiter.waker.wake();
            next = waiter.next.get();
        }
        // The woken need the lock too, so none can look at the flag before it is set.
        sanitizer::release(&self.first);
        self.publish(LOCKED | CONTENDED | SLEEPING);
    }

    /// Takes no lock, and so leaves the listed waiters to wake by themselves.
    pub(crate) fn set_from_signal(&self) {
        self.publish(SLEEPING);
    }

    /// Blocks, unless the flag is set. It may return for no reason.
    pub(crate) fn sleep_toward(&self, wake: Wake) -> Result<(), OsError> {
        match self.word.fetch_or(SLEEPING, Relaxed) {
            word if word & SET != 0 => Ok(()),
            word => blocking::park(&self.word, word | SLEEPING, wake),
        }
    }

    /// Runs `wait`, unless the flag is set. Until it returns, [`set`](Self::set) calls the waker.
    /// It must not unwind.
    #[cfg(pthreads)]
    pub(super) fn listed_during<T: Copy>(
        &self,
        waker: &dyn Waker,
        wait: impl FnOnce() -> T + Copy,
    ) -> Option<T> {
        let waiter = Waiter::new(waker);
        // SAFETY: the waiter is new, and stays here until it is off the list again.
        unsafe { self.list(&waiter) };
        let outcome = (!self.is_set()).then(wait);
        // SAFETY: it was listed above.
        unsafe { self.unlist(&waiter) };
        outcome
    }

    /// # Safety
    /// The waiter is new. It stays in its place, and its waker alive, until it is unlisted.
    pub(crate) unsafe fn list(&self, waiter: &Waiter<'_>) {
        self.lock();
        waiter.next.set(self.first.get());
        let address = ptr::from_ref(waiter).cast();
        self.link(waiter, address, address);
        self.unlock();
    }

    /// If the waiter was woken, the flag has been set by the time that this returns.
    ///
    /// # Safety
    /// The waiter is listed here.
    pub(crate) unsafe fn unlist(&self, waiter: &Waiter<'_>) {
        self.lock();
        self.link(waiter, waiter.next.get(), waiter.previous.get());
        self.unlock();
    }

    /// Points the waiter's predecessor `forward`, and its successor `back`.
    fn link(
        &self,
        waiter: &Waiter<'_>,
        forward: *const Waiter<'static>,
        back: *const Waiter<'static>,
    ) {
        // SAFETY: the lock is held, so both neighbours are listed and alive.
        let (previous, next) =
            unsafe { (waiter.previous.get().as_ref(), waiter.next.get().as_ref()) };
        previous
            .map_or(&self.first, |previous| &previous.next)
            .set(forward);
        if let Some(next) = next {
            next.previous.set(back);
        }
    }

    fn observe(&self, word: u32) -> bool {
        if word & SET != 0 {
            sanitizer::acquire(&self.word);
        }
        word & SET != 0
    }

    /// Sets the flag, clears `ended`, and wakes the threads that were parked for those bits.
    fn publish(&self, ended: u32) {
        sanitizer::release(&self.word);
        let address = ptr::from_ref(&self.word);
        let update = |word: u32| {
            #[cfg(unix)]
            let word = descriptor::with_writer_if_due(word);
            Some(word & !ended | SET)
        };
        let (Ok(before) | Err(before)) = self.word.fetch_update(AcqRel, Relaxed, update);
        if before & ended & (CONTENDED | SLEEPING) != 0 {
            blocking::unpark_all(address);
        }
        #[cfg(unix)]
        if descriptor::is_due(before) {
            self.write_and_leave();
        }
    }

    fn lock(&self) {
        let mut spins = SPINS;
        while self.word.fetch_or(LOCKED, Acquire) & LOCKED != 0 {
            while spins > 0 && self.word.load(Relaxed) & LOCKED != 0 {
                spins -= 1;
                core::hint::spin_loop();
            }
            if spins == 0 {
                self.await_unlock();
            }
        }
        sanitizer::acquire(&self.first);
    }

    #[cold]
    fn await_unlock(&self) {
        let mark = |word: u32| (word & LOCKED != 0).then_some(word | CONTENDED);
        if let Ok(word) = self.word.fetch_update(Relaxed, Relaxed, mark) {
            // If the system refuses, the caller can only try again.
            let _ = blocking::park(&self.word, word | CONTENDED, Wake::NEVER);
        }
    }

    fn unlock(&self) {
        sanitizer::release(&self.first);
        if self.word.fetch_and(!(LOCKED | CONTENDED), Release) & CONTENDED != 0 {
            blocking::unpark_all(&self.word);
        }
    }
}
