//! The predecessors of a set under a relation that touches only some positions.

use smallvec::SmallVec;

use super::runs::union_with_tail;
use super::{Item, Label, Ldd, Meta, intersect, union, union_below};
use crate::engine::{Context, Op};

static RELPREV: Op = Op::new("LDD_RELPREV");

/// The vectors of `universe` that have a successor in `set`.
pub fn relprev(cx: &Context, set: Ldd, relation: Ldd, meta: Ldd, universe: Ldd) -> Ldd {
    if set == Ldd::FALSE || relation == Ldd::FALSE || universe == Ldd::FALSE {
        return Ldd::FALSE;
    }
    match Meta::first_of(meta) {
        (Meta::End, _) => intersect(cx, set, universe),
        (Meta::Action, below) if Meta::first_of(below).0 == Meta::End => {
            intersect(cx, set, universe)
        }
        (Meta::Action, below) => cx.memo(&RELPREV, (set, relation, meta, universe), move |cx| {
            let of_rest = |cx: &Context, rest| relprev(cx, set, rest, below, universe);
            union_below(cx, relation, of_rest, |cx, tail| relprev(cx, set, tail, meta, universe))
        }),
        (Meta::Skip, below) => {
            let Some((new, old)) = set.seek_common(cx, universe) else { return Ldd::FALSE };
            cx.memo(&RELPREV, (new.edge, relation, meta, old.edge), move |cx| {
                let children = cx.fork_if(
                    new.right != Ldd::FALSE && old.right != Ldd::FALSE,
                    move |cx| relprev(cx, new.down, relation, below, old.down),
                    move |cx| relprev(cx, new.right, relation, meta, old.right),
                );
                old.with(cx, children)
            })
        }
        (code, below) => {
            let is_wide = code == Meta::Read && set.is_long() && universe.is_long();
            let fall = if is_wide { largest_fall(cx, relation) } else { u32::MAX };
            let position = Touched { code, meta, next: code.next_position(below), fall };
            position.sources(cx, set, relation, universe)
        }
    }
}

/// A position that the relation reads or writes.
#[derive(Clone, Copy)]
struct Touched {
    code: Meta,
    meta: Ldd,
    /// The meta for the next position.
    next: Ldd,
    /// No value that is read in particular is lowered by more than this.
    fall: u32,
}

impl Touched {
    /// Decides for one value of `universe` after another.
    #[inline(never)]
    fn sources(&self, cx: &Context, set: Ldd, mut relation: Ldd, universe: Ldd) -> Ldd {
        if relation == Ldd::FALSE || universe == Ldd::FALSE {
            return Ldd::FALSE;
        }
        let first = relation.first();
        // What the relation does once it has accepted the old value, and to the larger ones.
        let (old, accepted, for_larger) = match self.code {
            Meta::Write | Meta::WriteOnly => (universe.first(), relation, relation),
            _ if !first.label.is_copy() => {
                let Some((old, read)) = universe.seek_common(cx, relation) else {
                    return Ldd::FALSE;
                };
                relation = read.edge;
                (old, read.down, read.right)
            }
            _ if first.right == Ldd::FALSE => (universe.first(), first.down, relation),
            _ => return self.sources_of_both(cx, set, first, universe),
        };
        let set = self.without_unreachable(cx, set, relation, old.label);
        if set == Ldd::FALSE {
            return set;
        }
        cx.memo(&RELPREV, (set, relation, self.meta, old.edge), move |cx| {
            let children = cx.fork_if(
                old.right != Ldd::FALSE && for_larger != Ldd::FALSE,
                move |cx| self.sources_below(cx, set, accepted, old),
                move |cx| self.sources(cx, set, for_larger, old.right),
            );
            old.with(cx, children)
        })
    }

    /// For a relation that reads both `any` value and particular ones.
    #[inline(never)]
    fn sources_of_both(&self, cx: &Context, set: Ldd, any: Item, universe: Ldd) -> Ldd {
        cx.memo(&RELPREV, (set, any.edge, self.meta, universe), move |cx| {
            let only_any = any.with(cx, (any.down, Ldd::FALSE));
            let (a, b) = cx.fork(
                |cx| self.sources(cx, set, only_any, universe),
                |cx| self.sources(cx, set, any.right, universe),
            );
            union(cx, a, b)
        })
    }

