//! A shortest path to a set of states.

use super::{Part, Progress, States};
use crate::engine::{Context, Roots};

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

/// A shortest path from `initial` to `targets`, unless there is none or the search is stopped.
/// `pick` takes one state from a set that is not empty.
pub fn shortest_trace<S: States>(
    cx: &Context,
    (initial, targets): (S, S),
    parts: &[Part<S>],
    pick: impl Fn(&Context, S) -> S,
    progress: &Progress,
) -> Option<Vec<Step<S>>> {
    let mut layers = vec![];
    let (mut frontier, mut seen) = (initial, initial);
    let found = loop {
        let found = S::intersect(cx, frontier, targets);
        if found != S::EMPTY {
            break found;
        }
        if frontier == S::EMPTY || !progress.start_round() {
            return None;
        }
        layers.push(frontier);
        (frontier, seen) = cx.scope(|cx| {
            let successors = |cx: &Context, i: usize| S::successors(cx, frontier, parts[i]);
            let next = cx.map_reduce(0..parts.len(), &successors, &S::union).unwrap_or(S::EMPTY);
            cx.fork(|cx| S::minus(cx, next, seen), |cx| S::union(cx, next, seen))
        });
    };

    let mut steps = vec![Step { state: pick(cx, found), part: None }];
    for &layer in layers.iter().rev() {
        let next = steps[steps.len() - 1].state;
        let (number, before) =
            (parts.iter().map(|&part| S::predecessors(cx, next, part, layer)).enumerate())
                .find(|&(_, before)| before != S::EMPTY)
                .expect("every state of a layer has a predecessor in the layer before");
        steps.push(Step { state: pick(cx, before), part: Some(number) });
    }
    steps.reverse();
    Some(steps)
}
