//! Minato's algebra of families: products, and weak division.

use super::{Split, Zdd, and, node, or};
use crate::engine::{Context, Op};

/// The union of each member of `f` with each of `g`.
pub fn join(cx: &Context, f: Zdd, g: Zdd) -> Zdd {
    static JOIN: Op = Op::new("ZDD_JOIN");
    match (f, g) {
        (Zdd::FALSE, _) | (_, Zdd::FALSE) => Zdd::FALSE,
        (Zdd::TRUE, other) | (other, Zdd::TRUE) => other,
        _ => cx.memo(&JOIN, [f.min(g), f.max(g)], move |cx| {
            let Split { level, low: [f0, g0], high: [f1, g1], .. } = Split::of([f, g]);
            let (low, high) = cx.fork(
                |cx| join(cx, f0, g0),
                |cx| or(cx, join(cx, f1, or(cx, g0, g1)), join(cx, f0, g1)),
            );
            node(cx, level, low, high)
        }),
    }
}

/// The intersection of each member of `f` with each of `g`.
pub fn meet(cx: &Context, f: Zdd, g: Zdd) -> Zdd {
    static MEET: Op = Op::new("ZDD_MEET");
    match (f, g) {
        (Zdd::FALSE, _) | (_, Zdd::FALSE) => Zdd::FALSE,
        (Zdd::TRUE, _) | (_, Zdd::TRUE) => Zdd::TRUE,
        _ => cx.memo(&MEET, [f.min(g), f.max(g)], move |cx| {
            let Split { level, low: [f0, g0], high: [f1, g1], .. } = Split::of([f, g]);
            let (low, high) = cx.fork(
                |cx| or(cx, meet(cx, f0, or(cx, g0, g1)), meet(cx, f1, g0)),
                |cx| meet(cx, f1, g1),
            );
            node(cx, level, low, high)
        }),
    }
}

/// The sets that are disjoint from each member of `divisor`, which has some, and that make a member
/// of `f` with each.
pub fn quotient(cx: &Context, f: Zdd, divisor: Zdd) -> Zdd {
    static QUOTIENT: Op = Op::new("ZDD_QUOTIENT");
    if divisor == Zdd::TRUE {
        return f;
    }
    if f.is_leaf() {
        return Zdd::FALSE;
    }
    cx.memo(&QUOTIENT, [f, divisor], move |cx| {
        let Split { level, low: [f0, g0], high: [f1, g1], .. } = Split::of([f, divisor]);
        if g1 == Zdd::FALSE {
            let (low, high) = cx.fork(|cx| quotient(cx, f0, g0), |cx| quotient(cx, f1, g0));
            return node(cx, level, low, high);
        }
        match quotient(cx, f1, g1) {
            with if with == Zdd::FALSE || g0 == Zdd::FALSE => with,
            with => and(cx, with, quotient(cx, f0, g0)),
        }
    })
}
