//! And, exclusive or and if-then-else. The other connectives are these with complements.

use super::rules::{self, Ite};
use super::{Bdd, Split, expand_cached};
use crate::engine::{Context, Op};

#[inline(always)]
pub fn and(cx: &Context, a: Bdd, b: Bdd) -> Bdd {
    match rules::and(a, b) {
        Some(result) => result,
        None => and_step(cx, a.min(b), a.max(b)),
    }
}

fn and_step(cx: &Context, a: Bdd, b: Bdd) -> Bdd {
    static AND: Op = Op::new("BDD_AND");
    let hint_of = |[a, b]: [Bdd; 2]| ([a.min(b), a.max(b)], need_a_step(a, b));
    expand_cached(cx, &AND, [a, b], hint_of, |cx, [a, b]| and(cx, a, b))
}

/// Whether no terminal case of `and` or `xor` applies.
#[inline(always)]
fn need_a_step(a: Bdd, b: Bdd) -> bool {
    !a.is_constant() & !b.is_constant() & (a.regular() != b.regular())
}

#[inline(always)]
pub fn or(cx: &Context, a: Bdd, b: Bdd) -> Bdd {
    !and(cx, !a, !b)
}

#[inline(always)]
pub fn xor(cx: &Context, a: Bdd, b: Bdd) -> Bdd {
    let negate = a.is_complemented() != b.is_complemented();
    let (a, b) = (a.regular(), b.regular());
    match rules::xor(a, b) {
        Some(result) => result.negated_if(negate),
        None => xor_step(cx, a.min(b), a.max(b)).negated_if(negate),
    }
}

fn xor_step(cx: &Context, a: Bdd, b: Bdd) -> Bdd {
    static XOR: Op = Op::new("BDD_XOR");
    let hint_of = |[a, b]: [Bdd; 2]| {
        let (a, b) = (a.regular(), b.regular());
        ([a.min(b), a.max(b)], need_a_step(a, b))
    };
    expand_cached(cx, &XOR, [a, b], hint_of, |cx, [a, b]| xor(cx, a, b))
}

pub fn ite(cx: &Context, condition: Bdd, then: Bdd, otherwise: Bdd) -> Bdd {
    match rules::ite(condition, then, otherwise) {
        Ite::Is(result) => result,
        Ite::And(a, b) => and(cx, a, b),
        Ite::Nand(a, b) => !and(cx, a, b),
        Ite::Xor(a, b) => xor(cx, a, b),
        Ite::General([f, g, h], negate) => ite_step(cx, f, g, h).negated_if(negate),
    }
}

fn ite_step(cx: &Context, f: Bdd, g: Bdd, h: Bdd) -> Bdd {
    static ITE: Op = Op::new("BDD_ITE");
    let hint_of = |[f, g, h]: [Bdd; 3]| (rules::ite_key(f, g, h).0, !f.is_constant() & (g != h));
    expand_cached(cx, &ITE, [f, g, h], hint_of, |cx, [f, g, h]| ite(cx, f, g, h))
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
