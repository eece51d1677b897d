//! Conversion from and to MTBDDs, which have the same leaves.
//!
//! Each follows the domain in the order of its result, and takes cofactors of the source wherever
//! that has the variable. So it makes no part of a result that it does not keep.

use super::{Zdd, any_order, node, set};
use crate::bdd::{self, Bdd, count::missing_variable};
use crate::engine::{Context, Op, order};

/// `domain` is a BDD's set of variables, and must have all that `f` depends on.
pub fn from_mtbdd(cx: &Context, f: Bdd, domain: Bdd) -> Zdd {
    from_mtbdd_step(cx, f, set_from_mtbdd(cx, domain))
}

fn from_mtbdd_step(cx: &Context, f: Bdd, domain: Zdd) -> Zdd {
    static FROM_MTBDD: Op = Op::new("ZDD_FROM_MTBDD");
    if f == Bdd::FALSE || domain.is_leaf() {
        return if f.is_leaf() { Zdd(f.0) } else { missing_variable(f.level()) };
    }
    cx.memo(&FROM_MTBDD, (f, domain), move |cx| {
        let (level, [_, rest]) = domain.top();
        let source = order::level_of(order::zdd().variable_at(level));
        if f.level() < source && are_orders_natural() {
            missing_variable(f.level());
        }
        let [low, high] = bdd::any_order::cofactors(cx, f, source);
        let (low, high) =
            cx.fork(|cx| from_mtbdd_step(cx, low, rest), |cx| from_mtbdd_step(cx, high, rest));
        node(cx, level, low, high)
    })
}

pub fn to_mtbdd(cx: &Context, f: Zdd, domain: Zdd) -> Bdd {
    to_mtbdd_step(cx, f, set_to_mtbdd(cx, domain))
}

fn to_mtbdd_step(cx: &Context, f: Zdd, domain: Bdd) -> Bdd {
    static TO_MTBDD: Op = Op::new("ZDD_TO_MTBDD");
    if f == Zdd::FALSE || domain.is_leaf() {
        set::require_top_of(f, super::LEAF_LEVEL);
        return Bdd(f.0);
    }
    cx.memo(&TO_MTBDD, (f, domain), move |cx| {
        let (level, [_, rest]) = domain.top();
        let source = order::zdd().level_of(order::variable_at(level));
        if are_orders_natural() {
            set::require_top_of(f, source);
        }
        let [low, high] = any_order::cofactors(cx, f, source);
        let (low, high) =
            cx.fork(|cx| to_mtbdd_step(cx, low, rest), |cx| to_mtbdd_step(cx, high, rest));
        bdd::node(cx, level, low, high)
    })
}

/// If so, a variable that is not in the domain shows as soon as it is met.
fn are_orders_natural() -> bool {
    order::bdd().is_natural() && order::zdd().is_natural()
}

pub fn set_from_mtbdd(cx: &Context, set: Bdd) -> Zdd {
    static FROM_SET: Op = Op::new("ZDD_SET_FROM_MTBDD");
    cx.memo(&FROM_SET, [set], |cx| {
        set::of_variables(cx, bdd::set::levels(set).map(order::variable_at))
    })
}

pub fn set_to_mtbdd(cx: &Context, set: Zdd) -> Bdd {
    static TO_SET: Op = Op::new("ZDD_SET_TO_MTBDD");
    cx.memo(&TO_SET, [set], |cx| {
        bdd::set::of_levels(cx, set::variables(set).into_iter().map(order::level_of))
    })
}
