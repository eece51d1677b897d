//! Replacing variables by functions, all at once.

use super::{Bdd, LEAF_LEVEL, Split, ite, literal, map, node};
use crate::engine::{Context, Op, Step};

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
    let (Split { low, high, .. }, is_key) = (Split::of([f]), map.level() == level);
    let rest = if is_key { map.low() } else { map };
    let step = Step::new(op, [f, map], [low, high], |[f]| ([f, rest], !f.is_constant()));
    step.run(
        cx,
        move |cx, [f]| substitute(cx, op, f, rest, ite),
        move |cx, (low, high)| {
            let condition = if is_key { map.high() } else { literal(cx, level) };
            // Renaming that keeps the order, the commonest use, needs no `ite`.
            match condition.top() {
                (top, [Bdd::FALSE, Bdd::TRUE]) if top < low.level().min(high.level()) => {
                    node(cx, top, low, high)
                }
                _ => ite(cx, condition, high, low),
            }
        },
    )
}
