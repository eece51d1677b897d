//! The successors of a set under a relation that touches only some positions.

use smallvec::SmallVec;

use super::{Item, Label, Ldd, node, union};
use crate::engine::{Context, Op};
use crate::sys::fatal;

/// What a relation does at one of its levels. A *meta* is a vector of these.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meta {
    /// The position is not in the relation, and keeps its value.
    Skip,
    /// The old value; the next level is `Write`.
    Read,
    /// The new value of the position that was just read.
    Write,
    ReadOnly,
    WriteOnly,
    /// A label of the transition, which is no position of the state.
    Action,
    /// All further positions keep their values.
    End,
}

impl Meta {
    /// The first code of `meta`, and the rest.
    #[inline(always)]
    pub fn first_of(meta: Ldd) -> (Self, Ldd) {
        if meta == Ldd::TRUE {
            return (Self::End, meta);
        }
        let Item { label, down, .. } = meta.first();
        let code = match label.value() {
            0 => Self::Skip,
            1 => Self::Read,
            2 => Self::Write,
            3 => Self::ReadOnly,
            4 => Self::WriteOnly,
            5 => Self::Action,
            u32::MAX => Self::End,
            code => fatal!("a relation's meta has the code {code}; use 0 to 5, or -1 to end it"),
        };
        (code, down)
    }

    /// The codes of `meta`, up to its end.
    pub fn all_of(meta: Ldd) -> impl Iterator<Item = Self> {
        let codes = std::iter::successors(Some(Self::first_of(meta)), |&(code, rest)| {
            (code != Self::End).then(|| Self::first_of(rest))
        });
        codes.map(|(code, _)| code).filter(|&code| code != Self::End)
    }

    /// The code as it stands in a meta.
    pub fn label(self) -> Label {
        Label::of(if self == Self::End { u32::MAX } else { self as u32 })
    }
}

static RELPROD: Op = Op::new("LDD_RELPROD");

#[inline(always)]
pub fn relprod(cx: &Context, set: Ldd, relation: Ldd, meta: Ldd) -> Ldd {
    if set == Ldd::FALSE || relation == Ldd::FALSE {
        Ldd::FALSE
    } else {
        step(cx, set, relation, meta)
    }
}

/// `relprod` and `others` together.
pub fn relprod_union(cx: &Context, set: Ldd, relation: Ldd, meta: Ldd, others: Ldd) -> Ldd {
    union(cx, relprod(cx, set, relation, meta), others)
}

fn step(cx: &Context, set: Ldd, relation: Ldd, meta: Ldd) -> Ldd {
    let (code, below) = Meta::first_of(meta);
    // Whatever the action is, the rest of the state stays as it is.
    if code == Meta::End || code == Meta::Action && Meta::first_of(below).0 == Meta::End {
        return set;
    }
    if code != Meta::Skip {
        return touched_step(cx, [set, relation, meta], code, below);
    }
    let item @ Item { down, right, .. } = set.first();
    let branches = right != Ldd::FALSE;
    RELPROD.foresee::<1>(true, (down, relation, below));
    RELPROD.foresee::<1>(branches, (right, relation, meta));
    cx.memo_if(branches, &RELPROD, (set, relation, meta), move |cx| {
        let children = cx.fork_if(
            branches,
            move |cx| step(cx, down, relation, below),
            move |cx| if branches { step(cx, right, relation, meta) } else { right },
        );
        item.with(cx, children)
    })
}

#[inline(never)]
fn touched_step(cx: &Context, key @ [set, relation, _]: [Ldd; 3], code: Meta, below: Ldd) -> Ldd {
    cx.memo(&RELPROD, key, move |cx| match code {
        Meta::Action => super::union_below(cx, relation, |cx, rest| relprod(cx, set, rest, below)),
        _ => {
            let image =
                |cx: &Context, [set, relation, meta]: [Ldd; 3]| relprod(cx, set, relation, meta);
            touched_position(cx, &RELPROD, [set, relation, below], code, image)
        }
    })
}

