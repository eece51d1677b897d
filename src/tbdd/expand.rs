//! Taking operands apart, the skeleton of most operations on tagged BDDs.

use super::{END, Tbdd, after_zeros, domain, node};
use crate::engine::{Context, Key, Op, Step};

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

    /// The shared zeros, and then the node of these halves.
    #[inline(always)]
    pub fn make_node(&self, cx: &Context, (low, high): (Tbdd, Tbdd)) -> Tbdd {
        let joined = node(cx, self.variable, low, high, self.rest.tag());
        after_zeros(cx, self.start, self.variable, joined)
    }
}

/// Splits the operands, applies `recurse` to both halves, and joins the results, as a tuned [`Step`]
/// of `op`. The operation must give false where all its operands are false. `key_of` gives the key
/// for some operands and a domain, and says whether they need a step.
#[inline(always)]
pub fn expand_cached<const N: usize, K: Key>(
    cx: &Context,
    op: &Op,
    (operands, domain): ([Tbdd; N], Tbdd),
    key_of: impl Fn([Tbdd; N], Tbdd) -> (K, bool),
    recurse: impl Fn(&Context, [Tbdd; N], Tbdd) -> Tbdd + Copy + Send,
) -> Tbdd {
    let split @ Split { low, high, rest, .. } = Split::of(operands, domain, END);
    Step::new(op, key_of(operands, domain).0, [low, high], |half| key_of(half, rest)).run(
        cx,
        move |cx, half| recurse(cx, half, rest),
        move |cx, halves| split.make_node(cx, halves),
    )
}
