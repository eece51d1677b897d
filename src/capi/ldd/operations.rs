//! Operations on sets of vectors.

use crate::capi::prelude::*;
use crate::ldd;

/// The vectors that are in `a` or `b`.
#[export(task)]
pub extern "C" fn lddmc_union(a: MDD, b: MDD) -> MDD {
    operation("lddmc_union", (a, b), |cx| ldd::union(cx, a, b))
}

/// The vectors that are in `a` and not in `b`.
#[export(task)]
pub extern "C" fn lddmc_minus(a: MDD, b: MDD) -> MDD {
    operation("lddmc_minus", (a, b), |cx| ldd::minus(cx, a, b))
}

/// The vectors that are in both `a` and `b`.
#[export(task)]
pub extern "C" fn lddmc_intersect(a: MDD, b: MDD) -> MDD {
    operation("lddmc_intersect", (a, b), |cx| ldd::intersect(cx, a, b))
}

/// The successors of `set`. `meta` is one vector that says what each level of the relation is: 0
/// skips a position of the state, 1 and then 2 read and write one, 3 only reads, 4 only writes, 5
/// is an action label, and -1 leaves all further positions alone.
#[export(task)]
pub extern "C" fn lddmc_relprod(set: MDD, relation: MDD, meta: MDD) -> MDD {
    operation("lddmc_relprod", (set, relation, meta), |cx| ldd::relprod(cx, set, relation, meta))
}

/// The union of `lddmc_relprod` and `others`.
#[export(task)]
pub extern "C" fn lddmc_relprod_union(set: MDD, relation: MDD, meta: MDD, others: MDD) -> MDD {
    operation("lddmc_relprod_union", (set, relation, meta, others), |cx| {
        ldd::relprod_union(cx, set, relation, meta, others)
    })
}

/// The vectors of `universe` that have a successor in `set`. `meta` is as for `lddmc_relprod`.
#[export(task)]
pub extern "C" fn lddmc_relprev(set: MDD, relation: MDD, meta: MDD, universe: MDD) -> MDD {
    operation("lddmc_relprev", (set, relation, meta, universe), |cx| {
        ldd::relprev(cx, set, relation, meta, universe)
    })
}

/// Returns the union of `a` and `b`, and stores `b` minus `a` in `*added`, which may be the
/// variable that `b` came from. Both results need protection. A failure leaves `*added` alone.
///
/// # Safety
/// `added` is writable.
#[export(task)]
pub unsafe extern "C" fn lddmc_zip(a: MDD, b: MDD, added: *mut MDD) -> MDD {
    let (both, _) = operation("lddmc_zip", (a, b), |cx| {
        let results = ldd::zip(cx, a, b);
        // SAFETY: the client's promise.
        unsafe { array_mut("lddmc_zip", added, 1)[0] = results.1 };
        results
    });
    both
}

/// The vectors of `set` with only some of their positions. `projection` is one vector: 1 keeps a
/// position, 0 drops it, -1 keeps all further positions, and -2 drops them.
#[export(task)]
pub extern "C" fn lddmc_project(set: MDD, projection: MDD) -> MDD {
    operation("lddmc_project", (set, projection), |cx| ldd::project(cx, set, projection))
}

/// `lddmc_project` minus `avoid`, in one pass.
#[export(task)]
pub extern "C" fn lddmc_project_minus(set: MDD, projection: MDD, avoid: MDD) -> MDD {
    operation("lddmc_project_minus", (set, projection, avoid), |cx| {
        ldd::project_minus(cx, set, projection, avoid)
    })
}

/// The vectors of `set` whose selected positions form a vector of `pattern`. `selection` is one
/// vector: 1 selects a position, 0 does not, and -1 selects no further ones.
#[export(task)]
pub extern "C" fn lddmc_match(set: MDD, pattern: MDD, selection: MDD) -> MDD {
    operation("lddmc_match", (set, pattern, selection), |cx| {
        ldd::matching(cx, set, pattern, selection)
    })
}

/// Combines each vector of `a` with each of `b` that agrees on the positions that both have.
/// `of_a` and `of_b` say which positions each has, in the codes of `lddmc_project`.
#[export(task)]
pub extern "C" fn lddmc_join(a: MDD, b: MDD, of_a: MDD, of_b: MDD) -> MDD {
    operation("lddmc_join", (a, b, of_a, of_b), |cx| ldd::join(cx, a, b, of_a, of_b))
}
