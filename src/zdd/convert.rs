//! Conversion from and to MTBDDs, which have the same leaves.

use super::{Zdd, node, set};
use crate::bdd::{self, Bdd, count::missing_variable};
use crate::engine::{Context, Op, order};

/// `domain` is a BDD's set of variables, and must have all that `f` depends on.
pub fn from_mtbdd(cx: &Context, f: Bdd, domain: Bdd) -> Zdd {
    order::require_increasing(bdd::set::levels(domain));
    from_mtbdd_step(cx, f, domain)
}

fn from_mtbdd_step(cx: &Context, f: Bdd, domain: Bdd) -> Zdd {
    static FROM_MTBDD: Op = Op::new("ZDD_FROM_MTBDD");
    let (level, [_, rest]) = domain.top();
    if f.level() < level {
        missing_variable(f.level());
    }
    if f == Bdd::FALSE || domain.is_leaf() {
        return Zdd(f.0);
    }
    cx.memo(&FROM_MTBDD, [f, domain], move |cx| {
        let [low, high] = f.cofactors(level);
        let (low, high) =
            cx.fork(|cx| from_mtbdd_step(cx, low, rest), |cx| from_mtbdd_step(cx, high, rest));
        node(cx, order::variable_at(level), low, high)
    })
}

pub fn to_mtbdd(cx: &Context, f: Zdd, domain: Zdd) -> Bdd {
    if !order::is_natural() {
        order::require_increasing(bdd::set::levels(set_to_mtbdd(cx, domain)));
    }
    to_mtbdd_step(cx, f, domain)
}

fn to_mtbdd_step(cx: &Context, f: Zdd, domain: Zdd) -> Bdd {
    static TO_MTBDD: Op = Op::new("ZDD_TO_MTBDD");
    let (variable, [_, rest]) = domain.top();
    set::require_top_of(f, variable);
    if f == Zdd::FALSE || domain.is_leaf() {
        return Bdd(f.0);
    }
    cx.memo(&TO_MTBDD, [f, domain], move |cx| {
        let [low, high] = f.cofactors(variable);
        let (low, high) =
            cx.fork(|cx| to_mtbdd_step(cx, low, rest), |cx| to_mtbdd_step(cx, high, rest));
        bdd::node(cx, order::level_of(variable), low, high)
    })
}

pub fn set_to_mtbdd(cx: &Context, set: Zdd) -> Bdd {
    bdd::set::of_levels(cx, set::variables(set).map(order::level_of))
}
