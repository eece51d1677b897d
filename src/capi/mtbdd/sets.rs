//! Sets of variables.

use crate::bdd::{self, set};
use crate::capi::prelude::*;
use crate::engine::order;

/// The set with no variables.
#[export(alias = "sylvan_set_empty")]
pub extern "C" fn mtbdd_set_empty() -> MTBDD {
    set::EMPTY
}

/// Whether `set` has no variables.
#[export(alias = "sylvan_set_isempty")]
pub extern "C" fn mtbdd_set_isempty(set: MTBDD) -> c_int {
    (set == set::EMPTY).into()
}

/// The topmost variable of `set`, which is not empty.
#[export(alias = "sylvan_set_first")]
pub extern "C" fn mtbdd_set_first(set: MTBDD) -> u32 {
    accessor("mtbdd_set_first", set, || order::bdd().steadily(|| order::variable_at(set.level())))
}

/// `set` without its topmost variable. It lives for as long as `set` does.
#[export(alias = "sylvan_set_next")]
pub extern "C" fn mtbdd_set_next(set: MTBDD) -> MTBDD {
    accessor("mtbdd_set_next", set, || set.high())
}

/// The set of `count` variables, given in any order.
///
/// # Safety
/// `variables` has `count` elements.
#[export(alias = "mtbdd_fromarray", alias = "mtbdd_set_fromarray", alias = "sylvan_set_fromarray")]
pub unsafe extern "C" fn mtbdd_set_from_array(variables: *const u32, count: usize) -> MTBDD {
    // SAFETY: the client's promise.
    let variables = unsafe { array("mtbdd_set_from_array", variables, count) };
    operation("mtbdd_set_from_array", (), |cx| {
        set::of_levels(cx, variables.iter().copied().map(order::level_of))
    })
}

/// Writes the variables of `set` to `variables`, in increasing order.
///
/// # Safety
/// `variables` has room for one element for each variable in `set`.
#[export(alias = "mtbdd_set_toarray", alias = "sylvan_set_toarray")]
pub unsafe extern "C" fn mtbdd_set_to_array(set: MTBDD, variables: *mut u32) {
    let members = query("mtbdd_set_to_array", set, |_| set::variables(set));
    // SAFETY: the client's promise.
    unsafe { array_mut("mtbdd_set_to_array", variables, members.len()) }.copy_from_slice(&members);
}

/// The number of variables in `set`.
#[export(alias = "sylvan_set_count")]
pub extern "C" fn mtbdd_set_count(set: MTBDD) -> usize {
    query("mtbdd_set_count", set, |_| set::levels(set).count())
}

/// Whether `variable` is in `set`.
#[export(alias = "mtbdd_set_in", alias = "sylvan_set_in")]
pub extern "C" fn mtbdd_set_contains(set: MTBDD, variable: u32) -> c_int {
    query("mtbdd_set_contains", set, |_| set::contains(set, order::level_of(variable)).into())
}

/// `set` with `variable`.
#[export(alias = "sylvan_set_add")]
pub extern "C" fn mtbdd_set_add(set: MTBDD, variable: u32) -> MTBDD {
    operation("mtbdd_set_add", set, |cx| {
        bdd::and(cx, set, bdd::literal(cx, order::level_of(variable)))
    })
}

/// `set` without `variable`.
#[export(alias = "sylvan_set_remove")]
pub extern "C" fn mtbdd_set_remove(set: MTBDD, variable: u32) -> MTBDD {
    operation("mtbdd_set_remove", set, |cx| {
        bdd::exists(cx, set, bdd::literal(cx, order::level_of(variable)))
    })
}

/// The variables that are in `a` or `b`.
#[export(alias = "mtbdd_set_addall", alias = "sylvan_set_addall")]
pub extern "C" fn mtbdd_set_union(a: MTBDD, b: MTBDD) -> MTBDD {
    operation("mtbdd_set_union", (a, b), |cx| bdd::and(cx, a, b))
}

/// The variables that are in `a` and not in `b`.
#[export(task, alias = "mtbdd_set_removeall", alias = "sylvan_set_removeall")]
pub extern "C" fn mtbdd_set_minus(a: MTBDD, b: MTBDD) -> MTBDD {
    operation("mtbdd_set_minus", (a, b), |cx| bdd::exists(cx, a, b))
}

/// Raises an error unless `set` is a set of variables: a conjunction of positive literals.
#[export(alias = "sylvan_test_isset")]
pub extern "C" fn mtbdd_test_isset(set: MTBDD) {
    if !query("mtbdd_test_isset", set, |_| set::is_set(set)) {
        fail!("mtbdd_test_isset was given a diagram that is not a conjunction of variables");
    }
}
