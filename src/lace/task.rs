//! A slot of a task stack, laid out as `lace.h` declares it.

use std::cell::{Cell, UnsafeCell};
use std::ffi::c_void;
use std::mem::MaybeUninit;

use crate::sys::Zeroed;
use crate::sys::sync::{AtomicUsize, Ordering};

/// Runs a task, given the worker, the top of that worker's stack, and the task.
pub type TaskFn = unsafe extern "C-unwind" fn(*mut c_void, *mut Task, *mut Task);

/// One spawned call: its function, who has it, and its arguments or result.
#[derive(Default)]
#[repr(C, align(16))]
pub struct Task {
    pub(super) run: Cell<Option<TaskFn>>,
    state: AtomicUsize,
    pub(super) data: Data,
}

#[repr(transparent)]
pub(super) struct Data(UnsafeCell<MaybeUninit<[u64; 6]>>);

impl Default for Data {
    fn default() -> Self {
        Self(UnsafeCell::new(MaybeUninit::zeroed()))
    }
}

impl Data {
    #[inline(always)]
    pub fn as_ptr<T>(&self) -> *mut T {
        self.0.get().cast()
    }
}

const _: () = {
    assert!(cfg!(loom) || size_of::<Task>() == 64);
    assert!(cfg!(loom) || std::mem::offset_of!(Task, state) == 8);
    assert!(cfg!(loom) || std::mem::offset_of!(Task, data) == 16);
};

const NOT_STOLEN: usize = 0;
/// The library's own forks end in this state, and clients' tasks in the next.
const FORK_COMPLETED: usize = 1;
const COMPLETED: usize = 2;
const STOLEN_BY_FIRST: usize = 3;
/// An external thread's task, which goes to whoever changes this state first.
const INJECTED: usize = usize::MAX;

// SAFETY: zero is no function and `NOT_STOLEN`, and every field is a cell.
unsafe impl Zeroed for Task {
    fn zero(&self) {
        self.run.set(None);
        self.reset();
    }
}

impl Task {
    pub fn function(&self) -> Option<TaskFn> {
        self.run.get()
    }

    /// Whether a thief has finished the task and left its result.
    pub fn is_completed(&self) -> bool {
        matches!(self.state.load(Ordering::Acquire), FORK_COMPLETED | COMPLETED)
    }

    pub(super) fn is_completed_fork(&self) -> bool {
        self.state.load(Ordering::Acquire) == FORK_COMPLETED
    }

    /// Where a completed task has its result.
    pub fn result(&self) -> *const u64 {
        self.data.as_ptr()
    }

    pub(super) fn thief(&self) -> Option<usize> {
        Some(self.state.load(Ordering::Relaxed))
            .filter(|&state| state != INJECTED)?
            .checked_sub(STOLEN_BY_FIRST)
    }

    /// Where an injected task has its group, after the words that a fork uses.
    pub(super) fn group<G>(&self) -> *mut G {
        const { assert!(size_of::<G>() <= 32 && align_of::<G>() <= 8) };
        self.data.as_ptr::<u64>().wrapping_add(2).cast()
    }

    pub(super) fn set_injected(&self) {
        self.state.store(INJECTED, Ordering::Release);
    }

    /// Says whether the injected task is now the caller's: a worker's, or else its owner's again.
    pub(super) fn claim(&self, worker: Option<usize>) -> bool {
        let claimed = worker.map_or(NOT_STOLEN, |id| STOLEN_BY_FIRST + id);
        self.state.compare_exchange(INJECTED, claimed, Ordering::Acquire, Ordering::Relaxed).is_ok()
    }

    pub(super) fn set_thief(&self, id: usize) {
        self.state.store(STOLEN_BY_FIRST + id, Ordering::Relaxed);
    }

    pub(super) fn complete(&self, is_fork: bool) {
        self.state.store(if is_fork { FORK_COMPLETED } else { COMPLETED }, Ordering::Release);
    }

    pub(super) fn reset(&self) {
        self.state.store(NOT_STOLEN, Ordering::Relaxed);
    }
}

/// A task on offer. Whoever takes it from the deque may use the slot until it is completed.
pub(super) struct Offer<G> {
    pub task: *mut Task,
    pub group: G,
}

// SAFETY: the owner leaves the slot alone until it has taken the offer back or seen it completed.
unsafe impl<G: Send> Send for Offer<G> {}
