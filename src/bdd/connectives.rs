//! And, exclusive or and if-then-else. The other connectives are these with complements.

use super::rules::{self, Ite};
use super::{Bdd, Split, expand};
use crate::engine::{Context, Op};

#[inline(always)]
pub fn and(cx: &Context, a: Bdd, b: Bdd) -> Bdd {
    rules::and(a, b).unwrap_or_else(|| and_step(cx, [a.min(b), a.max(b)]))
}

fn and_step(cx: &Context, operands: [Bdd; 2]) -> Bdd {
    static AND: Op = Op::new("BDD_AND");
    cx.memo(&AND, operands, move |cx| expand(cx, operands, |cx, [a, b]| and(cx, a, b)))
}

#[inline(always)]
pub fn or(cx: &Context, a: Bdd, b: Bdd) -> Bdd {
    !and(cx, !a, !b)
}

#[inline(always)]
pub fn xor(cx: &Context, a: Bdd, b: Bdd) -> Bdd {
    let negate = a.is_complemented() != b.is_complemented();
    let (a, b) = (a.plain(), b.plain());
    rules::xor(a, b).unwrap_or_else(|| xor_step(cx, [a.min(b), a.max(b)])).negated_if(negate)
}

fn xor_step(cx: &Context, operands: [Bdd; 2]) -> Bdd {
    static XOR: Op = Op::new("BDD_XOR");
    cx.memo(&XOR, operands, move |cx| expand(cx, operands, |cx, [a, b]| xor(cx, a, b)))
}

pub fn ite(cx: &Context, condition: Bdd, then: Bdd, otherwise: Bdd) -> Bdd {
    static ITE: Op = Op::new("BDD_ITE");
    match rules::ite(condition, then, otherwise) {
        Ite::Is(result) => result,
        Ite::And(a, b) => and(cx, a, b),
        Ite::Nand(a, b) => !and(cx, a, b),
        Ite::Xor(a, b) => xor(cx, a, b),
        Ite::General(operands, negate) => cx
            .memo(&ITE, operands, move |cx| expand(cx, operands, |cx, [f, g, h]| ite(cx, f, g, h)))
            .negated_if(negate),
    }
}

/// Whether no assignment satisfies both. It makes no nodes.
pub fn disjoint(cx: &Context, a: Bdd, b: Bdd) -> bool {
    static DISJOINT: Op = Op::new("BDD_DISJOINT");
    if let Some(both) = rules::and(a, b) {
        return both == Bdd::FALSE;
    }
    cx.memo(&DISJOINT, [a.min(b), a.max(b)], |cx| {
        let Split { low: [a0, b0], high: [a1, b1], .. } = Split::of([a, b]);
        cx.fork_absorbing(false, |cx| disjoint(cx, a0, b0), |cx| disjoint(cx, a1, b1))
            == (true, true)
    })
}
