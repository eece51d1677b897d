//! Getting a moment between the calls of all threads, which reordering needs.
//!
//! While one thread asks for that, others wait before they start a call. No wait is for long, since
//! a call under way may be in a callback that needs one of the waiting threads.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::{Context, forest};
use crate::sys::Defer;

const PATIENCE: Duration = Duration::from_millis(500);
const FIRST_NAP: Duration = Duration::from_micros(20);
const LONGEST_NAP: Duration = Duration::from_millis(2);

/// Odd while a thread asks.
#[derive(Default)]
pub(super) struct Turn(AtomicUsize);

#[inline(always)]
fn turn() -> &'static AtomicUsize {
    &forest().turn.0
}

/// How many operations and queries have begun and not ended, on all threads together.
pub fn calls_under_way(cx: &Context) -> usize {
    let mut calls = 0;
    cx.thread.inspect(|thread| calls += thread.local.calls.get());
    calls
}

/// Says whether `condition` came true in time.
fn wait_until(cx: &Context, mut condition: impl FnMut() -> bool) -> bool {
    let (start, mut nap) = (Instant::now(), FIRST_NAP);
    while !condition() {
        if start.elapsed() > PATIENCE {
            return false;
        }
        cx.thread.while_blocked(|| std::thread::sleep(nap));
        cx.thread.safepoint();
        cx.poll();
        nap = LONGEST_NAP.min(2 * nap);
    }
    true
}

/// Comes at the start of each call, when its operands are held.
#[inline(always)]
pub(super) fn give_way(cx: &Context) {
    if !turn().load(Relaxed).is_multiple_of(2) {
        stand_aside(cx);
    }
}

/// Waits for one turn only, so a thread that asks again and again starves no other.
#[cold]
#[inline(never)]
fn stand_aside(cx: &Context) -> bool {
    let theirs = turn().load(Relaxed);
    if theirs.is_multiple_of(2) || !cx.thread.is_outermost_call() {
        return true;
    }
    cx.thread.local.calls.set(0);
    let _resume = Defer(|| cx.thread.local.calls.set(1));
    wait_until(cx, || turn().load(Relaxed) != theirs)
}

/// Runs `action` once the caller's call has been seen to be the only one, if that happens soon.
/// Another thread may reorder before. `action` must look again, when it has stopped the world.
pub fn when_alone<R>(cx: &Context, action: impl FnOnce() -> R) -> Option<R> {
    if !cx.thread.is_outermost_call() {
        return None;
    }
    while !turn().fetch_or(1, Relaxed).is_multiple_of(2) {
        stand_aside(cx).then_some(())?;
    }
    let _end = Defer(|| _ = turn().fetch_add(1, Relaxed));
    wait_until(cx, || calls_under_way(cx) == 1).then(action)
}
