//! The stop's synchronisation under every schedule: the library's own latch, built on loom's
//! atomics and a model of the kernel's futex. loom fails a schedule in which all threads are
//! blocked, and any access to the list or to a message that is not ordered.

#![allow(unsafe_code)]

#[path = "../../src/os/latch/mod.rs"]
mod latch;

#[cfg(unix)]
#[path = "descriptors.rs"]
mod event;

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use latch::Latch;
use loom::cell::Cell;
use loom::sync::atomic::AtomicBool;
use loom::thread::{self, JoinHandle};

#[derive(Debug)]
struct OsError;

mod sync {
    pub(crate) use loom::cell::Cell;
    #[cfg(unix)]
    pub(crate) use loom::sync::atomic::AtomicI32;
    pub(crate) use loom::sync::atomic::AtomicU32;

    pub(super) const SPINS: u32 = 0;
}

mod clock {
    pub(crate) struct Wake;

    impl Wake {
        pub(crate) const NEVER: Self = Self;
    }
}

mod sanitizer {
    pub(super) fn acquire<T>(_: &T) {}
    pub(super) fn release<T>(_: &T) {}
}

/// With no timeouts, so that a lost wake-up is a deadlock.
mod blocking {
    use std::sync::atomic::Ordering::Relaxed;

    use loom::sync::atomic::AtomicU32;
    use loom::sync::{Condvar, Mutex};

    loom::lazy_static! {
        pub(super) static ref QUEUE: (Mutex<()>, Condvar) = Default::default();
    }

    pub(super) fn park(
        word: &AtomicU32,
        value: u32,
        _: super::clock::Wake,
    ) -> Result<(), super::OsError> {
        let queue = QUEUE.0.lock().unwrap();
        // Like the kernel, an exchange reads the newest value.
        if word
            .compare_exchange(value, value, Relaxed, Relaxed)
            .is_ok()
        {
            drop(QUEUE.1.wait(queue));
        }
        Ok(())
    }

    pub(super) fn unpark_all(_: *const AtomicU32) {
        let _queue = QUEUE.0.lock().unwrap();
        QUEUE.1.notify_all();
    }
}

/// Plain memory.
struct Plain(Cell<bool>);

// SAFETY: loom checks each access.
unsafe impl Sync for Plain {}

impl<F: Fn() + Sync> latch::Waker for F {
    fn wake(&self) {
        self();
    }
}

struct Shared {
    latch: Latch,
    message: Plain,
}

impl Shared {
    fn request(&self, set: fn(&Latch)) {
        self.message.0.set(true);
        set(&self.latch);
    }

    fn sleep(&self) {
        while !self.latch.is_set() {
            self.latch.sleep_toward(clock::Wake::NEVER).unwrap();
        }
        assert!(self.message.0.get());
    }

    /// Tells whether the wait was woken, or never began. `wait` stands for a condvar wait.
    fn listed(&self, wait: impl Fn(&AtomicBool) + Copy) -> bool {
        let (condvar, woken) = (Plain(Cell::new(true)), AtomicBool::new(false));
        let (condvar, this) = (&condvar, thread::current());
        let wake = || {
            assert!(condvar.get(), "a destroyed condvar was touched");
            woken.store(true, Relaxed);
            this.unpark();
        };
        let waited = self.latch.listed_during(&wake, || wait(&woken));
        condvar.0.set(false);
        waited.is_none() || woken.load(Relaxed)
    }

    /// With no backstop: whoever is listed is woken, and then finds the flag set.
    fn wait(&self) {
        assert!(self.listed(|woken| {
            while !woken.load(Relaxed) {
                thread::park();
            }
        }));
        assert!(self.latch.is_set() && self.message.0.get());
    }
}

impl Plain {
    fn get(&self) -> bool {
        self.0.get()
    }
}

/// Runs each function in a thread, the first in the main one.
fn check(threads: &'static [fn(&Shared)]) {
    // Two threads are searched exhaustively.
    check_within((threads.len() > 2).then_some(2), threads);
}

fn check_within(preemptions: Option<usize>, threads: &'static [fn(&Shared)]) {
    let mut model = loom::model::Builder::new();
    model.preemption_bound = preemptions;
    model.check(move || {
        let _ = &*blocking::QUEUE;
        #[cfg(unix)]
        let _ = &*event::PIPES;
        let shared = Arc::new(Shared {
            latch: Latch {
                word: sync::AtomicU32::new(0),
                #[cfg(unix)]
                descriptor: sync::AtomicI32::new(0),
                first: Cell::new(std::ptr::null()),
            },
            message: Plain(Cell::new(false)),
        });
        let spawn = |run: &'static fn(&Shared)| {
            let shared = shared.clone();
            thread::spawn(move || run(&shared))
        };
        let others: Vec<JoinHandle<()>> = threads[1..].iter().map(spawn).collect();
        threads[0](&shared);
        others.into_iter().for_each(|other| other.join().unwrap());
        assert!(shared.latch.first.get().is_null());
    });
}

fn request(shared: &Shared) {
    shared.request(Latch::set);
}

fn request_from_signal(shared: &Shared) {
    shared.request(Latch::set_from_signal);
}

fn time_out(shared: &Shared) {
    shared.listed(|_| {});
}

#[test]
fn a_sleeper_misses_no_request() {
    check(&[request, Shared::sleep]);
    check(&[request_from_signal, Shared::sleep]);
    check(&[request_from_signal, Shared::sleep, Shared::sleep]);
}

#[test]
fn a_listed_waiter_misses_no_request() {
    check(&[request, Shared::wait]);
    check(&[request, Shared::wait, Shared::wait]);
    check(&[request, Shared::wait, Shared::sleep]);
}

#[test]
fn a_waiter_that_has_left_is_not_touched() {
    check(&[request, time_out]);
    check(&[request, time_out, Shared::wait]);
}

#[test]
fn a_signal_may_come_while_the_lock_is_held() {
    check(&[request_from_signal, time_out, Shared::sleep]);
    check(&[request_from_signal, time_out, time_out]);
}

#[test]
fn a_sleeper_that_missed_a_cleared_request_gets_the_next() {
    fn request_twice(shared: &Shared) {
        request(shared);
        assert!(shared.latch.clear());
        shared.latch.set();
    }
    check(&[request_twice, Shared::sleep]);
}

#[test]
#[should_panic(expected = "deadlock")]
fn the_model_finds_a_lost_wake_up() {
    check(&[request_from_signal, Shared::wait]);
}
