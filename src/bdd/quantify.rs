//! Existential quantification, alone and fused with a conjunction.

use super::{Bdd, LEAF_LEVEL, Split, and, node, or, rules, set};
use crate::engine::{Context, Op, Step};

/// Quantifies the variables in `variables`.
pub fn exists(cx: &Context, f: Bdd, variables: Bdd) -> Bdd {
    quantify::<false>(cx, f, variables)
}

/// Quantifies the variables that are not in `kept`.
pub fn project(cx: &Context, f: Bdd, kept: Bdd) -> Bdd {
    quantify::<true>(cx, f, kept)
}

pub fn and_exists(cx: &Context, a: Bdd, b: Bdd, variables: Bdd) -> Bdd {
    and_quantify::<false>(cx, a, b, variables)
}

pub fn and_project(cx: &Context, a: Bdd, b: Bdd, kept: Bdd) -> Bdd {
    and_quantify::<true>(cx, a, b, kept)
}

fn quantify<const KEEP: bool>(cx: &Context, f: Bdd, variables: Bdd) -> Bdd {
    static OPS: [Op; 2] = [Op::new("BDD_EXISTS"), Op::new("BDD_PROJECT")];
    if f.is_constant() {
        return f;
    }
    let variables = set::from_level(variables, f.level());
    if variables.is_constant() {
        return if KEEP { Bdd::TRUE } else { f };
    }
    let key_of = |[f]: [Bdd; 1], variables| ([f, variables], !f.is_constant());
    step::<KEEP, 1, 2>(cx, &OPS[usize::from(KEEP)], [f], variables, key_of, |cx, [f], rest| {
        quantify::<KEEP>(cx, f, rest)
    })
}

fn and_quantify<const KEEP: bool>(cx: &Context, a: Bdd, b: Bdd, variables: Bdd) -> Bdd {
    static OPS: [Op; 2] = [Op::new("BDD_AND_EXISTS"), Op::new("BDD_AND_PROJECT")];
    if let Some(both) = rules::and(a, b) {
        return quantify::<KEEP>(cx, both, variables);
    }
    let variables = set::from_level(variables, a.level().min(b.level()));
    if variables.is_constant() {
        return if KEEP { Bdd::constant(!super::disjoint(cx, a, b)) } else { and(cx, a, b) };
    }
    let key_of = |[a, b]: [Bdd; 2], variables| {
        ([a.min(b), a.max(b), variables], (a != Bdd::FALSE) & (b != Bdd::FALSE))
    };
    step::<KEEP, 2, 3>(
        cx,
        &OPS[usize::from(KEEP)],
        [a, b],
        variables,
        key_of,
        |cx, [a, b], rest| and_quantify::<KEEP>(cx, a, b, rest),
    )
}

/// Keeps or quantifies the operands' top variable, which no member of `variables` is above.
/// `key_of` gives a step's key under `op`, and whether there is anything to do in it.
#[inline(always)]
fn step<const KEEP: bool, const N: usize, const WORDS: usize>(
    cx: &Context,
    op: &Op,
    operands: [Bdd; N],
    variables: Bdd,
    key_of: impl Fn([Bdd; N], Bdd) -> ([Bdd; WORDS], bool),
    recurse: impl Fn(&Context, [Bdd; N], Bdd) -> Bdd + Copy + Send,
) -> Bdd {
    let split @ Split { level, low, high, .. } = Split::of(operands);
    let is_member = variables.level() == level;
    let rest = if is_member { variables.high() } else { variables };
    let is_kept = is_member == KEEP;
    Step::new(op, key_of(operands, variables).0, [low, high], |half| key_of(half, rest))
        .absorbing((!is_kept).then_some(Bdd::TRUE))
        .run(
            cx,
            move |cx, half| recurse(cx, half, rest),
            move |cx, (low, high)| {
                if is_kept { split.make_node(cx, (low, high)) } else { or(cx, low, high) }
            },
        )
}

/// The set of variables that a BDD or MTBDD depends on.
pub fn support(cx: &Context, f: Bdd) -> Bdd {
    static SUPPORT: Op = Op::new("BDD_SUPPORT");
    let (level, [low, high]) = f.top();
    if level == LEAF_LEVEL {
        return set::EMPTY;
    }
    cx.memo(&SUPPORT, [f.regular()], move |cx| {
        let (low, high) = cx.fork(|cx| support(cx, low), |cx| support(cx, high));
        node(cx, level, Bdd::FALSE, and(cx, low, high))
    })
}
