//! The image at one position that a relation reads or writes.
//!
//! Every move from an old value to a new one is listed first, and the result is then built once, in
//! order. Adding the moves one by one would create a list for each.

use smallvec::SmallVec;

use super::wide_moves::Wide;
use super::{Item, Label, Ldd, Meta, node, union};
use crate::engine::{Context, Op};

/// Reading this many items costs less than a miss in the processor's cache.
const FEW_ITEMS: usize = 12;
/// A processor has only so many loads in flight.
const PREFETCHED_MOVES: usize = 8;

/// Gives the image of a set under a relation and a meta.
pub trait Image: Fn(&Context, Ldd, Ldd, Ldd) -> Ldd + Copy + Send + Sync {}

impl<F: Fn(&Context, Ldd, Ldd, Ldd) -> Ldd + Copy + Send + Sync> Image for F {}

/// One way to take a position from an old value to a new one, and what is left to do below.
#[derive(Clone, Copy)]
pub struct Move {
    pub label: Label,
    pub set: Ldd,
    pub relation: Ldd,
}

/// What a relation does at a position, and its meta for the next.
#[derive(Clone, Copy)]
pub struct Position {
    pub(super) code: Meta,
    pub(super) next: Ldd,
}

impl Position {
    /// A position that is read and written, where the image below needs no meta.
    pub const READ_AND_WRITE: Self = Self { code: Meta::Read, next: Ldd::TRUE };

    /// `below` is the meta after `code`.
    #[inline(always)]
    pub fn new(code: Meta, below: Ldd) -> Self {
        Self { code, next: code.next_position(below) }
    }

    /// A step of `op`, given the image `below` the position.
    #[inline(always)]
    pub fn image(self, cx: &Context, op: &Op, key: [Ldd; 3], below: impl Image) -> Ldd {
        let [set, relation, meta] = key;
        let mut moves = Moves::within(FEW_ITEMS);
        if moves.list(self.code, set, relation).is_none() {
            return cx.memo(op, key, move |cx| {
                Wide { position: self, op, meta, below }.image(cx, set, relation)
            });
        }
        self.sort_and_prefetch(op, &mut moves.found);
        let moves = &moves.found[..];
        if moves.is_empty() {
            return Ldd::FALSE;
        }
        cx.memo_sparse_unless(moves.len() > 1, op, key, move |cx| {
            list_of(cx, moves, self.next, below)
        })
    }

    #[inline(always)]
    pub(super) fn sort_and_prefetch(self, op: &Op, moves: &mut [Move]) {
        for step in moves.iter().take(PREFETCHED_MOVES) {
            op.prefetch::<2>(true, (step.set, step.relation, self.next));
        }
        if !moves.is_sorted_by_key(|step| step.label) {
            moves.sort_unstable_by_key(|step| step.label);
        }
    }
}

/// The moves found so far. Each method that adds some gives `None` once it has read too many items.
pub struct Moves {
    pub found: SmallVec<[Move; 8]>,
    items_left: usize,
    /// The rest of the set and the writes of the latest old value.
    latest: (Ldd, Ldd),
}

impl Moves {
    #[inline(always)]
    pub fn within(items: usize) -> Self {
        Self { found: SmallVec::new(), items_left: items, latest: (Ldd::FALSE, Ldd::FALSE) }
    }

    #[inline(always)]
    fn count_item(&mut self) -> Option<()> {
        self.items_left = self.items_left.checked_sub(1)?;
        Some(())
    }

    #[inline(always)]
    pub fn list(&mut self, code: Meta, set: Ldd, relation: Ldd) -> Option<()> {
        match code {
            Meta::Read => self.read(set, relation, Self::write),
            Meta::ReadOnly => self.read(set, relation, |moves, old, relation| {
                moves.found.push(Move { label: old.label, set: old.down, relation });
                moves.count_item()
            }),
            Meta::WriteOnly => set.items().try_for_each(|old| self.write(old, relation)),
            _ => self.write(set.first(), relation),
        }
    }

    /// Calls `then` with each item of `set` that `reads` accepts, and the relation below that read.
    #[inline(always)]
    fn read(
        &mut self,
        mut set: Ldd,
        mut reads: Ldd,
        then: impl Fn(&mut Self, Item, Ldd) -> Option<()>,
    ) -> Option<()> {
        let first = reads.first();
        if first.label.is_copy() {
            set.items().try_for_each(|old| then(self, old, first.down))?;
            reads = first.right;
        }
        while set != Ldd::FALSE && reads != Ldd::FALSE {
            let (old, read) = (set.first(), reads.first());
            if old.label == read.label { then(self, old, read.down) } else { self.count_item() }?;
            set = if old.label <= read.label { old.right } else { set };
            reads = if read.label <= old.label { read.right } else { reads };
        }
        Some(())
    }

    #[inline(always)]
    fn write(&mut self, old: Item, writes: Ldd) -> Option<()> {
        // With the same rest as the previous old value, only a copy leads anywhere new.
        let is_repeat = self.latest == (old.down, writes);
        self.latest = (old.down, writes);
        for new in writes.items() {
            self.count_item()?;
            if is_repeat && !new.label.is_copy() {
                break;
            }
            let label = if new.label.is_copy() { old.label } else { new.label };
            self.found.push(Move { label, set: old.down, relation: new.down });
        }
        Some(())
    }
}

/// The list that the sorted `moves` lead to.
#[inline(always)]
fn list_of(cx: &Context, moves: &[Move], meta: Ldd, below: impl Image) -> Ldd {
    match *moves {
        [] => Ldd::FALSE,
        [Move { label, set, relation }] => {
            node(cx, label, below(cx, set, relation, meta), Ldd::FALSE)
        }
        _ => list_of_several(cx, moves, meta, below),
    }
}

fn list_of_several(cx: &Context, moves: &[Move], meta: Ldd, below: impl Image) -> Ldd {
    let label = moves[0].label;
    let (these, larger) =
        moves.split_at(moves.iter().take_while(|step| step.label == label).count());
    let down = move |cx: &Context| image_below(cx, these, meta, below);
    cx.scope(move |cx| {
        let (down, right) =
            cx.fork_if(!larger.is_empty(), down, move |cx| list_of(cx, larger, meta, below));
        node(cx, label, down, right)
    })
}

/// What follows the one value that all of `moves` lead to.
#[inline(always)]
pub fn image_below(cx: &Context, moves: &[Move], meta: Ldd, below: impl Image) -> Ldd {
    let follow = move |cx: &Context, i: usize| below(cx, moves[i].set, moves[i].relation, meta);
    match moves.len() {
        1 => follow(cx, 0),
        count => cx.map_reduce(0..count, &follow, &union).unwrap_or(Ldd::FALSE),
    }
}
