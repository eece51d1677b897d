//! Shannon expansion, the skeleton of most operations on BDDs and MTBDDs.

use std::hint::select_unpredictable;

use super::{Bdd, LEAF_LEVEL, node};
use crate::engine::fail;
use crate::engine::{Context, Op, Roots, Step};

/// Operands taken apart at the topmost of their levels.
#[derive(Clone, Copy)]
pub struct Split<const N: usize> {
    pub level: u32,
    pub low: [Bdd; N],
    pub high: [Bdd; N],
    operands: [Bdd; N],
}

impl<const N: usize> Split<N> {
    /// At least one operand must be more than a leaf.
    #[inline(always)]
    pub fn of(operands: [Bdd; N]) -> Self {
        let mut levels = [LEAF_LEVEL; N];
        let (mut level, mut low, mut high) = (LEAF_LEVEL, operands, operands);
        for i in 0..N {
            (levels[i], [low[i], high[i]]) = operands[i].top();
            level = level.min(levels[i]);
        }
        if level == LEAF_LEVEL {
            fail!(
                "an operation met MTBDD leaves that it has no rule for; check the operands' types"
            );
        }
        for i in 0..N {
            low[i] = select_unpredictable(levels[i] == level, low[i], operands[i]);
            high[i] = select_unpredictable(levels[i] == level, high[i], operands[i]);
        }
        Self { level, low, high, operands }
    }

    /// Applies `recurse` to both halves, in parallel.
    #[inline(always)]
    pub fn fork<R: Roots>(
        &self,
        cx: &Context,
        recurse: impl Fn(&Context, [Bdd; N]) -> R + Copy + Send,
    ) -> (R, R) {
        let (low, high) = (self.low, self.high);
        cx.fork(move |cx| recurse(cx, low), move |cx| recurse(cx, high))
    }

    /// The node at this level. If that is an operand, the table is not consulted.
    #[inline(always)]
    pub fn make_node(&self, cx: &Context, (low, high): (Bdd, Bdd)) -> Bdd {
        for i in 0..N {
            if (low.0 ^ self.low[i].0) | (high.0 ^ self.high[i].0) == 0 {
                return self.operands[i];
            }
        }
        node(cx, self.level, low, high)
    }
}

/// [`expand`] as a tuned [`Step`] of `op`.
#[inline(always)]
pub fn expand_cached<const N: usize>(
    cx: &Context,
    op: &Op,
    operands: [Bdd; N],
    hint_of: impl Fn([Bdd; N]) -> ([Bdd; N], bool),
    recurse: impl Fn(&Context, [Bdd; N]) -> Bdd + Copy + Send,
) -> Bdd {
    let split = Split::of(operands);
    Step::new(op, operands, [split.low, split.high], hint_of)
        .run(cx, recurse, move |cx, halves| split.make_node(cx, halves))
}

/// Splits the operands, applies `recurse` to both halves in parallel, and joins the results.
#[inline(always)]
pub fn expand<const N: usize>(
    cx: &Context,
    operands: [Bdd; N],
    recurse: impl Fn(&Context, [Bdd; N]) -> Bdd + Copy + Send,
) -> Bdd {
    let split = Split::of(operands);
    split.make_node(cx, split.fork(cx, recurse))
}
