//! The guard that every call from a client passes through. `name` is for error messages.

use smallvec::SmallVec;

use super::failure::fail;
use super::forest::{self, Forest, try_forest};
use super::intern;
use super::{Context, Roots, alarm, exclusion, threads};
use crate::store::table::INDEX_MASK;
use crate::sys::Defer;

/// What a failed call gives in place of a handle, in every family.
pub const INVALID_HANDLE: u64 = u64::MAX;

/// A call that may create nodes. The operands stay alive throughout, and the result until the end
/// of this thread's next such call.
#[inline(always)]
pub fn operation<R: Roots>(
    name: &str,
    operands: impl Roots,
    body: impl FnOnce(&Context) -> R,
) -> R {
    query(name, operands, |cx| {
        // If the last result stayed alive, a call that it leaves no room for would fail for ever.
        let on_failure = Defer(|| cx.thread.local.latest.truncate(0));
        // A loop of operations that take no step must pause, and come to an end, too.
        cx.thread.safepoint();
        cx.poll();
        if super::forest().is_checking {
            intern::before_checked_call(cx);
        }
        alarm::poll(cx);
        let result = body(cx);
        std::mem::forget(on_failure);
        if R::HAS_ROOTS {
            cx.thread.local.latest.truncate(0);
            result.for_each_root(&mut |root| cx.thread.local.latest.push(root));
        }
        result
    })
}

/// An [`operation`] that does nothing but compute. So automatic sifting may end it when it grows
/// too large, and start it again in a better order.
#[inline(always)]
pub fn restartable<R: Roots>(name: &str, operands: impl Roots, body: impl Fn(&Context) -> R) -> R {
    operation(name, operands, |cx| {
        if !alarm::is_set() {
            return body(cx);
        }
        let mut result = None;
        alarm::run_with_restarts(cx, &mut || result = Some(body(cx)));
        result.expect("the last try has returned")
    })
}

/// A call that creates no nodes, but may take long enough for other threads to collect.
#[inline(always)]
pub fn query<R>(name: &str, operands: impl Roots, body: impl FnOnce(&Context) -> R) -> R {
    if cfg!(debug_assertions) {
        // One copy of the guard for all calls, which compiles much sooner.
        let (mut body, mut result, mut roots) = (Some(body), None, SmallVec::<[u64; 8]>::new());
        operands.for_each_root(&mut |root| roots.push(root));
        shared_guard(name, &roots, &mut |cx| result = body.take().map(|body| body(cx)));
        return result.expect("the guard runs the body");
    }
    guard(name, operands, body)
}

struct Handles<'a>(&'a [u64]);

impl Roots for Handles<'_> {
    fn for_each_root(&self, visit: &mut impl FnMut(u64)) {
        self.0.iter().copied().for_each(visit);
    }
}

#[inline(never)]
fn shared_guard(name: &str, operands: &[u64], body: &mut dyn FnMut(&Context)) {
    guard(name, Handles(operands), body);
}

#[inline(always)]
fn guard<R>(name: &str, operands: impl Roots, body: impl FnOnce(&Context) -> R) -> R {
    threads::enter(|cx| {
        verify(name, &operands);
        let (base, calls) = (cx.thread.local.held.height(), cx.thread.local.calls.get());
        cx.hold(operands);
        cx.thread.local.calls.set(calls + 1);
        let _leave = Defer(|| {
            cx.thread.local.calls.set(calls);
            cx.thread.local.held.truncate(base);
        });
        cx.thread.in_call(|| {
            exclusion::give_way(cx);
            if cx.thread.caller().needs_attention() {
                cx.thread.poll_at_next_step();
            }
            body(cx)
        })
    })
}

/// A call that only reads a few nodes, and needs no context.
#[inline(always)]
pub fn accessor<R>(name: &str, operands: impl Roots, body: impl FnOnce() -> R) -> R {
    let mut is_suspect = initialised_for(name).is_checking;
    operands.for_each_root(&mut |handle| is_suspect |= handle == INVALID_HANDLE);
    if is_suspect {
        threads::enter(|_| verify(name, &operands));
    }
    body()
}

#[inline(always)]
fn verify(name: &str, operands: &impl Roots) {
    let Forest { table, collector, is_checking, .. } = initialised_for(name);
    operands.for_each_root(&mut |handle| {
        let index = handle & INDEX_MASK;
        if index >= table.capacity() as u64 || handle == INVALID_HANDLE {
            fail!("{name} was given {handle:#x}, which is not a decision diagram");
        }
        if *is_checking && !table.is_used(index) && !collector.are_marks_partial() {
            fail!(
                "{name} was given the stale handle {handle:#x}, whose node has been garbage \
                 collected; protect the handle from when it is made"
            );
        }
    });
}

#[inline(always)]
fn initialised_for(name: &str) -> &'static Forest {
    try_forest().unwrap_or_else(|| forest::not_initialised(name))
}
