//! Searches in either direction that never leave a given set of states.
//!
//! Saturation is usually far ahead, but on some systems a plain loop is, and no rule says on which.
//! So they take turns, each on its own set and for twice as long each time, until one is done.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use super::staged::{Descent, Staged};
use super::{Part, Progress, States};
use crate::engine::Context;

const FIRST_TURN: Duration = Duration::from_millis(20);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Forward,
    Backward,
}

struct Search<'a, S> {
    parts: &'a [Part<S>],
    direction: Direction,
    within: S,
}

/// The states of `within` that are connected to `initial` by a path that stays inside; or, if the
/// search is stopped, some of them.
pub fn search_within<S: States + Descent>(
    cx: &Context,
    (initial, within): (S, S),
    parts: &[Part<S>],
    direction: Direction,
    progress: &Progress,
) -> S {
    let mut parts = parts.to_vec();
    parts.sort_by_cached_key(|part| std::cmp::Reverse(S::top_of(part.shape)));
    let search = Search { parts: &parts, direction, within };
    let (mut turns, mut length) = ((0..3).cycle(), FIRST_TURN);
    cx.iterate([S::intersect(cx, initial, within); 3], |mut sets| {
        let turn = turns.next().unwrap_or(0);
        let end = Instant::now() + if turn == 0 { length } else { length / 2 };
        let referee = |_| match progress.start_long_round() && Instant::now() < end {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        };
        let own = Progress::new(Some(&referee));
        sets[turn] = match turn {
            0 => search.saturate(cx, sets[turn], &own),
            _ => search.sweep(cx, sets[turn], turn == 1, &own),
        };
        length *= if turn == 2 { 2 } else { 1 };
        match own.is_stopped() && !progress.is_stopped() {
            true => ControlFlow::Continue(sets),
            false => ControlFlow::Break(sets[turn]),
        }
    })
}

impl<S: States + Descent> Search<'_, S> {
    fn extend(&self, cx: &Context, set: S, part: Part<S>, within: S) -> S {
        let more = match self.direction {
            Direction::Forward => S::intersect(cx, S::successors(cx, set, part), within),
            Direction::Backward => S::predecessors(cx, set, part, within),
        };
        S::union(cx, set, more)
    }

    fn saturate(&self, cx: &Context, set: S, progress: &Progress) -> S {
        let (tops, parts) = S::stages(self.parts);
        let step = |cx: &Context, stage: usize, set, within| {
            cx.fold(&parts[stage], set, |set, &part| self.extend(cx, set, part, within))
        };
        Staged::new(cx, &tops, progress, step).close(cx, set, self.within, 0)
    }

    /// Goes round the parts from the deepest. If it `restarts`, it returns there after each gain.
    fn sweep(&self, cx: &Context, set: S, restarts: bool, progress: &Progress) -> S {
        let (mut next, mut idle) = (0, 0);
        cx.iterate(set, |set| {
            if idle == self.parts.len() || !progress.start_long_round() {
                return ControlFlow::Break(set);
            }
            let larger = self.extend(cx, set, self.parts[next], self.within);
            idle = if larger == set { idle + 1 } else { 0 };
            next = if restarts { idle } else { (next + 1) % self.parts.len() };
            ControlFlow::Continue(larger)
        })
    }
}
