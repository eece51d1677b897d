//! Building, counting and enumerating assignments.

use crate::capi::prelude::*;
use crate::engine::assignments::Start;
use crate::engine::{enumerations, order};
use crate::zdd::{cube, set};

/// Returns 0 for a leaf that is to be skipped.
pub type zdd_enum_filter_cb = Option<unsafe extern "C-unwind" fn(leaf: ZDD) -> c_int>;

/// `leaf` on a cube, and false elsewhere. `values[i]` is for the i-th smallest variable of
/// `domain`: 0, 1, or 2 for don't care. Any other value gives `zdd_invalid`, without raising an
/// error.
///
/// # Safety
/// `values` has one element for each variable in `domain`.
#[export]
pub unsafe extern "C" fn zdd_cube(domain: ZDD, values: *const u8, leaf: ZDD) -> ZDD {
    operation("zdd_cube", (domain, leaf), |cx| {
        let variables = set::domain(domain);
        // SAFETY: the client's promise.
        let values = unsafe { array("zdd_cube", values, variables.size()) };
        cube::cube(cx, &variables, values, leaf).unwrap_or(Zdd::INVALID)
    })
}

/// `leaf` on the cube that `zdd_cube` describes, and `dd` elsewhere.
///
/// # Safety
/// `values` has one element for each variable in `domain`.
#[export(task)]
pub unsafe extern "C" fn zdd_union_cube(dd: ZDD, domain: ZDD, values: *const u8, leaf: ZDD) -> ZDD {
    operation("zdd_union_cube", (dd, domain, leaf), |cx| {
        let variables = set::domain(domain);
        // SAFETY: the client's promise.
        let values = unsafe { array("zdd_union_cube", values, variables.size()) };
        cube::set_cube(cx, dd, (domain, &variables), values, leaf).unwrap_or(Zdd::INVALID)
    })
}

/// The number of members: assignments that lead to anything but false. Above 2^53 it is rounded.
#[export(task, alias = "zdd_satcount")]
pub extern "C" fn zdd_pathcount(dd: ZDD) -> f64 {
    query("zdd_pathcount", dd, |cx| cube::count(cx, dd))
}

/// Writes to `values` the first assignment to `domain` whose leaf is not false and passes `filter`.
/// Returns that leaf, or `zdd_false` if there is none or the call fails.
///
/// # Safety
/// `values` has room for one element for each variable in `domain`. `filter` is null or
/// safe to call with any leaf of `dd`.
#[export(on_failure = Zdd::FALSE)]
pub unsafe extern "C" fn zdd_enum_first(
    dd: ZDD,
    domain: ZDD,
    values: *mut u8,
    filter: zdd_enum_filter_cb,
) -> ZDD {
    // SAFETY: the client's promise.
    unsafe { find("zdd_enum_first", Start::First, (dd, domain), values, filter) }
}

/// Like `zdd_enum_first`, for the assignment after the one in `values`.
///
/// # Safety
/// `values` is writable, and holds what the previous call wrote for `dd` and `domain`.
/// `filter` is null or safe to call with any leaf of `dd`.
#[export(on_failure = Zdd::FALSE)]
pub unsafe extern "C" fn zdd_enum_next(
    dd: ZDD,
    domain: ZDD,
    values: *mut u8,
    filter: zdd_enum_filter_cb,
) -> ZDD {
    // SAFETY: the client's promise.
    unsafe { find("zdd_enum_next", Start::Next, (dd, domain), values, filter) }
}

unsafe fn find(
    name: &str,
    start: Start,
    (dd, domain): (ZDD, ZDD),
    values: *mut u8,
    filter: zdd_enum_filter_cb,
) -> ZDD {
    query(name, (dd, domain), |cx| {
        let (mut variables, array) = (set::domain(domain), values.addr());
        if let Some(earlier) =
            enumerations::earlier_order(order::zdd(), start, [dd.0, domain.0], array)
        {
            variables.follow(order::zdd(), &earlier);
        }
        // SAFETY: the client's promise.
        let values = unsafe { array_mut(name, values, variables.size()) };
        // SAFETY: the client's promise.
        let accepts =
            |leaf| filter.is_none_or(|filter| run_client_code(|| unsafe { filter(leaf) }) != 0);
        let found = cube::find(cx, start, dd, &variables, values, accepts);
        if found == Zdd::FALSE {
            enumerations::finish(array);
        }
        found
    })
}
