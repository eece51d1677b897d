//! The image of a set together with another set, in one pass. In a search, most of an image is
//! there already, and this makes no nodes for that part.

use super::moves::{Move, Moves};
use super::set_operations::align;
use super::{Label, Ldd, Meta, node, relprod, union};
use crate::engine::{Context, Op, Step};

static RELPROD_UNION: Op = Op::new("LDD_RELPROD_UNION");

/// Longer lists take the image first, which shares the work on their tails.
const FEW_ITEMS: usize = 64;

/// A relation and its meta. `both` is a node of the two, or false until that is needed. It makes
/// them one word of a cache key, which is then narrow.
#[derive(Clone, Copy)]
struct Relation {
    moves: Ldd,
    meta: Ldd,
    both: Ldd,
}

impl Relation {
    #[inline(always)]
    fn new(moves: Ldd, meta: Ldd) -> Self {
        Self { moves, meta, both: Ldd::FALSE }
    }

    #[inline(always)]
    fn keyed(self, cx: &Context) -> Self {
        match self.both {
            Ldd::FALSE => Self { both: node(cx, Label::of(0), self.moves, self.meta), ..self },
            _ => self,
        }
    }
}

/// [`relprod`] and `others` together.
pub fn relprod_union(cx: &Context, set: Ldd, relation: Ldd, meta: Ldd, others: Ldd) -> Ldd {
    add_image(cx, [set, others], Relation::new(relation, meta))
}

#[inline(always)]
fn add_image(cx: &Context, [set, others]: [Ldd; 2], relation: Relation) -> Ldd {
    if set == Ldd::FALSE || relation.moves == Ldd::FALSE {
        others
    } else if others == Ldd::FALSE {
        relprod(cx, set, relation.moves, relation.meta)
    } else {
        step(cx, [set, others], relation)
    }
}

fn step(cx: &Context, [set, others]: [Ldd; 2], relation: Relation) -> Ldd {
    let (code, below) = Meta::first_of(relation.meta);
    if code != Meta::Skip {
        return touched_step(cx, [set, others], relation);
    }
    let (label, [down @ [set_down, others_down], right]) = align(set.first(), others.first());
    let (here, mut next) = (relation.keyed(cx), Relation::new(relation.moves, below));
    if set_down != Ldd::FALSE && others_down != Ldd::FALSE {
        next = next.keyed(cx);
    }
    let relation_for = move |meta| if meta == below { next } else { here };
    let hint =
        |[set, others, meta]: [Ldd; 3]| ([set, others, relation_for(meta).both], set != Ldd::FALSE);
    let halves = [[down[0], down[1], below], [right[0], right[1], here.meta]];
    Step::new(&RELPROD_UNION, [set, others, here.both], halves, hint).run(
        cx,
        move |cx, [set, others, meta]| add_image(cx, [set, others], relation_for(meta)),
        move |cx, children| match children == (others_down, right[1]) {
            true => others,
            false => node(cx, label, children.0, children.1),
        },
    )
}

#[inline(never)]
fn touched_step(cx: &Context, [set, others]: [Ldd; 2], relation: Relation) -> Ldd {
    let (code, below) = Meta::first_of(relation.meta);
    let mut moves = Moves::within(FEW_ITEMS);
    if matches!(code, Meta::End | Meta::Action) || moves.list(code, set, relation.moves).is_none() {
        return union(cx, relprod(cx, set, relation.moves, relation.meta), others);
    }
    let next = code.next_position(below);
    moves.found.sort_unstable_by_key(|step| step.label);
    let moves = &moves.found[..];
    if moves.is_empty() {
        return others;
    }
    cx.memo_sparse_unless(
        moves.len() > 1,
        &RELPROD_UNION,
        [set, others, relation.keyed(cx).both],
        move |cx| add_moves(cx, moves, next, others, FEW_ITEMS),
    )
}

/// `others` with what the sorted `moves` lead to. After `patience` items that no move leads to, the
/// rest is left to `union`, which caches each tail.
fn add_moves(cx: &Context, moves: &[Move], meta: Ldd, others: Ldd, patience: usize) -> Ldd {
    let Some(&Move { label, .. }) = moves.first() else { return others };
    let item = others.items().next().filter(|item| item.label <= label);
    if let Some(item) = item.filter(|item| item.label < label) {
        return match patience.checked_sub(1) {
            Some(left) => item.with(cx, (item.down, add_moves(cx, moves, meta, item.right, left))),
            None => union(cx, add_moves(cx, moves, meta, Ldd::FALSE, 0), others),
        };
    }
    let (these, larger) =
        moves.split_at(moves.iter().take_while(|step| step.label == label).count());
    let (down, right) = item.map_or((Ldd::FALSE, others), |item| (item.down, item.right));
    let add = |cx: &Context, all, step: &Move| {
        add_image(cx, [step.set, all], Relation::new(step.relation, meta))
    };
    let children = cx.fork_if(
        !larger.is_empty(),
        |cx| these.iter().fold(down, |all, step| add(cx, all, step)),
        |cx| add_moves(cx, larger, meta, right, patience),
    );
    match item {
        Some(item) => item.with(cx, children),
        None => node(cx, label, children.0, children.1),
    }
}
