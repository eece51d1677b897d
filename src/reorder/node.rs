//! Making a node for a client that does not know the levels.

use crate::bdd::{Bdd, expand, node};
use crate::engine::{Context, Op};

/// If the variable at `level` then `high` else `low`, wherever their own variables are.
pub fn node_in_any_order(cx: &Context, level: u32, low: Bdd, high: Bdd) -> Bdd {
    static NODE: Op = Op::new("NODE_IN_ANY_ORDER");
    if low == high {
        return low;
    }
    if level <= low.level().min(high.level()) {
        return node(cx, level, low.cofactors(level)[0], high.cofactors(level)[1]);
    }
    cx.memo(&NODE, (low, high, level), move |cx| {
        expand(cx, [low, high], move |cx, [low, high]| node_in_any_order(cx, level, low, high))
    })
}
