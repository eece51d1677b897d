//! Work that stays in its owner's frame while a task points to it, and how its outcome gets back.
//!
//! Every closure of every operation instantiates what is generic here, so that is kept small.

use std::any::Any;
use std::ffi::c_void;
use std::mem::{ManuallyDrop, MaybeUninit};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use super::{Local, Task, TaskFn, TaskResult, Worker};

pub(super) struct Branch<F, R> {
    pub work: ManuallyDrop<F>,
    pub result: MaybeUninit<R>,
}

/// Runs a branch's work, stores the result, and returns where that is.
type Compute<L> = unsafe fn(&Worker<L>, *mut ()) -> *const dyn TaskResult<L>;

/// What a thief leaves in the task, so that the result can be found before the join.
type Outcome<L> = Result<*const dyn TaskResult<L>, Box<dyn Any + Send>>;

/// A branch whose types have been forgotten.
pub(super) struct AnyBranch<L: Local> {
    place: *mut (),
    compute: Compute<L>,
    run: TaskFn,
}

impl<F, R> Branch<F, R> {
    #[inline(always)]
    pub fn new(work: F) -> Self {
        Self { work: ManuallyDrop::new(work), result: MaybeUninit::uninit() }
    }
}

impl<L: Local> AnyBranch<L> {
    #[inline(always)]
    pub fn of<F: FnOnce(&Worker<L>) -> R + Send, R: TaskResult<L>>(
        branch: *mut Branch<F, R>,
    ) -> Self {
        Self { place: branch.cast(), compute: compute::<L, F, R>, run: run_stolen::<L, F, R> }
    }

    /// # Safety
    /// The branch is still in its place, and its work has not been taken.
    pub unsafe fn compute(&self, worker: &Worker<L>) {
        // SAFETY: the caller's promise.
        unsafe { (self.compute)(worker, self.place) };
    }

    /// # Safety
    /// `task` is a free slot, and the branch stays in its place until the task is joined.
    #[inline(always)]
    pub unsafe fn write_to(&self, task: *mut Task) {
        // SAFETY: the caller's promise; no other thread uses a free slot.
        unsafe {
            (*task).run.set(Some(self.run));
            (*task).data.as_ptr::<*mut ()>().write(self.place);
        }
    }
}

impl<L: Local> Worker<L> {
    /// Keeps the result of a fork alive, or goes on with its thief's unwinding.
    ///
    /// # Safety
    /// A thief has completed `task`, whose outcome has not been taken.
    #[inline(never)]
    pub(super) unsafe fn receive(&self, task: *mut Task) {
        // SAFETY: the caller's promise; the result is still in its branch.
        unsafe {
            (*take_outcome::<L>(task).unwrap_or_else(|panic| resume_unwind(panic)))
                .add_to(self.local.roots())
        };
    }

    /// Adds the results that thieves have left for this thread, which must be standing still.
    pub fn add_unjoined_results(&self, roots: &L::Roots) {
        for task in self.tasks_in_use().iter().filter(|task| task.is_completed_fork()) {
            // SAFETY: `run_fork` wrote this, and the result stays in its frame until the join.
            unsafe {
                _ = (*task.data.as_ptr::<Outcome<L>>())
                    .as_ref()
                    .map(|result| (**result).add_to(roots))
            };
        }
    }
}

/// # Safety
/// As for [`Worker::receive`].
pub(super) unsafe fn take_outcome<L: Local>(task: *mut Task) -> Outcome<L> {
    // SAFETY: the caller's promise.
    unsafe { (*task).data.as_ptr::<Outcome<L>>().read() }
}

unsafe fn compute<L: Local, F: FnOnce(&Worker<L>) -> R, R: TaskResult<L>>(
    worker: &Worker<L>,
    branch: *mut (),
) -> *const dyn TaskResult<L> {
    // SAFETY: `AnyBranch::of` paired this function with a branch of these types, which is computed
    // once. Only the lifetime of the result is changed.
    unsafe {
        let branch = branch.cast::<Branch<F, R>>();
        let result = ManuallyDrop::take(&mut (*branch).work)(worker);
        std::mem::transmute::<&dyn TaskResult<L>, _>((*branch).result.write(result))
    }
}

unsafe extern "C-unwind" fn run_stolen<L: Local, F: FnOnce(&Worker<L>) -> R, R: TaskResult<L>>(
    thief: *mut c_void,
    _head: *mut Task,
    task: *mut Task,
) {
    // SAFETY: a task is run with its thief's own record.
    unsafe { run_fork(&*thief.cast::<Worker<L>>(), task, compute::<L, F, R>) };
}

#[inline(never)]
unsafe fn run_fork<L: Local>(thief: &Worker<L>, task: *mut Task, compute: Compute<L>) {
    const { assert!(size_of::<Outcome<L>>() <= 48) };
    // SAFETY: the owner leaves the slot and the branch to the thief until the task is completed.
    unsafe {
        let branch = (*task).data.as_ptr::<*mut ()>().read();
        let outcome = catch_unwind(AssertUnwindSafe(|| compute(thief, branch)))
            .inspect_err(|_| L::cancel(thief));
        (*task).data.as_ptr::<Outcome<L>>().write(outcome);
    }
    thief.has_run_fork.set(true);
}
