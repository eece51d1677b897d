//! Replacing variables by functions, all at once.

use super::{Bdd, LEAF_LEVEL, Split, ite, literal, map, node};
use crate::engine::{Context, Op};

/// Replaces each variable that is a key of `map` by its value.
pub fn compose(cx: &Context, f: Bdd, map: Bdd) -> Bdd {
    compose_levels(cx, f, map::by_level(cx, map))
}

/// Like [`compose`], for a `map` keyed by level.
pub fn compose_levels(cx: &Context, f: Bdd, map: Bdd) -> Bdd {
    static COMPOSE: Op = Op::new("BDD_COMPOSE");
    substitute(cx, &COMPOSE, f, map, ite)
}

/// The recursion of `compose`, for a `map` keyed by level and any kind of `ite`.
pub fn substitute(
    cx: &Context,
    op: &Op,
    f: Bdd,
    map: Bdd,
    ite: impl Fn(&Context, Bdd, Bdd, Bdd) -> Bdd + Copy + Send,
) -> Bdd {
    let level = f.level();
    if level == LEAF_LEVEL {
        return f;
    }
    let map = map::from_key(map, level);
    if map == map::EMPTY {
        return f;
    }
    cx.memo(op, (f, map), move |cx| {
        let (low, high) = Split::of([f]).fork(cx, move |cx, [f]| substitute(cx, op, f, map, ite));
        let condition = if map.level() == level { map.high() } else { literal(cx, level) };
        // Renaming that keeps the order, the commonest use, needs no `ite`.
        match condition.top() {
            (top, [Bdd::FALSE, Bdd::TRUE]) if top < low.level().min(high.level()) => {
                node(cx, top, low, high)
            }
            _ => ite(cx, condition, high, low),
        }
    })
}
