//! Stopping the world, and running new work on top of the stopped work.
//!
//! Work runs in *frames*, numbered from 0. The [`World`] says which frame runs, and whether someone
//! is stopping it. A thread sets `running` and then reads that; the stopper writes it and then reads
//! every `running`. With a full fence inside both pairs, a thread that the stopper sees absent finds
//! the world stopped when it returns. So sleepers need not be woken to be stopped.
//!
//! A thread takes its offers back before it pauses. While a higher frame runs, every offer
//! therefore belongs to that frame, and paused workers help with it.

use super::worker::Broadcast;
use super::{Local, Pool, Worker};
use crate::sys::sync::{AtomicUsize, Backoff, Ordering, fence, lock};
use crate::sys::{Defer, fatal, is_exiting};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct World(pub usize);

impl World {
    pub const STOPPING: usize = 1;

    pub fn open(frame: usize) -> Self {
        Self(frame << 1)
    }

    pub fn frame(self) -> usize {
        self.0 >> 1
    }

    #[inline(always)]
    pub fn is_stopping(self) -> bool {
        self.0 & Self::STOPPING != 0
    }

    #[inline(always)]
    pub fn is_open_for(self, frame: usize) -> bool {
        self == Self::open(frame)
    }
}

impl<L: Local> Broadcast<L> {
    pub fn run(self, worker: &Worker<L>, finish: impl FnOnce()) {
        // SAFETY: the sender waits for the count to reach zero.
        unsafe {
            worker.run_on_top(self.group, || (*self.work)(worker));
            finish();
            (*self.unfinished).fetch_sub(1, Ordering::Release);
        }
        worker.team().members[self.sender].presence.parker.unpark();
    }
}

impl<L: Local> Pool<L> {
    #[inline(always)]
    pub(super) fn world(&self) -> World {
        World(self.world.load(Ordering::Acquire))
    }

    pub(super) fn open_frame(&self, frame: usize) {
        self.stop_flag.store(0, Ordering::Relaxed);
        self.world.store(World::open(frame).0, Ordering::Release);
        fence(Ordering::SeqCst);
        for thread in lock(&self.threads).iter().map(|thread| &thread.presence) {
            let has_broadcasts = thread.broadcast_count.load(Ordering::Relaxed) > 0;
            if has_broadcasts || thread.awaited_frame.load(Ordering::Relaxed) == frame {
                thread.parker.unpark();
            }
        }
    }
}

impl<L: Local> Worker<L> {
    /// Lets the world stop here, if someone is stopping it.
    #[inline]
    pub fn safepoint(&self) {
        if self.pool.world().is_stopping() && !is_exiting() {
            self.pause();
        }
    }

    fn pause(&self) {
        if self.is_external() { self.wait_for_world() } else { self.work_until(|| None, || true) }
    }

    /// Runs `work` in a new frame, with all other work paused and the team helping. If another
    /// thread is already stopping the world, this waits for that instead and returns `None`.
    pub fn try_in_new_frame<R>(&self, work: impl FnOnce() -> R) -> Option<R> {
        self.try_stop().map(|frame| self.run_above(frame, work))
    }

    /// Like [`try_in_new_frame`](Self::try_in_new_frame), but waits for its turn.
    pub fn in_new_frame<R>(&self, work: impl FnOnce() -> R) -> R {
        self.run_above(self.stop(), work)
    }

    fn run_above<R>(&self, frame: usize, work: impl FnOnce() -> R) -> R {
        self.pool.open_frame(frame + 1);
        let _resume = Defer(|| self.resume(frame));
        self.run_on_top(self.group(), work)
    }

