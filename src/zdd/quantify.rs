//! Operations on chosen variables: fixing, quantifying, removing, adding and listing them.

use super::{Split, Zdd, and, expand, node, or, set};
use crate::engine::{Context, Op, Step, fail, order};

/// What is left of `f` once the variable at `level` has `value`.
pub fn cofactor(cx: &Context, f: Zdd, level: u32, value: bool) -> Zdd {
    static COFACTOR: Op = Op::new("ZDD_COFACTOR");
    if f.level() >= level {
        return f.cofactors(level)[usize::from(value)];
    }
    cx.memo(&COFACTOR, (f, level, value), move |cx| {
        expand(cx, [f], move |cx, [f]| cofactor(cx, f, level, value))
    })
}

/// The quantified variables stay in the domain, free to take either value.
pub fn exists(cx: &Context, f: Zdd, variables: Zdd) -> Zdd {
    quantify::<false>(cx, f, variables)
}

/// Like [`exists`], for all values.
pub fn forall(cx: &Context, f: Zdd, variables: Zdd) -> Zdd {
    quantify::<true>(cx, f, variables)
}

fn quantify<const FOR_ALL: bool>(cx: &Context, f: Zdd, variables: Zdd) -> Zdd {
    static OPS: [Op; 2] = [Op::new("ZDD_EXISTS"), Op::new("ZDD_FORALL")];
    if f == Zdd::FALSE || variables.is_leaf() {
        return f;
    }
    if f == Zdd::TRUE {
        return if FOR_ALL { Zdd::FALSE } else { variables };
    }
    let Split { level, low: [low, rest], high: [high, _], .. } = Split::of([f, variables]);
    let combine = move |cx: &Context, (low, high)| {
        if level != variables.level() {
            return node(cx, level, low, high);
        }
        set::prepend(cx, level, if FOR_ALL { and(cx, low, high) } else { or(cx, low, high) })
    };
    Step::new(&OPS[usize::from(FOR_ALL)], [f, variables], [[low], [high]], |[f]| {
        ([f, rest], f != Zdd::FALSE)
    })
    .run(cx, move |cx, [f]| quantify::<FOR_ALL>(cx, f, rest), combine)
}

/// Each member of `f`, cut down to the variables in `kept`.
pub fn project(cx: &Context, f: Zdd, kept: Zdd) -> Zdd {
    static PROJECT: Op = Op::new("ZDD_PROJECT");
    if f.is_leaf() {
        return f;
    }
    let kept = set::from_level(kept, f.level());
    if kept.is_leaf() {
        return Zdd::TRUE;
    }
    let split = Split::of([f]);
    let is_kept = split.level == kept.level();
    let rest = if is_kept { kept.high() } else { kept };
    Step::new(&PROJECT, [f, kept], [split.low, split.high], |[f]| {
        ([f, rest], f.regular() != Zdd::FALSE)
    })
    .run(
        cx,
        move |cx, [f]| project(cx, f, rest),
        move |cx, (low, high)| {
            if is_kept { split.make_node(cx, (low, high)) } else { or(cx, low, high) }
        },
    )
}

/// `f` with the variables of `added` all true, or all free.
pub fn extend_domain(cx: &Context, f: Zdd, added: Zdd, are_free: bool) -> Zdd {
    static EXTEND: Op = Op::new("ZDD_EXTEND_DOMAIN");
    if f == Zdd::FALSE || added.is_leaf() {
        return f;
    }
    cx.memo(&EXTEND, (f, added, are_free), move |cx| {
        let (level, [_, others]) = added.top();
        if f.level() < level {
            return expand(cx, [f], move |cx, [f]| extend_domain(cx, f, added, are_free));
        }
        if f.level() == level {
            let variable = order::zdd().variable_at(level);
            fail!("the ZDD already has variable {variable}; extend it with new variables only");
        }
        let rest = extend_domain(cx, f, others, are_free);
        node(cx, level, if are_free { rest } else { Zdd::FALSE }, rest)
    })
}

/// The set of variables that occur in some member.
pub fn support(cx: &Context, f: Zdd) -> Zdd {
    static SUPPORT: Op = Op::new("ZDD_SUPPORT");
    if f.is_leaf() {
        return set::EMPTY;
    }
    cx.memo(&SUPPORT, [f.regular()], move |cx| {
        let split = Split::of([f]);
        let (low, high) = split.fork(cx, |cx, [f]| support(cx, f));
        set::prepend(cx, split.level, merge_supports(cx, low, high))
    })
}

/// [`set::union`], cached, since the supports of a diagram's nodes share their tails.
fn merge_supports(cx: &Context, a: Zdd, b: Zdd) -> Zdd {
    static MERGE: Op = Op::new("ZDD_SUPPORT");
    if a.is_leaf() || b.is_leaf() || a == b {
        return if a.is_leaf() { b } else { a };
    }
    cx.memo(&MERGE, [a.min(b), a.max(b)], move |cx| {
        let Split { level, low: [a, b], .. } = Split::of([a, b]);
        set::prepend(cx, level, merge_supports(cx, a, b))
    })
}
