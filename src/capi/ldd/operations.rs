//! Operations on sets of vectors.

use crate::capi::prelude::*;
use crate::ldd;

/// The vectors that are in `a` or `b`.
/// Also a Lace task.
#[unsafe(no_mangle)]
pub extern "C" fn lddmc_union(a: MDD, b: MDD) -> MDD {
    operation("lddmc_union", (a, b), |cx| ldd::union(cx, a, b))
}

/// The vectors that are in `a` and not in `b`.
/// Also a Lace task.
#[unsafe(no_mangle)]
pub extern "C" fn lddmc_minus(a: MDD, b: MDD) -> MDD {
    operation("lddmc_minus", (a, b), |cx| ldd::minus(cx, a, b))
}

/// The vectors that are in both `a` and `b`.
/// Also a Lace task.
#[unsafe(no_mangle)]
pub extern "C" fn lddmc_intersect(a: MDD, b: MDD) -> MDD {
    operation("lddmc_intersect", (a, b), |cx| ldd::intersect(cx, a, b))
}

/// The successors of `set`. `meta` is one vector that says what each level of the relation is: 0
/// skips a position of the state, 1 and then 2 read and write one, 3 only reads, 4 only writes, 5
/// is an action label, and -1 leaves all further positions alone.
/// Also a Lace task.
#[unsafe(no_mangle)]
pub extern "C" fn lddmc_relprod(set: MDD, relation: MDD, meta: MDD) -> MDD {
    operation("lddmc_relprod", (set, relation, meta), |cx| ldd::relprod(cx, set, relation, meta))
}

/// The union of `lddmc_relprod` and `others`.
/// Also a Lace task.
#[unsafe(no_mangle)]
pub extern "C" fn lddmc_relprod_union(set: MDD, relation: MDD, meta: MDD, others: MDD) -> MDD {
    operation("lddmc_relprod_union", (set, relation, meta, others), |cx| {
        ldd::relprod_union(cx, set, relation, meta, others)
    })
}
