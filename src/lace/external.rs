//! Threads that are not the pool's own.
//!
//! An external thread computes by itself, so a small operation costs about a function call. If a
//! call outlasts its first steps, the thread injects the step it is at and every fork that it has
//! not yet joined. That is all that is left of the recursion, but for combining the results.
//! External threads run only in frame 0, and never run a client's task.

use std::sync::Arc;

use super::deque::Steal;
use super::join::Branch;
use super::pool::Team;
use super::task::Offer;
use super::worker::Peer;
use super::{Local, Task, TaskResult, Worker};
use crate::sys::sync::{Backoff, Ordering, fence};
use crate::sys::{Defer, fatal, is_exiting};

/// A task of an external thread.
pub(super) struct Injected<L: Local> {
    pub offer: Offer<L::Group>,
    pub owner: Peer<L>,
}

impl<L: Local> Team<L> {
    /// Wakes the first free member, if injected tasks wait. A member that is busy looks when it is done.
    pub(super) fn announce_injected(&self) {
        fence(Ordering::SeqCst);
        if !self.injected.is_empty() {
            let mut members = self.members.iter().map(|member| &member.presence);
            members
                .find(|member| member.free.load(Ordering::Relaxed))
                .map(|free| free.parker.unpark());
        }
    }
}

impl<L: Local> Worker<L> {
    /// From here to the matching [`leave`](Self::leave), the world stops only where this thread
    /// pauses. That is always so for a worker.
    #[inline(always)]
    pub fn enter(&self) {
        if self.is_external() && self.entries.replace(self.entries.get() + 1) == 0 {
            self.signals.presence.running.store(true, Ordering::Relaxed);
            fence(Ordering::SeqCst);
            if !self.pool.world().is_open_for(0) {
                self.wait_for_world();
            }
        }
    }

    #[inline(always)]
    pub fn leave(&self) {
        if self.is_external() {
            self.entries.set(self.entries.get().saturating_sub(1));
            if self.entries.get() == 0 {
                self.signals.presence.running.store(false, Ordering::Release);
            }
        }
    }

    /// Lets an external thread wait for something outside the library, such as a lock whose holder may need
    /// the world stopped.
    pub fn while_blocked<R>(&self, wait: impl FnOnce() -> R) -> R {
        if self.entries.get() == 0 {
            return wait();
        }
        let _return = Defer(|| self.wait_for_world());
        self.while_absent(wait)
    }

    /// Runs `work` on a worker: this thread if it is one.
    #[inline]
    pub fn on_worker<R: TaskResult<L>>(&self, work: impl FnOnce(&Self) -> R + Send) -> R {
        if self.is_external() { self.hand_over(work, self.head.get()) } else { work(self) }
    }

    /// Has the team compute `step`, and after it the forks that are pending, the newest first.
    pub(super) fn inject_pending_forks_after<R: TaskResult<L>>(
        &self,
        step: impl FnOnce(&Self) -> R + Send,
    ) -> R {
        self.hand_over(step, self.split.replace(self.head.get()))
    }

    /// Injects `work` and then the tasks down to `oldest`, and waits for the first.
    #[cold]
    #[inline(never)]
    fn hand_over<R: TaskResult<L>>(
        &self,
        work: impl FnOnce(&Self) -> R + Send,
        oldest: *mut Task,
    ) -> R {
        let mut branch = Branch::new(work);
        // SAFETY: the last slot is kept for this, and the task is completed before we go on.
        unsafe {
            self.push(&raw mut branch);
            self.inject_and_wait(oldest);
            self.receive(&raw mut branch)
        }
    }

    fn inject_and_wait(&self, oldest: *mut Task) {
        if is_exiting() {
            fatal!("the workers cannot be used after an error");
        }
        let (team, newest) = (self.serving_team(), self.head.get().wrapping_sub(1));
        let older = |&task: &*mut Task| (task > oldest).then(|| task.wrapping_sub(1));
        for task in std::iter::successors(Some(newest), older) {
            let offer = Offer { task, group: self.group_of(task) };
            team.injected.push(Injected { offer, owner: self.as_peer() });
        }
        team.announce_injected();
        // SAFETY: a slot of our stack, of which only the atomic state is used here.
        let slot = unsafe { &*newest };
        self.wait_for_injected(slot);
        slot.reset();
        self.head.set(newest);
    }

    fn serving_team(&self) -> Arc<Team<L>> {
        let known = self.last_team.take().upgrade();
        let team = known.filter(|team| !team.dismissed.load(Ordering::Relaxed));
        let team = team.unwrap_or_else(|| self.pool.team());
        self.last_team.set(Arc::downgrade(&team));
        team
    }

    pub(super) fn wait_for_injected(&self, task: &Task) {
        if !task.is_completed() {
            self.while_absent(|| self.wait_for(|| task.is_completed()));
            self.wait_for_world();
        }
    }

    /// Returns, running, once frame 0 is open.
    #[cold]
    pub(super) fn wait_for_world(&self) {
        let awaited = &self.signals.presence.awaited_frame;
        while !self.pool.world().is_open_for(0) && !is_exiting() {
            awaited.store(0, Ordering::Relaxed);
            self.while_absent(|| self.wait_for(|| self.pool.world().is_open_for(0)));
            awaited.store(usize::MAX, Ordering::Relaxed);
        }
    }

    fn wait_for(&self, condition: impl Fn() -> bool) {
        let mut backoff = Backoff::default();
        while !condition() {
            if backoff.is_exhausted() {
                self.signals.presence.parker.park_unless(&condition);
            } else {
                backoff.wait();
            }
        }
    }

    /// Worker 0 gets them whenever it is free, since clients expect their root task there.
    pub(super) fn may_take_injected(&self) -> bool {
        let team = self.team();
        let first = &team.members[0];
        !team.injected.is_empty()
            && (first.is(self) || !first.presence.free.load(Ordering::Relaxed))
    }

    pub(super) fn take_injected(&self) -> Option<Injected<L>> {
        self.may_take_injected().then(|| self.team().injected.steal()).and_then(Steal::success)
    }
}
