//! Counting assignments, paths and nodes.

use super::{Bdd, LEAF_LEVEL, layout, set};
use crate::engine::fail;
use crate::engine::{Context, Op, order};

/// The satisfying assignments to `variables`, which must include all that `f` depends on.
pub fn satcount(cx: &Context, f: Bdd, variables: Bdd) -> f64 {
    static SATCOUNT: Op = Op::new("BDD_SATCOUNT");
    if f == Bdd::FALSE {
        return 0.0;
    }
    let level = f.level();
    let (variables, free) = set::skip_to(cx, variables, level);
    if level == LEAF_LEVEL {
        return power_of_two(free);
    }
    if variables.level() != level {
        missing_variable(level);
    }
    let rest = variables.high();
    let [low, high] = f.top().1;
    for child in [low, high].into_iter().filter(|child| !child.is_constant()) {
        SATCOUNT.prefetch_count(true, (child, rest.high()));
    }
    let branches = low != Bdd::FALSE && high != Bdd::FALSE;
    let count = cx.memo_sparse_unless(branches, &SATCOUNT, (f, rest), move |cx| {
        let (low, high) =
            cx.fork_if(branches, |cx| satcount(cx, low, rest), |cx| satcount(cx, high, rest));
        low + high
    });
    count * power_of_two(free)
}

#[cold]
pub fn missing_variable(level: u32) -> ! {
    let variable = order::variable_at(level);
    fail!("the diagram depends on variable {variable}, which is not in the given set; add it")
}

/// Infinite where a double cannot hold it.
#[inline]
pub fn power_of_two(exponent: u64) -> f64 {
    f64::from_bits((exponent.min(1024) + 1023) << 52)
}

/// The paths that end in anything but false.
pub fn pathcount(cx: &Context, f: Bdd) -> f64 {
    static PATHCOUNT: Op = Op::new("BDD_PATHCOUNT");
    if f.is_leaf() {
        return f64::from(f != Bdd::FALSE);
    }
    let [low, high] = f.top().1;
    let branches = !low.is_constant() && !high.is_constant();
    cx.memo_sparse_unless(branches, &PATHCOUNT, [f], move |cx| {
        let (low, high) = cx.fork_if(branches, |cx| pathcount(cx, low), |cx| pathcount(cx, high));
        low + high
    })
}

/// The nodes and leaves of all `roots` together. The constant counts once, if it is reached.
pub fn nodecount(cx: &Context, roots: &[Bdd]) -> usize {
    use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

    let has_constant = AtomicBool::new(roots.iter().any(|root| root.is_constant()));
    let nodes = cx.count_nodes(roots, |node| {
        let ends_here =
            [layout::low(node), layout::high(node)].iter().any(|&edge| Bdd(edge).is_constant());
        if ends_here && node.a & layout::LEAF == 0 && !has_constant.load(Relaxed) {
            has_constant.store(true, Relaxed);
        }
        true
    });
    nodes + usize::from(has_constant.into_inner())
}

/// The MTBDD leaves of all `roots` together. The constants are not among them.
pub fn leafcount(cx: &Context, roots: &[Bdd]) -> usize {
    cx.count_nodes(roots, |node| node.a & layout::LEAF != 0)
}
