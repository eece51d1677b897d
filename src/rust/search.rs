//! Reachable states and traces.

use std::fmt;
use std::ops::ControlFlow;

use super::ldd::require_width;
use super::observer::{Observer, observed};
use super::root::Root;
use super::{Bdd, Error, Ldd, Transition};
use crate::engine::{Context, order};
use crate::reach::{self, Descent, Direction, Part, Path, Progress};
use crate::{bdd, ldd};

/// How a [`Search`] takes its steps. The result is the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Schedule {
    /// Each transition starts at the first position that it touches. This is usually the fastest.
    #[default]
    Saturation,
    /// All transitions are united at the top, which suits those that mostly start there.
    Reach,
    /// Rounds on the whole set, in which each transition sees what those before it have found.
    Chaining,
    /// One step at a time.
    BreadthFirst,
    /// The same, with the transitions side by side.
    ParallelBreadthFirst,
}

/// A path through a transition system.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trace<S> {
    /// The states, each as a set of one.
    pub states: Vec<S>,
    /// For each state but the last, the index of the transition that leads to the next.
    pub transitions: Vec<usize>,
}

/// A search through the states that a list of [`Transition`]s connects.
///
/// ```
/// use sylvan::{Access, Forest, Search};
///
/// let forest = Forest::shared();
/// let add = |step| forest.ldd(2, (0..10).map(|n| [n, (n + step) % 10]));
/// let transitions = [2, 4].map(|step| add(step).into_transition(&[Access::ReadWrite]));
/// let [zero, eight] = [0, 8].map(|n| forest.ldd(1, [[n]]));
///
/// let mut search = Search::new(&transitions);
/// assert_eq!(search.reachable(&zero)?.count(), 5.0);
/// assert_eq!(search.shortest_trace(&zero, &eight)?.unwrap().transitions, [1, 1]);
/// # Ok::<(), sylvan::Error>(())
/// ```
#[must_use]
pub struct Search<'a, S> {
    transitions: &'a [Transition<S>],
    schedule: Schedule,
    observer: Option<Observer<'a>>,
    unfinished: Option<S>,
}

impl<'a, S> Search<'a, S> {
    /// A search by saturation that runs to its end.
    pub fn new(transitions: &'a [Transition<S>]) -> Self {
        Self { transitions, schedule: Schedule::default(), observer: None, unfinished: None }
    }

    /// Chooses how to find the reachable states.
    pub fn schedule(self, schedule: Schedule) -> Self {
        Self { schedule, ..self }
    }

    /// Has `observer` called now and then, on a worker, with the number of rounds so far. It can
    /// stop the search with a break. If it panics, the search stops and the caller gets the panic.
    /// It must not wait for a thread that uses the forest, which may be waiting for it.
    pub fn progress(self, observer: impl FnMut(u64) -> ControlFlow<()> + Send + 'a) -> Self {
        Self { observer: Some(Box::new(observer)), ..self }
    }

    /// The states that the latest search for reachable states had found, if it was stopped.
    pub fn found_before_stop(&self) -> Option<&S> {
        self.unfinished.as_ref()
    }
}

/// These are for [`Bdd`]s and [`Ldd`]s. They fail with [`Error::Stopped`] or as in
/// [`attempt`](crate::attempt), and panic if the widths
/// of LDDs do not fit together, or if a BDD of states has an odd variable. On BDDs they also fail
/// with [`Error::SplitPairs`].
impl<S: StateSet> Search<'_, S> {
    /// The states that any number of steps leads to from `initial`.
    #[track_caller]
    pub fn reachable(&mut self, initial: &S) -> Result<S, Error> {
        let schedule = match self.schedule {
            Schedule::Saturation => reach::Schedule::Saturation,
            Schedule::Reach => reach::Schedule::Reach,
            Schedule::Chaining => reach::Schedule::Chaining,
            Schedule::BreadthFirst => reach::Schedule::BreadthFirst,
            Schedule::ParallelBreadthFirst => reach::Schedule::ParallelBreadthFirst,
        };
        self.grow([initial], |cx, [set], parts, progress| {
            reach::search(cx, set, parts, schedule, progress)
        })
    }

    /// The states that `initial` leads to by a path whose states are all in `within`.
    #[track_caller]
    pub fn forward_within(&mut self, initial: &S, within: &S) -> Result<S, Error> {
        self.grow([initial, within], |cx, sets, parts, progress| {
            reach::search_within(cx, sets.into(), parts, Direction::Forward, progress)
        })
    }

    /// The states that lead to `targets` by a path whose states are all in `within`.
    #[track_caller]
    pub fn backward_within(&mut self, targets: &S, within: &S) -> Result<S, Error> {
        self.grow([targets, within], |cx, sets, parts, progress| {
            reach::search_within(cx, sets.into(), parts, Direction::Backward, progress)
        })
    }

    /// Those of `states` that have no successor.
    #[track_caller]
    pub fn deadlocks(&mut self, states: &S) -> Result<S, Error> {
        finished(self.run([states], |cx, [set], parts, progress| {
            states.like(cx, reach::deadlocks(cx, set, parts, progress))
        })?)
    }

    /// A shortest path from `initial` to `targets`, if there is one. On BDDs, its states give a
    /// value to each variable that either set or any transition has.
    #[track_caller]
    pub fn shortest_trace(&mut self, initial: &S, targets: &S) -> Result<Option<Trace<S>>, Error> {
        self.trace([initial, targets], Path::Shortest)
    }

    /// Like [`shortest_trace`](Self::shortest_trace), but the path may be longer. It is often found
    /// where a shortest one is out of reach.
    #[track_caller]
    pub fn quick_trace(&mut self, initial: &S, targets: &S) -> Result<Option<Trace<S>>, Error> {
        self.trace([initial, targets], Path::Quick)
    }

    #[track_caller]
    fn trace(&mut self, sets: [&S; 2], path: Path) -> Result<Option<Trace<S>>, Error> {
        finished(self.run(sets, |cx, ends, parts, progress| {
            let steps =
                reach::trace(cx, ends.into(), parts, path, S::picker(cx, ends, parts), progress)?;
            Some(Trace {
                states: steps.iter().map(|step| sets[0].like(cx, step.state)).collect(),
                transitions: steps.iter().filter_map(|step| step.part).collect(),
            })
        })?)
    }

    #[track_caller]
    fn grow<const N: usize>(
        &mut self,
        sets: [&S; N],
        body: impl FnOnce(&Context, [S::Edge; N], &[Part<S::Edge>], &Progress) -> S::Edge + Send,
    ) -> Result<S, Error> {
        let (states, is_stopped) = self.run(sets, |cx, edges, parts, progress| {
            sets[0].like(cx, body(cx, edges, parts, progress))
        })?;
        self.unfinished = is_stopped.then(|| states.clone());
        finished((states, is_stopped))
    }

    #[track_caller]
    fn run<const N: usize, R: Send>(
        &mut self,
        sets: [&S; N],
        body: impl FnOnce(&Context, [S::Edge; N], &[Part<S::Edge>], &Progress) -> R + Send,
    ) -> Result<(R, bool), Error> {
        S::require_fit(&sets, self.transitions);
        let part = |t: &Transition<S>| Part { relation: t.relation.raw(), shape: t.shape.raw() };
        let parts: Vec<_> = self.transitions.iter().map(part).collect();
        let (result, is_stopped) =
            observed(self.observer.as_mut(), &parts[..], |cx, progress, _| {
                S::require_order().map(|()| body(cx, sets.map(S::raw), &parts, progress))
            })?;
        Ok((result?, is_stopped))
    }
}

