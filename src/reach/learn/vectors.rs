//! Learning in LDDs, where a slot is a position.

use super::{Access, Codec, Knowledge, Learner, Model, Target};
use crate::engine::Context;
use crate::ldd::enumerate::Cursor;
use crate::ldd::{self, Label, Ldd, cube};
use crate::reach::{Part, ldd_search, ldd_stages, meta_of};

/// It works on the subdiagrams at the group's first slot.
struct Vectors {
    accesses: Vec<Access>,
    projection: Ldd,
}

impl Codec for Vectors {
    type Set = Ldd;
    const EMPTY: Ldd = Ldd::FALSE;

    fn new_sources(&self, cx: &Context, states: Ldd, asked: Ldd) -> Ldd {
        ldd::minus(cx, ldd::project(cx, states, self.projection), asked)
    }

    fn decode(&self, _: &Context, sources: Ldd) -> Vec<Vec<u32>> {
        let mut cursor = Cursor::new(Vec::new(), sources);
        let first = cursor.vector.clone();
        std::iter::successors(Some(first), |_| cursor.advance().then(|| cursor.vector.clone()))
            .collect()
    }

    fn has_source(&self, _: &Context, sources: Ldd, source: &[u32]) -> bool {
        cube::contains(sources, source.iter().copied().map(Label::of))
    }

    fn encode(&self, cx: &Context, source: &[u32], targets: &[Target]) -> Knowledge<Ldd> {
        let transition = |cx: &Context, i: usize| {
            let labels = self.accesses.iter().flat_map(|access| {
                let old = access.read.map(|read| Label::of(source[read]));
                let new = access.write.map(|write| targets[i][write].map(Label::of));
                [old, new.map(|new| new.or(old).unwrap_or(Label::COPY))]
            });
            cube::cube(cx, labels.flatten())
        };
        let relation = cx.map_reduce(0..targets.len(), &transition, &ldd::union);
        [cube::cube(cx, source.iter().copied().map(Label::of)), relation.unwrap_or(Ldd::FALSE)]
    }

    fn unite(&self, cx: &Context, a: Knowledge<Ldd>, b: Knowledge<Ldd>) -> Knowledge<Ldd> {
        [0, 1].map(|half| ldd::union(cx, a[half], b[half]))
    }
}

/// The reachable states, and each group's transitions from them.
pub fn explore_vectors(cx: &Context, initial: Ldd, model: &Model) -> (Ldd, Vec<Part<Ldd>>) {
    let meta_from = |top: usize, accesses: &[Access]| {
        meta_of(cx, accesses.iter().map(|a| (a.slot - top, a.read.is_some(), a.write.is_some())))
    };
    let (mut learners, mut joining) = (Vec::new(), vec![Vec::new(); model.slots]);
    for (number, group) in model.groups.iter().enumerate() {
        let accesses = group.accesses();
        let top = accesses.first().map_or(0, |access| access.slot);
        let positions = top..group.reads.last().map_or(0, |last| last + 1);
        let codes =
            positions.map(|slot| Label::of(group.reads.binary_search(&slot).is_ok().into()));
        joining[top].push((number, meta_from(top, &accesses)));
        let codec = Vectors { accesses, projection: cube::cube(cx, codes) };
        learners.push(Learner::new(cx, model, number, codec));
    }
    let stages = ldd_stages::empty(cx, model.slots);
    let learn = |cx: &Context, position: usize, states: Ldd| {
        let (groups, identity) = (&joining[position], stages[position].identity);
        let steps = |cx: &Context, i: usize| {
            let (group, meta) = groups[i];
            ldd_stages::widen(cx, learners[group].relation_for(cx, states), meta, identity)
        };
        cx.map_reduce(0..groups.len(), &steps, &ldd::union).unwrap_or(Ldd::FALSE)
    };
    let search = ldd_search::Search::new(cx, model.progress).learning(model.slots, &learn);
    let states = search.close(cx, initial, Ldd::FALSE, &stages);
    let part = |learner: &Learner<Vectors>| Part {
        relation: learner.known(cx)[1],
        shape: meta_from(0, &learner.codec.accesses),
    };
    (states, learners.iter().map(part).collect())
}
