//! Conversion from and to BDDs.

use super::{END, Tbdd, checked, domain, node};
use crate::bdd::{self, Bdd, count::missing_variable, set};
use crate::engine::fail;
use crate::engine::{Context, Op, order};

/// `domain` is a BDD's set of variables, and must have all that `f` depends on.
pub fn from_bdd(cx: &Context, f: Bdd, domain: Bdd) -> Tbdd {
    if !order::bdd().is_increasing(set::levels(domain)) {
        return from_reordered(cx, f, domain::of_variables(cx, set::variables(domain)));
    }
    set::levels(domain).map(order::variable_at).last().map(checked);
    from_bdd_step(cx, f, domain)
}

/// Follows the domain in increasing order, wherever `f` has its variables.
fn from_reordered(cx: &Context, f: Bdd, domain: Tbdd) -> Tbdd {
    static FROM_REORDERED: Op = Op::new("TBDD_FROM_REORDERED");
    if f.is_leaf() || domain == domain::EMPTY {
        return from_bdd_step(cx, f, set::EMPTY);
    }
    cx.memo(&FROM_REORDERED, (f, domain), move |cx| {
        let (variable, rest) = (domain.tag(), domain::rest(domain));
        let [low, high] = bdd::any_order::cofactors(cx, f, order::level_of(variable));
        let (low, high) =
            cx.fork(|cx| from_reordered(cx, low, rest), |cx| from_reordered(cx, high, rest));
        node(cx, variable, low, high, rest.tag())
    })
}

fn from_bdd_step(cx: &Context, f: Bdd, domain: Bdd) -> Tbdd {
    static FROM_BDD: Op = Op::new("TBDD_FROM_MTBDD");
    if f.is_constant() {
        return if f == Bdd::TRUE { Tbdd::TRUE } else { Tbdd::FALSE };
    }
    if f.is_leaf() {
        fail!("a tagged BDD has no leaves with values; convert a Boolean function");
    }
    let (level, [low, high]) = f.top();
    let (member, [_, rest]) = set::from_level(domain, level).top();
    if member != level {
        missing_variable(level);
    }
    cx.memo(&FROM_BDD, [f, rest], move |cx| {
        let (low, high) =
            cx.fork(|cx| from_bdd_step(cx, low, rest), |cx| from_bdd_step(cx, high, rest));
        let next = set::levels(rest).next().map_or(END, order::variable_at);
        node(cx, order::variable_at(level), low, high, next)
    })
}

pub fn to_bdd(cx: &Context, f: Tbdd, domain: Tbdd) -> Bdd {
    static TO_BDD: Op = Op::new("TBDD_TO_MTBDD");
    let variable = f.tag();
    if variable == END {
        return Bdd::constant(f == Tbdd::TRUE);
    }
    let rest = domain::rest(domain::at(domain, variable));
    cx.memo(&TO_BDD, [f, rest], move |cx| {
        let [low, high] = f.cofactors(variable, rest.tag());
        let (low, high) = cx.fork(|cx| to_bdd(cx, low, rest), |cx| to_bdd(cx, high, rest));
        bdd::any_order::node(cx, order::level_of(variable), low, high)
    })
}
