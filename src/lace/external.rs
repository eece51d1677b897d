//! Threads that are not the pool's own.
//!
//! An external thread computes by itself, so a small operation costs about a function call. If a
//! call outlasts its first steps, the thread injects the step it is at and every fork that it has
//! not yet joined. That is all that is left of the recursion, but for combining the results.
//! External threads run only in frame 0, and never run a client's task.

use std::sync::Arc;
use std::time::Duration;

use super::branch::{AnyBranch, Branch};
use super::deque::Steal;
use super::pool::{Injected, Team};
use super::task::Offer;
use super::worker::Peer;
use super::{Local, Task, TaskResult, Worker};
use crate::sys::sync::{Backoff, Ordering, fence};
use crate::sys::{fatal, is_exiting};

/// How often a waiting thread looks whether the team has turned to other work.
const PATIENCE: Duration = Duration::from_millis(10);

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

    /// Runs `work` on a worker: this thread if it is one.
    #[inline]
    pub fn on_worker<R: TaskResult<L>>(&self, work: impl FnOnce(&Self) -> R + Send) -> R {
        if !self.is_external() {
            return work(self);
        }
        let mut branch = Branch::new(work);
        // SAFETY: the branch is in its place throughout, and has its result unless this unwinds.
        unsafe {
            self.hand_over(&AnyBranch::of(&raw mut branch), None);
            branch.result.assume_init()
        }
    }

    /// Whether to hand over. One worker would be no faster, and a team that is busy with the work of
    /// others might keep this thread waiting for long.
    pub(super) fn would_be_served(&self) -> bool {
        let is_free = |member: &Peer<L>| member.presence.free.load(Ordering::Relaxed);
        let is_being_served =
            || self.tasks_in_use().iter().rev().any(|task| task.thief().is_some());
        self.pool.workers() > 1
            && !is_exiting()
            && (self.serving_team().members.iter().any(is_free) || is_being_served())
    }

    /// Has the team compute `step`, and after it the forks that are pending, the newest first.
    ///
    /// # Safety
    /// As for [`AnyBranch::compute`].
    pub(super) unsafe fn inject_pending_forks_after(&self, step: &AnyBranch<L>) {
        // SAFETY: the caller's promise.
        unsafe { self.hand_over(step, Some(self.split.replace(self.head.get()))) };
    }

    /// Injects `work` and waits for it. With the forks down to `oldest_fork` after it, it is a step
    /// that this thread takes itself after all, if the team turns to other work.
    #[inline(never)]
    unsafe fn hand_over(&self, work: &AnyBranch<L>, oldest_fork: Option<*mut Task>) {
        let task = self.head.get();
        // SAFETY: the last slot is kept for this, and the task is completed or ours before we go on.
        unsafe {
            self.push(work);
            if self.inject_and_wait(oldest_fork) { self.receive(task) } else { work.compute(self) }
        }
    }

    fn inject_and_wait(&self, oldest_fork: Option<*mut Task>) -> bool {
        if is_exiting() {
            fatal!("the workers cannot be used after an error");
        }
        let (team, newest) = (self.serving_team(), self.head.get().wrapping_sub(1));
        let older = |&task: &*mut Task| (task > oldest_fork?).then(|| task.wrapping_sub(1));
        for slot in std::iter::successors(Some(newest), older) {
            // SAFETY: a slot of our stack, which is private until it is marked as injected.
            unsafe {
                (*slot).group::<L::Group>().write(self.group_of(slot));
                (*slot).set_injected();
            }
            team.injected.push(Injected { owner: self.as_peer(), slot });
        }
        team.announce_injected();
        // SAFETY: a slot of our stack, of which only the atomic state is used here.
        let task = unsafe { &*newest };
        let was_run = self.wait_for_injected(task, oldest_fork.is_some());
        task.reset();
        self.head.set(newest);
        was_run
    }

    fn serving_team(&self) -> Arc<Team<L>> {
        let known = self.last_team.take().upgrade();
        let team = known.filter(|team| !team.dismissed.load(Ordering::Relaxed));
        let team = team.unwrap_or_else(|| self.pool.team());
        self.last_team.set(Arc::downgrade(&team));
        team
    }

    /// Says whether a worker has run the task. If not, it has been taken back.
    pub(super) fn wait_for_injected(&self, task: &Task, may_take_back: bool) -> bool {
        let has_taken_back = || {
            may_take_back && task.thief().is_none() && !self.would_be_served() && task.claim(None)
        };
        while !task.is_completed() {
            if has_taken_back() {
                return false;
            }
            self.while_absent(|| self.wait_for(|| task.is_completed()));
            self.wait_for_world();
        }
        true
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

    /// May return sooner.
    fn wait_for(&self, condition: impl Fn() -> bool) {
        let mut backoff = Backoff::default();
        while !condition() && !backoff.is_exhausted() {
            backoff.wait();
        }
        self.signals.presence.parker.park_unless_for(PATIENCE, condition);
    }

    /// Worker 0 gets them whenever it is free, since clients expect their root task there.
    pub(super) fn may_take_injected(&self) -> bool {
        let team = self.team();
        let first = &team.members[0];
        !team.injected.is_empty()
            && (first.is(self) || !first.presence.free.load(Ordering::Relaxed))
    }

    pub(super) fn take_injected(&self) -> Option<(Peer<L>, Offer<L::Group>)> {
        let Injected { owner, slot } = self
            .may_take_injected()
            .then(|| self.team().injected.steal())
            .and_then(Steal::success)?;
        // SAFETY: the slot lives as long as `owner`. Once claimed it is ours, and has its group.
        unsafe {
            (*slot)
                .claim(self.id())
                .then(|| (owner, Offer { task: slot, group: (*slot).group::<L::Group>().read() }))
        }
    }
}
