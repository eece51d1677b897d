//! Reachable states from a next-state function.

use std::fmt;
use std::ops::ControlFlow;

use super::ldd::require_width;
use super::observer::{Observer, observed};
use super::root::Root;
use super::search::StateSet;
use super::{Bdd, Error, Ldd, Transition};
use crate::engine::{Context, order};
use crate::reach::learn::{self, Group, Model, Target};
use crate::{bdd, tbdd};

type NextState<'a> = Box<dyn Fn(usize, &[u32], &mut Successors) -> ControlFlow<()> + Sync + 'a>;

/// A search by saturation that learns its transitions as it goes. A state is a vector of values,
/// and the transitions come in groups, each of which reads and writes only some positions.
///
/// ```
/// use std::ops::ControlFlow;
/// use sylvan::{Exploration, Forest};
///
/// // Two counters that go up to 9, each with a group of its own.
/// let mut exploration = Exploration::new(2, |_group, source, successors| {
///     if source[0] < 9 {
///         successors.add([source[0] + 1]);
///     }
///     ControlFlow::Continue(())
/// });
/// exploration.add_group(&[0], &[0]).add_group(&[1], &[1]);
/// let (states, transitions) = exploration.ldd(&Forest::shared().ldd(2, [[0, 0]]))?;
/// assert_eq!((states.count(), transitions.len()), (100.0, 2));
/// # Ok::<(), sylvan::Error>(())
/// ```
#[must_use]
pub struct Exploration<'a> {
    width: usize,
    groups: Vec<Group>,
    next_state: NextState<'a>,
    observer: Option<Observer<'a>>,
}

/// Where a next-state function puts its answers.
#[derive(Debug)]
pub struct Successors {
    width: usize,
    targets: Vec<Target>,
}

impl Successors {
    /// Adds a transition, given a value for each position that the group writes. `None` in place of
    /// a value leaves that position as it is.
    ///
    /// # Panics
    /// If the number of values is wrong.
    #[track_caller]
    pub fn add(&mut self, target: impl IntoIterator<Item: Into<Option<u32>>>) {
        let target: Target = target.into_iter().map(Into::into).collect();
        require_width(target.len(), self.width);
        self.targets.push(target);
    }
}

/// The searches fail with [`Error::Stopped`], and with [`Error::InvalidArgument`] for a group or
/// a value that does not fit.
impl<'a> Exploration<'a> {
    /// `next_state` gets the number of a group and the values that it reads, which some reachable
    /// state has. It runs on the workers, several at once, and may be asked the same thing twice.
    /// A break or a panic stops the search, as for [`Search::progress`](super::Search::progress).
    pub fn new(
        width: usize,
        next_state: impl Fn(usize, &[u32], &mut Successors) -> ControlFlow<()> + Sync + 'a,
    ) -> Self {
        Self { width, groups: Vec::new(), next_state: Box::new(next_state), observer: None }
    }

    /// Adds a group that reads and writes these positions, each given in increasing order.
    pub fn add_group(&mut self, reads: &[usize], writes: &[usize]) -> &mut Self {
        self.groups.push(Group { reads: reads.into(), writes: writes.into() });
        self
    }

    /// See [`Search::progress`](super::Search::progress).
    pub fn progress(self, observer: impl FnMut(u64) -> ControlFlow<()> + Send + 'a) -> Self {
        Self { observer: Some(Box::new(observer)), ..self }
    }

    /// The states reachable from `initial`, and each group's transitions from them.
    ///
    /// # Panics
    /// If `initial` has another width.
    #[track_caller]
    pub fn ldd(&mut self, initial: &Ldd) -> Result<(Ldd, Vec<Transition<Ldd>>), Error> {
        require_width(initial.width, self.width);
        self.run(|cx, model| {
            let (states, parts) = learn::explore_vectors(cx, initial.edge(), model);
            let transitions =
                parts.iter().zip(model.groups).map(|(part, Group { reads, writes })| Transition {
                    relation: Ldd {
                        root: Root::new(cx, part.relation),
                        width: reads.len() + writes.len(),
                    },
                    shape: initial.like(cx, part.shape),
                });
            Ok((initial.like(cx, states), transitions.collect()))
        })
    }

    /// The same in BDDs. Each position has `bits` bits, the most significant first, and bit `i` of
    /// a state is variable `2 * i`.
    ///
    /// # Panics
    /// If `initial` has an odd variable.
    #[track_caller]
    pub fn bdd(&mut self, initial: &Bdd, bits: u32) -> Result<(Bdd, Vec<Transition<Bdd>>), Error> {
        initial.require_states();
        self.run(|cx, model| {
            let (states, parts) = learn::explore_bits(cx, initial.edge(), bits, model)?;
            let transitions = parts.iter().map(|part| {
                let sources = bdd::set::levels(part.shape)
                    .filter(|&level| order::variable_at(level).is_multiple_of(2));
                let shape = initial.like(cx, bdd::set::of_levels(cx, sources));
                Transition { relation: initial.like(cx, part.relation), shape }
            });
            Ok((initial.like(cx, states), transitions.collect()))
        })
    }

    /// Like [`bdd`](Self::bdd), but the search is in tagged BDDs, which skip bits that are zero.
    /// Returns the states, and the number of nodes that they have as a tagged BDD.
    #[track_caller]
    pub fn through_tagged_bdds(&mut self, initial: &Bdd, bits: u32) -> Result<(Bdd, usize), Error> {
        initial.require_states();
        let (end, last) = (
            self.width.saturating_mul(2 * bits as usize),
            initial.support().as_slice().last().copied(),
        );
        self.run(|cx, model| {
            if end >= tbdd::END as usize || last >= Some(end as u32) || !order::is_natural() {
                let most = tbdd::END / 2;
                return Err(format!(
                    "tagged BDDs need the natural order, and states of at most {most} bits"
                ));
            }
            let variables = (0..end as u32).step_by(2);
            let domain = tbdd::domain::of_variables(cx, variables.clone());
            let start =
                tbdd::convert::from_bdd(cx, initial.edge(), bdd::set::of_levels(cx, variables));
            let (states, _) = learn::explore_bits(cx, start, bits, model)?;
            let nodes = cx.count_nodes(&[states], |_| true);
            Ok((initial.like(cx, tbdd::convert::to_bdd(cx, states, domain)), nodes))
        })
    }

    fn run<R: Send>(
        &mut self,
        body: impl FnOnce(&Context, &Model) -> Result<R, String> + Send,
    ) -> Result<R, Error> {
        let (slots, groups, ask) = (self.width, &self.groups[..], &self.next_state);
        learn::check(slots, groups).map_err(Error::InvalidArgument)?;
        let (result, is_stopped) = observed(self.observer.as_mut(), (), |cx, progress, guard| {
            let next_state = |group: usize, source: &[u32]| {
                let mut found =
                    Successors { width: groups[group].writes.len(), targets: Vec::new() };
                if guard.call(|| ask(group, source, &mut found)).is_break() {
                    progress.stop();
                }
                found.targets
            };
            body(cx, &Model { slots, groups, next_state: &next_state, progress })
        })?;
        super::search::finished((result.map_err(Error::InvalidArgument)?, is_stopped))
    }
}

impl fmt::Debug for Exploration<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        (formatter.debug_struct("Exploration").field("width", &self.width))
            .field("groups", &self.groups)
            .finish_non_exhaustive()
    }
}
