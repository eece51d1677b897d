//! A slot of a task stack, laid out as `lace.h` declares it.

use std::cell::{Cell, UnsafeCell};
use std::ffi::c_void;
use std::mem::MaybeUninit;

use crate::sys::Zeroed;
use crate::sys::sync::{AtomicUsize, Ordering};

/// Runs a task, given the worker, the top of that worker's stack, and the task.
pub type TaskFn = unsafe extern "C" fn(*mut c_void, *mut Task, *mut Task);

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

const NOT_STOLEN: usize = 0;
const COMPLETED: usize = 2;
const STOLEN_BY_FIRST: usize = 3;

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
        self.state.load(Ordering::Acquire) == COMPLETED
    }

    /// Where a completed task has its result.
    pub fn result(&self) -> *const u64 {
        self.data.as_ptr()
    }

    pub(super) fn thief(&self) -> Option<usize> {
        self.state.load(Ordering::Relaxed).checked_sub(STOLEN_BY_FIRST)
    }

    pub(super) fn set_thief(&self, id: usize) {
        self.state.store(STOLEN_BY_FIRST + id, Ordering::Relaxed);
    }

    pub(super) fn complete(&self) {
        self.state.store(COMPLETED, Ordering::Release);
    }

    pub(super) fn reset(&self) {
        self.state.store(NOT_STOLEN, Ordering::Relaxed);
    }
}

/// A task on offer. Whoever takes it from the deque may use the slot until it is completed.
pub(super) struct Offer(pub *mut Task);

// SAFETY: the owner leaves the slot alone until it has taken the offer back or seen it completed.
unsafe impl Send for Offer {}
