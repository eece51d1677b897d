//! Counting, enumerating, visiting and checking.

use crate::bdd::set::Domain;
use crate::capi::prelude::*;
use crate::capi::visitor::Visitor;
use crate::engine::assignments::Start;
use crate::engine::{enumerations, order};
use crate::mtbdd::count;
use crate::mtbdd::enumerate::{Search, Unit};
use crate::mtbdd::visit::{self, Trace};

/// Returns 0 for a leaf that an enumeration is to skip.
pub type mtbdd_enum_filter_cb = Option<unsafe extern "C-unwind" fn(leaf: MTBDD) -> c_int>;

/// A path, as a list from its last step back to its first.
#[repr(C)]
pub struct mtbdd_enum_trace {
    pub prev: *mut mtbdd_enum_trace,
    pub var: u32,
    pub val: c_int,
}

/// Null for the path with no steps.
pub type mtbdd_enum_trace_t = *mut mtbdd_enum_trace;

/// Gets a path, which it may only read and only during the call, and the leaf at its end.
pub type mtbdd_enum_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        trace: mtbdd_enum_trace_t,
        leaf: MTBDD,
        context: *mut c_void,
    ),
>;

/// Returns whether to visit the children of `dd`.
pub type mtbdd_visit_pre_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        dd: MTBDD,
        context: *mut c_void,
    ) -> c_int,
>;

/// Called once the children of `dd` have been visited or passed over.
pub type mtbdd_visit_post_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        dd: MTBDD,
        context: *mut c_void,
    ),
>;

/// The number of assignments to `variable_count` variables, among them all that `dd` depends on,
/// that lead neither to false nor to an integer, double or fraction zero. Above 2^53 it is rounded.
#[export(task)]
pub extern "C" fn mtbdd_satcount(dd: MTBDD, variable_count: usize) -> f64 {
    query("mtbdd_satcount", dd, |cx| count::satcount(cx, dd, variable_count))
}

/// Writes to `values` the first path of `dd` to a leaf that is not false and that `filter`, unless
/// null, accepts. Returns that leaf, or false if there is none or the call fails. `values[i]` is
/// for the i-th smallest of `variables`: 0, 1, or 2 if the path skips it. If `dd` has further
/// variables below these, the remaining subdiagram takes the place of the leaf.
///
/// # Safety
/// `values` has room for one element for each variable in `variables`. `filter` is null or
/// safe to call with any leaf of `dd`.
#[export(on_failure = Bdd::FALSE)]
pub unsafe extern "C" fn mtbdd_enum_first(
    dd: MTBDD,
    variables: BDDSET,
    values: *mut u8,
    filter: mtbdd_enum_filter_cb,
) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { search("mtbdd_enum_first", Unit::Path, Start::First, (dd, variables), values, filter) }
}

/// Like `mtbdd_enum_first`, for the path after the one in `values`. Keep `dd` and `variables`
/// protected between calls.
///
/// # Safety
/// `values` is writable, and holds what the previous call wrote for `dd` and `variables`.
/// `filter` is null or safe to call with any leaf of `dd`.
#[export(on_failure = Bdd::FALSE)]
pub unsafe extern "C" fn mtbdd_enum_next(
    dd: MTBDD,
    variables: BDDSET,
    values: *mut u8,
    filter: mtbdd_enum_filter_cb,
) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe { search("mtbdd_enum_next", Unit::Path, Start::Next, (dd, variables), values, filter) }
}

/// Like `mtbdd_enum_first`, for whole assignments: every value is 0 or 1.
///
/// # Safety
/// `values` has room for one element for each variable in `variables`. `filter` is null or
/// safe to call with any leaf of `dd`.
#[export(on_failure = Bdd::FALSE)]
pub unsafe extern "C" fn mtbdd_enum_all_first(
    dd: MTBDD,
    variables: BDDSET,
    values: *mut u8,
    filter: mtbdd_enum_filter_cb,
) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe {
        search(
            "mtbdd_enum_all_first",
            Unit::Assignment,
            Start::First,
            (dd, variables),
            values,
            filter,
        )
    }
}

/// Like `mtbdd_enum_next`, for whole assignments.
///
/// # Safety
/// `values` is writable, and holds what the previous call wrote for `dd` and `variables`.
/// `filter` is null or safe to call with any leaf of `dd`.
#[export(on_failure = Bdd::FALSE)]
pub unsafe extern "C" fn mtbdd_enum_all_next(
    dd: MTBDD,
    variables: BDDSET,
    values: *mut u8,
    filter: mtbdd_enum_filter_cb,
) -> MTBDD {
    // SAFETY: the client's promise.
    unsafe {
        search(
            "mtbdd_enum_all_next",
            Unit::Assignment,
            Start::Next,
            (dd, variables),
            values,
            filter,
        )
    }
}

