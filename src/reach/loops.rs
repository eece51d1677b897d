//! The searches that work on whole sets, a layer at a time.

use std::ops::ControlFlow;

use super::{Part, Progress, Schedule, States};
use crate::engine::Context;

/// The successors of `set` by all parts. If the search is stopped, some are missing.
pub fn image<S: States>(
    cx: &Context,
    set: S,
    parts: &[Part<S>],
    in_parallel: bool,
    progress: &Progress,
) -> S {
    match *parts {
        [part] if progress.start_long_round() => S::successors(cx, set, part),
        [] | [_] => S::EMPTY,
        _ => cx.scope(|cx| {
            let (first, second) = parts.split_at(parts.len() / 2);
            let half = |cx: &Context, parts| image(cx, set, parts, in_parallel, progress);
            let (a, b) = cx.fork_if(in_parallel, |cx| half(cx, first), |cx| half(cx, second));
            S::union(cx, a, b)
        }),
    }
}

pub fn by_layers<S: States>(
    cx: &Context,
    initial: S,
    parts: &[Part<S>],
    schedule: Schedule,
    progress: &Progress,
) -> S {
    cx.iterate((initial, initial), |(frontier, seen)| {
        let next = match schedule {
            Schedule::Chaining => cx.fold(parts, frontier, |set, &part| {
                S::union(cx, set, image(cx, set, &[part], false, progress))
            }),
            _ => image(cx, frontier, parts, schedule == Schedule::ParallelBreadthFirst, progress),
        };
        match S::minus(cx, next, seen) {
            new if new == S::EMPTY => ControlFlow::Break(seen),
            new => ControlFlow::Continue((new, S::union(cx, seen, new))),
        }
    })
}

/// Those of `states` that have no successor. If the search is stopped, there may be others too.
pub fn deadlocks<S: States>(cx: &Context, states: S, parts: &[Part<S>], progress: &Progress) -> S {
    // From the bottom up, as saturation goes, so that the sets on the way stay small.
    let mut parts = parts.to_vec();
    parts.sort_by_cached_key(|part| std::cmp::Reverse(S::top_of(part.shape)));
    let parts = parts.into_iter().take_while(|_| progress.start_long_round());
    cx.fold(parts, states, |stuck, part| S::minus(cx, stuck, S::enabling(cx, stuck, part)))
}
