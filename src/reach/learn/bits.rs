//! Learning in BDDs and tagged BDDs. A slot is a run of bits, the most significant first. Bit `i`
//! of a state is variable `2 * i`, and its next value is variable `2 * i + 1`.

use std::sync::OnceLock;

use super::{Access, Codec, Knowledge, Learner, Model, Target};
use crate::bdd::{self, Bdd, any_order};
use crate::engine::{Context, order};
use crate::reach::Part;
use crate::reach::staged::{self, Descent, Staged};
use crate::tbdd::{self, END, Tbdd};

/// What learning needs from a family with two edges to a node. `next` is the variable after
/// `variable` in the domain. BDDs have no use for that, nor for the domains.
pub trait Binary: Descent {
    const ALL: Self;
    /// The first number that is no variable.
    const VARIABLES: u32;

    fn node(cx: &Context, variable: u32, halves: [Self; 2], next: u32) -> Self;
    fn halves(self, cx: &Context, variable: u32, next: u32) -> [Self; 2];
    fn or(self, cx: &Context, other: Self, domain: Self) -> Self;
    /// The projection on `kept`, without `known`.
    fn project_minus(self, cx: &Context, kept: Self, known: Self) -> Self;
    fn image(self, cx: &Context, part: Part<Self>, domain: Self) -> Self;
    /// Where a relation over these increasing variables can start to fire.
    fn top(variables: &[u32]) -> u32;
}

impl Binary for Bdd {
    const ALL: Self = Self::TRUE;
    const VARIABLES: u32 = order::VARIABLES;

    fn node(cx: &Context, variable: u32, [low, high]: [Self; 2], _: u32) -> Self {
        any_order::node(cx, order::level_of(variable), low, high)
    }

    fn halves(self, cx: &Context, variable: u32, _: u32) -> [Self; 2] {
        any_order::cofactors(cx, self, order::level_of(variable))
    }

    fn or(self, cx: &Context, other: Self, _: Self) -> Self {
        bdd::or(cx, self, other)
    }

    fn project_minus(self, cx: &Context, kept: Self, known: Self) -> Self {
        bdd::and(cx, bdd::project(cx, self, kept), !known)
    }

    fn image(self, cx: &Context, part: Part<Self>, _: Self) -> Self {
        any_order::relnext(cx, self, part.relation, part.shape)
    }

    fn top(variables: &[u32]) -> u32 {
        variables.iter().copied().map(order::level_of).min().unwrap_or(0)
    }
}

impl Binary for Tbdd {
    const ALL: Self = Self::TRUE;
    const VARIABLES: u32 = END;

    fn node(cx: &Context, variable: u32, [low, high]: [Self; 2], next: u32) -> Self {
        tbdd::node(cx, variable, low, high, next)
    }

    fn halves(self, _: &Context, variable: u32, next: u32) -> [Self; 2] {
        self.cofactors(variable, next)
    }

    fn or(self, cx: &Context, other: Self, domain: Self) -> Self {
        tbdd::or(cx, self, other, domain)
    }

    fn project_minus(self, cx: &Context, kept: Self, known: Self) -> Self {
        tbdd::and(cx, tbdd::project(cx, self, kept), tbdd::not(cx, known, kept), kept)
    }

    fn image(self, cx: &Context, part: Part<Self>, domain: Self) -> Self {
        tbdd::relnext(cx, self, part.relation, part.shape, domain)
    }

    fn top(variables: &[u32]) -> u32 {
        variables.first().copied().unwrap_or(0)
    }
}

/// Builds a diagram from the bottom: what is built so far, and its first variable.
#[derive(Clone, Copy)]
struct Chain<S>(S, u32);

impl<S: Binary> Chain<S> {
    const EMPTY: Self = Self(S::ALL, END);

    /// Puts `variable` in front, with this value or with either.
    fn literal(self, cx: &Context, variable: u32, value: Option<bool>) -> Self {
        let half = |half: bool| if value == Some(!half) { S::NOTHING } else { self.0 };
        Self(S::node(cx, variable, [false, true].map(half), self.1), variable)
    }

    /// Puts a pair in front, with any old value or a given one, and the same new value or a given one.
    fn pair(self, cx: &Context, source: u32, old: Option<bool>, new: Option<bool>) -> Self {
        let writing = |value| self.literal(cx, source + 1, Some(value));
        match new.or(old) {
            Some(new) => writing(new).literal(cx, source, old),
            None => {
                Self(S::node(cx, source, [writing(false).0, writing(true).0], source + 1), source)
            }
        }
    }

    fn set_of(self, cx: &Context, variables: &[u32]) -> Self {
        variables.iter().rfold(self, |below, &variable| below.literal(cx, variable, Some(true)))
    }
}

struct Bits<'a, S> {
    accesses: Vec<Access>,
    bits: u32,
    /// The variables of the slots that are read.
    sources: Vec<u32>,
    /// Of the sources, and of the relation.
    domains: [S; 2],
    too_large: &'a (dyn Fn(u32) + Sync),
}

/// The source variables of a slot.
fn variables(slot: usize, bits: u32) -> impl DoubleEndedIterator<Item = u32> {
    (0..bits).map(move |bit| 2 * (slot as u32 * bits + bit))
}

impl<S: Binary> Bits<'_, S> {
    /// The bit of `value` that `variable` stands for.
    fn bit(&self, value: u32, variable: u32) -> bool {
        value >> (self.bits - 1 - variable / 2 % self.bits) & 1 == 1
    }

    fn halves(&self, cx: &Context, set: S, at: usize) -> [S; 2] {
        set.halves(cx, self.sources[at], self.sources.get(at + 1).copied().unwrap_or(END))
    }

    fn source_bit(&self, source: &[u32], at: usize) -> bool {
        self.bit(source[at / self.bits as usize], self.sources[at])
    }
}

