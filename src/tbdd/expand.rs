//! Taking operands apart, the skeleton of most operations on tagged BDDs.

use super::{END, Tbdd, after_zeros, domain, node};
use crate::engine::Context;

/// Operands taken apart at the first variable that is neither free in all nor false in all.
#[derive(Clone, Copy)]
pub struct Split<const N: usize> {
    /// Where the zeros that the operands share begin. They end at `variable`.
    pub start: u32,
    pub variable: u32,
    /// The domain after `variable`.
    pub rest: Tbdd,
    pub low: [Tbdd; N],
    pub high: [Tbdd; N],
}

/// The first variable that is not free in all of `operands`.
#[inline(always)]
pub fn first_tag<const N: usize>(operands: [Tbdd; N]) -> u32 {
    operands.iter().fold(END, |first, f| first.min(f.tag()))
}

/// Where the zeros of `f` that begin at `start` end. False has no ones, so its zeros never do.
#[inline(always)]
pub fn end_of_zeros(f: Tbdd, start: u32) -> u32 {
    if f.tag() == start || f == Tbdd::FALSE { f.variable() } else { start }
}

impl<const N: usize> Split<N> {
    /// `domain` begins at the operands' first tag. The split is at `latest` if not before, and must
    /// be before `END`.
    #[inline(always)]
    pub fn of(operands: [Tbdd; N], domain: Tbdd, latest: u32) -> Self {
        let start = domain.tag();
        let variable = operands.iter().fold(latest, |end, &f| end.min(end_of_zeros(f, start)));
        let rest = domain::rest(domain::at(domain, variable));
        let halves = operands.map(|f| f.cofactors(variable, rest.tag()));
        let (low, high) = (halves.map(|[low, _]| low), halves.map(|[_, high]| high));
        Self { start, variable, rest, low, high }
    }

    /// Applies `recurse` to both halves and the rest of the domain, in parallel.
    #[inline(always)]
    pub fn fork(
        &self,
        cx: &Context,
        recurse: impl Fn(&Context, [Tbdd; N], Tbdd) -> Tbdd + Copy + Send,
    ) -> (Tbdd, Tbdd) {
        let Self { low, high, rest, .. } = *self;
        cx.fork(move |cx| recurse(cx, low, rest), move |cx| recurse(cx, high, rest))
    }

    /// The shared zeros, and then the node of these halves.
    #[inline(always)]
    pub fn make_node(&self, cx: &Context, (low, high): (Tbdd, Tbdd)) -> Tbdd {
        let joined = node(cx, self.variable, low, high, self.rest.tag());
        after_zeros(cx, self.start, self.variable, joined)
    }
}

/// Splits the operands, applies `recurse` to both halves in parallel, and joins the results. The
/// operation must give false where all its operands are false.
#[inline(always)]
pub fn expand<const N: usize>(
    cx: &Context,
    operands: [Tbdd; N],
    domain: Tbdd,
    recurse: impl Fn(&Context, [Tbdd; N], Tbdd) -> Tbdd + Copy + Send,
) -> Tbdd {
    let split = Split::of(operands, domain, END);
    split.make_node(cx, split.fork(cx, recurse))
}