/// Gives the image of a set under a relation and a meta.
pub trait Image: Fn(&Context, [Ldd; 3]) -> Ldd + Copy + Send + Sync {}

impl<F: Fn(&Context, [Ldd; 3]) -> Ldd + Copy + Send + Sync> Image for F {}

/// A processor has only so many loads in flight.
const FORESEEN_MOVES: usize = 8;

/// One way to take a position from an old value to a new one, and what is left to do below.
#[derive(Clone, Copy)]
struct Move {
    label: Label,
    set: Ldd,
    relation: Ldd,
}

/// The image at a position that the relation reads or writes, given the meta after `code` and the
/// image `below` the position, which is cached under `op`. It lists every move first, and then
/// builds the result once, in order. Adding moves one by one would create a list for each.
#[inline(never)]
pub fn touched_position(
    cx: &Context,
    op: &Op,
    [set, relation, mut meta]: [Ldd; 3],
    code: Meta,
    below: impl Image,
) -> Ldd {
    let mut moves = SmallVec::<[Move; 4]>::new();
    let mut latest = (Ldd::FALSE, Ldd::FALSE);
    let mut write = |old: Item, writes: Ldd| {
        // With the same rest as the previous old value, only a copy leads anywhere new.
        let is_repeat = std::mem::replace(&mut latest, (old.down, writes)) == (old.down, writes);
        for new in writes.items().take_while(|new| !is_repeat || new.label.is_copy()) {
            let label = if new.label.is_copy() { old.label } else { new.label };
            moves.push(Move { label, set: old.down, relation: new.down });
        }
    };
    match code {
        Meta::Read => {
            let (next, rest) = Meta::first_of(meta);
            if next != Meta::Write {
                fatal!(
                    "a relation's meta has a read (1) with no write (2) after it; use 3 to only read"
                );
            }
            meta = rest;
            for_each_read(set, relation, write);
        }
        Meta::ReadOnly => for_each_read(set, relation, |old, relation| {
            moves.push(Move { label: old.label, set: old.down, relation });
        }),
        Meta::WriteOnly => set.items().for_each(|old| write(old, relation)),
        _ => write(set.first(), relation),
    }
    for step in moves.iter().take(FORESEEN_MOVES) {
        op.foresee::<2>(true, (step.set, step.relation, meta));
    }
    if !moves.is_sorted_by_key(|step| step.label) {
        moves.sort_unstable_by_key(|step| step.label);
    }
    list_of(cx, &moves, meta, below)
}

/// Calls `visit` with each item of `set` that `reads` accepts, and the relation below that read.
#[inline(always)]
fn for_each_read(mut set: Ldd, mut reads: Ldd, mut visit: impl FnMut(Item, Ldd)) {
    let first = reads.first();
    if first.label.is_copy() {
        set.items().for_each(|old| visit(old, first.down));
        reads = first.right;
    }
    while let Some((old, read)) = set.first_common(reads) {
        visit(old, read.down);
        (set, reads) = (old.right, read.right);
    }
}

/// The list that the sorted `moves` lead to.
fn list_of(cx: &Context, moves: &[Move], meta: Ldd, below: impl Image) -> Ldd {
    let Some(&Move { label, .. }) = moves.first() else { return Ldd::FALSE };
    let (these, larger) =
        moves.split_at(moves.iter().take_while(|step| step.label == label).count());
    let down = |cx: &Context| union_of(cx, these, meta, below);
    if larger.is_empty() {
        return node(cx, label, down(cx), Ldd::FALSE);
    }
    cx.scope(|cx| {
        let (down, right) = cx.fork(down, |cx| list_of(cx, larger, meta, below));
        node(cx, label, down, right)
    })
}

#[inline(always)]
fn union_of(cx: &Context, moves: &[Move], meta: Ldd, below: impl Image) -> Ldd {
    let follow = |cx: &Context, i: usize| below(cx, [moves[i].set, moves[i].relation, meta]);
    match moves.len() {
        1 => follow(cx, 0),
        count => cx.map_reduce(0..count, &follow, &union).unwrap_or(Ldd::FALSE),
    }
}
