//! Making and splitting nodes at a variable that need not be the topmost.

use super::{Split, Zdd};
use crate::engine::fail;
use crate::engine::{Context, Op, order};

/// The members of `low`, and those of `high` with the variable at `level` added, wherever in the
/// order their variables are. It is invalid if it meets that same variable in them.
#[inline]
pub fn node(cx: &Context, level: u32, low: Zdd, high: Zdd) -> Zdd {
    let top = low.level().min(high.level());
    if level < top || high == Zdd::FALSE {
        super::node(cx, level, low, high)
    } else if level == top {
        Zdd::INVALID
    } else {
        node_below(cx, level, low, high)
    }
}

/// Like [`node`], but it fails where that is invalid.
pub fn checked_node(cx: &Context, level: u32, low: Zdd, high: Zdd) -> Zdd {
    let result = node(cx, level, low, high);
    if result == Zdd::INVALID {
        let variable = order::zdd().variable_at(level);
        fail!("a ZDD node of variable {variable} was given a child that has that variable too");
    }
    result
}

fn node_below(cx: &Context, level: u32, low: Zdd, high: Zdd) -> Zdd {
    static NODE: Op = Op::new("ZDD_NODE_IN_ANY_ORDER");
    cx.memo(&NODE, (low, high, level), move |cx| {
        let split = Split::of([low, high]);
        match split.fork(cx, move |cx, [low, high]| node(cx, level, low, high)) {
            (Zdd::INVALID, _) | (_, Zdd::INVALID) => Zdd::INVALID,
            (low, high) => super::node(cx, split.level, low, high),
        }
    })
}

/// The members without the variable at `level`, and those with it, less it.
#[inline]
pub fn cofactors(cx: &Context, f: Zdd, level: u32) -> [Zdd; 2] {
    if level <= f.level() {
        return f.cofactors(level);
    }
    [false, true].map(|value| super::cofactor(cx, f, level, value))
}
