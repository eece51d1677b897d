//! Counting, building, picking and enumerating assignments.

use crate::bdd::set::{self, Domain};
use crate::bdd::{count, cube, enumerate};
use crate::capi::prelude::*;

/// Gets the context, the variables, their values, and how many there are.
pub type enum_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        context: *mut c_void,
        variables: *mut BDDVAR,
        values: *mut u8,
        count: c_int,
    ),
>;

/// Gets the context and a value for each variable, and returns a set, which needs no protection.
pub type sylvan_collect_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        context: *mut c_void,
        values: *mut u8,
    ) -> BDD,
>;

/// The number of assignments to `variables` that satisfy `f`, which may depend on no others. Above
/// 2^53 it is rounded.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_satcount(f: BDD, variables: BDDSET) -> f64 {
    query("sylvan_satcount", (f, variables), |cx| count::satcount(cx, f, variables))
}

/// The number of paths from `f` to true.
#[export(task(BDDVAR))]
pub extern "C" fn sylvan_pathcount(f: BDD) -> f64 {
    query("sylvan_pathcount", f, |cx| count::pathcount(cx, f))
}

/// The cube in which the i-th smallest of `variables` has `values[i]`: 0, 1, or 2 for don't care.
///
/// # Safety
/// `values` has one element for each variable in `variables`.
#[export]
pub unsafe extern "C" fn sylvan_cube(variables: BDDSET, values: *const u8) -> BDD {
    operation("sylvan_cube", variables, |cx| {
        let domain = Domain::of(variables);
        // SAFETY: the client's promise.
        cube::cube(cx, &domain, unsafe { array("sylvan_cube", values, domain.size()) })
    })
}

/// The disjunction of `f` and the cube that `sylvan_cube` makes of `variables` and `values`.
///
/// # Safety
/// `values` has one element for each variable in `variables`.
#[export(task)]
pub unsafe extern "C" fn sylvan_union_cube(f: BDD, variables: BDDSET, values: *const u8) -> BDD {
    operation("sylvan_union_cube", (f, variables), |cx| {
        let domain = Domain::of(variables);
        // SAFETY: the client's promise.
        cube::union_cube(cx, f, &domain, unsafe {
            array("sylvan_union_cube", values, domain.size())
        })
    })
}

/// Writes one satisfying assignment of `f` to `values` and returns 1, or returns 0 if `f` is false.
/// `values[i]` is for the i-th smallest of `variables`; a don't-care is written as 0.
///
/// # Safety
/// `values` has room for one element for each variable in `variables`.
#[export]
pub unsafe extern "C" fn sylvan_sat_one(f: BDD, variables: BDDSET, values: *mut u8) -> c_int {
    query("sylvan_sat_one", (f, variables), |_| {
        if f != Bdd::FALSE {
            let domain = Domain::of(variables);
            // SAFETY: the client's promise.
            cube::pick_assignment(f, &domain, unsafe {
                array_mut("sylvan_sat_one", values, domain.size())
            });
        }
        (f != Bdd::FALSE).into()
    })
}

/// A random path of `f` to true, as a cube; or false if there is none.
#[export(alias = "sylvan_pick_cube")]
pub extern "C" fn sylvan_sat_one_bdd(f: BDD) -> BDD {
    operation("sylvan_sat_one_bdd", f, |cx| cube::pick_path(cx, f))
}

/// One assignment to all of `variables` that satisfies `f`, as a cube; or false if there is none.
#[export(alias = "sylvan_pick_single_cube")]
pub extern "C" fn sylvan_sat_single(f: BDD, variables: BDDSET) -> BDD {
    operation("sylvan_sat_single", (f, variables), |cx| cube::pick_minterm(cx, f, variables))
}

/// Calls `callback` with each assignment to `variables` that satisfies `f`, one at a time. With no
/// variables it calls nothing.
///
/// # Safety
/// `callback` is safe to call with `context` on a worker, and neither changes nor keeps
/// the arrays that it is passed.
#[export(task)]
pub unsafe extern "C" fn sylvan_enum(
    f: BDD,
    variables: BDDSET,
    callback: enum_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { enumerate_with("sylvan_enum", false, (f, variables), callback, context) };
}

/// Like `sylvan_enum`, with calls on several workers at once.
///
/// # Safety
/// `callback` is safe to call with `context` on several workers at once, and neither
/// changes nor keeps the arrays that it is passed.
#[export(task)]
pub unsafe extern "C" fn sylvan_enum_par(
    f: BDD,
    variables: BDDSET,
    callback: enum_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { enumerate_with("sylvan_enum_par", true, (f, variables), callback, context) };
}

unsafe fn enumerate_with(
    name: &str,
    in_parallel: bool,
    (f, variables): (BDD, BDDSET),
    callback: enum_cb,
    context: *mut c_void,
) {
    let (callback, context) = (required(name, callback), ClientPointer(context));
    query(name, (f, variables), |cx| {
        let (domain, mut numbers) = (Domain::of(variables), set::variables(variables));
        let (count, numbers) = (numbers.len() as c_int, ClientPointer(numbers.as_mut_ptr()));
        let visit = |cx: &Context, values: &mut [u8]| {
            // SAFETY: the client's promise; both arrays have `count` elements.
            cx.call_back(|| unsafe {
                callback(
                    cx.as_worker(),
                    cx.head(),
                    context.get(),
                    numbers.get(),
                    values.as_mut_ptr(),
                    count,
                )
            });
            Bdd::FALSE
        };
        if count > 0 {
            cx.on_worker(|cx| enumerate::map_union(cx, f, &domain, in_parallel, visit));
        }
    });
}

/// The union of what `callback` returns for each assignment to `variables` that satisfies `f`.
/// Calls run on several workers at once.
///
/// # Safety
/// `callback` is safe to call with `context` on several workers at once, and neither
/// changes nor keeps the array that it is passed. It returns a BDD.
#[export(task)]
pub unsafe extern "C" fn sylvan_collect(
    f: BDD,
    variables: BDDSET,
    callback: sylvan_collect_cb,
    context: *mut c_void,
) -> BDD {
    let (callback, context) = (required("sylvan_collect", callback), ClientPointer(context));
    let map = |cx: &Context, values: &mut [u8]| {
        // SAFETY: the client's promise.
        cx.call_back(|| unsafe {
            callback(cx.as_worker(), cx.head(), context.get(), values.as_mut_ptr())
        })
    };
    operation("sylvan_collect", (f, variables), |cx| {
        cx.on_worker(|cx| enumerate::map_union(cx, f, &Domain::of(variables), true, map))
    })
}
