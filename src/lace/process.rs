//! The system call `fork` copies only the thread that calls it. So the others are brought to a
//! safepoint first, and the new process forgets them.

use std::sync::MutexGuard;
use std::time::{Duration, Instant};

use super::worker::Peer;
use super::world::World;
use super::{Local, Worker};
use crate::sys::sync::{Backoff, Ordering, lock};

/// A thread in a client's code may never reach a safepoint, and most forks only go on to `exec`.
const PATIENCE: Duration = Duration::from_secs(1);
/// A worker does not pause while it waits, so the others may be waiting for it in turn.
const WORKERS_PATIENCE: Duration = Duration::from_millis(10);

/// A `fork` under way.
pub struct ProcessFork<L: Local> {
    has_announced_stop: bool,
    is_stopped: bool,
    /// Held, so that no thread that is not copied has it.
    threads: MutexGuard<'static, Vec<Peer<L>>>,
}

impl<L: Local> Worker<L> {
    pub fn before_process_fork(&self) -> ProcessFork<L> {
        let deadline =
            Instant::now() + if self.is_external() { PATIENCE } else { WORKERS_PATIENCE };
        let is_too_late = || Instant::now() > deadline;
        let (world, open) = (&self.pool.world, World::open(0).0);
        let announce = || {
            let stopping = open | World::STOPPING;
            world.compare_exchange(open, stopping, Ordering::AcqRel, Ordering::Relaxed).is_ok()
        };
        let (mut has_announced_stop, mut backoff) = (announce(), Backoff::default());
        while !has_announced_stop && !is_too_late() {
            backoff.wait();
            has_announced_stop = announce();
        }
        let is_stopped = has_announced_stop && self.wait_for_others(is_too_late);
        ProcessFork { has_announced_stop, is_stopped, threads: lock(&self.pool.threads) }
    }
}

impl<L: Local> ProcessFork<L> {
    /// Whether shared data is whole.
    pub fn is_stopped(&self) -> bool {
        self.is_stopped
    }

    pub fn in_parent(self, caller: &Worker<L>) {
        drop(self.threads);
        if self.has_announced_stop {
            caller.resume(0);
        }
    }

    /// An external caller gets a new team when it needs one,
    /// and a worker goes on alone.
    pub fn in_child(mut self, caller: &Worker<L>) {
        let (ours, others) = self.threads.drain(..).partition(|thread| thread.is(caller));
        *self.threads = ours;
        drop(self.threads);
        // These belong to threads that stopped in the middle of using them.
        std::mem::forget::<(Vec<_>, _)>((others, std::mem::take(&mut *lock(&caller.pool.handles))));
        if caller.is_external() {
            std::mem::forget(lock(&caller.pool.team).take());
            caller.last_team.take();
        } else {
            caller.team().orphaned.store(true, Ordering::Relaxed);
            caller.team().idle.store(0, Ordering::Relaxed);
        }
        caller.resume(0);
    }
}
