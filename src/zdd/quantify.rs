//! Operations on chosen variables: fixing, quantifying, removing, adding and listing them.

use super::{Split, Zdd, and, expand, node, or, set};
use crate::engine::fail;
use crate::engine::{Context, Op, Step};

/// What is left of `f` once `variable` has `value`.
pub fn cofactor(cx: &Context, f: Zdd, variable: u32, value: bool) -> Zdd {
    static COFACTOR: Op = Op::new("ZDD_COFACTOR");
    if f.variable() >= variable {
        return f.cofactors(variable)[usize::from(value)];
    }
    cx.memo(&COFACTOR, (f, variable, value), move |cx| {
        expand(cx, [f], move |cx, [f]| cofactor(cx, f, variable, value))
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
    let Split { variable, low: [low, rest], high: [high, _], .. } = Split::of([f, variables]);
    let combine = move |cx: &Context, (low, high)| {
        if variable != variables.variable() {
            return node(cx, variable, low, high);
        }
        set::prepend(cx, variable, if FOR_ALL { and(cx, low, high) } else { or(cx, low, high) })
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
    let kept = set::from_variable(kept, f.variable());
    if kept.is_leaf() {
        return Zdd::TRUE;
    }
    let split = Split::of([f]);
    let is_kept = split.variable == kept.variable();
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
        let (variable, [_, others]) = added.top();
        if f.variable() < variable {
            return expand(cx, [f], move |cx, [f]| extend_domain(cx, f, added, are_free));
        }
        if f.variable() == variable {
            let variable = crate::engine::order::ZDD.variable_at(variable);
            fail!("the ZDD already has variable {variable}; extend it with new variables only");
        }
        let rest = extend_domain(cx, f, others, are_free);
        node(cx, variable, if are_free { rest } else { Zdd::FALSE }, rest)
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
        set::prepend(cx, split.variable, merge_supports(cx, low, high))
    })
}

/// [`set::union`], cached, since the supports of a diagram's nodes share their tails.
fn merge_supports(cx: &Context, a: Zdd, b: Zdd) -> Zdd {
    static MERGE: Op = Op::new("ZDD_SUPPORT");
    if a.is_leaf() || b.is_leaf() || a == b {
        return if a.is_leaf() { b } else { a };
    }
    cx.memo(&MERGE, [a.min(b), a.max(b)], move |cx| {
        let Split { variable, low: [a, b], .. } = Split::of([a, b]);
        set::prepend(cx, variable, merge_supports(cx, a, b))
    })
}
