//! What the searches need from a family of diagrams.

use crate::bdd::{self, Bdd, any_order};
use crate::engine::{Context, Edge, Roots};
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

/// A set of states. A *position* is a BDD's level, or the index in an LDD's vector.
pub trait States: Edge {
    const EMPTY: Self;

    fn union(cx: &Context, a: Self, b: Self) -> Self;

    fn minus(cx: &Context, a: Self, b: Self) -> Self;

    fn intersect(cx: &Context, a: Self, b: Self) -> Self;

    fn successors(cx: &Context, set: Self, part: Part<Self>) -> Self;

    /// The predecessors of `set` that are in `among`.
    fn predecessors(cx: &Context, set: Self, part: Part<Self>, among: Self) -> Self;

    /// The first position that `part` touches, if any, and `part` for sets that start there.
    fn localise(part: Part<Self>) -> Option<(u32, Part<Self>)>;

    /// Whether `set`, found at `position`, starts above `top`.
    fn starts_above(set: Self, position: u32, top: u32) -> bool;

    /// `set` with `map` applied to both children and their positions, in parallel.
    fn map_children(
        cx: &Context,
        set: Self,
        position: u32,
        map: impl Fn(&Context, Self, u32) -> Self + Copy + Send,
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

    fn localise(part: Part<Self>) -> Option<(u32, Part<Self>)> {
        match part.shape {
            bdd::set::EMPTY => None,
            bdd::ALL_PAIRS => Some((0, part)),
            variables => {
                let levels =
                    bdd::set::variables(variables).into_iter().flat_map(any_order::pair_of);
                levels.min().map(|top| (top, part))
            }
        }
    }

    fn starts_above(set: Self, _: u32, top: u32) -> bool {
        set.level() < top
    }

    #[inline(always)]
    fn map_children(
        cx: &Context,
        set: Self,
        _: u32,
        map: impl Fn(&Context, Self, u32) -> Self + Copy + Send,
    ) -> Self {
        // A node knows its own level, so no position need be passed down.
        bdd::expand(cx, [set], move |cx, [child]| map(cx, child, 0))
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

    fn localise(mut part: Part<Self>) -> Option<(u32, Part<Self>)> {
        for top in 0.. {
            match Meta::first_of(part.shape) {
                (Meta::Skip, rest) => part.shape = rest,
                (Meta::End, _) => break,
                _ => return Some((top, part)),
            }
        }
        None
    }

    fn starts_above(_: Self, position: u32, top: u32) -> bool {
        position < top
    }

    #[inline(always)]
    fn map_children(
        cx: &Context,
        set: Self,
        position: u32,
        map: impl Fn(&Context, Self, u32) -> Self + Copy + Send,
    ) -> Self {
        let item = set.first();
        let down = move |cx: &Context| map(cx, item.down, position + 1);
        item.with(cx, cx.fork(down, move |cx| map(cx, item.right, position)))
    }
}
