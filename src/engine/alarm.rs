//! Calling back at the start of an operation, once enough nodes have been made.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::Context;
use crate::sys::sync::lock;

/// Zero while no alarm is counting.
static NODES_LEFT: AtomicUsize = AtomicUsize::new(0);
static IS_DUE: AtomicBool = AtomicBool::new(false);
static ACTION: Mutex<Option<fn(&Context)>> = Mutex::new(None);

/// Has `action` called once, when about `nodes` more have been made and an operation starts.
pub fn set(nodes: usize, action: fn(&Context)) {
    *lock(&ACTION) = Some(action);
    IS_DUE.store(false, Relaxed);
    NODES_LEFT.store(nodes.max(1), Relaxed);
}

pub fn cancel() {
    *lock(&ACTION) = None;
    NODES_LEFT.store(0, Relaxed);
}

/// With no alarm set, this only reads.
pub(super) fn count(nodes: usize) {
    let spend = |left: usize| (left > 0).then(|| left.saturating_sub(nodes));
    if NODES_LEFT.fetch_update(Relaxed, Relaxed, spend).is_ok_and(|left| left <= nodes) {
        IS_DUE.store(true, Relaxed);
    }
}

#[inline(always)]
pub(super) fn poll(cx: &Context) {
    if IS_DUE.load(Relaxed) {
        ring(cx);
    }
}

#[cold]
#[inline(never)]
fn ring(cx: &Context) {
    if cx.local.calls.get() == 1 && IS_DUE.swap(false, Relaxed) {
        let action = lock(&ACTION).take();
        action.inspect(|action| action(cx));
    }
}
