//! Saturation that learns its transitions on the fly, from a next-state function (Blom and van de
//! Pol). A state is a vector of *slots*, and the transitions come in *groups*. Before a group fires
//! on a set, the function is asked about each new combination of values that the group reads.

mod bits;
mod vectors;

use std::sync::Mutex;

use rustc_hash::FxHashSet;

pub use bits::explore_bits;
pub use vectors::explore_vectors;

use super::Progress;
use crate::engine::{Context, Edge, Handle};
use crate::sys::sync::lock;

/// The slots that some transitions read and write, each in increasing order.
#[derive(Clone, Debug)]
pub struct Group {
    pub reads: Vec<usize>,
    pub writes: Vec<usize>,
}

/// A slot of a group, with its places among the reads and among the writes.
#[derive(Clone, Copy)]
struct Access {
    slot: usize,
    read: Option<usize>,
    write: Option<usize>,
}

/// Says what is wrong, if these cannot be the groups of a model with so many slots.
pub fn check(slots: usize, groups: &[Group]) -> Result<(), String> {
    let fits = |list: &[usize]| list.is_sorted_by(|a, b| a < b) && list.last() < Some(&slots);
    match groups.iter().position(|group| !fits(&group.reads) || !fits(&group.writes)) {
        Some(group) => {
            Err(format!("the slots of group {group} must increase and be below {slots}"))
        }
        None if slots == 0 => Err("a state must have at least one slot".into()),
        None => Ok(()),
    }
}

impl Group {
    fn accesses(&self) -> Vec<Access> {
        let mut slots = [&self.reads[..], &self.writes].concat();
        slots.sort_unstable();
        slots.dedup();
        let place = |list: &[usize], slot| list.binary_search(&slot).ok();
        let access = |slot| Access {
            slot,
            read: place(&self.reads, slot),
            write: place(&self.writes, slot),
        };
        slots.into_iter().map(access).collect()
    }
}

/// The values of the slots that a group writes. `None` leaves a slot as it is.
pub type Target = Vec<Option<u32>>;

/// Gives the targets of a group, from the values of the slots that it reads.
pub type NextState<'a> = &'a (dyn Fn(usize, &[u32]) -> Vec<Target> + Sync);

pub struct Model<'a> {
    pub slots: usize,
    pub groups: &'a [Group],
    pub next_state: NextState<'a>,
    pub progress: &'a Progress<'a>,
}

/// How one group's sources and transitions are held in a family of diagrams.
trait Codec: Sync {
    type Set: Edge;
    const EMPTY: Self::Set;

    /// The values that `states` have in the slots that are read, but for those in `asked`.
    fn new_sources(&self, cx: &Context, states: Self::Set, asked: Self::Set) -> Self::Set;
    fn decode(&self, cx: &Context, sources: Self::Set) -> Vec<Vec<u32>>;
    fn has_source(&self, cx: &Context, sources: Self::Set, source: &[u32]) -> bool;
    /// The set of this one source, and the transitions from it.
    fn encode(&self, cx: &Context, source: &[u32], targets: &[Target]) -> Knowledge<Self::Set>;
    fn unite(
        &self,
        cx: &Context,
        a: Knowledge<Self::Set>,
        b: Knowledge<Self::Set>,
    ) -> Knowledge<Self::Set>;
}

/// The sources that have been asked about, and all transitions from them.
type Knowledge<S> = [S; 2];

struct Learner<'a, C: Codec> {
    model: &'a Model<'a>,
    group: usize,
    codec: C,
    /// Both halves change at once, so that no worker takes a source as known too early.
    known: Mutex<(Knowledge<C::Set>, [Handle; 2])>,
}

impl<'a, C: Codec> Learner<'a, C> {
    fn new(cx: &Context, model: &'a Model<'a>, group: usize, codec: C) -> Self {
        let known = [C::EMPTY; 2];
        let known = Mutex::new((known, known.map(|set| Handle::new(cx, set))));
        Self { model, group, codec, known }
    }

    fn known(&self, cx: &Context) -> Knowledge<C::Set> {
        cx.hold(lock(&self.known).0)
    }

    /// A relation that has all of the group's transitions from `states`.
    fn relation_for(&self, cx: &Context, states: C::Set) -> C::Set {
        let [asked, relation] = self.known(cx);
        let sources = self.codec.new_sources(cx, states, asked);
        if sources == C::EMPTY {
            return relation;
        }
        let news = cx.scope(|cx| self.ask(cx, self.codec.decode(cx, sources), asked));
        loop {
            let before = self.known(cx);
            let after = self.codec.unite(cx, before, news);
            let mut known = lock(&self.known);
            if known.0 == before {
                *known = (after, after.map(|set| Handle::new(cx, set)));
                return after[1];
            }
        }
    }

    /// Asks about `sources`, and about all that the group itself leads to from them. Those are
    /// reachable too, and so a counter is learned at once instead of in a round for each value.
    fn ask(&self, cx: &Context, mut sources: Vec<Vec<u32>>, asked: C::Set) -> Knowledge<C::Set> {
        let accesses = self.model.groups[self.group].accesses();
        let seen = Mutex::new(FxHashSet::from_iter(sources.iter().cloned()));
        let unite = |cx: &Context, a, b| self.codec.unite(cx, a, b);
        let mut answers = Vec::new();
        while !sources.is_empty() {
            let later = Mutex::new(Vec::new());
            let answer = |cx: &Context, i: usize| {
                if !self.model.progress.start_round() {
                    return [C::EMPTY; 2];
                }
                let source = &sources[i];
                let targets = (self.model.next_state)(self.group, source);
                cx.scope(|cx| {
                    let knowledge = self.codec.encode(cx, source, &targets);
                    for target in &targets {
                        let value = |access: &Access| {
                            let old = source[access.read?];
                            Some(access.write.and_then(|write| target[write]).unwrap_or(old))
                        };
                        let next = Vec::from_iter(accesses.iter().filter_map(value));
                        let is_new = lock(&seen).insert(next.clone());
                        if is_new && !self.codec.has_source(cx, asked, &next) {
                            lock(&later).push(next);
                        }
                    }
                    knowledge
                })
            };
            answers.extend(cx.map_reduce(0..sources.len(), &answer, &unite));
            sources = std::mem::take(&mut lock(&later));
        }
        cx.map_reduce(0..answers.len(), &|_, i| answers[i], &unite).unwrap_or([C::EMPTY; 2])
    }
}
