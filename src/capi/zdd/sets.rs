//! Sets of variables, which also serve as domains.

use crate::capi::prelude::*;
use crate::engine::order;
use crate::zdd::{convert, set};

/// The set of no variables.
#[export]
pub extern "C" fn zdd_set_empty() -> ZDD {
    set::EMPTY
}

/// Whether `set` has no variables.
#[export]
pub extern "C" fn zdd_set_isempty(set: ZDD) -> c_int {
    (set == set::EMPTY).into()
}

/// The set of `count` variables, given in any order.
///
/// # Safety
/// `variables` has `count` elements.
#[export]
pub unsafe extern "C" fn zdd_set_from_array(variables: *const u32, count: usize) -> ZDD {
    // SAFETY: the client's promise.
    let variables = unsafe { array("zdd_set_from_array", variables, count) };
    operation("zdd_set_from_array", (), |cx| set::of_variables(cx, variables.iter().copied()))
}

/// Writes the variables of `set` to `variables`, in increasing order.
///
/// # Safety
/// `variables` has room for one element for each variable in `set`.
#[export]
pub unsafe extern "C" fn zdd_set_to_array(set: ZDD, variables: *mut u32) {
    let members = query("zdd_set_to_array", set, |_| set::variables(set));
    // SAFETY: the client's promise.
    unsafe { array_mut("zdd_set_to_array", variables, members.len()) }.copy_from_slice(&members);
}

/// The number of variables in `set`.
#[export]
pub extern "C" fn zdd_set_count(set: ZDD) -> usize {
    query("zdd_set_count", set, |_| set::levels(set).count())
}

/// Whether `variable` is in `set`.
#[export]
pub extern "C" fn zdd_set_contains(set: ZDD, variable: u32) -> c_int {
    query("zdd_set_contains", set, |_| {
        let level = (variable < order::VARIABLES).then(|| order::zdd().level_of(variable));
        level.is_some_and(|level| set::from_level(set, level).level() == level).into()
    })
}

/// The variables of either set.
#[export]
pub extern "C" fn zdd_set_union(a: ZDD, b: ZDD) -> ZDD {
    operation("zdd_set_union", (a, b), |cx| set::union(cx, a, b))
}

/// The variables of `a` that are not in `b`.
#[export]
pub extern "C" fn zdd_set_minus(a: ZDD, b: ZDD) -> ZDD {
    operation("zdd_set_minus", (a, b), |cx| set::minus(cx, a, b))
}

/// `set` with `variable`.
#[export]
pub extern "C" fn zdd_set_add(set: ZDD, variable: u32) -> ZDD {
    operation("zdd_set_add", set, |cx| set::union(cx, set, set::of_variables(cx, [variable])))
}

/// `set` without `variable`.
#[export]
pub extern "C" fn zdd_set_remove(set: ZDD, variable: u32) -> ZDD {
    operation("zdd_set_remove", set, |cx| set::minus(cx, set, set::of_variables(cx, [variable])))
}

/// Converts a BDD variable set to a ZDD variable set.
#[export]
pub extern "C" fn zdd_set_from_mtbdd(set: BDDSET) -> ZDD {
    operation("zdd_set_from_mtbdd", set, |cx| convert::set_from_mtbdd(cx, set))
}

/// Converts a ZDD variable set to a BDD variable set.
#[export]
pub extern "C" fn zdd_set_to_mtbdd(set: ZDD) -> BDDSET {
    operation("zdd_set_to_mtbdd", set, |cx| convert::set_to_mtbdd(cx, set))
}
