//! Quantifying, substituting, simplifying, and applying relations.

use std::sync::atomic::{AtomicI32, Ordering};

use crate::bdd;
use crate::capi::prelude::*;
use crate::engine::order;

/// The negation of `variable`, as a function.
#[export]
pub extern "C" fn sylvan_nithvar(variable: BDDVAR) -> BDD {
    restartable("sylvan_nithvar", (), |cx| !bdd::literal(cx, order::level_of(variable)))
}

/// True where `f` is for some values of `variables`.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_exists(f: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_exists", (f, variables), |cx| bdd::exists(cx, f, variables))
}

/// True where `f` is for all values of `variables`.
#[export]
pub extern "C" fn sylvan_forall(f: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_forall", (f, variables), |cx| !bdd::exists(cx, !f, variables))
}

/// `sylvan_exists` over all variables that are not in `kept`.
#[export(task)]
pub extern "C" fn sylvan_project(f: BDD, kept: BDDSET) -> BDD {
    restartable("sylvan_project", (f, kept), |cx| bdd::project(cx, f, kept))
}

/// `sylvan_exists` of `a` and `b`, without building the conjunction.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_and_exists(a: BDD, b: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_and_exists", (a, b, variables), |cx| bdd::and_exists(cx, a, b, variables))
}

/// `sylvan_project` of `a` and `b`, without building the conjunction.
#[export(task)]
pub extern "C" fn sylvan_and_project(a: BDD, b: BDD, kept: BDDSET) -> BDD {
    restartable("sylvan_and_project", (a, b, kept), |cx| bdd::and_project(cx, a, b, kept))
}

/// The successors of `set`. A relation has each even variable as a source and the next as its
/// target. `variables` has those that it speaks of, or is `sylvan_false` for all. The set's other
/// variables keep their values, and the relation's other variables are quantified.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_relnext(set: BDD, relation: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_relnext", (set, relation, variables), |cx| {
        bdd::any_order::relnext(cx, set, relation, variables)
    })
}

/// The predecessors of the set `after`, with the conventions of `sylvan_relnext`. If `after` is a
/// relation, the result is the relation of one step of `relation` and then one of `after`.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_relprev(relation: BDD, after: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_relprev", (relation, after, variables), |cx| {
        bdd::any_order::relprev(cx, relation, after, variables)
    })
}

/// The pairs joined by one or more steps of `relation`, which has only sources and targets.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_closure(relation: BDD) -> BDD {
    restartable("sylvan_closure", relation, |cx| bdd::any_order::closure(cx, relation))
}

/// The generalised cofactor: equal to `f` wherever `care` holds, and often smaller.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_constrain(f: BDD, care: BDD) -> BDD {
    restartable("sylvan_constrain", (f, care), |cx| bdd::constrain(cx, f, care))
}

/// Equal to `f` wherever `care` holds, and with no variable that `f` does not have.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_restrict(f: BDD, care: BDD) -> BDD {
    restartable("sylvan_restrict", (f, care), |cx| bdd::restrict(cx, f, care))
}

/// `f` with every variable that is a key of `map` replaced by its value, all at once.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_compose(f: BDD, map: BDDMAP) -> BDD {
    restartable("sylvan_compose", (f, map), |cx| bdd::compose(cx, f, map))
}

static GRANULARITY: AtomicI32 = AtomicI32::new(1);

/// Has no effect on speed or results: the library decides for itself what to cache.
#[export]
pub extern "C" fn sylvan_set_granularity(granularity: c_int) {
    GRANULARITY.store(granularity, Ordering::Relaxed);
}

/// What was given to `sylvan_set_granularity`, or 1.
#[export]
pub extern "C" fn sylvan_get_granularity() -> c_int {
    GRANULARITY.load(Ordering::Relaxed)
}
