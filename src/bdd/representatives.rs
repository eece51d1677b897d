//! Operations that single out values of some variables.

use super::{Bdd, Split, and, exists, node, set, xor};
use crate::engine::{Context, Op};

/// The exclusive or of `f` over all values of `variables`.
pub fn unique(cx: &Context, f: Bdd, variables: Bdd) -> Bdd {
    static UNIQUE: Op = Op::new("BDD_UNIQUE");
    if variables.is_constant() {
        return f;
    }
    // A variable that `f` does not depend on gives two equal halves, which cancel.
    if variables.level() < f.level() {
        return Bdd::FALSE;
    }
    cx.memo(&UNIQUE, (f, variables), move |cx| {
        let split = Split::of([f]);
        let is_member = split.level == variables.level();
        let rest = if is_member { variables.high() } else { variables };
        let (low, high) = split.fork(cx, move |cx, [f]| unique(cx, f, rest));
        if is_member { xor(cx, low, high) } else { split.make_node(cx, (low, high)) }
    })
}

/// For each value of the other variables, only the least satisfying value of `variables`, reading
/// them from the top as the digits of a number.
pub fn representatives(cx: &Context, f: Bdd, variables: Bdd) -> Bdd {
    static REPRESENTATIVES: Op = Op::new("BDD_REPRESENTATIVES");
    if f == Bdd::FALSE || variables == set::EMPTY {
        return f;
    }
    cx.memo(&REPRESENTATIVES, (f, variables), move |cx| {
        let (level, [_, rest]) = variables.top();
        if f.level() < level {
            return super::expand(cx, [f], move |cx, [f]| representatives(cx, f, variables));
        }
        let [low, high] = f.cofactors(level);
        let (low, high) = cx.fork(
            |cx| representatives(cx, low, rest),
            |cx| representatives(cx, and(cx, high, !exists(cx, low, rest)), rest),
        );
        node(cx, level, low, high)
    })
}
