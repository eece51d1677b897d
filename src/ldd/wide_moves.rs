//! The image at a position whose lists are long. They are taken a [run](super::runs) at a time, so
//! that the work on a tail is shared by all the lists that have it.

use smallvec::SmallVec;

use super::moves::{Image, Move, Position, image_below};
use super::runs::union_with_tail;
use super::{Item, Label, Ldd, Meta, node, union, union_below};
use crate::engine::{Context, Op};

/// A fourth word for the cache key, which tells the parts of an image from the whole.
const WRITE_EACH: u32 = 1;
const AFTER_ANY: u32 = 2;
/// Images whose values overlap by no more than this are cheap to unite.
const SMALL_OVERLAP: u32 = 8;

/// What stays the same along the lists of one position.
#[derive(Clone, Copy)]
pub struct Wide<'a, F> {
    pub position: Position,
    pub op: &'a Op,
    pub meta: Ldd,
    pub below: F,
}

impl<F: Image> Wide<'_, F> {
    #[inline(never)]
    pub fn image(&self, cx: &Context, mut set: Ldd, relation: Ldd) -> Ldd {
        if self.position.code == Meta::Write {
            set = set.first().with(cx, (set.first().down, Ldd::FALSE));
        }
        match self.split_blind_writes(cx, relation) {
            (Ldd::FALSE, _) => self.image_by_runs(cx, set, relation),
            (blind, others) => {
                let (blind, others) = cx.fork_if(
                    others != Ldd::FALSE,
                    |cx| self.write_each(cx, set, blind),
                    |cx| self.cached_image(cx, set, others),
                );
                union(cx, blind, others)
            }
        }
    }

    fn cached_image(&self, cx: &Context, set: Ldd, relation: Ldd) -> Ldd {
        if set == Ldd::FALSE || relation == Ldd::FALSE {
            return Ldd::FALSE;
        }
        self.position.image(cx, self.op, [set, relation, self.meta], self.below)
    }

    /// The values that `relation` writes whatever the old one is, and the relation without them.
    fn split_blind_writes(&self, cx: &Context, relation: Ldd) -> (Ldd, Ldd) {
        let split = |writes: Item| match writes.label.is_copy() {
            true => (writes.right, writes.with(cx, (writes.down, Ldd::FALSE))),
            false => (writes.edge, Ldd::FALSE),
        };
        let first = relation.first();
        match self.position.code {
            Meta::Read if first.label.is_copy() => {
                let (blind, copying) = split(first.down.first());
                (blind, first.with(cx, (copying, first.right)))
            }
            Meta::Read | Meta::ReadOnly => (Ldd::FALSE, relation),
            _ => split(first),
        }
    }

    /// The image of `set` under `writes`, none of which is a copy.
    fn write_each(&self, cx: &Context, set: Ldd, writes: Ldd) -> Ldd {
        let write = writes.first();
        if write.right == Ldd::FALSE {
            return node(cx, write.label, self.after_any(cx, set, write.down), Ldd::FALSE);
        }
        cx.memo(self.op, (set, writes, self.meta, WRITE_EACH), move |cx| {
            let children = cx.fork(
                |cx| self.after_any(cx, set, write.down),
                |cx| self.write_each(cx, set, write.right),
            );
            write.with(cx, children)
        })
    }

    /// The image under `relation` of what follows any value of `set`.
    fn after_any(&self, cx: &Context, set: Ldd, relation: Ldd) -> Ldd {
        let below = |cx: &Context, rest| (self.below)(cx, rest, relation, self.position.next);
        if set.first().right == Ldd::FALSE {
            return below(cx, set.first().down);
        }
        cx.memo(self.op, (set, relation, self.meta, AFTER_ANY), |cx| {
            union_below(cx, set, below, |cx, tail| self.after_any(cx, tail, relation))
        })
    }

    /// `relation` has no blind writes.
    fn image_by_runs(&self, cx: &Context, set: Ldd, relation: Ldd) -> Ldd {
        let run = self.first_run(cx, set, relation);
        let of_tail = |cx: &Context| self.cached_image(cx, run.tail.0, run.tail.1);
        let of_moves = |cx: &Context, _| {
            let (list, unmerged) = self.list_before(cx, &run.moves, &of_tail);
            union(cx, list, unmerged)
        };
        // The old value no longer matters, so all that have the same rest share their work.
        let of_fan = |cx: &Context, &(rest, writes): &(Ldd, Ldd)| {
            cx.scope(|cx| self.write_each(cx, node(cx, Label::of(0), rest, Ldd::FALSE), writes))
        };
        match run.fans[..] {
            [] => of_moves(cx, set),
            _ => union_with_tail(cx, &run.fans, of_fan, set, of_moves),
        }
    }

    /// The first run, and those after it for as long as their new values would lie well among its
    /// own: a union would then copy much of the tail's image. On the heap, so that a million
    /// positions fit a worker's stack.
    #[inline(never)]
    fn first_run(&self, cx: &Context, set: Ldd, relation: Ldd) -> Box<Run> {
        let first = relation.first();
        let (for_any, mut reads) =
            if first.label.is_copy() { (first.down, first.right) } else { (Ldd::FALSE, relation) };
        let mut run = Box::new(Run::new());
        let mut tail = set;
        while tail != Ldd::FALSE {
            tail = tail.visit_run(|old| {
                reads = reads.seek(cx, old.label);
                run.add(self.position.code, old, for_any);
                run.add(self.position.code, old, reads.follow(old.label));
            });
            reads = tail.items().next().map_or(reads, |old| reads.seek(cx, old.label));
            let next = reads.items().next().filter(|_| self.position.code == Meta::Read);
            let next = next.map(|read| read.down.first().label).filter(|new| !new.is_copy());
            if next.is_none_or(|new| run.highest.saturating_sub(new.value()) <= SMALL_OVERLAP) {
                break;
            }
        }
        run.fans.dedup();
        self.position.sort_and_prefetch(self.op, &mut run.moves);
        run.tail = (tail, if for_any == Ldd::FALSE { reads } else { relation });
        run
    }

    /// Two lists that together are `of_tail` and what the sorted `moves` lead to. Moves to values
    /// below all of the tail's are put straight in front of it.
    fn list_before(
        &self,
        cx: &Context,
        moves: &[Move],
        of_tail: &(impl Fn(&Context) -> Ldd + Sync),
    ) -> (Ldd, Ldd) {
        let Some(&Move { label, .. }) = moves.first() else { return (Ldd::FALSE, of_tail(cx)) };
        let (these, larger) =
            moves.split_at(moves.iter().take_while(|step| step.label == label).count());
        cx.scope(move |cx| {
            let (down, (right, unmerged)) = cx.fork(
                |cx| image_below(cx, these, self.position.next, self.below),
                |cx| self.list_before(cx, larger, of_tail),
            );
            if unmerged != Ldd::FALSE && label < unmerged.first().label {
                (node(cx, label, down, union(cx, right, unmerged)), Ldd::FALSE)
            } else {
                (node(cx, label, down, right), unmerged)
            }
        })
    }
}

/// What a relation does to the first items of a set's list.
struct Run {
    moves: SmallVec<[Move; 8]>,
    /// The highest value that one of them writes.
    highest: u32,
    /// For each old value that has many new ones: the rest of the set, and the list of writes.
    fans: Vec<(Ldd, Ldd)>,
    /// The other items, and as much of the relation as they need.
    tail: (Ldd, Ldd),
}

impl Run {
    fn new() -> Self {
        Self {
            moves: SmallVec::new(),
            highest: 0,
            fans: Vec::new(),
            tail: (Ldd::FALSE, Ldd::FALSE),
        }
    }

    /// `relation` is what is left of one that has accepted `old`.
    #[inline(always)]
    fn add(&mut self, code: Meta, old: Item, relation: Ldd) {
        let mut add = |label, relation| self.moves.push(Move { label, set: old.down, relation });
        if code != Meta::Read && relation != Ldd::FALSE {
            return add(old.label, relation);
        }
        let is_long = relation.is_long();
        for new in relation.items() {
            match new.label {
                Label::COPY => add(old.label, new.down),
                _ if is_long => return self.fans.push((old.down, new.edge)),
                label => add(label, new.down),
            }
            self.highest = self.highest.max(new.label.value());
        }
    }
}
