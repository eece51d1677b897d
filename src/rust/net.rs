//! Place/transition nets.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::ControlFlow;

use super::ldd::{require_width, singleton};
use super::limits::require;
use super::observer::{Observer, observed};
use super::root::{Root, operation};
use super::search::StateSet;
use super::{BigUint, Error, Forest, Ldd, Transition};
use crate::ldd;
use crate::reach::net::race::{self, Finish};
use crate::reach::net::{Arc, Encoding, Layers, Net, Statistics};

/// A Petri net, whose places and transitions are numbered from 0 in the order that they are added.
///
/// ```
/// use sylvan::{Forest, NetOutcome, PetriNet};
///
/// let mut net = PetriNet::default();
/// let [hydrogen, oxygen, water] = [20, 10, 0].map(|tokens| net.add_place(tokens));
/// net.add_transition(&[(hydrogen, 2), (oxygen, 1)], &[(water, 2)]);
///
/// let NetOutcome::Finite(markings) = Forest::shared().net_search(&net).run()? else { panic!() };
/// assert_eq!(markings.count(), &11_u32.into());
/// assert_eq!(markings.max_tokens_in_marking(), 30);
/// # Ok::<(), sylvan::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct PetriNet(Net);

impl PetriNet {
    /// Adds a place with its initial marking, and returns its number.
    pub fn add_place(&mut self, tokens: u32) -> usize {
        self.0.initial.push(tokens);
        self.0.initial.len() - 1
    }

    /// Adds a transition, given its places with the weights of their arcs, and returns its number.
    ///
    /// # Panics
    /// If there is no such place, or the arcs from or to one place weigh 2³² or more.
    #[track_caller]
    pub fn add_transition(&mut self, inputs: &[(usize, u32)], outputs: &[(usize, u32)]) -> usize {
        let mut weights = BTreeMap::<usize, [u32; 2]>::new();
        for (side, arcs) in [inputs, outputs].into_iter().enumerate() {
            for &(place, weight) in arcs.iter().filter(|&&(_, weight)| weight > 0) {
                let sum = &mut weights.entry(self.checked(place)).or_default()[side];
                require!(weight <= u32::MAX - *sum, "an arc's weight must be below 2^32");
                *sum += weight;
            }
        }
        let arc = |(place, [takes, gives]): (_, [_; 2])| Arc { place, takes, gives };
        self.0.transitions.push(weights.into_iter().map(arc).collect());
        self.0.transitions.len() - 1
    }

    /// Suggests that these places never hold more than one token together, as the states of one
    /// process do. That can speed up the search. If it is not true, the search finds out.
    ///
    /// # Panics
    /// If there is no such place.
    #[track_caller]
    pub fn add_unit(&mut self, places: &[usize]) {
        let unit = places.iter().map(|&place| self.checked(place)).collect();
        self.0.units.push(unit);
    }

    #[track_caller]
    fn checked(&self, place: usize) -> usize {
        require!(place < self.0.initial.len(), "there is no place {place}; add it first");
        place
    }
}

/// A search for the reachable markings of a [`PetriNet`]. It chooses its own variable order.
#[must_use]
pub struct NetSearch<'a> {
    net: &'a PetriNet,
    observer: Option<Observer<'a>>,
}

/// How a [`NetSearch`] ended.
#[derive(Debug)]
#[non_exhaustive]
pub enum NetOutcome {
    /// These are all reachable markings.
    Finite(Markings),
    /// Some marking leads to a larger one, so there are infinitely many.
    Unbounded,
    /// This place gets 2³² tokens or more.
    TooManyTokens(usize),
    /// The progress closure stopped the search, which had found about this many markings.
    Stopped(f64),
}

impl Forest {
    /// Prepares a search of `net`.
    pub fn net_search<'a>(&self, net: &'a PetriNet) -> NetSearch<'a> {
        NetSearch { net, observer: None }
    }
}

impl<'a> NetSearch<'a> {
    /// See [`Search::progress`](super::Search::progress).
    pub fn progress(self, observer: impl FnMut(u64) -> ControlFlow<()> + Send + 'a) -> Self {
        Self { observer: Some(Box::new(observer)), ..self }
    }

    /// Finds the markings, and counts them.
    ///
    /// # Errors
    /// Those of [`attempt`](crate::attempt).
    pub fn run(mut self) -> Result<NetOutcome, Error> {
        let search = observed(self.observer.as_mut(), (), |cx, progress, _| {
            match race::run(cx, &self.net.0, progress) {
                Finish::Complete(encoding, states) => {
                    let about = ldd::count::satcount(cx, states);
                    let statistics = Layers::of(states).statistics(cx, &encoding, about, progress);
                    let set = Ldd { root: Root::new(cx, states), width: encoding.order.len() };
                    match progress.is_stopped() {
                        true => NetOutcome::Stopped(about),
                        false => NetOutcome::Finite(Markings { set, encoding, statistics }),
                    }
                }
                Finish::Unbounded => NetOutcome::Unbounded,
                Finish::Overflow(place) => NetOutcome::TooManyTokens(place),
                Finish::Stopped(found) => NetOutcome::Stopped(found),
            }
        });
        Ok(search?.0)
    }
}

impl fmt::Debug for NetSearch<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("NetSearch").field("net", self.net).finish_non_exhaustive()
    }
}

/// The reachable markings of a net.
#[derive(Clone, Debug)]
pub struct Markings {
    set: Ldd,
    encoding: Encoding,
    statistics: Statistics,
}

impl Markings {
    /// The number of markings.
    pub fn count(&self) -> &BigUint {
        &self.statistics.states
    }

    /// The number of pairs of a marking and a transition that it enables.
    pub fn firings(&self) -> &BigUint {
        &self.statistics.firings
    }

    /// The most tokens that any place gets.
    pub fn max_tokens_in_place(&self) -> u32 {
        self.statistics.max_tokens_in_place
    }

    /// The most tokens that all places have together.
    pub fn max_tokens_in_marking(&self) -> u64 {
        self.statistics.max_tokens_in_marking
    }

    /// The markings as vectors, in the search's own encoding. [`decode`](Self::decode) reads one.
    pub fn set(&self) -> &Ldd {
        &self.set
    }

    /// The initial marking, in that encoding.
    pub fn initial(&self) -> Ldd {
        Ldd { root: Root::make((), |cx| singleton(cx, &self.encoding.initial)), ..self.set }
    }

    /// The net's transitions from these markings, in that encoding, for a [`Search`](super::Search).
    pub fn transitions(&self) -> Vec<Transition<Ldd>> {
        operation(self.set.edge(), |cx| {
            let parts = Layers::of(self.set.edge()).parts(cx, &self.encoding);
            let transitions = parts.iter().zip(&self.encoding.programs).map(|(part, program)| {
                let width = 2 * program.as_ref().map_or(0, Vec::len);
                let relation = Ldd { root: Root::new(cx, part.relation), width };
                Transition { relation, shape: self.set.like(cx, part.shape) }
            });
            transitions.collect()
        })
    }

    /// For each position of a vector, its places. With one place, the value is its tokens. With
    /// several, it is 0 if all are empty, and `i + 1` if the place at index `i` has the token.
    pub fn places(&self) -> &[Vec<usize>] {
        &self.encoding.order
    }

    /// The tokens in each place, given a vector of the [`set`](Self::set).
    ///
    /// # Panics
    /// If `vector` stands for no marking.
    #[track_caller]
    pub fn decode(&self, vector: &[u32]) -> Vec<u32> {
        require_width(vector.len(), self.set.width);
        self.encoding.marking(vector.iter().copied())
    }
}
