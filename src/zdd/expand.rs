//! Taking operands apart at their top level, the skeleton of most operations on ZDDs.

use std::hint::select_unpredictable;

use super::{LEAF_LEVEL, Zdd, node};
use crate::engine::fail;
use crate::engine::{Context, Op, Roots, Step};

/// Operands taken apart at the smallest of their levels.
#[derive(Clone, Copy)]
pub struct Split<const N: usize> {
    pub level: u32,
    pub low: [Zdd; N],
    pub high: [Zdd; N],
    operands: [Zdd; N],
}

impl<const N: usize> Split<N> {
    /// At least one operand must be more than a leaf.
    #[inline(always)]
    pub fn of(operands: [Zdd; N]) -> Self {
        let mut levels = [LEAF_LEVEL; N];
        let (mut level, mut low, mut high) = (LEAF_LEVEL, operands, operands);
        for i in 0..N {
            (levels[i], [low[i], high[i]]) = operands[i].top();
            level = level.min(levels[i]);
        }
        if level == LEAF_LEVEL {
            fail!("a Boolean operation met ZDD leaves with values; check the operands' types");
        }
        for i in 0..N {
            low[i] = select_unpredictable(levels[i] == level, low[i], operands[i]);
            high[i] = select_unpredictable(levels[i] == level, high[i], Zdd::FALSE);
        }
        Self { level, low, high, operands }
    }

    /// The node at this level. If that is an operand, the table is not consulted.
    #[inline(always)]
    pub fn make_node(&self, cx: &Context, (low, high): (Zdd, Zdd)) -> Zdd {
        for i in 0..N {
            if (low.0 ^ self.low[i].0) | (high.0 ^ self.high[i].0) == 0 {
                return self.operands[i];
            }
        }
        node(cx, self.level, low, high)
    }

    /// Applies `recurse` to both halves, in parallel.
    #[inline(always)]
    pub fn fork<R: Roots>(
        &self,
        cx: &Context,
        recurse: impl Fn(&Context, [Zdd; N]) -> R + Copy + Send,
    ) -> (R, R) {
        let (low, high) = (self.low, self.high);
        cx.fork(move |cx| recurse(cx, low), move |cx| recurse(cx, high))
    }
}

/// Splits the operands, applies `recurse` to both halves in parallel, and joins the results.
#[inline(always)]
pub fn expand<const N: usize>(
    cx: &Context,
    operands: [Zdd; N],
    recurse: impl Fn(&Context, [Zdd; N]) -> Zdd + Copy + Send,
) -> Zdd {
    let split = Split::of(operands);
    split.make_node(cx, split.fork(cx, recurse))
}

/// [`expand`] as a tuned [`Step`] of `op`.
#[inline(always)]
pub fn expand_cached<const N: usize>(
    cx: &Context,
    op: &Op,
    operands: [Zdd; N],
    hint_of: impl Fn([Zdd; N]) -> ([Zdd; N], bool),
    recurse: impl Fn(&Context, [Zdd; N]) -> Zdd + Copy + Send,
) -> Zdd {
    let split = Split::of(operands);
    Step::new(op, operands, [split.low, split.high], hint_of)
        .run(cx, recurse, move |cx, halves| split.make_node(cx, halves))
}
