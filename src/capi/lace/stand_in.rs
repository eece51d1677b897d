//! `SPAWN` and `SYNC` on a thread that is not a worker, which older Lace made its worker 0.
//!
//! The thread gets a record that looks like a worker from whom work is always wanted. So each
//! `SPAWN` ends up here, and its task is run at once, by all workers, as if it had been stolen.

use std::cell::{Cell, OnceCell};
use std::mem::offset_of;

use crate::capi::prelude::*;
use crate::sys::Region;

const SLOTS: usize = 1 << 20;
const NOT_STOLEN: usize = 0;
const COMPLETED: usize = 2;

/// A worker, as `lace_types.h` declares it.
#[repr(C)]
pub(super) struct Visible {
    pub head: Cell<*mut Task>,
    split: *mut Task,
    pub end: *mut Task,
    unused: [u8; 104],
    wanted: bool,
}
const _: () = assert!(offset_of!(Visible, wanted) == 128);

thread_local! {
    static STAND_IN: OnceCell<(Visible, Region<Task>)> = const { OnceCell::new() };
}

fn create() -> (Visible, Region<Task>) {
    let slots = Region::<Task>::reserve(SLOTS)
        .unwrap_or_else(|error| fail!("no room for this thread's tasks: {error}"));
    let std::ops::Range { start, end } = slots.as_ptr_range();
    let (split, end) = (start.cast_mut(), end.cast_mut());
    (Visible { head: Cell::new(split), split, end, unused: [0; 104], wanted: true }, slots)
}

/// The calling thread's stand-in, or null if the thread is ending.
pub(super) fn get() -> *mut WorkerP {
    let address = STAND_IN.try_with(|own| &raw const own.get_or_init(create).0);
    address.unwrap_or(std::ptr::null()).cast_mut().cast()
}

/// The word that says who has `task`.
fn thief(task: *mut Task) -> *mut usize {
    task.cast::<usize>().wrapping_add(1)
}

/// Has the workers run the task that has just been spawned.
///
/// # Safety
/// `worker` is this thread's stand-in, and its newest task is filled in.
pub(super) unsafe fn run_newest(worker: *mut WorkerP) {
    // SAFETY: the caller's promise.
    unsafe {
        let task = (*worker.cast::<Visible>()).head.get().sub(1);
        super::tasks::lace_run_task(task);
        thief(task).write(COMPLETED);
    }
}

/// # Safety
/// `task` is a slot of this thread's stand-in.
pub(super) unsafe fn free(task: *mut Task) {
    // SAFETY: the caller's promise.
    unsafe { thief(task).write(NOT_STOLEN) };
}
