//! Fork and join.
//!
//! A fork writes a slot of the worker's own stack and a join reads it back, with no fence and no
//! shared write. Tasks reach the deque that thieves see only after a thief has asked for work.
//! `SPAWN` and `SYNC` in `lace.h` do the same, on the same stack.

use std::ffi::c_void;
use std::mem::{ManuallyDrop, MaybeUninit};

use super::task::{Offer, Task};
use super::{Local, NoUnwind, Parcel, Worker};
use crate::sys::sync::Ordering;

/// The second branch of a fork. It stays in the forking frame, and its task points here.
struct Branch<F, R> {
    work: ManuallyDrop<F>,
    result: MaybeUninit<R>,
}

impl<L: Local> Worker<L> {
    /// Computes both results, the second perhaps on another worker.
    #[inline(always)]
    pub fn join<A, B: Parcel<L>, F: FnOnce(&Self) -> B + Send>(
        &self,
        first: impl FnOnce(&Self) -> A,
        second: F,
    ) -> (A, B) {
        let mut branch = Branch { work: ManuallyDrop::new(second), result: MaybeUninit::uninit() };
        let guard = NoUnwind;
        let task = self.head.get();
        // Guests have no task stack. They, and a worker whose stack is full, simply do both.
        let has_room = task != self.end;
        if has_room {
            // SAFETY: `task` is a free slot of our stack. `branch` outlives the task, since this
            // function returns only after the join, and a panic aborts.
            unsafe {
                (*task).run.set(Some(run_stolen::<L, F, B>));
                (*task).data.as_ptr::<*mut Branch<F, B>>().write(&raw mut branch);
                self.head.set(task.add(1));
            }
            if self.is_work_wanted() {
                self.share_if_a_processor_is_free();
            }
        }
        let first = first(self);
        self.head.set(task);
        // SAFETY: `task` is the newest task that has not been joined.
        if task < self.split.get() && unsafe { self.join_offered(task) } {
            guard.disarm();
            // SAFETY: the thief wrote the result before it completed the task.
            let second: B = unsafe { branch.result.assume_init() };
            second.collect(&self.local, self.inbox(), task.addr());
            return (first, second);
        }
        guard.disarm();
        (first, ManuallyDrop::into_inner(branch.work)(self))
    }

    /// Whether another worker is looking for something to do.
    #[inline(always)]
    pub fn is_work_wanted(&self) -> bool {
        self.signals.wanted.load(Ordering::Relaxed)
    }

    /// More busy workers than processors only evict each other's data. A client's `SPAWN` always
    /// shares, as its task may wait for another.
    #[cold]
    #[inline(never)]
    fn share_if_a_processor_is_free(&self) {
        let crew = self.crew();
        if crew.surplus == 0 || crew.idle.load(Ordering::Relaxed) > crew.surplus {
            self.share();
        }
    }

    /// Offers the older half of the private tasks, or one for each idle worker if that is more.
    #[cold]
    #[inline(never)]
    pub fn share(&self) {
        let private = self.private_tasks();
        if private > 0 {
            let unserved =
                self.crew().idle.load(Ordering::Relaxed).saturating_sub(self.offers.len());
            let count = private.div_ceil(2).max(unserved).min(private);
            self.signals.wanted.store(unserved > count, Ordering::Relaxed);
            self.offer(count);
        }
    }

    /// Offers every private task.
    pub fn share_all(&self) {
        self.offer(self.private_tasks());
    }

    fn private_tasks(&self) -> usize {
        self.head.get().addr().saturating_sub(self.split.get().addr()) / size_of::<Task>()
    }

    fn offer(&self, count: usize) {
        let split = self.split.get();
        for offset in 0..count {
            self.offers.push(Offer(split.wrapping_add(offset)));
        }
        self.split.set(split.wrapping_add(count));
        self.crew().recruit();
    }

    /// The slow half of `SYNC`: serves a waiting thief, or joins a task that was offered. Says
    /// whether a thief ran the task.
    ///
    /// # Safety
    /// `task` is the newest task that has not been joined, and `head` already points at it.
    pub unsafe fn sync(&self, task: *mut Task) -> bool {
        if task < self.split.get() {
            // SAFETY: the caller's promise.
            return unsafe { self.join_offered(task) };
        }
        self.share();
        false
    }

    /// Takes `task` back, or else works until its thief is done, and then returns true.
    #[cold]
    #[inline(never)]
    unsafe fn join_offered(&self, task: *mut Task) -> bool {
        // Thieves take the oldest offer first, so if any is left, the newest is.
        let was_stolen = self.offers.pop().is_none();
        if was_stolen {
            // SAFETY: `task` is a slot of our stack, of which only the atomic state is used here.
            let slot = unsafe { &*task };
            self.head.set(task.wrapping_add(1));
            self.work_until(|| slot.thief(), || slot.is_completed());
            slot.reset();
            self.head.set(task);
        }
        self.split.set(task);
        was_stolen
    }

    /// Makes every offer that no thief has taken private again.
    pub(super) fn retract_offers(&self) {
        while let Some(Offer(task)) = self.offers.pop() {
            self.split.set(task);
        }
    }

    /// Runs `work` on top of the current tasks, which stay private meanwhile. No offers may be out.
    pub(super) fn run_on_top<R>(&self, work: impl FnOnce() -> R) -> R {
        let split = self.split.replace(self.head.get());
        self.expect_thieves();
        let mut result = None;
        self.local.isolate(|| result = Some(work()));
        self.split.set(split);
        result.expect("`isolate` runs its work")
    }

    /// Offers the next fork unasked, for the sake of workers that fell asleep before it existed.
    pub(super) fn expect_thieves(&self) {
        self.signals
            .wanted
            .store(!self.is_external() && self.pool.workers() > 1, Ordering::Relaxed);
    }
}

/// Runs the second branch of a fork on a thief, and leaves the result with the task's owner.
unsafe extern "C" fn run_stolen<L: Local, F: FnOnce(&Worker<L>) -> R, R: Parcel<L>>(
    thief: *mut c_void,
    _head: *mut Task,
    task: *mut Task,
) {
    // SAFETY: `join` filled the slot for these types, and leaves the branch to whoever took the
    // offer until the task is completed.
    unsafe {
        let thief = &*thief.cast::<Worker<L>>();
        let branch = (*task).data.as_ptr::<*mut Branch<F, R>>().read();
        let result = ManuallyDrop::take(&mut (*branch).work)(thief);
        result.post(&thief.crew().owner_of(task).presence.inbox, task.addr());
        (*branch).result.write(result);
    }
}
