//! Walks that make no nodes: following every path, and checking a diagram's structure.

use crate::bdd::layout::COMPLEMENT;
use crate::bdd::{Bdd, LEAF_LEVEL, Split};
use crate::engine::shape::Kind;
use crate::engine::{Context, Op, forest, order};
use crate::store::table::FIRST_SLOT;

/// A path's last step. Clients read it as a `struct mtbdd_enum_trace`.
#[repr(C)]
pub struct Trace<'a> {
    previous: Option<&'a Trace<'a>>,
    variable: u32,
    value: i32,
}

/// Calls `action` with every path and its leaf, in parallel.
pub fn for_each_path(
    cx: &Context,
    f: Bdd,
    previous: Option<&Trace>,
    action: &(impl Fn(&Context, Option<&Trace>, Bdd) + Sync),
) {
    if f.is_leaf() {
        return action(cx, previous, f);
    }
    let Split { level, low: [low], high: [high], .. } = Split::of([f]);
    let variable = order::variable_at(level);
    let follow = |cx: &Context, child, value| {
        for_each_path(cx, child, Some(&Trace { previous, variable, value }), action);
    };
    cx.scope(|cx| cx.fork(|cx| follow(cx, low, 0), |cx| follow(cx, high, 1)));
}

/// Whether any 64 bits are an edge to a BDD or MTBDD whose nodes are in the table and in order.
pub fn is_valid(cx: &Context, f: Bdd) -> bool {
    static IS_VALID: Op = Op::new("BDD_ISBDD");
    if !is_in_table(f) {
        return false;
    }
    let (level, [low, high]) = cx.hold(f).top();
    level == LEAF_LEVEL
        || cx.memo(&IS_VALID, [f.regular()], move |cx| {
            let is_below = |cx: &Context, child| is_valid(cx, child) && child.level() > level;
            cx.fork_absorbing(false, |cx| is_below(cx, low), |cx| is_below(cx, high))
                == (true, true)
        })
}

fn is_in_table(f: Bdd) -> bool {
    let (table, index) = (&forest().table, f.0 & !COMPLEMENT);
    let is_used = (FIRST_SLOT..table.extent() as u64).contains(&index) && table.is_used(index);
    f.is_constant() || is_used && Kind::of(f.node()) == Kind::Bdd
}