pub(super) fn finished<R>((result, is_stopped): (R, bool)) -> Result<R, Error> {
    if is_stopped { Err(Error::Stopped) } else { Ok(result) }
}

/// [`Bdd`] or [`Ldd`]: a diagram that can hold states. No other type can implement it, and its
/// members are no part of the API.
pub trait StateSet: Clone + Send + Sync {
    #[doc(hidden)]
    type Edge: reach::States + Descent;

    #[doc(hidden)]
    fn raw(&self) -> Self::Edge;
    /// A handle to a set of the same kind of states.
    #[doc(hidden)]
    fn like(&self, cx: &Context, set: Self::Edge) -> Self;
    #[track_caller]
    #[doc(hidden)]
    fn require_fit(sets: &[&Self], transitions: &[Transition<Self>]);
    #[doc(hidden)]
    fn require_order() -> Result<(), Error>;
    /// Takes one state from a set.
    #[doc(hidden)]
    fn picker(
        cx: &Context,
        ends: [Self::Edge; 2],
        parts: &[Part<Self::Edge>],
    ) -> impl Fn(&Context, Self::Edge) -> Self::Edge + Sync;
}

impl StateSet for Bdd {
    type Edge = bdd::Bdd;

    fn raw(&self) -> bdd::Bdd {
        self.edge()
    }

    fn like(&self, cx: &Context, set: bdd::Bdd) -> Self {
        Self(Root::new(cx, set))
    }

    fn require_fit(sets: &[&Self], _: &[Transition<Self>]) {
        sets.iter().for_each(|set| set.require_states());
    }

    fn require_order() -> Result<(), Error> {
        order::keeps_pairs().then_some(()).ok_or(Error::SplitPairs)
    }

    fn picker(
        cx: &Context,
        ends: [bdd::Bdd; 2],
        parts: &[Part<bdd::Bdd>],
    ) -> impl Fn(&Context, bdd::Bdd) -> bdd::Bdd + Sync {
        let sets = parts.iter().map(|part| part.shape).chain(ends.map(|f| bdd::support(cx, f)));
        let variables = bdd::set::of_levels(cx, sets.flat_map(bdd::set::levels));
        move |cx, set| bdd::cube::pick_minterm(cx, set, variables)
    }
}

impl StateSet for Ldd {
    type Edge = ldd::Ldd;

    fn raw(&self) -> ldd::Ldd {
        self.edge()
    }

    fn like(&self, cx: &Context, set: ldd::Ldd) -> Self {
        Self { root: Root::new(cx, set), width: self.width }
    }

    fn require_fit(sets: &[&Self], transitions: &[Transition<Self>]) {
        transitions.iter().for_each(|t| require_width(sets[0].width, t.shape.width));
        sets.iter().for_each(|set| require_width(set.width, sets[0].width));
    }

    fn require_order() -> Result<(), Error> {
        Ok(())
    }

    fn picker(
        _: &Context,
        _: [ldd::Ldd; 2],
        _: &[Part<ldd::Ldd>],
    ) -> impl Fn(&Context, ldd::Ldd) -> ldd::Ldd + Sync {
        reach::first_vector
    }
}

impl<S: fmt::Debug> fmt::Debug for Search<'_, S> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        (formatter.debug_struct("Search"))
            .field("transitions", &self.transitions)
            .field("schedule", &self.schedule)
            .finish_non_exhaustive()
    }
}
