//! Making nodes, and what falls due as they are made.

use super::census::Trigger;
use super::{Context, Edge, alarm, collect, forest, roots, shape, shortage};
use crate::store::budget::Part;
use crate::store::table::{Interned, Node, Shortage};

/// The new nodes between two calls of [`on_new_nodes`].
const NODES_PER_POLL: usize = 512;
/// A thread charges the budget for its new leaves when they hold this much.
const LEAF_BYTES_PER_CHARGE: usize = 32 << 10;

/// See [`Context::intern`].
#[inline(always)]
pub(super) fn intern<E: Edge>(cx: &Context, node: Node, anchor: u64) -> E {
    debug_assert_eq!(anchor, shape::anchor(node));
    let interned = match find_or_add(cx, node, anchor) {
        Ok(interned) => interned,
        Err(shortage) => intern_after(cx, shortage, node, anchor),
    };
    adopt_node(cx, node, interned)
}

/// See [`Context::intern_custom`].
pub(super) fn intern_custom<E: Edge>(cx: &Context, node: Node) -> E {
    let (table, custom) = (&forest().table, forest().custom_nodes());
    loop {
        match table.intern_custom(&cx.thread.local.cursor, node, custom) {
            Ok(interned) => {
                let edge = adopt_node(cx, node, interned);
                if interned.is_new {
                    count_leaf_bytes(cx, custom.size(table.node(interned.index)));
                }
                return edge;
            }
            Err(shortage) => {
                shortage::make_room_for(cx, node, shortage);
            }
        }
    }
}

/// Finds or adds any 16 bytes, and starts no collection: the caller has protected nothing. The
/// slot becomes this thread's latest result.
pub fn try_intern(cx: &Context, node: Node, is_custom: bool) -> Option<Interned> {
    let table = &forest().table;
    let interned = if is_custom {
        table.intern_custom(&cx.thread.local.cursor, node, forest().custom_nodes()).ok()?
    } else {
        // A client's bytes may name a slot that was never used, whose bucket must be cleared too.
        table.extend_to(shape::anchor(node));
        find_or_add(cx, node, shape::anchor(node)).ok()?
    };
    cx.thread.local.counters.count_node(node, interned.is_new);
    roots::release_latest(cx);
    cx.thread.local.latest.push(interned.index);
    Some(interned)
}

#[inline(always)]
fn find_or_add(cx: &Context, node: Node, anchor: u64) -> Result<Interned, Shortage> {
    forest().table.intern(&cx.thread.local.cursor, node, anchor, || forest().custom_nodes())
}

#[cold]
#[inline(never)]
fn intern_after(cx: &Context, mut shortage: Shortage, node: Node, anchor: u64) -> Interned {
    loop {
        shortage::make_room_for(cx, node, shortage);
        match find_or_add(cx, node, anchor) {
            Ok(interned) => return interned,
            Err(again) => shortage = again,
        }
    }
}

#[inline(always)]
fn adopt_node<E: Edge>(cx: &Context, node: Node, interned: Interned) -> E {
    let edge = cx.hold(E::from_bits(interned.index));
    cx.thread.local.counters.count_node(node, interned.is_new);
    if interned.is_new {
        count_new_nodes(cx, 1, shape::Kind::of(node));
    }
    edge
}

#[inline(always)]
fn count_new_nodes(cx: &Context, nodes: usize, kind: shape::Kind) {
    match cx.thread.local.nodes_until_poll.get().checked_sub(nodes) {
        Some(left) => cx.thread.local.nodes_until_poll.set(left),
        None => on_new_nodes(cx, kind),
    }
}

/// In the checking mode this collects, in mid-operation.
#[cold]
#[inline(never)]
fn on_new_nodes(cx: &Context, latest: shape::Kind) {
    let forest = forest();
    alarm::count(cx, NODES_PER_POLL, latest);
    forest.table.commit_ahead();
    if !forest.is_checking {
        cx.thread.local.nodes_until_poll.set(NODES_PER_POLL);
        // A loop that only makes nodes takes no steps.
        return cx.poll();
    }
    if forest.policy.may_collect() {
        cx.on_worker(|cx| cx.thread.try_in_new_frame(|| collect::collect(cx, Trigger::Check)));
    }
    // Spaced in step with their cost, so that a large program still finishes.
    let spacing = 24 + forest.policy.last_live() / 4;
    cx.thread.local.nodes_until_poll.set(cx.random() as usize % spacing);
}

/// In the checking mode a thread's first calls count as many nodes, so that a small program
/// collects before every one. Later calls count as one node.
#[cold]
pub(super) fn before_checked_call(cx: &Context) {
    const COSTLY_CALLS: usize = 256;
    let calls = cx.thread.local.checked_calls.replace(cx.thread.local.checked_calls.get() + 1);
    count_new_nodes(cx, if calls < COSTLY_CALLS { 64 } else { 1 }, shape::Kind::Bdd);
}

fn count_leaf_bytes(cx: &Context, bytes: usize) {
    let (forest, uncharged) = (forest(), &cx.thread.local.uncharged_leaf_bytes);
    uncharged.set(uncharged.get().saturating_add(bytes));
    if uncharged.get() >= LEAF_BYTES_PER_CHARGE {
        forest.budget.charge(Part::Leaves, uncharged.take());
        if forest.policy.are_leaves_due(forest) {
            shortage::make_room(cx, Trigger::Leaves);
        }
    }
}
