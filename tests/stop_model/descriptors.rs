//! The model of a descriptor, and the schedules of attaching, requesting and detaching.

use std::sync::atomic::Ordering::Relaxed;

use loom::sync::atomic::AtomicU32;
use loom::sync::{Condvar, Mutex};

use super::{Cell, Plain, Shared, check_within, request, request_from_signal};

pub(super) struct Pipe {
    /// Plain memory, so that a write must be ordered before the close.
    is_open: Plain,
    writes: AtomicU32,
    /// As a real one does, it orders a read after the write.
    readable: (Mutex<()>, Condvar),
}

loom::lazy_static! {
    pub(super) static ref PIPES: [Pipe; 3] = std::array::from_fn(|_| Pipe {
        is_open: Plain(Cell::new(true)),
        writes: AtomicU32::new(0),
        readable: Default::default(),
    });
}

pub(super) fn post(descriptor: i32) {
    assert_ne!(descriptor, 0, "the number was not yet visible");
    let pipe = &PIPES[descriptor as usize];
    assert!(pipe.is_open.get(), "a write after detaching");
    let _guard = pipe.readable.0.lock().unwrap();
    assert_eq!(pipe.writes.fetch_add(1, Relaxed), 0, "a second write");
    pipe.readable.1.notify_all();
}

fn await_bytes(shared: &Shared, pipe: &Pipe) {
    let mut guard = pipe.readable.0.lock().unwrap();
    while pipe.writes.load(Relaxed) == 0 {
        guard = pipe.readable.1.wait(guard).unwrap();
    }
    drop(guard);
    assert!(shared.latch.is_set());
}

/// With no timeout, so that a lost wake-up is a deadlock.
fn event_loop(shared: &Shared) {
    assert!(shared.latch.attach(1));
    await_bytes(shared, &PIPES[1]);
    shared.latch.detach();
    PIPES[1].is_open.0.set(false);
}

fn attach_briefly<const DESCRIPTOR: usize>(shared: &Shared) {
    if shared.latch.attach(DESCRIPTOR as i32) {
        let is_due = shared.latch.is_set();
        shared.latch.detach();
        PIPES[DESCRIPTOR].is_open.0.set(false);
        assert!(!is_due || PIPES[DESCRIPTOR].writes.load(Relaxed) == 1);
    }
}

/// An exhaustive search would take too long, even for two threads.
fn check(threads: &'static [fn(&Shared)]) {
    check_within(Some(if threads.len() > 2 { 2 } else { 3 }), threads);
}

fn set_from_signal(shared: &Shared) {
    shared.latch.set_from_signal();
}

#[test]
fn an_event_loop_misses_no_request() {
    check(&[event_loop, request]);
    check(&[event_loop, request_from_signal]);
    check(&[event_loop, request_from_signal, set_from_signal]);
}

#[test]
fn nothing_is_written_after_detaching() {
    check(&[attach_briefly::<1>, request]);
    check(&[attach_briefly::<1>, request_from_signal]);
    check(&[
        attach_briefly::<1>,
        attach_briefly::<2>,
        request_from_signal,
    ]);
}

#[test]
#[should_panic(expected = "a write after detaching")]
fn the_model_finds_a_late_write() {
    fn close_without_detaching(shared: &Shared) {
        assert!(shared.latch.attach(1));
        PIPES[1].is_open.0.set(false);
        request_from_signal(shared);
    }
    check(&[close_without_detaching]);
}
