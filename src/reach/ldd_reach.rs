//! The REACH algorithm on LDDs (Brand, Bäck and Laarman, FM 2023).
//!
//! The states with each first value are closed under the steps that keep that value, recursively;
//! then the steps that write a value are taken, until nothing is new.

use super::{Part, Progress};
use crate::engine::{Context, Op};
use crate::ldd::{Label, Ldd, Meta, node, relprod, union};

/// The states reachable from `initial`; or, if the search is stopped, some of them.
pub fn ldd_reach(cx: &Context, initial: Ldd, parts: &[Part<Ldd>], progress: &Progress) -> Ldd {
    let length = parts.iter().map(|part| positions(part.shape)).max().unwrap_or(0);
    let prefixed = |below, [read, write]: [Label; 2]| {
        node(cx, read, node(cx, write, below, Ldd::FALSE), Ldd::FALSE)
    };
    let repeated = |labels| cx.fold(std::iter::repeat_n(labels, length), Ldd::TRUE, prefixed);
    let (identity, meta) = (repeated([Label::COPY; 2]), repeated([1, 2].map(Label::of)));
    let widened = |cx: &Context, i: usize| widen(cx, parts[i].relation, parts[i].shape, identity);
    let relation = cx.map_reduce(0..parts.len(), &widened, &union).unwrap_or(Ldd::FALSE);
    Search { token: progress.token(cx, 0), progress }.close(cx, initial, relation, meta)
}

/// How many positions of the state `meta` speaks of.
fn positions(mut meta: Ldd) -> usize {
    let mut count = 0;
    loop {
        let (code, rest) = Meta::first_of(meta);
        match code {
            Meta::End => return count,
            Meta::Read | Meta::Action => {}
            _ => count += 1,
        }
        meta = rest;
    }
}

/// `relation` with a read and a write for every position and no labels, to the length of `identity`.
fn widen(cx: &Context, relation: Ldd, meta: Ldd, identity: Ldd) -> Ldd {
    static WIDEN: Op = Op::new("LDD_WIDEN");
    let (code, below) = Meta::first_of(meta);
    if relation == Ldd::FALSE || code == Meta::End {
        return if relation == Ldd::FALSE { relation } else { identity };
    }
    cx.memo(&WIDEN, (relation, meta, identity), move |cx| {
        let copy = |below| node(cx, Label::COPY, below, Ldd::FALSE);
        // The identity has a level for the read, and one for the write.
        let after = |levels| (0..levels).fold(identity, |rest, _| rest.first().down);
        if code == Meta::Skip {
            return copy(copy(widen(cx, relation, below, after(2))));
        }
        let item = relation.first();
        let (down, right) = (
            match code {
                Meta::Action => widen(cx, item.down, below, identity),
                Meta::Read | Meta::Write => widen(cx, item.down, below, after(1)),
                Meta::ReadOnly => copy(widen(cx, item.down, below, after(2))),
                _ => widen(cx, item.down, below, after(2)),
            },
            widen(cx, item.right, meta, identity),
        );
        match code {
            Meta::Action => union(cx, down, right),
            Meta::WriteOnly => union(cx, copy(node(cx, item.label, down, Ldd::FALSE)), right),
            _ => node(cx, item.label, down, right),
        }
    })
}

struct Search<'a, 'b> {
    token: Ldd,
    progress: &'a Progress<'b>,
}

impl Search<'_, '_> {
    fn close(&self, cx: &Context, states: Ldd, relation: Ldd, meta: Ldd) -> Ldd {
        static REACH: Op = Op::new("LDD_REACH");
        if states == Ldd::FALSE || relation.is_terminal() {
            return states;
        }
        cx.memo(&REACH, (states, relation, self.token), move |cx| {
            let (writing, below) = (without_copying(cx, relation), meta.first().down.first().down);
            self.progress.fixpoint(cx, states, |states| {
                let states = self.close_each(cx, states, relation, below);
                union(cx, states, relprod(cx, states, writing, meta))
            })
        })
    }

    /// Closes what follows each value of the list `states` under the steps that keep that value.
    fn close_each(&self, cx: &Context, states: Ldd, relation: Ldd, below: Ldd) -> Ldd {
        if states == Ldd::FALSE {
            return states;
        }
        cx.scope(move |cx| {
            let item = states.first();
            let writes = accepting(relation, item.label);
            let keeping = writes.flat_map(|writes| accepting(writes, item.label));
            let keeping = cx.fold(keeping, Ldd::FALSE, |all, steps| union(cx, all, steps));
            let down = |cx: &Context| self.close(cx, item.down, keeping, below);
            item.with(cx, cx.fork(down, |cx| self.close_each(cx, item.right, relation, below)))
        })
    }
}

/// What follows the copy node and `label` in a relation's list.
fn accepting(list: Ldd, label: Label) -> impl Iterator<Item = Ldd> {
    let items = list.items().take_while(move |item| item.label <= label);
    items.filter(move |item| item.label.is_copy() || item.label == label).map(|item| item.down)
}

/// `relation` without the steps that leave the first position alone.
fn without_copying(cx: &Context, relation: Ldd) -> Ldd {
    static WITHOUT_COPYING: Op = Op::new("LDD_WITHOUT_COPYING");
    if relation == Ldd::FALSE {
        return relation;
    }
    cx.memo(&WITHOUT_COPYING, [relation], move |cx| {
        let read = relation.first();
        read.with(cx, (read.down.starting_at(Label::of(0)), without_copying(cx, read.right)))
    })
}
