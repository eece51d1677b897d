//! The operations of set algebra. Whether the empty set is a member is one bit of each edge, so
//! they settle it apart, and recurse and cache on regular edges.

use super::expand::expand_cached;
use super::{Split, Zdd, expand, set};
use crate::engine::{Context, Op};

// The parts of a Venn diagram that a connective keeps.
const FIRST_ONLY: u8 = 1;
const SECOND_ONLY: u8 = 2;
const BOTH: u8 = 4;

#[inline(always)]
pub fn and(cx: &Context, a: Zdd, b: Zdd) -> Zdd {
    static AND: Op = Op::new("ZDD_AND");
    connect::<BOTH>(cx, &AND, a, b)
}

#[inline(always)]
pub fn or(cx: &Context, a: Zdd, b: Zdd) -> Zdd {
    static OR: Op = Op::new("ZDD_OR");
    connect::<{ FIRST_ONLY | SECOND_ONLY | BOTH }>(cx, &OR, a, b)
}

#[inline(always)]
pub fn xor(cx: &Context, a: Zdd, b: Zdd) -> Zdd {
    static XOR: Op = Op::new("ZDD_XOR");
    connect::<{ FIRST_ONLY | SECOND_ONLY }>(cx, &XOR, a, b)
}

#[inline(always)]
pub fn diff(cx: &Context, a: Zdd, b: Zdd) -> Zdd {
    static DIFF: Op = Op::new("ZDD_DIFF");
    connect::<FIRST_ONLY>(cx, &DIFF, a, b)
}

#[inline(always)]
fn connect<const KEPT: u8>(cx: &Context, op: &Op, a: Zdd, b: Zdd) -> Zdd {
    let keeps = |part: u8| KEPT & part != 0;
    let part_of_empty_set = [[0, SECOND_ONLY], [FIRST_ONLY, BOTH]][usize::from(a.has_empty_set())]
        [usize::from(b.has_empty_set())];
    let if_kept = |part, members| if keeps(part) { members } else { Zdd::FALSE };
    let rest = match (a.regular(), b.regular()) {
        (a, Zdd::FALSE) => if_kept(FIRST_ONLY, a),
        (Zdd::FALSE, b) => if_kept(SECOND_ONLY, b),
        (a, b) if a == b => if_kept(BOTH, a),
        (a, b) if keeps(FIRST_ONLY) == keeps(SECOND_ONLY) => {
            connect_step::<KEPT>(cx, op, [a.min(b), a.max(b)])
        }
        (a, b) => connect_step::<KEPT>(cx, op, [a, b]),
    };
    rest.with_empty_set_if(keeps(part_of_empty_set))
}

fn connect_step<const KEPT: u8>(cx: &Context, op: &Op, operands: [Zdd; 2]) -> Zdd {
    let hint_of = |[a, b]: [Zdd; 2]| {
        let (a, b) = (a.regular(), b.regular());
        let is_symmetric = (KEPT & FIRST_ONLY == 0) == (KEPT & SECOND_ONLY == 0);
        (
            if is_symmetric { [a.min(b), a.max(b)] } else { [a, b] },
            (a != b) & (a.min(b) != Zdd::FALSE),
        )
    };
    expand_cached(cx, op, operands, hint_of, move |cx, [a, b]| connect::<KEPT>(cx, op, a, b))
}

pub fn ite(cx: &Context, condition: Zdd, then: Zdd, otherwise: Zdd) -> Zdd {
    static ITE: Op = Op::new("ZDD_ITE");
    let has_empty_set = if condition.has_empty_set() { then } else { otherwise }.has_empty_set();
    let rest = match [condition, then, otherwise].map(Zdd::regular) {
        [f, g, h] if f == Zdd::FALSE || g == h => h,
        [f, g, h] if f == g => or(cx, f, h),
        [f, g, h] if f == h || h == Zdd::FALSE => and(cx, f, g),
        [f, Zdd::FALSE, h] => diff(cx, h, f),
        operands => {
            let hint_of = |half: [Zdd; 3]| {
                let key @ [f, g, h] = half.map(Zdd::regular);
                (key, (f != Zdd::FALSE) & (g != h))
            };
            expand_cached(cx, &ITE, operands, hint_of, |cx, [f, g, h]| ite(cx, f, g, h))
        }
    };
    rest.with_empty_set_if(has_empty_set)
}

/// The subsets of `domain` that are not members of `f`.
pub fn not(cx: &Context, f: Zdd, domain: Zdd) -> Zdd {
    static NOT: Op = Op::new("ZDD_NOT");
    if f.regular() == Zdd::FALSE || f.regular() == domain.regular() {
        return xor(cx, domain, f);
    }
    set::require_top_of(f, domain.level());
    cx.memo(&NOT, [f, domain], move |cx| {
        expand(cx, [f, domain], |cx, [f, domain]| not(cx, f, domain))
    })
}

/// Whether every member of `a` is one of `b`. It makes no nodes.
pub fn is_subset(cx: &Context, a: Zdd, b: Zdd) -> bool {
    static SUBSET: Op = Op::new("ZDD_SUBSET");
    if a.has_empty_set() && !b.has_empty_set() {
        return false;
    }
    match [a.regular(), b.regular()] {
        [a, b] if a == Zdd::FALSE || a == b => true,
        [a, b] if a.level() < b.level() => false,
        operands => cx.memo(&SUBSET, operands, move |cx| {
            let Split { low: [a0, b0], high: [a1, b1], .. } = Split::of(operands);
            cx.fork_absorbing(false, |cx| is_subset(cx, a0, b0), |cx| is_subset(cx, a1, b1))
                == (true, true)
        }),
    }
}
