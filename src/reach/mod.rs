//! Reachability in one call, on BDDs and LDDs, over a relation that is given in parts.
//!
//! One search serves for both saturation (Ciardo, Lüttgen and Siminiceanu) and REACH (Brand, Bäck
//! and Laarman). At each position of the state, the steps that leave that position alone are
//! carried down, and each subdiagram is closed under them, in parallel. Only then are the steps that
//! change the position taken, until nothing is new. Closing from the bottom up keeps the diagrams
//! near their final, small, form.
//!
//! The two differ in where a part joins the search: see [`Schedule`]. Carrying steps down also
//! serves saturation, as a part that only tests its first positions fires where it first writes.

mod bdd_search;
mod bdd_stages;
mod constrained;
mod ldd_search;
mod ldd_stages;
pub mod learn;
mod loops;
pub mod net;
mod progress;
mod row;
mod staged;
mod states;
mod trace;

pub use constrained::{Direction, search_within};
pub use loops::deadlocks;
pub use progress::Progress;
pub use staged::Descent;
pub use states::{Part, States};
pub use trace::{Path, Step, first_vector, trace};

use crate::engine::Context;
use crate::ldd::{self, Label, Ldd};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Schedule {
    /// Each part joins at the first position that it touches, so no relation for all is ever built.
    Saturation,
    /// All parts are united at the top.
    Reach,
    /// Whole sets, where each part sees what those before it have found.
    Chaining,
    /// Whole sets, one step at a time.
    BreadthFirst,
    /// The same, with the parts side by side.
    ParallelBreadthFirst,
}

/// The states reachable from `initial`; or, if the search is stopped, some of them.
pub fn search<S: States>(
    cx: &Context,
    initial: S,
    parts: &[Part<S>],
    schedule: Schedule,
    progress: &Progress,
) -> S {
    match schedule {
        Schedule::Saturation | Schedule::Reach => S::search(cx, initial, parts, schedule, progress),
        _ => loops::by_layers(cx, initial, parts, schedule, progress),
    }
}

/// Moves the `steps` of all stages to the first, given how to put an unchanged stage in front of
/// later steps. From the bottom up, each stage is put in front once and not once for each part.
fn unite_at_top<S: States>(cx: &Context, steps: &mut [S], in_front: impl Fn(usize, S) -> S) {
    let all = cx.fold(steps.iter().enumerate().rev(), S::EMPTY, |later, (stage, &own)| {
        S::union(cx, own, in_front(stage, later))
    });
    steps.fill(S::EMPTY);
    steps.iter_mut().take(1).for_each(|first| *first = all);
}

/// For each of `count` positions, the union of `relation` of the parts that have it as their top.
fn unite_by_top<S: States>(
    cx: &Context,
    count: usize,
    tops: impl Iterator<Item = Option<usize>>,
    relation: impl Fn(&Context, usize, usize) -> S + Sync,
) -> Vec<S> {
    let mut parts: Vec<(usize, usize)> =
        tops.zip(0..).filter_map(|(top, part)| Some((top?, part))).collect();
    parts.sort_unstable();
    let mut stages = vec![S::EMPTY; count];
    for same in parts.chunk_by(|a, b| a.0 == b.0) {
        let relation = |cx: &Context, i: usize| relation(cx, same[i].1, same[i].0);
        stages[same[0].0] = cx.map_reduce(0..same.len(), &relation, &S::union).unwrap_or(S::EMPTY);
    }
    stages
}

/// The meta of a relation, given the positions that it touches, in increasing order, and whether it
/// reads and whether it writes each.
pub fn meta_of(cx: &Context, touched: impl Iterator<Item = (usize, bool, bool)>) -> Ldd {
    let (mut codes, mut next) = (Vec::new(), 0);
    for (position, reads, writes) in touched {
        codes.resize(codes.len() + position - next, 0);
        codes.extend_from_slice(match (reads, writes) {
            (true, true) => &[1, 2],
            (true, false) => &[3],
            (false, _) => &[4],
        });
        next = position + 1;
    }
    ldd::cube::cube(cx, codes.into_iter().chain([u32::MAX]).map(Label::of))
}
