//! The successors of a set under a relation that touches only some positions.

use super::{Item, Ldd, Meta, Position};
use crate::engine::{Context, Op, Step};

static RELPROD: Op = Op::new("LDD_RELPROD");

#[inline(always)]
pub fn relprod(cx: &Context, set: Ldd, relation: Ldd, meta: Ldd) -> Ldd {
    if set == Ldd::FALSE || relation == Ldd::FALSE {
        Ldd::FALSE
    } else {
        step(cx, set, relation, meta)
    }
}

fn step(cx: &Context, set: Ldd, relation: Ldd, meta: Ldd) -> Ldd {
    let (code, below) = Meta::first_of(meta);
    // Whatever the action is, the rest of the state stays as it is.
    if code == Meta::End || code == Meta::Action && Meta::first_of(below).0 == Meta::End {
        return set;
    }
    if code != Meta::Skip {
        return touched_step(cx, set, relation, meta);
    }
    let item @ Item { down, right, .. } = set.first();
    let hint = |[set, meta]: [Ldd; 2]| ([set, relation, meta], set != Ldd::FALSE);
    Step::new(&RELPROD, [set, relation, meta], [[down, below], [right, meta]], hint).run(
        cx,
        move |cx, [set, meta]| if set == Ldd::FALSE { set } else { step(cx, set, relation, meta) },
        move |cx, children| item.with(cx, children),
    )
}

#[inline(never)]
fn touched_step(cx: &Context, set: Ldd, relation: Ldd, meta: Ldd) -> Ldd {
    match Meta::first_of(meta) {
        (Meta::Action, below) => cx.memo(&RELPROD, (set, relation, meta), move |cx| {
            let of_rest = |cx: &Context, rest| relprod(cx, set, rest, below);
            super::union_below(cx, relation, of_rest, |cx, tail| relprod(cx, set, tail, meta))
        }),
        (code, below) => {
            let position = Position::new(code, below);
            position.image(cx, &RELPROD, [set, relation, meta], relprod)
        }
    }
}
