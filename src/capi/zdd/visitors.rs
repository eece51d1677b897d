//! Walking a diagram with callbacks.

use crate::capi::prelude::*;
use crate::capi::visitor::Visitor;

/// Called before the children of `dd`. Returns whether to visit them.
pub type zdd_visit_pre_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        dd: ZDD,
        context: *mut c_void,
    ) -> c_int,
>;

/// Called after the children of `dd`, whether or not they were visited.
pub type zdd_visit_post_cb = Option<
    unsafe extern "C-unwind" fn(
        worker: *mut WorkerP,
        head: *mut Task,
        dd: ZDD,
        context: *mut c_void,
    ),
>;

/// Visits `dd` and all below it, leaves included: low edges first, and once for each path. Either
/// callback may be null.
///
/// # Safety
/// `before` and `after` are each null, or safe to call with `context` on a worker.
#[export(task)]
pub unsafe extern "C" fn zdd_visit_seq(
    dd: ZDD,
    before: zdd_visit_pre_cb,
    after: zdd_visit_post_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { visitor(before, after, context, false).run("zdd_visit_seq", dd) };
}

/// Like `zdd_visit_seq`, with calls on several workers at once.
///
/// # Safety
/// `before` and `after` are each null, or safe to call with `context` on several workers
/// at once.
#[export(task)]
pub unsafe extern "C" fn zdd_visit_par(
    dd: ZDD,
    before: zdd_visit_pre_cb,
    after: zdd_visit_post_cb,
    context: *mut c_void,
) {
    // SAFETY: the client's promise.
    unsafe { visitor(before, after, context, true).run("zdd_visit_par", dd) };
}

fn visitor(
    before: zdd_visit_pre_cb,
    after: zdd_visit_post_cb,
    context: *mut c_void,
    in_parallel: bool,
) -> Visitor<Zdd> {
    let children = |dd: Zdd| (!dd.is_leaf()).then(|| dd.top().1);
    Visitor { before, after, context: ClientPointer(context), children, in_parallel }
}
