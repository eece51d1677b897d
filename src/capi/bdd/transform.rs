//! Quantifying, substituting, simplifying, and applying relations.

use std::sync::atomic::{AtomicI32, Ordering};

use crate::bdd;
use crate::capi::prelude::*;
use crate::engine::order;

/// The BDD of the negative literal of `variable`.
#[export]
pub extern "C" fn sylvan_nithvar(variable: BDDVAR) -> BDD {
    restartable("sylvan_nithvar", (), |cx| !bdd::literal(cx, order::level_of(variable)))
}

/// Existential quantification of `variables` in `f`.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_exists(f: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_exists", (f, variables), |cx| bdd::exists(cx, f, variables))
}

/// Universal quantification of `variables` in `f`.
#[export]
pub extern "C" fn sylvan_forall(f: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_forall", (f, variables), |cx| !bdd::exists(cx, !f, variables))
}

/// `sylvan_exists` over all variables that are not in `kept`.
#[export(task)]
pub extern "C" fn sylvan_project(f: BDD, kept: BDDSET) -> BDD {
    restartable("sylvan_project", (f, kept), |cx| bdd::project(cx, f, kept))
}

/// The relational product: `sylvan_exists` of the conjunction of `a` and `b`, in one pass.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_and_exists(a: BDD, b: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_and_exists", (a, b, variables), |cx| bdd::and_exists(cx, a, b, variables))
}

/// `sylvan_project` of the conjunction of `a` and `b`, in one pass.
#[export(task)]
pub extern "C" fn sylvan_and_project(a: BDD, b: BDD, kept: BDDSET) -> BDD {
    restartable("sylvan_and_project", (a, b, kept), |cx| bdd::and_project(cx, a, b, kept))
}

/// The image of `set` under `relation`. Even variables are current-state variables, and variable v
/// + 1 is the next-state copy of v. `variables` has the state variables that the relation is
/// defined on, or is `sylvan_false` for all. The set's other variables keep their values, and the
/// relation's other variables are quantified existentially.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_relnext(set: BDD, relation: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_relnext", (set, relation, variables), |cx| {
        bdd::any_order::relnext(cx, set, relation, variables)
    })
}

/// The preimage of the set `after` under `relation`, with the conventions of `sylvan_relnext`. If
/// `after` is a relation, the result is the composition: a step of `relation`, then one of `after`.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_relprev(relation: BDD, after: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_relprev", (relation, after, variables), |cx| {
        bdd::any_order::relprev(cx, relation, after, variables)
    })
}

/// The transitive closure of `relation`, which may have only current-state and next-state
/// variables, paired as for `sylvan_relnext`.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_closure(relation: BDD) -> BDD {
    restartable("sylvan_closure", relation, |cx| bdd::any_order::closure(cx, relation))
}

/// The generalised cofactor: equal to `f` wherever `care` holds, and often smaller.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_constrain(f: BDD, care: BDD) -> BDD {
    restartable("sylvan_constrain", (f, care), |cx| bdd::constrain(cx, f, care))
}

/// The restrict operator: equal to `f` wherever `care` holds. Unlike `sylvan_constrain`, it adds no
/// variable to the support of `f`.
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
