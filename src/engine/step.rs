//! The tuned step, which the hot operations of every family are made of.
//!
//! A step takes its operands apart into two halves, recurses on each, and combines the results.
//! Most of its time would go in waiting for memory. So before its own look-up in the cache, it
//! starts loading the nodes and cache entries of both halves. And if at most one half needs a step
//! of its own, it neither forks nor, three times in four, uses the cache.

use super::{Cached, Context, Edge, Key, Word};

#[must_use]
pub struct Step<O, K, E, const N: usize> {
    op: O,
    key: K,
    halves: [[E; N]; 2],
    branches: bool,
    absorbing: Option<E>,
}

impl<O: Cached, K: Key, E: Edge, const N: usize> Step<O, K, E, N> {
    /// The step of `op` that `key` determines. For a half, `hint` guesses the key of its step, and
    /// says whether it needs one. A wrong guess costs only time.
    #[inline(always)]
    pub fn new(op: O, key: K, halves: [[E; N]; 2], hint: impl Fn([E; N]) -> (K, bool)) -> Self {
        let prefetch = |half: [E; N]| {
            let (key, goes_on) = hint(half);
            half.iter().for_each(|edge| super::forest().table.prefetch(edge.to_bits()));
            op.prefetch_entry(goes_on, key, E::IS_NARROW);
            goes_on
        };
        let branches = prefetch(halves[0]) & prefetch(halves[1]);
        Self { op, key, halves, branches, absorbing: None }
    }

    /// If the first half gives this, the second is taken to give it too, uncomputed.
    #[inline(always)]
    pub fn absorbing(self, absorbing: Option<E>) -> Self {
        Self { absorbing, ..self }
    }

    /// The cached result, or else what `combine` makes of `recurse` on each half.
    #[inline(always)]
    pub fn run<R: Word>(
        self,
        cx: &Context,
        recurse: impl Fn(&Context, [E; N]) -> E + Copy + Send,
        combine: impl FnOnce(&Context, (E, E)) -> R + Send,
    ) -> R {
        let Self { op, key, halves: [low, high], branches, absorbing } = self;
        op.memo(
            cx,
            branches,
            key,
            #[inline(always)]
            move |cx| {
                let (low, high) =
                    (move |cx: &Context| recurse(cx, low), move |cx: &Context| recurse(cx, high));
                let results = match absorbing {
                    Some(absorbing) => cx.fork_absorbing(absorbing, low, high),
                    None => cx.fork_if(branches, low, high),
                };
                combine(cx, results)
            },
        )
    }
}
