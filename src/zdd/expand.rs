//! Taking operands apart at their top variable, the skeleton of most operations on ZDDs.

use super::{LEAF_VARIABLE, Zdd, node};
use crate::engine::fail;
use crate::engine::{Context, Roots};

/// Operands taken apart at the smallest of their variables.
#[derive(Clone, Copy)]
pub struct Split<const N: usize> {
    pub variable: u32,
    pub low: [Zdd; N],
    pub high: [Zdd; N],
}

impl<const N: usize> Split<N> {
    /// At least one operand must be more than a leaf.
    #[inline(always)]
    pub fn of(operands: [Zdd; N]) -> Self {
        let variable = operands.iter().fold(LEAF_VARIABLE, |top, f| top.min(f.variable()));
        if variable == LEAF_VARIABLE {
            fail!("a Boolean operation met ZDD leaves with values; check the operands' types");
        }
        let halves = operands.map(|f| f.cofactors(variable));
        Self { variable, low: halves.map(|[low, _]| low), high: halves.map(|[_, high]| high) }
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
    let (low, high) = split.fork(cx, recurse);
    node(cx, split.variable, low, high)
}