impl<S: Binary> Codec for Bits<'_, S> {
    type Set = S;
    const EMPTY: S = S::NOTHING;

    fn new_sources(&self, cx: &Context, states: S, asked: S) -> S {
        states.project_minus(cx, self.domains[0], asked)
    }

    fn decode(&self, cx: &Context, sources: S) -> Vec<Vec<u32>> {
        let (mut found, mut path) = (Vec::new(), Vec::new());
        let mut pending = vec![(sources, 0_usize, 0)];
        while let Some((set, depth, bit)) = pending.pop() {
            path.truncate(depth.saturating_sub(1));
            path.extend((depth > 0).then_some(bit));
            if depth == self.sources.len() {
                let value = |bits: &[u32]| bits.iter().fold(0, |value, bit| value << 1 | bit);
                found.push(path.chunks(self.bits as usize).map(value).collect());
                continue;
            }
            let halves = self.halves(cx, set, depth).into_iter().zip(0..);
            pending.extend(
                halves.filter(|half| half.0 != S::NOTHING).map(|(set, bit)| (set, depth + 1, bit)),
            );
        }
        found
    }

    fn has_source(&self, cx: &Context, sources: S, source: &[u32]) -> bool {
        let follow = |set, at| self.halves(cx, set, at)[usize::from(self.source_bit(source, at))];
        (0..self.sources.len()).fold(sources, follow) != S::NOTHING
    }

    fn encode(&self, cx: &Context, source: &[u32], targets: &[Target]) -> Knowledge<S> {
        let transition = |cx: &Context, i: usize| {
            let mut values = targets[i].iter().flatten();
            if let Some(&value) = values.find(|value| value.unbounded_shr(self.bits) != 0) {
                (self.too_large)(value);
                return S::NOTHING;
            }
            let prepend = |below, &Access { slot, read, write }: &Access| {
                let (old, new) = (read.map(|at| source[at]), write.and_then(|at| targets[i][at]));
                variables(slot, self.bits).rfold(below, |below: Chain<S>, variable| {
                    let bit = |value| self.bit(value, variable);
                    below.pair(cx, variable, old.map(bit), new.map(bit))
                })
            };
            self.accesses.iter().rfold(Chain::EMPTY, prepend).0
        };
        let unite = |cx: &Context, a: S, b| a.or(cx, b, self.domains[1]);
        let relation = cx.map_reduce(0..targets.len(), &transition, &unite);
        let prepend = |below: Chain<S>, at| {
            below.literal(cx, self.sources[at], Some(self.source_bit(source, at)))
        };
        [(0..self.sources.len()).rfold(Chain::EMPTY, prepend).0, relation.unwrap_or(S::NOTHING)]
    }

    fn unite(&self, cx: &Context, a: Knowledge<S>, b: Knowledge<S>) -> Knowledge<S> {
        [0, 1].map(|half| a[half].or(cx, b[half], self.domains[half]))
    }
}

/// The reachable states, and each group's transitions from them with their pairs of variables.
pub fn explore_bits<S: Binary>(
    cx: &Context,
    initial: S,
    bits: u32,
    model: &Model,
) -> Result<(S, Vec<Part<S>>), String> {
    if !(1..=32).contains(&bits) || model.slots > (S::VARIABLES / 2 / bits) as usize {
        let most = S::VARIABLES / 2;
        return Err(format!("a slot must have 1 to 32 bits, and a state at most {most}"));
    }
    let misfit = OnceLock::new();
    let too_large = |value| {
        misfit.get_or_init(|| value);
        model.progress.stop();
    };
    let (mut learners, mut tops) = (Vec::new(), Vec::new());
    for (number, group) in model.groups.iter().enumerate() {
        let accesses = group.accesses();
        let sources = Vec::from_iter(group.reads.iter().flat_map(|&slot| variables(slot, bits)));
        let pairs = accesses.iter().flat_map(|access| variables(access.slot, bits));
        let pairs = Vec::from_iter(pairs.flat_map(|source| [source, source + 1]));
        let domains = [&sources, &pairs].map(|variables| Chain::EMPTY.set_of(cx, variables).0);
        let codec = Bits { accesses, bits, sources, domains, too_large: &too_large };
        learners.push(Learner::new(cx, model, number, codec));
        tops.push(S::top(&pairs));
    }
    // The domain from each bit on.
    let mut domains = vec![Chain::<S>::EMPTY];
    for variable in (0..model.slots).flat_map(|slot| variables(slot, bits)).rev() {
        domains.push(domains[domains.len() - 1].set_of(cx, &[variable]));
    }
    domains.reverse();

    let (tops, joining) = staged::by_top(tops.into_iter());
    let step = |cx: &Context, stage: usize, set: S, _: S| {
        let domain = domains.get(tops[stage] as usize / 2).map_or(S::ALL, |domain| domain.0);
        cx.fold(&joining[stage], set, |set, &group| {
            let learner: &Learner<Bits<S>> = &learners[group];
            let part =
                Part { relation: learner.relation_for(cx, set), shape: learner.codec.domains[1] };
            set.or(cx, set.image(cx, part, domain), domain)
        })
    };
    let states = Staged::new(cx, &tops, model.progress, step).close(cx, initial, S::NOTHING, 0);
    if let Some(value) = misfit.get() {
        return Err(format!("the value {value} does not fit in {bits} bits"));
    }
    let part = |learner: &Learner<Bits<S>>| Part {
        relation: learner.known(cx)[1],
        shape: learner.codec.domains[1],
    };
    Ok((states, learners.iter().map(part).collect()))
}
