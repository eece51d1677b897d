//! Calling back between operations, once enough nodes have been made. An operation that goes on for
//! too long after that is unwound, and started again when the callback has run.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicIsize, AtomicUsize};
use std::sync::{Mutex, OnceLock};

use crossbeam_utils::CachePadded;

use super::failure::Cause;
use super::forest::try_forest;
use super::roots::{self, RootList};
use super::shape::Kind;
use super::{Context, edge_type, forest};
use crate::sys::sync::lock;

#[derive(Default)]
pub(super) struct Alarm {
    is_set: AtomicBool,
    grace: AtomicUsize,
    is_counted: [AtomicBool; 4],
    action: Mutex<Option<fn(&Context)>>,
    /// Negative once the alarm is overdue.
    nodes_left: CachePadded<AtomicIsize>,
}

/// Has `action` called when about `nodes` more of these `kinds` exist, or at the latest after `grace`
/// further ones. It must set the alarm again or cancel it.
pub fn set(kinds: &[Kind], nodes: usize, grace: usize, action: fn(&Context)) {
    let alarm = &forest().alarm;
    for (index, is_counted) in alarm.is_counted.iter().enumerate() {
        is_counted.store(kinds.iter().any(|&kind| kind as usize == index), Relaxed);
    }
    *lock(&alarm.action) = Some(action);
    alarm.nodes_left.store(nodes.try_into().unwrap_or(isize::MAX).max(1), Relaxed);
    alarm.grace.store(grace, Relaxed);
    alarm.is_set.store(true, Relaxed);
}

pub fn cancel() {
    try_forest().inspect(|forest| forest.alarm.is_set.store(false, Relaxed));
}

#[inline(always)]
pub fn is_set() -> bool {
    forest().alarm.is_set.load(Relaxed)
}

#[inline(always)]
pub fn is_due() -> bool {
    is_set() && forest().alarm.nodes_left.load(Relaxed) <= 0
}

/// The `latest` of the nodes stands for all. With no alarm set, this only reads.
pub(super) fn count(cx: &Context, nodes: usize, latest: Kind) {
    let alarm = &forest().alarm;
    if is_set()
        && alarm.is_counted[latest as usize].load(Relaxed)
        && let Ok(overdue) = usize::try_from(-alarm.nodes_left.fetch_sub(nodes as isize, Relaxed))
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
    let action = *lock(&forest().alarm.action);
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
        && overdue.unbounded_shr(this.earlier_tries) > forest().alarm.grace.load(Relaxed)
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
