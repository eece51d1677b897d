//! The predecessors of a set under a relation that touches only some positions.

use super::{Item, Label, Ldd, Meta, intersect, union, union_below};
use crate::engine::{Context, Op};

/// The vectors of `universe` that have a successor in `set`.
pub fn relprev(cx: &Context, set: Ldd, relation: Ldd, meta: Ldd, universe: Ldd) -> Ldd {
    static RELPREV: Op = Op::new("LDD_RELPREV");
    if [set, relation, universe].contains(&Ldd::FALSE) {
        return Ldd::FALSE;
    }
    let (code, below) = Meta::first_of(meta);
    if code == Meta::End || code == Meta::Action && Meta::first_of(below).0 == Meta::End {
        return intersect(cx, set, universe);
    }
    cx.memo(&RELPREV, (set, relation, meta, universe), move |cx| match code {
        Meta::Skip => set.first_common(universe).map_or(Ldd::FALSE, |(new, old)| {
            let children = cx.fork(
                |cx| relprev(cx, new.down, relation, below, old.down),
                |cx| relprev(cx, new.right, relation, meta, old.right),
            );
            old.with(cx, children)
        }),
        Meta::Action => {
            union_below(cx, relation, |cx, rest| relprev(cx, set, rest, below, universe))
        }
        _ => Preimage::new(set, relation, code, below).sources(cx, universe),
    })
}

/// What is left to do below a position: the rest of the set, and the rest of the relation.
type Rest = (Ldd, Ldd);

fn distinct(mut rests: Vec<Rest>) -> Vec<Rest> {
    rests.retain(|&(set, relation)| set != Ldd::FALSE && relation != Ldd::FALSE);
    rests.sort_unstable();
    rests.dedup();
    rests
}

fn union_of(cx: &Context, rests: &[Rest], meta: Ldd, universe: Ldd) -> Ldd {
    let follow = |cx: &Context, i: usize| relprev(cx, rests[i].0, rests[i].1, meta, universe);
    cx.map_reduce(0..rests.len(), &follow, &union).unwrap_or(Ldd::FALSE)
}

/// A list that is searched many times.
struct Indexed(Vec<Item>);

impl Indexed {
    fn follow(&self, label: Label) -> Ldd {
        let found = self.0.binary_search_by_key(&label, |item| item.label);
        found.map_or(Ldd::FALSE, |position| self.0[position].down)
    }
}

/// Where the relation can go once it has accepted an old value.
struct Writes {
    /// The rest of the relation if the value stays.
    unchanged: Ldd,
    /// The rests after each new value that the set has.
    targets: Vec<Rest>,
}

impl Writes {
    fn new(relation: Ldd, code: Meta, set: &Indexed) -> Self {
        if code == Meta::ReadOnly {
            return Self { unchanged: relation, targets: Vec::new() };
        }
        let targets = relation.items().map(|write| (set.follow(write.label), write.down));
        Self { unchanged: relation.follow(Label::COPY), targets: distinct(targets.collect()) }
    }
}

/// What is needed to find the old values at a position that the relation reads or writes.
struct Preimage {
    code: Meta,
    below: Ldd,
    set: Indexed,
    reads: Indexed,
    /// What every old value may do.
    from_any: Writes,
}

impl Preimage {
    /// On the heap, so that a million positions fit a worker's stack.
    #[inline(never)]
    fn new(set: Ldd, relation: Ldd, code: Meta, below: Ldd) -> Box<Self> {
        let (reads, any) = match code {
            Meta::Read | Meta::ReadOnly => (relation, relation.follow(Label::COPY)),
            _ => (Ldd::FALSE, relation),
        };
        let below = code.next_position(below);
        let [set, reads] = [set, reads].map(|list| Indexed(list.items().collect()));
        Box::new(Self { code, below, from_any: Writes::new(any, code, &set), set, reads })
    }

    /// The vectors of `universe` that lead into the set.
    fn sources(&self, cx: &Context, universe: Ldd) -> Ldd {
        if universe == Ldd::FALSE || !self.accepts_any_from(universe.first().label) {
            return Ldd::FALSE;
        }
        cx.scope(|cx| {
            let old = universe.first();
            let down = |cx: &Context| union_of(cx, &self.rests(old.label), self.below, old.down);
            old.with(cx, cx.fork(down, |cx| self.sources(cx, old.right)))
        })
    }

    /// Whether `old`, or a larger value, can lead anywhere.
    fn accepts_any_from(&self, old: Label) -> bool {
        self.from_any.unchanged != Ldd::FALSE
            || !self.from_any.targets.is_empty()
            || self.reads.0.last().is_some_and(|read| read.label >= old)
    }

    #[inline(never)]
    fn rests(&self, old: Label) -> Vec<Rest> {
        let own = Writes::new(self.reads.follow(old), self.code, &self.set);
        let (same, mut rests) = (self.set.follow(old), own.targets);
        rests.extend([(same, own.unchanged), (same, self.from_any.unchanged)]);
        rests.extend(&self.from_any.targets);
        distinct(rests)
    }
}