unsafe fn search(
    name: &str,
    unit: Unit,
    start: Start,
    (f, variables): (Bdd, Bdd),
    values: *mut u8,
    filter: mtbdd_enum_filter_cb,
) -> Bdd {
    query(name, (f, variables), |cx| {
        if f == Bdd::FALSE {
            return f;
        }
        let (mut domain, array) = (Domain::of(variables), values.addr());
        if let Some(earlier) =
            enumerations::earlier_order(order::bdd(), start, [f.0, variables.0], array)
        {
            domain.follow(order::bdd(), &earlier);
        }
        // SAFETY: the client's promise.
        let values = unsafe { array_mut(name, values, domain.size()) };
        // SAFETY: the client's promise.
        let accepts =
            |leaf| filter.is_none_or(|filter| run_client_code(|| unsafe { filter(leaf) }) != 0);
        let mut search = Search::new(cx, &domain, unit, accepts);
        let found =
            if start == Start::Next { search.next(f, values) } else { search.first(f, values) };
        if found == Bdd::FALSE {
            enumerations::finish(array);
        }
        // What is left of a reordered diagram need not be a part of it.
        let may_be_new = order::bdd().has_changed() && !found.is_leaf();
        if may_be_new { operation(name, found, |_| found) } else { found }
    })
}

/// Calls `callback` for every path of `dd`, even those to false, on several workers at once.
///
/// # Safety
/// `callback` is safe to call with `context` on several workers at once, and neither
/// changes nor keeps the trace that it is passed.
#[export(task)]
pub unsafe extern "C" fn mtbdd_enum_par(dd: MTBDD, callback: mtbdd_enum_cb, context: *mut c_void) {
    let (callback, context) = (required("mtbdd_enum_par", callback), ClientPointer(context));
    let action = |cx: &Context, trace: Option<&Trace>, leaf| {
        let trace = trace.map_or(std::ptr::null(), std::ptr::from_ref).cast_mut().cast();
        // SAFETY: the client's promise; a `Trace` is laid out as a `mtbdd_enum_trace`.
        cx.call_back(|| unsafe { callback(cx.as_worker(), cx.head(), trace, leaf, context.get()) })
    };
    query("mtbdd_enum_par", dd, |cx| {
        cx.on_worker(|cx| visit::for_each_path(cx, dd, None, &action))
    });
}

/// Walks `dd`, low edges first, and calls `before` and `after`, unless null, at each node and leaf.
/// One that several paths reach is visited for each, unless `before` cuts the walk short.
///
/// # Safety
/// `before` and `after` are each null, or safe to call with `context` on a worker.
#[export(task)]
pub unsafe extern "C" fn mtbdd_visit_seq(
    dd: MTBDD,
    before: mtbdd_visit_pre_cb,
    after: mtbdd_visit_post_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { visit_with("mtbdd_visit_seq", false, dd, before, after, context) };
}

/// Like `mtbdd_visit_seq`, with calls on several workers at once.
///
/// # Safety
/// `before` and `after` are each null, or safe to call with `context` on several workers
/// at once.
#[export(task)]
pub unsafe extern "C" fn mtbdd_visit_par(
    dd: MTBDD,
    before: mtbdd_visit_pre_cb,
    after: mtbdd_visit_post_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { visit_with("mtbdd_visit_par", true, dd, before, after, context) };
}

unsafe fn visit_with(
    name: &str,
    in_parallel: bool,
    f: Bdd,
    before: mtbdd_visit_pre_cb,
    after: mtbdd_visit_post_cb,
    context: *mut c_void,
) {
    let children = |f: Bdd| (!f.is_leaf()).then(|| f.top().1);
    let visitor = Visitor { before, after, context: ClientPointer(context), children, in_parallel };
    // SAFETY: the client's promise.
    unsafe { visitor.run(name, f) };
}

/// Whether `dd`, which may be any 64 bits, is a BDD or MTBDD whose nodes are all in the table and
/// in order. A stale handle whose slot is in use again can pass.
#[export(task, alias = "sylvan_test_isbdd")]
pub extern "C" fn mtbdd_test_isvalid(dd: MTBDD) -> c_int {
    query("mtbdd_test_isvalid", (), |cx| visit::is_valid(cx, dd)).into()
}
