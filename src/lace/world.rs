//! Stopping the world, and running new work on top of the stopped work.
//!
//! Work runs in *frames*, numbered from 0. The gate says which frame runs, and whether someone is
//! stopping the world. A thread sets `running` and then reads the gate; the stopper closes the gate
//! and then reads every `running`. With a full fence inside both pairs, a thread that the stopper
//! sees absent finds the gate closed when it returns. So sleepers need not be woken to be stopped.
//!
//! A thread takes its offers back before it pauses. While a higher frame runs, every offer
//! therefore belongs to that frame, and paused crew members help with it.

use super::{Local, NoUnwind, Pool, Worker};
use crate::sys::sync::{AtomicUsize, Backoff, Ordering, fence, lock};
use crate::sys::{fatal, is_exiting};

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Gate(pub usize);

impl Gate {
    const STOPPING: usize = 1;

    fn open(frame: usize) -> Self {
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

/// Asks one crew member to run its copy of a broadcast.
pub(super) struct Letter<L: Local> {
    frame: usize,
    work: *const (dyn Fn(&Worker<L>) + Sync),
    unfinished: *const AtomicUsize,
    sender: usize,
}

// SAFETY: both pointers are to `Sync` values, which the sender keeps until the letter is answered.
unsafe impl<L: Local> Send for Letter<L> {}

impl<L: Local> Letter<L> {
    pub fn run(self, worker: &Worker<L>, finish: impl FnOnce()) {
        let guard = NoUnwind;
        // SAFETY: the sender waits for the count to reach zero.
        unsafe {
            worker.run_on_top(|| (*self.work)(worker));
            finish();
            (*self.unfinished).fetch_sub(1, Ordering::Release);
        }
        guard.disarm();
        worker.crew().members[self.sender].presence.bell.ring();
    }
}

impl<L: Local> Pool<L> {
    #[inline(always)]
    pub(super) fn gate(&self) -> Gate {
        Gate(self.gate.load(Ordering::Acquire))
    }

    fn open_gate(&self, frame: usize) {
        self.stop_flag.store(0, Ordering::Relaxed);
        self.gate.store(Gate::open(frame).0, Ordering::Release);
        fence(Ordering::SeqCst);
        for thread in lock(&self.threads).iter().map(|thread| &thread.presence) {
            let has_letters = thread.letter_count.load(Ordering::Relaxed) > 0;
            if has_letters || thread.awaited_frame.load(Ordering::Relaxed) == frame {
                thread.bell.ring();
            }
        }
    }
}

impl<L: Local> Worker<L> {
    /// Lets the world stop here, if someone is stopping it.
    #[inline]
    pub fn pause_point(&self) {
        if self.pool.gate().is_stopping() && !is_exiting() {
            self.pause();
        }
    }

    fn pause(&self) {
        if self.is_external() { self.wait_at_gate() } else { self.work_until(|| None, || true) }
    }

    /// Runs `work` in a new frame, with all other work paused and the crew helping. If another
    /// thread is already stopping the world, this waits for that instead and returns `None`.
    pub fn try_in_new_frame<R>(&self, work: impl FnOnce() -> R) -> Option<R> {
        let frame = self.try_stop()?;
        self.pool.open_gate(frame + 1);
        let result = self.run_on_top(work);
        self.resume(frame);
        Some(result)
    }

    /// Like [`try_in_new_frame`](Self::try_in_new_frame), but waits for its turn.
    pub fn in_new_frame<R>(&self, work: impl FnOnce() -> R) -> R {
        let frame = self.stop();
        self.pool.open_gate(frame + 1);
        let result = self.run_on_top(work);
        self.resume(frame);
        result
    }

    /// Runs `work` once on every crew member, in a new frame.
    pub fn broadcast(&self, work: &(dyn Fn(&Self) + Sync)) {
        let frame = self.stop() + 1;
        let members = &self.crew().members;
        let unfinished = AtomicUsize::new(members.len());
        // SAFETY: only the lifetime changes, and this function outlasts every letter.
        let work: *const (dyn Fn(&Self) + Sync + 'static) = unsafe { std::mem::transmute(work) };
        for member in members {
            let sender = self.id().unwrap_or_default();
            let letter = Letter { frame, work, unfinished: &unfinished, sender };
            lock(&member.presence.letters).push(letter);
            member.presence.letter_count.fetch_add(1, Ordering::Relaxed);
        }
        self.pool.open_gate(frame);
        self.work_until(|| None, || unfinished.load(Ordering::Acquire) == 0);
        self.resume(frame - 1);
    }

    /// Shows `visit` every thread's record, this one's included, while all others stand still.
    /// Unlike the other ways to stop the world, this is open to guests.
    pub fn inspect(&self, mut visit: impl FnMut(&Self)) {
        let frame = self.stop();
        for thread in lock(&self.pool.threads).iter() {
            // SAFETY: the world is stopped.
            visit(unsafe { thread.worker() });
        }
        self.resume(frame);
    }

    /// Waits until every crew member has called this.
    pub fn barrier(&self) {
        let crew = self.crew();
        let size = crew.members.len();
        let arrivals =
            &crew.barrier_arrivals[self.pool.gate().frame() % crew.barrier_arrivals.len()];
        let arrival = arrivals.fetch_add(1, Ordering::AcqRel) + 1;
        let release = arrival.next_multiple_of(size);
        if arrival == release {
            crew.wake_all();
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
        if is_exiting() {
            fatal!("the workers cannot be stopped after an error");
        }
        let pool = self.pool;
        let gate = Gate(pool.gate.fetch_or(Gate::STOPPING, Ordering::AcqRel));
        if gate.is_stopping() {
            self.pause();
            return None;
        }
        pool.stop_flag.store(1, Ordering::Relaxed);
        fence(Ordering::SeqCst);
        self.retract_offers();
        // A thread that registers after this copy finds the gate closed.
        let mut others = lock(&pool.threads).clone();
        others.retain(|thread| !thread.is(self));
        for thread in &others {
            thread.stack_limit.store(usize::MAX, Ordering::Release);
        }
        for thread in &others {
            let mut backoff = Backoff::default();
            while thread.presence.running.load(Ordering::Acquire) {
                backoff.wait();
            }
        }
        Some(gate.frame())
    }

    fn resume(&self, frame: usize) {
        self.pool.open_gate(frame);
        self.expect_thieves();
    }

    /// Runs `wait` as a thread that the world need not wait for. The caller must look at the gate
    /// before it touches anything shared again.
    #[inline(always)]
    pub(super) fn while_absent(&self, wait: impl FnOnce()) {
        let running = &self.signals.presence.running;
        running.store(false, Ordering::Release);
        wait();
        running.store(true, Ordering::Relaxed);
        fence(Ordering::SeqCst);
    }

    pub(super) fn has_letter(&self, frame: usize) -> bool {
        let presence = &self.signals.presence;
        presence.letter_count.load(Ordering::Relaxed) > 0
            && lock(&presence.letters).last().is_some_and(|letter| letter.frame == frame)
    }

    pub(super) fn take_letter(&self, frame: usize) -> Option<Letter<L>> {
        let presence = &self.signals.presence;
        self.has_letter(frame).then(|| {
            presence.letter_count.fetch_sub(1, Ordering::Relaxed);
            lock(&presence.letters).pop()
        })?
    }
}
