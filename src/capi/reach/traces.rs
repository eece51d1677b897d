//! Paths to a set of states.

use super::searches::{lddmc_part_t, search, sylvan_part_t, sylvan_progress_cb};
use crate::bdd::cube;
use crate::bdd::set::Domain;
use crate::capi::prelude::*;
use crate::ldd;
use crate::reach::{self, Part, Path, Progress, States, Step};

/// A path. It holds no handles; free it with `sylvan_trace_free`.
#[repr(C)]
pub struct sylvan_trace_t {
    /// The number of states, which is one more than the number of steps.
    pub length: usize,
    /// The number of values in a state: an LDD's positions, or a BDD's variables in increasing
    /// order.
    pub width: usize,
    /// `length` times `width` values, state after state.
    pub states: *mut u32,
    /// For each step, the index of the part that takes it.
    pub parts: *mut usize,
}

type Trace = ClientPointer<sylvan_trace_t>;

fn bdd_trace(
    [initial, targets, variables]: [Bdd; 3],
    path: Path,
) -> impl Fn(&Context, &[Part<Bdd>], &Progress) -> Trace {
    move |cx, parts, progress| {
        let pick = |cx: &Context, set| cube::pick_minterm(cx, set, variables);
        let domain = Domain::of(variables);
        export(reach::trace(cx, (initial, targets), parts, path, pick, progress), |state| {
            let mut values = vec![0; domain.size()];
            cube::pick_assignment(state, &domain, &mut values);
            values.into_iter().map(u32::from).collect()
        })
    }
}

fn ldd_trace(ends: [Ldd; 2], path: Path) -> impl Fn(&Context, &[Part<Ldd>], &Progress) -> Trace {
    move |cx, parts, progress| {
        let steps = reach::trace(cx, ends.into(), parts, path, reach::first_vector, progress);
        export(steps, |state| state.first_vector().map(ldd::Label::value).collect())
    }
}

/// A shortest path from `initial` to `targets`, over the state `variables`. Free it with
/// `sylvan_trace_free`. It is null if there is none, or if `progress` stops the search.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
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
    let sets = [initial, targets, variables];
    let find = bdd_trace(sets, Path::Shortest);
    // SAFETY: the client's promise.
    unsafe { search("sylvan_shortest_trace", &sets, (parts, count), (progress, context), find) }
        .get()
}

/// `sylvan_shortest_trace` for LDDs.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn lddmc_shortest_trace(
    initial: MDD,
    targets: MDD,
    parts: *const lddmc_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> *mut sylvan_trace_t {
    let sets = [initial, targets];
    let find = ldd_trace(sets, Path::Shortest);
    // SAFETY: the client's promise.
    unsafe { search("lddmc_shortest_trace", &sets, (parts, count), (progress, context), find) }
        .get()
}

/// Like `sylvan_shortest_trace`, but the path may be longer. It is found by chaining, which often
/// finishes where a breadth-first search does not.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn sylvan_quick_trace(
    initial: BDD,
    targets: BDD,
    variables: BDDSET,
    parts: *const sylvan_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> *mut sylvan_trace_t {
    let sets = [initial, targets, variables];
    let find = bdd_trace(sets, Path::Quick);
    // SAFETY: the client's promise.
    unsafe { search("sylvan_quick_trace", &sets, (parts, count), (progress, context), find) }.get()
}

/// `sylvan_quick_trace` for LDDs.
///
/// # Safety
/// `parts` has `count` elements. `progress` is null or safe to call with `context` on any
/// worker.
#[export]
pub unsafe extern "C" fn lddmc_quick_trace(
    initial: MDD,
    targets: MDD,
    parts: *const lddmc_part_t,
    count: usize,
    progress: sylvan_progress_cb,
    context: *mut c_void,
) -> *mut sylvan_trace_t {
    let sets = [initial, targets];
    let find = ldd_trace(sets, Path::Quick);
    // SAFETY: the client's promise.
    unsafe { search("lddmc_quick_trace", &sets, (parts, count), (progress, context), find) }.get()
}

/// Frees a trace and its arrays.
///
/// # Safety
/// `trace` is null, or came from a `_trace` function and has not been freed.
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
