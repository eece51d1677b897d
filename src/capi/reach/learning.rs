//! Saturation that learns its transitions from a next-state function.

use super::searches::{lddmc_part_t, reporting, sylvan_part_t, sylvan_progress_cb};
use crate::capi::prelude::*;
use crate::engine::Edge;
use crate::reach::learn::{self, Group, Model, Target};
use crate::reach::{Part, Progress};

/// The slots that a group of transitions reads, and those that it writes. Each list is increasing.
#[repr(C)]
pub struct sylvan_group_t {
    pub reads: *const usize,
    pub read_count: usize,
    pub writes: *const usize,
    pub write_count: usize,
}

/// Gets the values of the slots that `group` reads, and calls `sylvan_add_successor` with
/// `successors` for each of the group's transitions from there. It returns 0, or anything else to
/// stop the search. It runs on the workers, several at once, and only ever gets values that some
/// reachable state has. Two workers may ask the same question, and must get the same answer.
pub type sylvan_next_state_cb = Option<
    unsafe extern "C-unwind" fn(
        context: *mut c_void,
        group: usize,
        source: *const u32,
        successors: *mut c_void,
    ) -> c_int,
>;

/// A system whose states are vectors of `slots` values, and whose transitions come in groups.
#[repr(C)]
pub struct sylvan_model_t {
    pub slots: usize,
    pub groups: *const sylvan_group_t,
    pub group_count: usize,
    pub next_state: sylvan_next_state_cb,
    /// May be null.
    pub progress: sylvan_progress_cb,
    /// For both callbacks.
    pub context: *mut c_void,
}

/// One part of a transition relation, with the arguments that `tbdd_relnext` takes.
#[repr(C)]
pub struct tbdd_part_t {
    pub relation: TBDD,
    pub variables: TBDD,
}

struct Successors {
    width: usize,
    targets: Vec<Target>,
}

/// Reports a transition. `target` has a value for each slot that the group writes. `copies` is
/// null, or has a flag for each that says to leave the slot as it is instead.
///
/// # Safety
/// `successors` was passed to a call of the next-state function that has not returned.
/// `target`, and `copies` unless null, have the group's `write_count` elements.
#[export]
pub unsafe extern "C" fn sylvan_add_successor(
    successors: *mut c_void,
    target: *const u32,
    copies: *const c_int,
) {
    const NAME: &str = "sylvan_add_successor";
    // SAFETY: the client's promise.
    let Successors { width, targets } = unsafe { &mut array_mut(NAME, successors.cast(), 1)[0] };
    let flags = if copies.is_null() { 0 } else { *width };
    // SAFETY: the client's promise.
    let (target, copies) = unsafe { (array(NAME, target, *width), array(NAME, copies, flags)) };
    let value = |at: usize| copies.get(at).is_none_or(|&copy| copy == 0).then_some(target[at]);
    targets.push((0..*width).map(value).collect());
}

unsafe fn explore<S: Edge>(
    name: &str,
    initial: S,
    model: *const sylvan_model_t,
    learned: *mut Part<S>,
    search: impl FnOnce(&Context, &Model) -> (S, Vec<Part<S>>) + Send,
) -> S {
    // SAFETY: the client's promise.
    let (model, groups) = unsafe {
        let model = &array(name, model, 1)[0];
        let group = |group: &sylvan_group_t| Group {
            reads: array(name, group.reads, group.read_count).into(),
            writes: array(name, group.writes, group.write_count).into(),
        };
        (model, Vec::from_iter(array(name, model.groups, model.group_count).iter().map(group)))
    };
    let slots = model.slots;
    if let Err(cause) = learn::check(slots, &groups) {
        fail!("{name}: {cause}");
    }
    let (callback, context) = (required(name, model.next_state), ClientPointer(model.context));
    let run = |progress: &Progress| {
        let next_state = |group: usize, source: &[u32]| {
            let mut found = Successors { width: groups[group].writes.len(), targets: Vec::new() };
            // SAFETY: the client's promise.
            if unsafe { callback(context.get(), group, source.as_ptr(), (&raw mut found).cast()) }
                != 0
            {
                progress.stop();
            }
            found.targets
        };
        let model = Model { slots, groups: &groups, next_state: &next_state, progress };
        operation(name, initial, |cx| cx.on_worker(|cx| search(cx, &model)))
    };
    // SAFETY: the client's promise.
    let (states, parts) = unsafe { reporting((model.progress, model.context), run) };
    if !learned.is_null() {
        // SAFETY: the client's promise.
        unsafe { learned.copy_from_nonoverlapping(parts.as_ptr(), parts.len()) };
    }
    states
}

/// The states of `model` that are reachable from `initial`, by parallel saturation that learns the
/// transitions as it goes. If a callback stops the search, the result is some of them.
///
/// Unless `learned` is null, it gets each group's transitions from those states. Like the result,
/// these must be protected before the next call that can create nodes.
///
/// # Safety
/// `model` is readable, its arrays have the lengths that it gives, and its callbacks are
/// safe to call with its context on the workers. `learned` is null or has room for `group_count`
/// elements.
#[export]
pub unsafe extern "C" fn lddmc_explore(
    initial: MDD,
    model: *const sylvan_model_t,
    learned: *mut lddmc_part_t,
) -> MDD {
    let search = |cx: &Context, model: &Model| learn::explore_vectors(cx, initial, model);
    // SAFETY: the client's promise.
    unsafe { explore("lddmc_explore", initial, model, learned.cast(), search) }
}

/// `lddmc_explore` for BDDs. Each slot has `bits` bits, from 1 to 32, the most significant first.
/// Bit `i` of a state is variable `2 * i`. It fails on a value that does not fit.
///
/// # Safety
/// `model` is readable, its arrays have the lengths that it gives, and its callbacks are
/// safe to call with its context on the workers. `learned` is null or has room for `group_count`
/// elements.
#[export]
pub unsafe extern "C" fn sylvan_explore(
    initial: BDD,
    model: *const sylvan_model_t,
    bits: u32,
    learned: *mut sylvan_part_t,
) -> BDD {
    let search = |cx: &Context, model: &Model| {
        learn::explore_bits(cx, initial, bits, model)
            .unwrap_or_else(|cause| fail!("sylvan_explore: {cause}"))
    };
    // SAFETY: the client's promise.
    unsafe { explore("sylvan_explore", initial, model, learned.cast(), search) }
}

/// `sylvan_explore` for tagged BDDs. The domain of a set of states is all the bits of a state.
///
/// # Safety
/// `model` is readable, its arrays have the lengths that it gives, and its callbacks are
/// safe to call with its context on the workers. `learned` is null or has room for `group_count`
/// elements.
#[export]
pub unsafe extern "C" fn tbdd_explore(
    initial: TBDD,
    model: *const sylvan_model_t,
    bits: u32,
    learned: *mut tbdd_part_t,
) -> TBDD {
    let search = |cx: &Context, model: &Model| {
        learn::explore_bits(cx, initial, bits, model)
            .unwrap_or_else(|cause| fail!("tbdd_explore: {cause}"))
    };
    // SAFETY: the client's promise.
    unsafe { explore("tbdd_explore", initial, model, learned.cast(), search) }
}