    /// Drops first values of `set` that no value from `old` on leads to, so that lists with the
    /// same tail share their cache entries.
    #[inline(always)]
    fn without_unreachable(&self, cx: &Context, set: Ldd, relation: Ldd, old: Label) -> Ldd {
        let writes = match self.code {
            Meta::ReadOnly => return set.seek(cx, old),
            Meta::Read if relation.first().label.is_copy() => relation.first().down,
            Meta::Read => return set.seek(cx, Label::of(old.value().saturating_sub(self.fall))),
            _ => relation,
        };
        if writes.first().label.is_copy() {
            return set.seek(cx, old.min(Label::of(first_value(writes))));
        }
        set.seek_common(cx, writes).map_or(Ldd::FALSE, |(new, _)| new.edge)
    }

    /// What may follow `old`, given what the relation does once it has `accepted` that.
    fn sources_below(&self, cx: &Context, set: Ldd, accepted: Ldd, old: Item) -> Ldd {
        let if_unchanged = |cx: &Context, relation| {
            let rest = set.seek(cx, old.label).follow(old.label);
            relprev(cx, rest, relation, self.next, old.down)
        };
        if self.code == Meta::ReadOnly {
            return if_unchanged(cx, accepted);
        }
        let write = accepted.first();
        if !write.label.is_copy() {
            return self.before_writes(cx, set, accepted, old.down);
        }
        let (unchanged, changed) = cx.fork_if(
            write.right != Ldd::FALSE,
            |cx| if_unchanged(cx, write.down),
            |cx| self.before_writes(cx, set, write.right, old.down),
        );
        union(cx, unchanged, changed)
    }

    /// The vectors of `universe`, which starts at the next position, that lead into `set` after one
    /// of `writes`. None of those is a copy.
    fn before_writes(&self, cx: &Context, set: Ldd, writes: Ldd, universe: Ldd) -> Ldd {
        static BEFORE_WRITES: Op = Op::new("LDD_BEFORE_WRITES");
        let Some((new, write)) = set.seek_common(cx, writes) else { return Ldd::FALSE };
        if new.right == Ldd::FALSE || write.right == Ldd::FALSE {
            return relprev(cx, new.down, write.down, self.next, universe);
        }
        cx.memo(&BEFORE_WRITES, (new.edge, write.edge, self.next, universe), move |cx| {
            let (mut rests, mut set) = (SmallVec::<[(Ldd, Ldd); 4]>::new(), new.edge);
            let tail = write.edge.visit_run(|write| {
                set = set.seek(cx, write.label);
                let rest = (set.follow(write.label), write.down);
                if rest.0 != Ldd::FALSE && rests.last() != Some(&rest) {
                    rests.push(rest);
                }
            });
            let of_rest = |cx: &Context, &(set, relation): &(Ldd, Ldd)| {
                relprev(cx, set, relation, self.next, universe)
            };
            let of_tail = |cx: &Context, tail| self.before_writes(cx, set, tail, universe);
            union_with_tail(cx, &rests, of_rest, tail, of_tail)
        })
    }
}

/// The first value of `writes` that is no copy, or else the largest there is.
fn first_value(writes: Ldd) -> u32 {
    writes
        .items()
        .find(|write| !write.label.is_copy())
        .map_or(u32::MAX, |write| write.label.value())
}

/// The most by which a transition that starts with one of `reads` lowers the value.
fn largest_fall(cx: &Context, reads: Ldd) -> u32 {
    static LARGEST_FALL: Op = Op::new("LDD_LARGEST_FALL");
    if reads == Ldd::FALSE {
        return 0;
    }
    cx.memo(&LARGEST_FALL, [reads], move |cx| {
        let mut largest = 0;
        let tail = reads.visit_run(|read| {
            largest = largest.max(read.label.value().saturating_sub(first_value(read.down)));
        });
        largest.max(largest_fall(cx, tail))
    })
}
