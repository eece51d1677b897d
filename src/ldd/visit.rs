//! Walks over a diagram's nodes that a caller steers.

use std::sync::atomic::{AtomicU64, Ordering};

use super::Ldd;
use crate::engine::{Context, Op};

/// Replaces each set that is `depth` positions below `set` by what `map` makes of it.
pub fn compose<F: Fn(&Context, Ldd) -> Ldd + Sync>(
    cx: &Context,
    set: Ldd,
    depth: u32,
    map: &F,
) -> Ldd {
    // The same `map` may give other results next time, so each call has its own cache entries.
    static CALLS: AtomicU64 = AtomicU64::new(0);
    compose_step(cx, set, depth, CALLS.fetch_add(1, Ordering::Relaxed), map)
}

fn compose_step<F>(cx: &Context, set: Ldd, depth: u32, call: u64, map: &F) -> Ldd
where
    F: Fn(&Context, Ldd) -> Ldd + Sync,
{
    static COMPOSE: Op = Op::new("LDD_COMPOSE");
    if set == Ldd::FALSE && depth > 0 {
        return set;
    }
    cx.memo(&COMPOSE, (set, depth, call), move |cx| {
        if depth == 0 || set == Ldd::TRUE {
            return map(cx, set);
        }
        let item = set.first();
        let children = cx.fork(
            move |cx| compose_step(cx, item.down, depth - 1, call, map),
            move |cx| compose_step(cx, item.right, depth, call, map),
        );
        item.with(cx, children)
    })
}

/// What to do at each node of a walk, with a state that flows down from parents to children.
pub trait Visitor: Sync {
    type State: Sync;

    /// Says whether to go on to the children, and to `leave` the node after them.
    fn enter(&self, cx: &Context, node: Ldd, state: &Self::State) -> bool;

    fn child_state(&self, cx: &Context, parent: &Self::State, is_down: bool) -> Self::State;

    /// The children's states still exist.
    fn leave(&self, cx: &Context, node: Ldd, state: &Self::State);
}

/// Walks every path that `visitor` accepts. True has two false children, and false has none.
pub fn visit<V: Visitor>(
    cx: &Context,
    node: Ldd,
    in_parallel: bool,
    visitor: &V,
    state: &V::State,
) {
    cx.scope(|cx| {
        if !visitor.enter(cx, node, state) {
            return;
        }
        let states = [true, false].map(|is_down| visitor.child_state(cx, state, is_down));
        let children = match node {
            Ldd::FALSE => return visitor.leave(cx, node, state),
            Ldd::TRUE => [Ldd::FALSE; 2],
            _ => [node.first().down, node.first().right],
        };
        let child =
            |cx: &Context, i: usize| visit(cx, children[i], in_parallel, visitor, &states[i]);
        if in_parallel {
            cx.fork(|cx| child(cx, 0), |cx| child(cx, 1));
        } else {
            child(cx, 0);
            child(cx, 1);
        }
        visitor.leave(cx, node, state);
    });
}
