//! The guard that every call from a client passes through. `name` is for error messages.

use super::forest::{Forest, try_forest};
use super::{Context, Roots, alarm, collect, threads};
use crate::store::table::INDEX_MASK;
use crate::sys::fail;

/// A call that may create nodes. The operands stay alive throughout, and the result until the end
/// of this thread's next such call.
#[inline(always)]
pub fn operation<R: Roots>(
    name: &str,
    operands: impl Roots,
    body: impl FnOnce(&Context) -> R,
) -> R {
    query(name, operands, |cx| {
        if super::forest().is_checking {
            collect::before_checked_call(cx);
        }
        alarm::poll(cx);
        let result = body(cx);
        if R::HAS_ROOTS {
            cx.local.latest.truncate(0);
            result.for_each_root(&mut |root| cx.local.latest.push(root));
        }
        result
    })
}

/// A call that creates no nodes, but may take long enough for other threads to collect.
#[inline(always)]
pub fn query<R>(name: &str, operands: impl Roots, body: impl FnOnce(&Context) -> R) -> R {
    threads::enter(|cx| {
        verify(name, &operands);
        let base = cx.local.held.height();
        cx.hold(operands);
        cx.local.calls.set(cx.local.calls.get() + 1);
        let result = body(cx);
        cx.local.calls.set(cx.local.calls.get() - 1);
        cx.local.held.truncate(base);
        result
    })
}

/// A call that only reads a few nodes, and needs no context.
#[inline(always)]
pub fn accessor<R>(name: &str, operands: impl Roots, body: impl FnOnce() -> R) -> R {
    if initialised_for(name).is_checking {
        threads::enter(|_| verify(name, &operands));
    }
    body()
}

/// How many operations and queries have begun and not ended, on all threads together.
pub fn calls_under_way(cx: &Context) -> usize {
    let mut calls = 0;
    cx.inspect(|thread| calls += thread.local.calls.get());
    calls
}

#[inline(always)]
fn verify(name: &str, operands: &impl Roots) {
    let Forest { table, is_checking, .. } = initialised_for(name);
    operands.for_each_root(&mut |handle| {
        let index = handle & INDEX_MASK;
        if index >= table.capacity() as u64 || handle == u64::MAX {
            fail!("{name} was given {handle:#x}, which is not a decision diagram");
        }
        if *is_checking && !table.is_used(index) && stays_unused(index) {
            fail!(
                "{name} was given the stale handle {handle:#x}, whose node has been garbage \
                 collected; protect the handle from when it is made"
            );
        }
    });
}

/// A new node can be found a moment before its maker has marked the slot, so this waits for that.
#[cold]
fn stays_unused(index: u64) -> bool {
    if collect::are_marks_partial() {
        return false;
    }
    threads::with_context(|cx| cx.inspect(|_| ()));
    !super::forest().table.is_used(index)
}

#[inline(always)]
fn initialised_for(name: &str) -> &'static Forest {
    try_forest().unwrap_or_else(|| {
        fail!("{name} was called before sylvan_init_package or after sylvan_quit")
    })
}
