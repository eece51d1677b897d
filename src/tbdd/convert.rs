//! Conversion from and to BDDs.

use super::{END, Tbdd, checked, domain, node};
use crate::bdd::{self, Bdd, count::missing_variable, set};
use crate::engine::{Context, Op, order};
use crate::sys::fail;

/// `domain` is a BDD's set of variables, and must have all that `f` depends on.
pub fn from_bdd(cx: &Context, f: Bdd, domain: Bdd) -> Tbdd {
    order::require_increasing(set::levels(domain));
    set::levels(domain).map(order::variable_at).last().map(checked);
    from_bdd_step(cx, f, domain)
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
    if !order::is_natural() {
        let variables = set::of_levels(cx, domain::variables(domain).map(order::level_of));
        order::require_increasing(set::levels(variables));
    }
    to_bdd_step(cx, f, domain)
}

fn to_bdd_step(cx: &Context, f: Tbdd, domain: Tbdd) -> Bdd {
    static TO_BDD: Op = Op::new("TBDD_TO_MTBDD");
    let variable = f.tag();
    if variable == END {
        return Bdd::constant(f == Tbdd::TRUE);
    }
    let rest = domain::rest(domain::at(domain, variable));
    cx.memo(&TO_BDD, [f, rest], move |cx| {
        let [low, high] = f.cofactors(variable, rest.tag());
        let (low, high) =
            cx.fork(|cx| to_bdd_step(cx, low, rest), |cx| to_bdd_step(cx, high, rest));
        bdd::node(cx, order::level_of(variable), low, high)
    })
}