    /// Runs `work`, which may not unwind, once on every worker, in a new frame.
    pub fn broadcast(&self, work: &(dyn Fn(&Self) + Sync)) {
        if self.team().is_orphaned() {
            fatal!("TOGETHER needs the other workers, which fork() did not copy");
        }
        let (frame, group) = (self.stop() + 1, self.group());
        let members = &self.team().members;
        let unfinished = AtomicUsize::new(members.len());
        // SAFETY: only the lifetime changes, and this function outlasts every broadcast.
        let work: *const (dyn Fn(&Self) + Sync + 'static) = unsafe { std::mem::transmute(work) };
        for member in members {
            let sender = self.id().unwrap_or_default();
            let broadcast = Broadcast { frame, group, work, unfinished: &unfinished, sender };
            lock(&member.presence.broadcasts).push(broadcast);
            member.presence.broadcast_count.fetch_add(1, Ordering::Relaxed);
        }
        self.pool.open_frame(frame);
        self.work_until(|| None, || unfinished.load(Ordering::Acquire) == 0);
        self.resume(frame - 1);
    }

    /// Shows `visit` every thread's record, this one's included, while all others stand still.
    /// Unlike the other ways to stop the world, this is open to external threads.
    pub fn inspect(&self, mut visit: impl FnMut(&Self)) {
        let frame = self.stop();
        let _resume = Defer(|| self.resume(frame));
        for thread in lock(&self.pool.threads).iter() {
            // SAFETY: the world is stopped.
            visit(unsafe { thread.worker() });
        }
    }

    /// Waits until every worker has called this.
    pub fn barrier(&self) {
        let team = self.team();
        let size = team.members.len();
        let arrivals =
            &team.barrier_arrivals[self.pool.world().frame() % team.barrier_arrivals.len()];
        let arrival = arrivals.fetch_add(1, Ordering::AcqRel) + 1;
        let release = arrival.next_multiple_of(size);
        if arrival == release {
            team.wake_all();
        } else {
            self.work_until(|| None, || arrivals.load(Ordering::Acquire) >= release);
        }
    }

    fn stop(&self) -> usize {
        loop {
            if let Some(frame) = self.try_stop() {
                return frame;
            }
        }
    }

    /// Returns the current frame once no other thread is running.
    fn try_stop(&self) -> Option<usize> {
        if self.is_external() {
            L::takes_long();
        }
        if is_exiting() {
            fatal!("the workers cannot be stopped after an error");
        }
        let pool = self.pool;
        let world = World(pool.world.fetch_or(World::STOPPING, Ordering::AcqRel));
        if world.is_stopping() {
            self.pause();
            return None;
        }
        self.wait_for_others(|| false);
        Some(world.frame())
    }

    /// After the stop has been announced, says whether all stood still before `is_too_late`.
    pub(super) fn wait_for_others(&self, is_too_late: impl Fn() -> bool) -> bool {
        let pool = self.pool;
        pool.stop_flag.store(1, Ordering::Relaxed);
        fence(Ordering::SeqCst);
        self.retract_offers();
        // A thread that registers after this copy finds the world stopped.
        let mut others = lock(&pool.threads).clone();
        others.retain(|thread| !thread.is(self));
        for thread in &others {
            thread.stack_limit.store(usize::MAX, Ordering::Release);
        }
        for thread in &others {
            let mut backoff = Backoff::default();
            while thread.presence.running.load(Ordering::Acquire) {
                if is_too_late() {
                    return false;
                }
                backoff.wait();
            }
        }
        true
    }

    pub(super) fn resume(&self, frame: usize) {
        self.pool.open_frame(frame);
        self.expect_thieves();
    }

    /// Runs `wait` as a thread that the world need not wait for. The caller must look at the world
    /// before it touches anything shared again.
    #[inline(always)]
    pub(super) fn while_absent<R>(&self, wait: impl FnOnce() -> R) -> R {
        if self.is_external() {
            L::takes_long();
        }
        let running = &self.signals.presence.running;
        running.store(false, Ordering::Release);
        let _return = Defer(|| {
            running.store(true, Ordering::Relaxed);
            fence(Ordering::SeqCst);
        });
        wait()
    }

    pub(super) fn has_broadcast(&self, frame: usize) -> bool {
        let presence = &self.signals.presence;
        presence.broadcast_count.load(Ordering::Relaxed) > 0
            && lock(&presence.broadcasts).last().is_some_and(|broadcast| broadcast.frame == frame)
    }

    pub(super) fn take_broadcast(&self, frame: usize) -> Option<Broadcast<L>> {
        let presence = &self.signals.presence;
        self.has_broadcast(frame).then(|| {
            presence.broadcast_count.fetch_sub(1, Ordering::Relaxed);
            lock(&presence.broadcasts).pop()
        })?
    }
}
