//! Reachable states and shortest traces.

use std::fmt;
use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Mutex;

use super::ldd::require_width;
use super::root::{Root, operation};
use super::{Bdd, Error, Ldd, Transition};
use crate::engine::{Context, NoRoots, order};
use crate::reach::{self, Part, Progress, States, Step};
use crate::sys::sync::lock;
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

type Observer<'a> = Box<dyn FnMut(u64) -> ControlFlow<()> + Send + 'a>;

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
}

impl<'a, S> Search<'a, S> {
    /// A search by saturation that runs to its end.
    pub fn new(transitions: &'a [Transition<S>]) -> Self {
        Self { transitions, schedule: Schedule::default(), observer: None }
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

    /// Runs `body` on a worker, and keeps the observer's panic away from the scheduler.
    fn run<E: States, R: Send>(
        &mut self,
        edge: fn(&S) -> E,
        body: impl FnOnce(&Context, &[Part<E>], &Progress) -> Result<R, Error> + Send,
    ) -> Result<R, Error> {
        let part = |t: &Transition<S>| Part { relation: edge(&t.relation), shape: edge(&t.shape) };
        let parts: Vec<_> = self.transitions.iter().map(part).collect();
        let panic = Mutex::new(None);
        let guarded = self.observer.as_mut().map(|observer| {
            let (observer, panic) = (Mutex::new(observer), &panic);
            move |rounds| {
                catch_unwind(AssertUnwindSafe(|| lock(&observer)(rounds))).unwrap_or_else(|cause| {
                    *lock(panic) = Some(cause);
                    ControlFlow::Break(())
                })
            }
        });
        let progress = Progress::new(guarded.as_ref().map(|guarded| guarded as _));
        let result =
            operation(&parts[..], |cx| cx.on_worker(|cx| NoRoots(body(cx, &parts, &progress))).0);
        if let Some(cause) = lock(&panic).take() {
            resume_unwind(cause);
        }
        if progress.is_stopped() { Err(Error::Stopped) } else { result }
    }

    fn engine_schedule(&self) -> reach::Schedule {
        match self.schedule {
            Schedule::Saturation => reach::Schedule::Saturation,
            Schedule::Reach => reach::Schedule::Reach,
        }
    }
}

/// These fail with [`Error::Stopped`] or [`Error::SplitPairs`], and panic if a set of states has
/// an odd variable.
impl Search<'_, Bdd> {
    /// The states that any number of steps leads to from `initial`.
    pub fn reachable(&mut self, initial: &Bdd) -> Result<Bdd, Error> {
        initial.require_states();
        let schedule = self.engine_schedule();
        self.run(Bdd::edge, |cx, parts, progress| {
            require_pairs()?;
            Ok(Bdd(Root::new(cx, States::search(cx, initial.edge(), parts, schedule, progress))))
        })
    }

    /// A shortest path from `initial` to `targets`, if there is one. Its states give a value to
    /// each variable that either set or any transition has.
    pub fn shortest_trace(
        &mut self,
        initial: &Bdd,
        targets: &Bdd,
    ) -> Result<Option<Trace<Bdd>>, Error> {
        initial.require_states();
        targets.require_states();
        self.run(Bdd::edge, |cx, parts, progress| {
            require_pairs()?;
            let ends = [initial, targets].map(Bdd::edge);
            let sets = parts.iter().map(|part| part.shape).chain(ends.map(|f| bdd::support(cx, f)));
            let variables = bdd::set::of_levels(cx, sets.flat_map(bdd::set::levels));
            let pick = |cx: &Context, set| bdd::cube::pick_minterm(cx, set, variables);
            let steps = reach::shortest_trace(cx, ends.into(), parts, pick, progress);
            Ok(steps.map(|steps| trace(&steps, |state| Bdd(Root::new(cx, state)))))
        })
    }
}

/// These fail with [`Error::Stopped`], and panic if the widths do not fit together.
impl Search<'_, Ldd> {
    /// The states that any number of steps leads to from `initial`.
    pub fn reachable(&mut self, initial: &Ldd) -> Result<Ldd, Error> {
        let (width, schedule) = (self.checked_width(initial), self.engine_schedule());
        self.run(Ldd::edge, |cx, parts, progress| {
            let states = States::search(cx, initial.edge(), parts, schedule, progress);
            Ok(Ldd { root: Root::new(cx, states), width })
        })
    }

    /// A shortest path from `initial` to `targets`, if there is one.
    pub fn shortest_trace(
        &mut self,
        initial: &Ldd,
        targets: &Ldd,
    ) -> Result<Option<Trace<Ldd>>, Error> {
        let width = self.checked_width(initial);
        require_width(targets.width, width);
        self.run(Ldd::edge, |cx, parts, progress| {
            let pick = |cx: &Context, set: ldd::Ldd| {
                ldd::cube::cube(cx, Vec::from_iter(set.first_vector()).into_iter())
            };
            let ends = (initial.edge(), targets.edge());
            let steps = reach::shortest_trace(cx, ends, parts, pick, progress);
            Ok(steps.map(|steps| trace(&steps, |state| Ldd { root: Root::new(cx, state), width })))
        })
    }

    fn checked_width(&self, states: &Ldd) -> usize {
        self.transitions.iter().for_each(|t| require_width(states.width, t.shape.width));
        states.width
    }
}

fn require_pairs() -> Result<(), Error> {
    order::keeps_pairs().then_some(()).ok_or(Error::SplitPairs)
}

fn trace<E: Copy, S>(steps: &[Step<E>], protect: impl Fn(E) -> S) -> Trace<S> {
    Trace {
        states: steps.iter().map(|step| protect(step.state)).collect(),
        transitions: steps.iter().filter_map(|step| step.part).collect(),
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
