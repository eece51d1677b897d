//! Building, counting and enumerating assignments.

use crate::capi::prelude::*;
use crate::engine::assignments::Start;
use crate::tbdd::enumerate::{self, Collector};
use crate::tbdd::{self, domain};

/// Gets the context, a value for each variable of the domain, and how many there are.
pub type tbdd_enum_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        context: *mut c_void,
        values: *mut u8,
        count: usize,
    ),
>;

/// Like `tbdd_enum_cb`, and returns a set, which needs no protection.
pub type tbdd_collect_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        context: *mut c_void,
        values: *mut u8,
        count: usize,
    ) -> TBDD,
>;

/// The cube with `values[i]` for the i-th variable of `domain`: 0, 1, or 2 for either.
///
/// # Safety
/// `values` has one element for each variable in `domain`.
#[export]
pub unsafe extern "C" fn tbdd_cube(domain: TBDD, values: *const u8) -> TBDD {
    // SAFETY: the client's promise.
    operation("tbdd_cube", domain, |cx| unsafe { read_cube("tbdd_cube", cx, domain, values) })
}

/// The disjunction of `dd` and the cube that `tbdd_cube` makes of `domain` and `values`.
///
/// # Safety
/// `values` has one element for each variable in `domain`.
#[export(task)]
pub unsafe extern "C" fn tbdd_union_cube(dd: TBDD, domain: TBDD, values: *const u8) -> TBDD {
    operation("tbdd_union_cube", (dd, domain), |cx| {
        // SAFETY: the client's promise.
        let cube = unsafe { read_cube("tbdd_union_cube", cx, domain, values) };
        tbdd::or(cx, dd, cube, domain)
    })
}

unsafe fn read_cube(name: &str, cx: &Context, domain: TBDD, values: *const u8) -> TBDD {
    let variables: Vec<u32> = domain::variables(domain).collect();
    // SAFETY: the client's promise.
    enumerate::cube(cx, &variables, unsafe { array(name, values, variables.len()) })
}

/// The number of assignments to `domain` that satisfy `dd`. Above 2^53 it is rounded.
#[export(task)]
pub extern "C" fn tbdd_satcount(dd: TBDD, domain: TBDD) -> f64 {
    query("tbdd_satcount", (dd, domain), |cx| enumerate::satcount(cx, dd, domain))
}

/// Writes to `values` the first assignment to `domain` that satisfies `dd`. Returns `tbdd_true`, or
/// `tbdd_false` if there is none or the call fails.
///
/// # Safety
/// `values` has room for one element for each variable in `domain`.
#[export(on_failure = Tbdd::FALSE)]
pub unsafe extern "C" fn tbdd_enum_first(dd: TBDD, domain: TBDD, values: *mut u8) -> TBDD {
    // SAFETY: the client's promise.
    unsafe { find("tbdd_enum_first", Start::First, dd, domain, values) }
}

/// Like `tbdd_enum_first`, for the assignment after the one in `values`.
///
/// # Safety
/// `values` is writable, and holds what the previous call wrote for `dd` and `domain`.
#[export(on_failure = Tbdd::FALSE)]
pub unsafe extern "C" fn tbdd_enum_next(dd: TBDD, domain: TBDD, values: *mut u8) -> TBDD {
    // SAFETY: the client's promise.
    unsafe { find("tbdd_enum_next", Start::Next, dd, domain, values) }
}

unsafe fn find(name: &str, start: Start, dd: TBDD, domain: TBDD, values: *mut u8) -> TBDD {
    accessor(name, (dd, domain), || {
        let variables: Vec<u32> = domain::variables(domain).collect();
        // SAFETY: the client's promise.
        enumerate::find(start, dd, &variables, unsafe { array_mut(name, values, variables.len()) })
    })
}

/// Calls `callback` with each assignment to `domain` that satisfies `dd`, on several workers at
/// once.
///
/// # Safety
/// `callback` is safe to call with `context` on several workers at once, and neither
/// changes nor keeps the array that it is passed.
#[export(task)]
pub unsafe extern "C" fn tbdd_enum(
    dd: TBDD,
    domain: TBDD,
    callback: tbdd_enum_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { enumerate_with("tbdd_enum", true, (dd, domain), callback, context) };
}

/// Like `tbdd_enum`, with one call at a time, in increasing order.
///
/// # Safety
/// `callback` is safe to call with `context` on a worker, and neither changes nor keeps
/// the array that it is passed.
#[export(task)]
pub unsafe extern "C" fn tbdd_enum_seq(
    dd: TBDD,
    domain: TBDD,
    callback: tbdd_enum_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { enumerate_with("tbdd_enum_seq", false, (dd, domain), callback, context) };
}

unsafe fn enumerate_with(
    name: &str,
    in_parallel: bool,
    (dd, domain): (TBDD, TBDD),
    callback: tbdd_enum_cb,
    context: *mut c_void,
) {
    let (callback, context) = (required(name, callback), ClientPointer(context));
    let map = &|cx: &Context, values: &mut [u8]| {
        // SAFETY: the client's promise.
        cx.call_back(|| unsafe {
            callback(cx.as_worker(), cx.head(), context.get(), values.as_mut_ptr(), values.len())
        });
        Tbdd::FALSE
    };
    query(name, (dd, domain), |cx| {
        let variables = &Vec::from_iter(domain::variables(domain));
        let collector = Collector { variables, map, result_domain: domain::EMPTY, in_parallel };
        cx.on_worker(|cx| collector.run(cx, dd));
    });
}

/// The union of what `callback` returns, over `result_domain`, for each assignment to `domain` that
/// satisfies `dd`. Calls run on several workers at once.
///
/// # Safety
/// `callback` is safe to call with `context` on several workers at once, and neither
/// changes nor keeps the array that it is passed. It returns a TBDD over `result_domain`.
#[export(task)]
pub unsafe extern "C" fn tbdd_collect(
    dd: TBDD,
    domain: TBDD,
    result_domain: TBDD,
    callback: tbdd_collect_cb,
    context: *mut c_void,
) -> TBDD {
    let (callback, context) = (required("tbdd_collect", callback), ClientPointer(context));
    let map = &|cx: &Context, values: &mut [u8]| {
        // SAFETY: the client's promise.
        cx.call_back(|| unsafe {
            callback(cx.as_worker(), cx.head(), context.get(), values.as_mut_ptr(), values.len())
        })
    };
    operation("tbdd_collect", (dd, domain, result_domain), |cx| {
        let variables = &Vec::from_iter(domain::variables(domain));
        let collector = Collector { variables, map, result_domain, in_parallel: true };
        cx.on_worker(|cx| collector.run(cx, dd))
    })
}
