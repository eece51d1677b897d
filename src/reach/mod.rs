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
mod ldd_search;
mod ldd_stages;
mod progress;
mod states;
mod trace;

pub use progress::Progress;
pub use states::{Part, States};
pub use trace::{Step, shortest_trace};

use crate::engine::Context;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Schedule {
    /// Each part joins at the first position that it touches, so no relation for all is ever built.
    Saturation,
    /// All parts are united at the top.
    Reach,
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
