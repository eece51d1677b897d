//! Saturation for any family, with the steps of each stage left to the caller.
//!
//! It carries no steps down, so it is slower than the searches on known relations. In return a step
//! can be anything: backwards, within a constraint, or by a relation that is still being learned.

use super::Progress;
use crate::bdd::{self, Bdd};
use crate::engine::{Context, Edge, Op};
use crate::ldd::{self, Ldd};
use crate::tbdd::{self, Tbdd};

/// Closes a part of a set, given the same part of the constraint.
pub trait Close<S>: Fn(&Context, S, S) -> S + Copy + Send + Sync {}

impl<S, F: Fn(&Context, S, S) -> S + Copy + Send + Sync> Close<S> for F {}

/// How to get to the subdiagrams that start at a stage.
pub trait Descent: Edge {
    const NOTHING: Self;

    /// Applies `close` one step down, if the sets start above `top`.
    fn above(cx: &Context, sets: [Self; 2], top: u32, close: impl Close<Self>) -> Option<Self>;

    /// Applies `close` to what belongs to the next stage.
    fn next_stage(cx: &Context, [set, within]: [Self; 2], close: impl Close<Self>) -> Self {
        close(cx, set, within)
    }
}

impl Descent for Bdd {
    const NOTHING: Self = Self::FALSE;

    fn above(cx: &Context, sets: [Self; 2], top: u32, close: impl Close<Self>) -> Option<Self> {
        (sets.iter().any(|set| set.level() < top))
            .then(|| bdd::expand(cx, sets, move |cx, [set, within]| close(cx, set, within)))
    }
}

/// Every position is a stage.
impl Descent for Ldd {
    const NOTHING: Self = Self::FALSE;

    fn above(_: &Context, _: [Self; 2], _: u32, _: impl Close<Self>) -> Option<Self> {
        None
    }

    fn next_stage(cx: &Context, [set, within]: [Self; 2], close: impl Close<Self>) -> Self {
        let Some((item, bound)) = set.first_common(within) else { return Self::FALSE };
        cx.scope(move |cx| {
            let right = move |cx: &Context| Self::next_stage(cx, [item.right, bound.right], close);
            let (down, right) = cx.fork(move |cx| close(cx, item.down, bound.down), right);
            ldd::node(cx, item.label, down, right)
        })
    }
}

/// The domain is the even variables up to some variable that is not above any stage. There is no
/// constraint.
impl Descent for Tbdd {
    const NOTHING: Self = Self::FALSE;

    fn above(
        cx: &Context,
        [set, all]: [Self; 2],
        top: u32,
        close: impl Close<Self>,
    ) -> Option<Self> {
        let (start, variable) = (set.tag(), set.variable());
        if start >= top {
            return None;
        }
        if variable >= top {
            return Some(tbdd::after_zeros(cx, start, top, close(cx, set.zeros_from(top), all)));
        }
        let [low, high] = set.cofactors(variable, variable + 2);
        let (low, high) = cx.fork(|cx| close(cx, low, all), |cx| close(cx, high, all));
        let joined = tbdd::node(cx, variable, low, high, variable + 2);
        Some(tbdd::after_zeros(cx, start, variable, joined))
    }
}

pub struct Staged<'a, F> {
    /// The first variable of each stage, and a cache operand that stands for it.
    stages: Vec<(u32, Ldd)>,
    progress: &'a Progress<'a>,
    /// Adds one round of a stage's steps to a set, within a constraint.
    step: F,
}

impl<'a, F: Sync> Staged<'a, F> {
    pub fn new(cx: &Context, tops: &[u32], progress: &'a Progress<'a>, step: F) -> Self {
        let stage = |(stage, &top)| (top, progress.token(cx, stage));
        Self { stages: tops.iter().enumerate().map(stage).collect(), progress, step }
    }

    /// Closes `set`, which is a subset of `within` unless that is empty, from `stage` on.
    pub fn close<S: Descent>(&self, cx: &Context, set: S, within: S, stage: usize) -> S
    where
        F: Fn(&Context, usize, S, S) -> S,
    {
        static CLOSE: Op = Op::new("STAGED_CLOSE");
        if set == S::NOTHING || set == within || stage == self.stages.len() {
            return set;
        }
        let (top, token) = self.stages[stage];
        let from = |stage| move |cx: &Context, set, within| self.close(cx, set, within, stage);
        cx.memo(&CLOSE, (set, within, token), move |cx| {
            S::above(cx, [set, within], top, from(stage)).unwrap_or_else(|| {
                self.progress.fixpoint(cx, set, |set| {
                    (self.step)(
                        cx,
                        stage,
                        S::next_stage(cx, [set, within], from(stage + 1)),
                        within,
                    )
                })
            })
        })
    }
}

/// The different `tops` in increasing order, and for each the indices that have it.
pub fn by_top(tops: impl Iterator<Item = u32>) -> (Vec<u32>, Vec<Vec<usize>>) {
    let mut members = std::collections::BTreeMap::<_, Vec<_>>::new();
    tops.enumerate().for_each(|(index, top)| members.entry(top).or_default().push(index));
    members.into_iter().unzip()
}
