//! Walking a diagram with callbacks.

use crate::capi::prelude::*;
use crate::capi::visitor::Visitor;

/// Called before the children of `dd`. Returns whether to visit them.
pub type tbdd_visit_pre_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        dd: TBDD,
        context: *mut c_void,
    ) -> c_int,
>;

/// Called after the children of `dd`, whether or not they were visited.
pub type tbdd_visit_post_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        dd: TBDD,
        context: *mut c_void,
    ),
>;

/// Visits `dd` and all below it, leaves included: low edges first, and once for each path. Either
/// callback may be null.
///
/// # Safety
/// `before` and `after` are each null, or safe to call with `context` on a worker.
#[export(task)]
pub unsafe extern "C" fn tbdd_visit_seq(
    dd: TBDD,
    before: tbdd_visit_pre_cb,
    after: tbdd_visit_post_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { visitor(before, after, context, false).run("tbdd_visit_seq", dd) };
}

/// Like `tbdd_visit_seq`, with calls on several workers at once.
///
/// # Safety
/// `before` and `after` are each null, or safe to call with `context` on several workers
/// at once.
#[export(task)]
pub unsafe extern "C" fn tbdd_visit_par(
    dd: TBDD,
    before: tbdd_visit_pre_cb,
    after: tbdd_visit_post_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { visitor(before, after, context, true).run("tbdd_visit_par", dd) };
}

fn visitor(
    before: tbdd_visit_pre_cb,
    after: tbdd_visit_post_cb,
    context: *mut c_void,
    in_parallel: bool,
) -> Visitor<Tbdd> {
    let children = |dd: Tbdd| (!dd.is_leaf()).then(|| dd.top().1);
    Visitor { before, after, context: ClientPointer(context), children, in_parallel }
}
