//! What the searches need from a family of diagrams.

use super::{Progress, Schedule, bdd_search, bdd_stages, ldd_search, ldd_stages};
use crate::bdd::{self, Bdd, any_order};
use crate::engine::{Context, Edge, Roots, order};
use crate::ldd::{self, Ldd};

/// One part of a transition relation.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct Part<S> {
    pub relation: S,
    /// What the relation speaks of: a BDD's variables, or an LDD's meta.
    pub shape: S,
}

impl<S: Edge> Roots for Part<S> {
    const HAS_ROOTS: bool = true;

    fn for_each_root(&self, visit: &mut impl FnMut(u64)) {
        (self.relation, self.shape).for_each_root(visit);
    }
}

/// A set of states.
pub trait States: Edge {
    const EMPTY: Self;

    fn union(cx: &Context, a: Self, b: Self) -> Self;

    fn minus(cx: &Context, a: Self, b: Self) -> Self;

    fn intersect(cx: &Context, a: Self, b: Self) -> Self;

    fn successors(cx: &Context, set: Self, part: Part<Self>) -> Self;

    /// The predecessors of `set` that are in `among`.
    fn predecessors(cx: &Context, set: Self, part: Part<Self>, among: Self) -> Self;

    /// The states reachable from `initial`; or, if the search is stopped, some of them.
    fn search(
        cx: &Context,
        initial: Self,
        parts: &[Part<Self>],
        schedule: Schedule,
        progress: &Progress,
    ) -> Self;
}

impl States for Bdd {
    const EMPTY: Self = Self::FALSE;

    fn union(cx: &Context, a: Self, b: Self) -> Self {
        bdd::or(cx, a, b)
    }

    fn minus(cx: &Context, a: Self, b: Self) -> Self {
        bdd::and(cx, a, !b)
    }

    fn intersect(cx: &Context, a: Self, b: Self) -> Self {
        bdd::and(cx, a, b)
    }

    fn successors(cx: &Context, set: Self, part: Part<Self>) -> Self {
        any_order::relnext(cx, set, part.relation, part.shape)
    }

    fn predecessors(cx: &Context, set: Self, part: Part<Self>, among: Self) -> Self {
        bdd::and(cx, any_order::relprev(cx, part.relation, set, part.shape), among)
    }

    fn search(
        cx: &Context,
        initial: Self,
        parts: &[Part<Self>],
        schedule: Schedule,
        progress: &Progress,
    ) -> Self {
        if !order::keeps_pairs() {
            // The search needs each source beside its target. Chaining does not.
            let add_successors = |set, &part| bdd::or(cx, set, Self::successors(cx, set, part));
            return progress.fixpoint(cx, initial, |set| cx.fold(parts, set, add_successors));
        }
        let stages = bdd_stages::stages(cx, initial, parts, schedule, progress);
        bdd_search::close(cx, initial, Self::FALSE, &stages, progress)
    }
}

impl States for Ldd {
    const EMPTY: Self = Self::FALSE;

    fn union(cx: &Context, a: Self, b: Self) -> Self {
        ldd::union(cx, a, b)
    }

    fn minus(cx: &Context, a: Self, b: Self) -> Self {
        ldd::minus(cx, a, b)
    }

    fn intersect(cx: &Context, a: Self, b: Self) -> Self {
        ldd::intersect(cx, a, b)
    }

    fn successors(cx: &Context, set: Self, part: Part<Self>) -> Self {
        ldd::relprod(cx, set, part.relation, part.shape)
    }

    fn predecessors(cx: &Context, set: Self, part: Part<Self>, among: Self) -> Self {
        ldd::relprev(cx, set, part.relation, part.shape, among)
    }

    fn search(
        cx: &Context,
        initial: Self,
        parts: &[Part<Self>],
        schedule: Schedule,
        progress: &Progress,
    ) -> Self {
        let stages = ldd_stages::stages(cx, parts, schedule);
        ldd_search::Search::new(cx, progress).close(cx, initial, Self::FALSE, &stages)
    }
}
