//! Fork and join.
//!
//! A fork writes a slot of the worker's own stack and a join reads it back, with no fence and no
//! shared write. Tasks reach the deque that thieves see only after a thief has asked for work.
//! `SPAWN` and `SYNC` in `lace.h` do the same, on the same stack.
//!
//! Either side may unwind. It then cancels the other, and the owner waits for the thief before it
//! unwinds further, since the thief uses its frame.

use std::mem::ManuallyDrop;

use super::branch::{AnyBranch, Branch, take_outcome};
use super::task::{Offer, Task};
use super::{Local, TaskResult, Worker};
use crate::sys::sync::Ordering;
use crate::sys::{Defer, fatal};

/// What an abandoned branch still holds.
enum Left {
    Work,
    Result,
    Nothing,
}

impl<L: Local> Worker<L> {
    /// Computes both results, the second perhaps on another worker.
    #[inline(always)]
    pub fn join<A, B: TaskResult<L>, F: FnOnce(&Self) -> B + Send>(
        &self,
        first: impl FnOnce(&Self) -> A,
        second: F,
    ) -> (A, B) {
        let mut branch = Branch::new(second);
        let (task, place) = (self.head.get(), &raw mut branch);
        // A thread whose task stack is full simply does both.
        if task != self.end {
            // SAFETY: there is room, and this function joins the task even if it unwinds.
            unsafe { self.push(&AnyBranch::of(place)) };
            if self.is_work_wanted() {
                self.share_if_a_processor_is_free();
            }
        }
        // SAFETY: `task` is the newest again by then, and `abandon` says what is left in the branch.
        let on_unwind = Defer(move || unsafe {
            match self.abandon(task) {
                Left::Work => ManuallyDrop::drop(&mut (*place).work),
                Left::Result => (*place).result.assume_init_drop(),
                Left::Nothing => {}
            }
        });
        let first = first(self);
        std::mem::forget(on_unwind);
        self.head.set(task);
        // SAFETY: `task` is the newest task that has not been joined.
        if task < self.split.get() && unsafe { self.join_offered(task) } {
            // SAFETY: a thief has completed it, and if that did not unwind, it wrote the result.
            unsafe {
                self.receive(task);
                return (first, branch.result.assume_init());
            }
        }
        (first, ManuallyDrop::into_inner(branch.work)(self))
    }

    /// # Safety
    /// `head` is a slot of the task stack, and `branch` stays where it is until it is joined.
    #[inline(always)]
    pub(super) unsafe fn push(&self, branch: &AnyBranch<L>) {
        let task = self.head.get();
        // SAFETY: the caller's promise.
        unsafe {
            branch.write_to(task);
            self.head.set(task.add(1));
        }
    }

    /// Gives up the newest task, which is a fork.
    #[cold]
    #[inline(never)]
    unsafe fn abandon(&self, task: *mut Task) -> Left {
        L::cancel(self);
        self.head.set(task);
        // SAFETY: the caller's promise; the outcome is taken once a thief has completed the task.
        unsafe {
            match task < self.split.get() && self.join_offered(task) {
                true => take_outcome::<L>(task).map_or(Left::Nothing, |_| Left::Result),
                false => Left::Work,
            }
        }
    }

    pub(super) fn tasks_in_use(&self) -> &[Task] {
        &self.tasks[..(self.head.get().addr() - self.tasks.as_ptr().addr()) / size_of::<Task>()]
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
        let team = self.team();
        if team.surplus == 0 || team.idle.load(Ordering::Relaxed) > team.surplus {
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
                self.team().idle.load(Ordering::Relaxed).saturating_sub(self.offers.len());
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
        for task in (0..count).map(|offset| split.wrapping_add(offset)) {
            self.offers.push(Offer { task, group: self.group_of(task) });
        }
        self.split.set(split.wrapping_add(count));
        self.team().recruit();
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
        let mut was_stolen = self.offers.pop().is_none();
        if was_stolen {
            // SAFETY: `task` is a slot of our stack, of which only the atomic state is used here.
            let slot = unsafe { &*task };
            self.head.set(task.wrapping_add(1));
            if self.is_external() {
                was_stolen = self.wait_for_injected(slot, true);
            } else if self.team().is_orphaned() && !slot.is_completed() {
                fatal!("a task is waiting for a worker that fork() did not copy");
            } else {
                self.work_until(|| slot.thief(), || slot.is_completed());
            }
            slot.reset();
            self.head.set(task);
        }
        self.split.set(task);
        was_stolen
    }

    /// Makes every offer that no thief has taken private again.
    pub(super) fn retract_offers(&self) {
        while let Some(Offer { task, .. }) = self.offers.pop() {
            self.split.set(task);
        }
    }

    /// Runs `work` on top of the current tasks, which stay private meanwhile. No offers may be out.
    pub(super) fn run_on_top<R>(&self, group: L::Group, work: impl FnOnce() -> R) -> R {
        let split = self.split.replace(self.head.get());
        let _restore = Defer(|| self.split.set(split));
        self.expect_thieves();
        self.poll_at_next_step();
        self.in_group(group, || self.local.isolate(work))
    }

    /// Offers the next fork unasked, for the sake of workers that fell asleep before it existed.
    pub(super) fn expect_thieves(&self) {
        self.signals
            .wanted
            .store(!self.is_external() && self.pool.workers() > 1, Ordering::Relaxed);
    }
}
