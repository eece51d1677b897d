//! What the searches need from a family of diagrams.

use super::{Progress, Schedule, bdd_search, bdd_stages, ldd_search, ldd_stages, loops, staged};
use crate::bdd::{self, Bdd, any_order};
use crate::engine::{Context, Edge, Roots, order};
use crate::ldd::{self, Ldd, Meta};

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

    /// Those of `states` that have a successor.
    fn enabling(cx: &Context, states: Self, part: Part<Self>) -> Self;

    /// The first level or position that a part of this shape touches.
    fn top_of(shape: Self) -> u32;

    /// The tops of the stages of a [`Staged`](staged::Staged) search, and the parts of each.
    fn stages(parts: &[Part<Self>]) -> (Vec<u32>, Vec<Vec<Part<Self>>>);

    /// By saturation or REACH: the states reachable from `initial`; or, if the search is stopped, some of them.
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

    fn enabling(cx: &Context, states: Self, part: Part<Self>) -> Self {
        Self::predecessors(cx, Self::TRUE, part, states)
    }

    fn top_of(shape: Self) -> u32 {
        if shape.is_constant() || !order::keeps_pairs() { 0 } else { shape.level() & !1 }
    }

    fn stages(parts: &[Part<Self>]) -> (Vec<u32>, Vec<Vec<Part<Self>>>) {
        let (tops, members) = staged::by_top(parts.iter().map(|part| Self::top_of(part.shape)));
        let stage = |members: Vec<usize>| members.into_iter().map(|part| parts[part]).collect();
        (tops, members.into_iter().map(stage).collect())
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
            return loops::by_layers(cx, initial, parts, Schedule::Chaining, progress);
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

    fn enabling(cx: &Context, states: Self, part: Part<Self>) -> Self {
        Self::predecessors(cx, Self::successors(cx, states, part), part, states)
    }

    fn top_of(shape: Self) -> u32 {
        Meta::all_of(shape).position(|code| code != Meta::Skip).unwrap_or(0) as u32
    }

    fn stages(parts: &[Part<Self>]) -> (Vec<u32>, Vec<Vec<Part<Self>>>) {
        let mut stages = Vec::new();
        for part in parts {
            let top = Self::top_of(part.shape) as usize;
            let shape = (0..top).fold(part.shape, |meta, _| meta.first().down);
            if Meta::all_of(shape).any(|code| code != Meta::Action) {
                stages.resize(stages.len().max(top + 1), Vec::new());
                stages[top].push(Part { shape, ..*part });
            }
        }
        ((0..stages.len() as u32).collect(), stages)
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
