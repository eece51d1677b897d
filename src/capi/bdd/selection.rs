//! Fixing or singling out the values of some variables.

use crate::bdd::set::Domain;
use crate::bdd::{self, cube};
use crate::capi::prelude::*;

/// The cofactor of `f` with respect to `cube`. It is an error if `cube` is not a conjunction of
/// literals.
#[export(task)]
pub extern "C" fn sylvan_cofactor(f: BDD, cube: BDD) -> BDD {
    restartable("sylvan_cofactor", (f, cube), |cx| {
        if !cube::is_cube(cube) {
            fail!(
                "sylvan_cofactor needs a conjunction of literals; for other sets use sylvan_constrain"
            );
        }
        bdd::restrict(cx, f, cube)
    })
}

/// The value of `f` where the i-th smallest of `variables` is `values[i]`: true, false, or for an
/// MTBDD a leaf, which lives for as long as `f` does. `f` may depend on no other variables.
///
/// # Safety
/// `values` has one element for each variable in `variables`.
#[export]
pub unsafe extern "C" fn sylvan_eval(f: BDD, variables: BDDSET, values: *const u8) -> BDD {
    query("sylvan_eval", (f, variables), |_| {
        let domain = Domain::of(variables);
        // SAFETY: the client's promise.
        cube::evaluate(f, &domain, unsafe { array("sylvan_eval", values, domain.size()) })
    })
}

/// Unique quantification: replaces `f` by the XOR of its two cofactors, for each of `variables`.
#[export(task)]
pub extern "C" fn sylvan_unique(f: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_unique", (f, variables), |cx| bdd::unique(cx, f, variables))
}

/// For each assignment to the other variables, keeps only the lexicographically smallest assignment
/// to `variables` that satisfies `f`. The topmost variable is the most significant.
#[export(task)]
pub extern "C" fn sylvan_pick_representatives(f: BDD, variables: BDDSET) -> BDD {
    restartable("sylvan_pick_representatives", (f, variables), |cx| {
        bdd::representatives(cx, f, variables)
    })
}
