//! Calling back between operations, once enough nodes have been made. An operation that goes on for
//! too long after that is unwound, and started again when the callback has run.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicIsize, AtomicUsize};
use std::sync::{Mutex, OnceLock};

use super::failure::Cause;
use super::roots::{self, RootList};
use super::shape::Kind;
use super::{Context, edge_type, forest};
use crate::sys::sync::lock;

static IS_SET: AtomicBool = AtomicBool::new(false);
/// Negative once the alarm is overdue.
static NODES_LEFT: AtomicIsize = AtomicIsize::new(0);
static GRACE: AtomicUsize = AtomicUsize::new(0);
static IS_COUNTED: [AtomicBool; 4] = [const { AtomicBool::new(false) }; 4];
static ACTION: Mutex<Option<fn(&Context)>> = Mutex::new(None);

/// Has `action` called when about `nodes` more of these `kinds` exist, or at the latest after `grace`
/// further ones. It must set the alarm again or cancel it.
pub fn set(kinds: &[Kind], nodes: usize, grace: usize, action: fn(&Context)) {
    for (index, is_counted) in IS_COUNTED.iter().enumerate() {
        is_counted.store(kinds.iter().any(|&kind| kind as usize == index), Relaxed);
    }
    *lock(&ACTION) = Some(action);
    NODES_LEFT.store(nodes.try_into().unwrap_or(isize::MAX).max(1), Relaxed);
    GRACE.store(grace, Relaxed);
    IS_SET.store(true, Relaxed);
}

pub fn cancel() {
    IS_SET.store(false, Relaxed);
}

#[inline(always)]
pub fn is_set() -> bool {
    IS_SET.load(Relaxed)
}

#[inline(always)]
pub fn is_due() -> bool {
    is_set() && NODES_LEFT.load(Relaxed) <= 0
}

/// The `latest` of the nodes stands for all. With no alarm set, this only reads.
pub(super) fn count(cx: &Context, nodes: usize, latest: Kind) {
    if is_set()
        && IS_COUNTED[latest as usize].load(Relaxed)
        && let Ok(overdue) = usize::try_from(-NODES_LEFT.fetch_sub(nodes as isize, Relaxed))
    {
        interrupt_if_late(cx, overdue);
    }
}

#[inline(always)]
pub(super) fn poll(cx: &Context) {
    if is_due() {
        ring(cx);
    }
}

#[cold]
#[inline(never)]
fn ring(cx: &Context) {
    let action = *lock(&ACTION);
    action.filter(|_| cx.thread.is_outermost_call()).inspect(|action| action(cx));
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Slot(u64);

edge_type!(Slot, is_narrow: true);

/// One try at an operation.
pub(super) struct Try {
    /// Each try gets twice the grace of the one before, so the last does most of the work.
    earlier_tries: u32,
    /// Set if the alarm has ended it. They tell the callback where the operation was heading.
    partial_results: OnceLock<RootList<Slot>>,
}

fn interrupt_if_late(cx: &Context, overdue: usize) {
    if let Some(this) = cx.thread.current_try()
        && overdue.unbounded_shr(this.earlier_tries) > GRACE.load(Relaxed)
        && forest().policy.may_collect()
        && this.partial_results.set(RootList::default()).is_ok()
    {
        let kept = this.partial_results.wait();
        roots::gather(cx).into_iter().for_each(|slot| kept.push(cx, Slot(slot)));
        cx.thread.end_try();
    }
}

/// Runs the `body` of an operation until it has not been unwound for the alarm.
#[inline(never)]
pub(super) fn run_with_restarts(cx: &Context, body: &mut dyn FnMut()) {
    if !cx.thread.is_outermost_call() || cfg!(not(panic = "unwind")) {
        return body();
    }
    let base = cx.thread.local.held.height();
    for earlier_tries in 0.. {
        let this = Try { earlier_tries, partial_results: OnceLock::new() };
        match cx.thread.in_try(&this, &mut *body) {
            Ok(()) => return,
            // A real interrupt stays pending, so the next try meets it again.
            Err(failure)
                if failure.cause == Cause::Interrupted && this.partial_results.get().is_some() => {}
            Err(failure) => cx.thread.pass_on(failure),
        }
        cx.thread.local.held.truncate(base);
        poll(cx);
    }
}
