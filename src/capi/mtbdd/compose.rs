//! Putting MTBDDs together.

use crate::bdd::set::Domain;
use crate::capi::prelude::*;
use crate::mtbdd::compose::{self, compose, ite};

/// `then` where the BDD `condition` holds, and `otherwise` elsewhere.
#[export(task)]
pub extern "C" fn mtbdd_ite(condition: BDD, then: MTBDD, otherwise: MTBDD) -> MTBDD {
    restartable("mtbdd_ite", (condition, then, otherwise), |cx| ite(cx, condition, then, otherwise))
}

/// `dd` with each variable that is a key of `map` replaced by its value, a BDD, all at once.
#[export(task)]
pub extern "C" fn mtbdd_compose(dd: MTBDD, map: MTBDDMAP) -> MTBDD {
    restartable("mtbdd_compose", (dd, map), |cx| compose(cx, dd, map))
}

/// `terminal` on a cube, and false elsewhere. `values[i]` is for the i-th smallest of `variables`:
/// 0, 1, 2 for don't care, or 3 for equal to the next variable, whose own element is ignored.
///
/// # Safety
/// `values` has one element for each variable in `variables`.
#[export]
pub unsafe extern "C" fn mtbdd_cube(
    variables: BDDSET,
    values: *const u8,
    terminal: MTBDD,
) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { set_cube("mtbdd_cube", Bdd::FALSE, variables, values, terminal) }
}

/// `terminal` on the cube that `mtbdd_cube` describes, and `dd` elsewhere.
///
/// # Safety
/// `values` has one element for each variable in `variables`.
#[export(task)]
pub unsafe extern "C" fn mtbdd_union_cube(
    dd: MTBDD,
    variables: BDDSET,
    values: *const u8,
    terminal: MTBDD,
) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { set_cube("mtbdd_union_cube", dd, variables, values, terminal) }
}

unsafe fn set_cube(name: &str, f: Bdd, variables: Bdd, values: *const u8, terminal: Bdd) -> Bdd {
    restartable(name, (f, variables, terminal), |cx| {
        let domain = Domain::of(variables);
        // SAFETY: the client's promise.
        let values = unsafe { array(name, values, domain.size()) };
        compose::set_cube(cx, f, &domain, values, terminal)
    })
}
