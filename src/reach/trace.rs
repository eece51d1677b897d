//! Paths to a set of states.

use std::ops::ControlFlow;

use super::{Part, Progress, States, loops};
use crate::engine::roots::RootList;
use crate::engine::{Context, Roots};
use crate::ldd::{Ldd, cube};

/// A state, and the number of the part that leads from it to the next.
#[derive(Clone, Copy)]
pub struct Step<S> {
    pub state: S,
    pub part: Option<usize>,
}

impl<S: States> Roots for Step<S> {
    const HAS_ROOTS: bool = true;

    fn for_each_root(&self, visit: &mut impl FnMut(u64)) {
        self.state.for_each_root(visit);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Path {
    /// By breadth-first search.
    Shortest,
    /// By chaining, which takes many steps in a round and has far smaller diagrams.
    Quick,
}

/// The set of the smallest vector of `set`, which is not empty.
pub fn first_vector(cx: &Context, set: Ldd) -> Ldd {
    cube::cube(cx, Vec::from_iter(set.first_vector()).into_iter())
}

/// A path from `initial` to `targets`, unless there is none or the search is stopped. `pick` takes
/// one state from a set that is not empty.
pub fn trace<S: States>(
    cx: &Context,
    (initial, targets): (S, S),
    parts: &[Part<S>],
    path: Path,
    pick: impl Fn(&Context, S) -> S + Sync,
    progress: &Progress,
) -> Option<Vec<Step<S>>> {
    // The states by when they were first found, with the parts that were tried for them. Nothing
    // else outlives a round.
    let (mut layers, kept) = (vec![(initial, 0..0)], RootList::default());
    let (mut turns, mut idle) = ((0..parts.len()).cycle(), 0);
    let (found, seen) = cx.iterate((initial, initial), |(new, seen)| {
        let found = S::intersect(cx, new, targets);
        let (from, tried) = match (path, turns.next()) {
            (Path::Quick, Some(part)) => (seen, part..part + 1),
            _ => (new, 0..parts.len()),
        };
        if found != S::EMPTY || idle >= parts.len() || progress.is_stopped() {
            return ControlFlow::Break((found, seen));
        }
        let next = loops::image(cx, from, &parts[tried.clone()], true, progress);
        let (new, seen) = cx.fork(|cx| S::minus(cx, next, seen), |cx| S::union(cx, next, seen));
        if new == S::EMPTY {
            idle += tried.len();
        } else {
            kept.push(cx, new);
            layers.push((new, tried));
            idle = 0;
        }
        ControlFlow::Continue((new, seen))
    });
    if found == S::EMPTY || progress.is_stopped() {
        return None;
    }

    let mut steps = vec![Step { state: cx.scope(|cx| pick(cx, found)), part: None }];
    let mut at = layers.len() - 1;
    while at > 0 {
        let (next, tried) = (steps[steps.len() - 1].state, layers[at].1.clone());
        let among = if path == Path::Shortest { layers[at - 1].0 } else { seen };
        let step_back = |part: usize| {
            let before = cx.scope(|cx| S::predecessors(cx, next, parts[part], among));
            (0..at).rev().take_while(|_| before != S::EMPTY).find_map(|layer| {
                let state = cx.scope(|cx| match S::intersect(cx, before, layers[layer].0) {
                    some if some != S::EMPTY => Some(pick(cx, some)),
                    _ => None,
                });
                Some((layer, Step { state: state?, part: Some(part) }))
            })
        };
        let (layer, step) =
            tried.take_while(|_| progress.start_long_round()).find_map(step_back)?;
        steps.push(step);
        at = layer;
    }
    steps.reverse();
    Some(steps)
}
