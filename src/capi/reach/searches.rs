//! Reachability in one call.

use std::ops::ControlFlow;

use crate::capi::prelude::*;
use crate::reach::{self, Direction, Part, Progress, Schedule, States};

/// One part of a transition relation, with the arguments that `sylvan_relnext` takes.
#[repr(C)]
pub struct sylvan_part_t {
    pub relation: BDD,
    pub variables: BDDSET,
}

/// One part of a transition relation, with the arguments that `lddmc_relprod` takes.
#[repr(C)]
pub struct lddmc_part_t {
    pub relation: MDD,
    pub meta: MDD,
}

/// Gets its context and the rounds of work so far, every few milliseconds of a search, on any
/// worker but never on two at once. It returns 0 to go on, and anything else to stop the search.
pub type sylvan_progress_cb =
    Option<unsafe extern "C-unwind" fn(context: *mut c_void, rounds: u64) -> c_int>;

/// Runs `body` with a [`Progress`] that reports to the client's callback.
pub(super) unsafe fn reporting<R>(
    (callback, context): (sylvan_progress_cb, *mut c_void),
    body: impl FnOnce(&Progress) -> R,
) -> R {
    let context = ClientPointer(context);
    let observer = callback.map(|callback| {
        // SAFETY: the client's promise.
        move |rounds| match unsafe { callback(context.get(), rounds) } {
            0 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        }
    });
    body(&Progress::new(observer.as_ref().map(|observer| observer as _)))
}

/// Runs `search` on a worker, with the client's parts, which have the layout of `Part<S>`.
pub(super) unsafe fn search<S: States, P, R: crate::engine::Roots>(
    name: &str,
    sets: &[S],
    (parts, count): (*const P, usize),
    observer: (sylvan_progress_cb, *mut c_void),
    search: impl FnOnce(&Context, &[Part<S>], &Progress) -> R + Send,
) -> R {
    // SAFETY: the client's promise.
    let parts = unsafe { array(name, parts.cast::<Part<S>>(), count) };
    let run = |progress: &Progress| {
        operation(name, (sets, parts), |cx| cx.on_worker(|cx| search(cx, parts, progress)))
    };
    // SAFETY: the client's promise.
    unsafe { reporting(observer, run) }
}

/// The states reachable from `initial` by the `count` parts, found by parallel saturation, which is
/// usually the fastest way. `progress` may be null. If it stops the search, the result is `initial`
/// and some of the states reachable from it.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn sylvan_saturate(
    initial: BDD,
    parts: *const sylvan_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> BDD {
    // SAFETY: the client's promise.
    unsafe {
        search(
            "sylvan_saturate",
            &[initial],
            (parts, count),
            (progress, context),
            |cx, parts, progress| reach::search(cx, initial, parts, Schedule::Saturation, progress),
        )
    }
}

/// Like `sylvan_saturate`, by the REACH algorithm on the union of the parts.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn sylvan_reach(
    initial: BDD,
    parts: *const sylvan_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> BDD {
    // SAFETY: the client's promise.
    unsafe {
        search(
            "sylvan_reach",
            &[initial],
            (parts, count),
            (progress, context),
            |cx, parts, progress| reach::search(cx, initial, parts, Schedule::Reach, progress),
        )
    }
}

/// `sylvan_saturate` for LDDs.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn lddmc_saturate(
    initial: MDD,
    parts: *const lddmc_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> MDD {
    // SAFETY: the client's promise.
    unsafe {
        search(
            "lddmc_saturate",
            &[initial],
            (parts, count),
            (progress, context),
            |cx, parts, progress| reach::search(cx, initial, parts, Schedule::Saturation, progress),
        )
    }
}

/// `sylvan_reach` for LDDs.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn lddmc_reach(
    initial: MDD,
    parts: *const lddmc_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> MDD {
    // SAFETY: the client's promise.
    unsafe {
        search(
            "lddmc_reach",
            &[initial],
            (parts, count),
            (progress, context),
            |cx, parts, progress| reach::search(cx, initial, parts, Schedule::Reach, progress),
        )
    }
}

/// The states that are reachable from `initial` by a path whose states, the first and last too, are
/// all in `within`. If `progress`, which may be null, stops the search, the result is some of them.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn sylvan_forward_within(
    initial: BDD,
    within: BDD,
    parts: *const sylvan_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> BDD {
    let find = |cx: &Context, parts: &[_], progress: &Progress| {
        reach::search_within(cx, (initial, within), parts, Direction::Forward, progress)
    };
    // SAFETY: the client's promise.
    unsafe {
        search(
            "sylvan_forward_within",
            &[initial, within],
            (parts, count),
            (progress, context),
            find,
        )
    }
}

/// Like `sylvan_forward_within`, against the direction of the steps: the states from which such a
/// path leads to `initial`. `within` may be `sylvan_true`.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn sylvan_backward_within(
    initial: BDD,
    within: BDD,
    parts: *const sylvan_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> BDD {
    let find = |cx: &Context, parts: &[_], progress: &Progress| {
        reach::search_within(cx, (initial, within), parts, Direction::Backward, progress)
    };
    // SAFETY: the client's promise.
    unsafe {
        search(
            "sylvan_backward_within",
            &[initial, within],
            (parts, count),
            (progress, context),
            find,
        )
    }
}

/// `sylvan_forward_within` for LDDs.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn lddmc_forward_within(
    initial: MDD,
    within: MDD,
    parts: *const lddmc_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> MDD {
    let find = |cx: &Context, parts: &[_], progress: &Progress| {
        reach::search_within(cx, (initial, within), parts, Direction::Forward, progress)
    };
    // SAFETY: the client's promise.
    unsafe {
        search(
            "lddmc_forward_within",
            &[initial, within],
            (parts, count),
            (progress, context),
            find,
        )
    }
}

/// `sylvan_backward_within` for LDDs. `within` is usually the reachable states.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn lddmc_backward_within(
    initial: MDD,
    within: MDD,
    parts: *const lddmc_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> MDD {
    let find = |cx: &Context, parts: &[_], progress: &Progress| {
        reach::search_within(cx, (initial, within), parts, Direction::Backward, progress)
    };
    // SAFETY: the client's promise.
    unsafe {
        search(
            "lddmc_backward_within",
            &[initial, within],
            (parts, count),
            (progress, context),
            find,
        )
    }
}
