//! The successors of a set under a relation that touches only some positions.

use super::{Item, Ldd, Position, union};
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
        return touched_step(cx, set, relation, meta);
    }
    let item @ Item { down, right, .. } = set.first();
    let branches = right != Ldd::FALSE;
    RELPROD.foresee::<1>(true, (down, relation, below));
    RELPROD.foresee::<1>(branches, (right, relation, meta));
    cx.memo_if(
        branches,
        &RELPROD,
        (set, relation, meta),
        #[inline(always)]
        move |cx| {
            let children = cx.fork_if(
                branches,
                move |cx| step(cx, down, relation, below),
                move |cx| if branches { step(cx, right, relation, meta) } else { right },
            );
            item.with(cx, children)
        },
    )
}

#[inline(never)]
fn touched_step(cx: &Context, set: Ldd, relation: Ldd, meta: Ldd) -> Ldd {
    match Meta::first_of(meta) {
        (Meta::Action, below) => cx.memo(&RELPROD, (set, relation, meta), move |cx| {
            super::union_below(cx, relation, |cx, rest| relprod(cx, set, rest, below))
        }),
        (code, below) => {
            let position = Position::new(code, below);
            position.image(cx, &RELPROD, [set, relation, meta], relprod)
        }
    }
}
