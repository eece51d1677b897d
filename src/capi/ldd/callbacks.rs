//! Calling a client's task for each vector of a set, or each set at some depth.

use crate::capi::prelude::*;
use crate::ldd::{enumerate, visit};

/// Gets a vector, its length and the context. The array is valid only during the call.
pub type lddmc_enum_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        values: *mut u32,
        count: usize,
        context: *mut c_void,
    ),
>;

/// Like `lddmc_enum_cb`, and returns a set, which needs no protection.
pub type lddmc_collect_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        values: *mut u32,
        count: usize,
        context: *mut c_void,
    ) -> MDD,
>;

/// Gets a set and the context, and returns the set's replacement. Neither needs protection.
pub type lddmc_compose_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        set: MDD,
        context: *mut c_void,
    ) -> MDD,
>;

/// Makes a function that calls `callback` with a vector, and gives the empty set.
unsafe fn for_vector(
    name: &str,
    callback: lddmc_enum_cb,
    context: *mut c_void,
) -> impl Fn(&Context, &mut [u32]) -> Ldd + Sync {
    let (callback, context) = (required(name, callback), ClientPointer(context));
    move |cx: &Context, values: &mut [u32]| {
        // SAFETY: the client's promise.
        cx.call_back(|| unsafe {
            callback(cx.as_worker(), cx.head(), values.as_mut_ptr(), values.len(), context.get());
        });
        Ldd::FALSE
    }
}

/// Calls `callback` with each vector of `set`, one at a time, in increasing order.
///
/// # Safety
/// `callback` is safe to call with `context` on a worker, and neither changes nor keeps
/// the array that it is passed.
#[export(task)]
pub unsafe extern "C" fn lddmc_sat_all_nopar(
    set: MDD,
    callback: lddmc_enum_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    let action = unsafe { for_vector("lddmc_sat_all_nopar", callback, context) };
    query("lddmc_sat_all_nopar", set, |cx| {
        cx.on_worker(|cx| enumerate::map_union(cx, set, false, &action))
    });
}

/// Calls `callback` with each vector of `set`, on several workers at once. As a Lace task it also
/// takes an array and its length, which are put in front of each vector.
///
/// # Safety
/// `callback` is safe to call with `context` on several workers at once, and neither
/// changes nor keeps the array that it is passed.
#[export]
pub unsafe extern "C" fn lddmc_sat_all_par(
    set: MDD,
    callback: lddmc_enum_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    let action = unsafe { for_vector("lddmc_sat_all_par", callback, context) };
    query("lddmc_sat_all_par", set, |cx| {
        cx.on_worker(|cx| enumerate::map_union(cx, set, true, &action))
    });
}

/// Like `lddmc_sat_all_par`, for the vectors of `lddmc_match(set, pattern, selection)`.
///
/// # Safety
/// `callback` is safe to call with `context` on several workers at once, and neither
/// changes nor keeps the array that it is passed.
#[export(task)]
pub unsafe extern "C" fn lddmc_match_sat_par(
    set: MDD,
    pattern: MDD,
    selection: MDD,
    callback: lddmc_enum_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    let action = unsafe { for_vector("lddmc_match_sat_par", callback, context) };
    operation("lddmc_match_sat_par", (set, pattern, selection), |cx| {
        cx.on_worker(|cx| enumerate::for_each_match(cx, [set, pattern, selection], &action));
    });
}

/// The union of what `callback` returns for each vector of `set`. Calls run on several workers at
/// once. As a Lace task it also takes an array and its length, which are put in front of each
/// vector.
///
/// # Safety
/// `callback` is safe to call with `context` on several workers at once, and neither
/// changes nor keeps the array that it is passed. It returns an LDD.
#[export]
pub unsafe extern "C" fn lddmc_collect(
    set: MDD,
    callback: lddmc_collect_cb,
    context: *mut c_void,
) -> MDD {
    let (callback, context) = (required("lddmc_collect", callback), ClientPointer(context));
    let map = |cx: &Context, values: &mut [u32]| {
        // SAFETY: the client's promise.
        cx.call_back(|| unsafe {
            callback(cx.as_worker(), cx.head(), values.as_mut_ptr(), values.len(), context.get())
        })
    };
    operation("lddmc_collect", set, |cx| {
        cx.on_worker(|cx| enumerate::map_union(cx, set, true, &map))
    })
}

/// Replaces each set that is `depth` positions below `set` by what `callback` returns for it, on
/// several workers at once. A set that is reached in several ways may be passed only once.
///
/// # Safety
/// `callback` is safe to call with `context` on several workers at once, and returns an
/// LDD.
#[export(task)]
pub unsafe extern "C" fn lddmc_compose(
    set: MDD,
    callback: lddmc_compose_cb,
    context: *mut c_void,
    depth: c_int,
) -> MDD {
    let (callback, context) = (required("lddmc_compose", callback), ClientPointer(context));
    let map = |cx: &Context, set| {
        // SAFETY: the client's promise.
        cx.call_back(|| unsafe { callback(cx.as_worker(), cx.head(), set, context.get()) })
    };
    operation("lddmc_compose", set, |cx| {
        cx.on_worker(|cx| visit::compose(cx, set, depth.cast_unsigned(), &map))
    })
}
