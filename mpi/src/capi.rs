//! The functions of `include/sylvan_mpi.h`, where they are described. They convert, check and call.

use std::cell::RefCell;
use std::ffi::{CStr, OsStr, c_char, c_int, c_void};
use std::mem::ManuallyDrop;
use std::ops::Range;
use std::os::unix::ffi::OsStrExt;
use std::{process, slice};

use sylvan_common::bdd_rules::BooleanEdge;

use crate::edge::{Edge, LEAF_LEVEL};
use crate::forest::Forest;
use crate::job::Job;
use crate::task::Call;

thread_local! {
    /// Not dropped at exit: that is collective, and a rank that exits alone would wait for ever.
    static FOREST: ManuallyDrop<RefCell<Option<Forest>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

/// For where there may be no job to end in good order.
fn misuse(cause: &str) -> ! {
    eprintln!("sylvan: {cause}");
    process::exit(1)
}

fn with_slot<T>(action: impl FnOnce(&mut Option<Forest>) -> T) -> T {
    FOREST.with(|slot| match slot.try_borrow_mut() {
        Ok(mut slot) => action(&mut slot),
        Err(_) => misuse("a progress callback must not call sylvan_mpi functions"),
    })
}

fn with_forest<T>(operands: &[Edge], action: impl FnOnce(&mut Forest) -> T) -> T {
    with_slot(|slot| {
        let Some(forest) = slot else { misuse("call sylvan_mpi_start first, on the same thread") };
        if let Some(Edge(stale)) = operands.iter().find(|&&edge| !forest.is_held(edge)) {
            forest.job.fail(format_args!(
                "{stale:#x} is not a BDD that is held: it may have been released"
            ));
        }
        action(forest)
    })
}

fn check_variable(forest: &Forest, variable: u32) {
    if variable >= LEAF_LEVEL {
        forest
            .job
            .fail(format_args!("variable {variable} is too large: the last is {}", LEAF_LEVEL - 1));
    }
}

fn relations(forest: &Forest, first: u32, count: u32) -> Range<u32> {
    let known = forest.worker.relations.len();
    if first as usize + count as usize > known {
        forest.job.fail(format_args!(
            "{count} relations from number {first} were asked for, of {known} in all"
        ));
    }
    first..first + count
}

/// # Safety
/// Unless `length` is 0, `start` must point at that many values.
unsafe fn array<'a, T>(start: *const T, length: usize) -> &'a [T] {
    // SAFETY: the caller's promise.
    if length == 0 { &[] } else { unsafe { slice::from_raw_parts(start, length) } }
}

#[repr(C)]
struct Model {
    initial: Edge,
    first_relation: u32,
    relation_count: u32,
    bits: u32,
}

#[unsafe(no_mangle)]
extern "C" fn sylvan_mpi_start(memory: usize) {
    with_slot(|slot| match slot {
        Some(forest) => {
            forest.job.fail("sylvan_mpi_start was called twice without sylvan_mpi_stop")
        }
        None if mpi::environment::is_finalized() => misuse(
            "MPI has ended: to start more than once, call MPI_Init and MPI_Finalize yourself",
        ),
        None => *slot = Some(Forest::new(Job::start(), memory)),
    });
}

#[unsafe(no_mangle)]
extern "C" fn sylvan_mpi_stop() {
    with_slot(|slot| *slot = None);
}

#[unsafe(no_mangle)]
extern "C" fn sylvan_mpi_rank() -> c_int {
    with_forest(&[], |forest| forest.job.rank as c_int)
}

#[unsafe(no_mangle)]
extern "C" fn sylvan_mpi_ithvar(variable: u32) -> Edge {
    with_forest(&[], |forest| {
        check_variable(forest, variable);
        forest.run(|worker| worker.node(variable, Edge::FALSE, Edge::TRUE))
    })
}

#[unsafe(no_mangle)]
extern "C" fn sylvan_mpi_ite(f: Edge, g: Edge, h: Edge) -> Edge {
    with_forest(&[f, g, h], |forest| forest.call(Call::ite(f, g, h)))
}

#[unsafe(no_mangle)]
extern "C" fn sylvan_mpi_release(bdd: Edge) {
    with_forest(&[bdd], |forest| forest.release(bdd));
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sylvan_mpi_eval(bdd: Edge, values: *const u8, count: usize) -> c_int {
    // SAFETY: the header asks for `count` values.
    let values = unsafe { array(values, count) };
    let value_of = |variable: u32| values.get(variable as usize).map(|&value| value != 0);
    with_forest(&[bdd], |forest| forest.evaluate(bdd, value_of).into())
}

#[unsafe(no_mangle)]
extern "C" fn sylvan_mpi_nodecount(bdd: Edge) -> u64 {
    with_forest(&[bdd], |forest| forest.count_nodes(bdd))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sylvan_mpi_satcount(
    bdd: Edge,
    variables: u32,
    text: *mut c_char,
    size: usize,
) -> usize {
    let digits = with_forest(&[bdd], |forest| {
        check_variable(forest, variables.saturating_sub(1));
        forest.count_states(bdd, variables).to_string()
    });
    if let Some(room) = size.checked_sub(1) {
        let length = digits.len().min(room);
        // SAFETY: the header asks for `size` bytes, and `length` is less.
        unsafe {
            text.copy_from_nonoverlapping(digits.as_ptr().cast(), length);
            text.add(length).write(0);
        }
    }
    digits.len()
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sylvan_mpi_add_relation(
    bdd: Edge,
    variables: *const u32,
    count: usize,
) -> u32 {
    // SAFETY: the header asks for `count` variables.
    let variables = unsafe { array(variables, count) };
    with_forest(&[bdd], |forest| {
        variables.iter().for_each(|&variable| check_variable(forest, variable | 1));
        forest.add_relation(bdd, variables)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn sylvan_mpi_load(path: *const c_char) -> Model {
    // SAFETY: the header asks for a string.
    let path = OsStr::from_bytes(unsafe { CStr::from_ptr(path) }.to_bytes());
    let crate::model::Model { initial, relations, bits, .. } =
        with_forest(&[], |forest| forest.load(path.as_ref()));
    Model { initial, first_relation: relations.start, relation_count: relations.len() as u32, bits }
}

#[unsafe(no_mangle)]
extern "C" fn sylvan_mpi_relnext(set: Edge, first: u32, count: u32) -> Edge {
    with_forest(&[set], |forest| forest.successors(set, relations(forest, first, count)))
}

#[unsafe(no_mangle)]
extern "C" fn sylvan_mpi_reachable(
    initial: Edge,
    first: u32,
    count: u32,
    progress: Option<extern "C" fn(*mut c_void, u64)>,
    context: *mut c_void,
) -> Edge {
    let report = |rounds| progress.map_or((), |progress| progress(context, rounds));
    with_forest(&[initial], |forest| {
        forest.reachable(initial, relations(forest, first, count), report)
    })
}
