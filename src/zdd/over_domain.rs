//! More operations on a ZDD as a Boolean function.

use super::{Split, Zdd, node, set, xor};
use crate::engine::{Context, Op};

/// Whether no set is a member of both. It makes no nodes.
pub fn are_disjoint(cx: &Context, a: Zdd, b: Zdd) -> bool {
    static DISJOINT: Op = Op::new("ZDD_AND");
    if a.has_empty_set() && b.has_empty_set() {
        return false;
    }
    match [a.regular().min(b.regular()), a.regular().max(b.regular())] {
        [Zdd::FALSE, _] => true,
        [a, b] if a == b => false,
        operands => cx.memo(&DISJOINT, operands, move |cx| {
            let Split { low: [a0, b0], high: [a1, b1], .. } = Split::of(operands);
            cx.fork_absorbing(false, |cx| are_disjoint(cx, a0, b0), |cx| are_disjoint(cx, a1, b1))
                == (true, true)
        }),
    }
}

/// True where `f` is for an odd number of values of `variables`, which stay in the domain.
pub fn unique(cx: &Context, f: Zdd, variables: Zdd) -> Zdd {
    static UNIQUE: Op = Op::new("ZDD_EXISTS");
    if f == Zdd::FALSE || variables.is_leaf() {
        return f;
    }
    cx.memo(&UNIQUE, [f, variables], move |cx| {
        let split @ Split { level, low: [_, rest], .. } = Split::of([f, variables]);
        let (low, high) = split.fork(cx, move |cx, [f, _]| unique(cx, f, rest));
        match level == variables.level() {
            true => set::prepend(cx, level, xor(cx, low, high)),
            false => node(cx, level, low, high),
        }
    })
}

/// The leaf of the set that has those of `domain` whose value is 1. `None` unless there is a value
/// of 0 or 1 for each variable, or if the way to the leaf has a variable outside `domain`.
pub fn evaluate(mut f: Zdd, domain: Zdd, values: &[u8]) -> Option<Zdd> {
    let domain = set::domain(domain);
    for &(level, position) in &domain.members {
        let value = *values.get(position).filter(|_| f.level() >= level)?;
        f = *f.cofactors(level).get(usize::from(value))?;
    }
    (values.len() == domain.size() && f.is_leaf()).then_some(f)
}
