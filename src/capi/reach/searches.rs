//! Reachability in one call, and shortest traces.

use std::ops::ControlFlow;

use crate::bdd::cube;
use crate::bdd::set::Domain;
use crate::capi::prelude::*;
use crate::ldd;
use crate::reach::{self, Part, Progress, Schedule, States, Step};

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

/// Gets its context and the fixpoint rounds so far, now and then during a search, on any worker but
/// never on two at once. It returns 0 to go on, and anything else to stop the search.
pub type sylvan_progress_cb =
    Option<unsafe extern "C-unwind" fn(context: *mut c_void, rounds: u64) -> c_int>;

/// A path. It holds no handles; free it with `sylvan_trace_free`.
#[repr(C)]
pub struct sylvan_trace_t {
    /// The number of states, which is one more than the number of steps.
    pub length: usize,
    /// The number of values in a state: an LDD's positions, or a BDD's variables in increasing order.
    pub width: usize,
    /// `length` times `width` values, state after state.
    pub states: *mut u32,
    /// For each step, the index of the part that takes it.
    pub parts: *mut usize,
}

/// Runs `search` on a worker, with the client's parts, which have the layout of `Part<S>`.
unsafe fn search<S: States, P, R: crate::engine::Roots>(
    name: &str,
    sets: &[S],
    (parts, count): (*const P, usize),
    (callback, context): (sylvan_progress_cb, *mut c_void),
    search: impl FnOnce(&Context, &[Part<S>], &Progress) -> R + Send,
) -> R {
    // SAFETY: the client's promise.
    let parts = unsafe { array(name, parts.cast::<Part<S>>(), count) };
    let context = ClientPointer(context);
    let observer = callback.map(|callback| {
        // SAFETY: the client's promise.
        move |rounds| match unsafe { callback(context.get(), rounds) } {
            0 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        }
    });
    let progress = Progress::new(observer.as_ref().map(|observer| observer as _));
    operation(name, (sets, parts), |cx| cx.on_worker(|cx| search(cx, parts, &progress)))
}

/// The states reachable from `initial` by the `count` parts, found by parallel saturation, which is
/// usually the fastest way. `progress` may be null. If it stops the search, the result is `initial`
/// and some of the states reachable from it.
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
            |cx, parts, progress| {
                States::search(cx, initial, parts, Schedule::Saturation, progress)
            },
        )
    }
}

/// Like `sylvan_saturate`, by the REACH algorithm on the union of the parts.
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
            |cx, parts, progress| States::search(cx, initial, parts, Schedule::Reach, progress),
        )
    }
}

/// `sylvan_saturate` for LDDs.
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
            |cx, parts, progress| {
                States::search(cx, initial, parts, Schedule::Saturation, progress)
            },
        )
    }
}

/// `sylvan_reach` for LDDs.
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
            |cx, parts, progress| States::search(cx, initial, parts, Schedule::Reach, progress),
        )
    }
}

/// A shortest path from `initial` to `targets`, over the state `variables`. It is null if there is
/// none, or if `progress`, which may be null, stops the search.
#[export]
pub unsafe extern "C" fn sylvan_shortest_trace(
    initial: BDD,
    targets: BDD,
    variables: BDDSET,
    parts: *const sylvan_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> *mut sylvan_trace_t {
    let find = |cx: &Context, parts: &[Part<Bdd>], progress: &Progress| {
        let pick = |cx: &Context, set| cube::pick_minterm(cx, set, variables);
        let domain = Domain::of(variables);
        export(reach::shortest_trace(cx, (initial, targets), parts, pick, progress), |state| {
            let mut values = vec![0; domain.size()];
            cube::pick_assignment(state, &domain, &mut values);
            values.into_iter().map(u32::from).collect()
        })
    };
    let sets = [initial, targets, variables];
    // SAFETY: the client's promise.
    unsafe { search("sylvan_shortest_trace", &sets, (parts, count), (progress, context), find) }
        .get()
}

/// `sylvan_shortest_trace` for LDDs.
#[export]
pub unsafe extern "C" fn lddmc_shortest_trace(
    initial: MDD,
    targets: MDD,
    parts: *const lddmc_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> *mut sylvan_trace_t {
    let find = |cx: &Context, parts: &[Part<Ldd>], progress: &Progress| {
        let pick = |cx: &Context, set: Ldd| {
            ldd::cube::cube(cx, set.first_vector().collect::<Vec<_>>().into_iter())
        };
        let steps = reach::shortest_trace(cx, (initial, targets), parts, pick, progress);
        export(steps, |state| state.first_vector().map(ldd::Label::value).collect())
    };
    // SAFETY: the client's promise.
    unsafe {
        search(
            "lddmc_shortest_trace",
            &[initial, targets],
            (parts, count),
            (progress, context),
            find,
        )
    }
    .get()
}

/// Frees a trace. Null is allowed.
#[export]
pub unsafe extern "C" fn sylvan_trace_free(trace: *mut sylvan_trace_t) {
    if !trace.is_null() {
        // SAFETY: `export` made the pointer.
        drop(unsafe { Box::from_raw(trace.cast::<OwnedTrace>()) });
    }
}

/// A trace, followed by the vectors that it points into.
#[repr(C)]
struct OwnedTrace(sylvan_trace_t, Vec<u32>, Vec<usize>);

fn export<S: States>(
    steps: Option<Vec<Step<S>>>,
    values_of: impl Fn(S) -> Vec<u32>,
) -> ClientPointer<sylvan_trace_t> {
    ClientPointer(steps.map_or(std::ptr::null_mut(), |steps| {
        let mut values: Vec<u32> = steps.iter().flat_map(|step| values_of(step.state)).collect();
        let mut numbers: Vec<usize> = steps.iter().filter_map(|step| step.part).collect();
        let (length, width) = (steps.len(), values.len() / steps.len());
        let trace = sylvan_trace_t {
            length,
            width,
            states: values.as_mut_ptr(),
            parts: numbers.as_mut_ptr(),
        };
        Box::into_raw(Box::new(OwnedTrace(trace, values, numbers))).cast()
    }))
}
