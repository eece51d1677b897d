//! Threads that are not the pool's own.
//!
//! A guest computes on its own thread, so a small operation costs about a function call. When it
//! has used up its budget of steps or its stack, it hands the step it is at to the crew, and
//! sleeps. Guests run only in frame 0, and never run a client's task.

use super::deque::Steal;

use super::pool::Crew;
use super::worker::Peer;
use super::{Local, NoUnwind, Parcel, Worker};
use crate::sys::sync::{AtomicBool, Backoff, Ordering, fence, lock};
use crate::sys::{fatal, is_exiting};

/// Steps that take a few times as long as a hand-over, so that handing over never costs much.
const BUDGET: u32 = 1024;

/// Work that a guest waits for.
pub(super) struct Errand<L: Local> {
    work: *mut (dyn FnMut(&Worker<L>) + Send),
    is_done: *const AtomicBool,
    guest: Peer<L>,
}

// SAFETY: the work is `Send`, and the guest keeps both pointers valid until `is_done` is set.
unsafe impl<L: Local> Send for Errand<L> {}

impl<L: Local> Errand<L> {
    pub fn run(self, worker: &Worker<L>, finish: impl FnOnce()) {
        let guard = NoUnwind;
        // SAFETY: the guest waits for `is_done`.
        unsafe {
            worker.run_on_top(|| (*self.work)(worker));
            finish();
            (*self.is_done).store(true, Ordering::Release);
        }
        guard.disarm();
        self.guest.presence.bell.ring();
    }
}

impl<L: Local> Crew<L> {
    /// Wakes the first free member, if errands wait. A member that is busy looks when it is done.
    pub(super) fn announce_errands(&self) {
        fence(Ordering::SeqCst);
        if !self.errands.is_empty() {
            let mut members = self.members.iter().map(|member| &member.presence);
            members.find(|member| member.free.load(Ordering::Relaxed)).map(|free| free.bell.ring());
        }
    }
}

impl<L: Local> Worker<L> {
    /// From here to the matching [`leave`](Self::leave), the world stops only where this thread
    /// pauses. That is always so for a crew member.
    #[inline(always)]
    pub fn enter(&self) {
        if self.is_external() && self.entries.replace(self.entries.get() + 1) == 0 {
            self.budget.set(BUDGET);
            self.signals.presence.running.store(true, Ordering::Relaxed);
            fence(Ordering::SeqCst);
            if !self.pool.gate().is_open_for(0) {
                self.wait_at_gate();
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

    /// Lets a guest wait for something outside the library, such as a lock whose holder may need
    /// the world stopped.
    pub fn while_blocked<R>(&self, wait: impl FnOnce() -> R) -> R {
        if self.entries.get() == 0 {
            return wait();
        }
        let mut result = None;
        self.while_absent(|| result = Some(wait()));
        self.wait_at_gate();
        result.expect("`while_absent` runs its wait")
    }

    /// Runs `work` on a crew member: this thread if it is one.
    #[inline]
    pub fn on_worker<R: Parcel<L>>(&self, work: impl FnOnce(&Self) -> R + Send) -> R {
        if self.is_external() { self.hand_over(work) } else { work(self) }
    }

    #[cold]
    #[inline(never)]
    pub(super) fn hand_over<R: Parcel<L>>(&self, work: impl FnOnce(&Self) -> R + Send) -> R {
        let (mut work, mut result) = (Some(work), None);
        let inbox = self.inbox();
        self.send_errand(&mut |member| {
            result = work.take().map(|work| work(member)).inspect(|result| result.post(inbox, 0));
        });
        let result = result.expect("an errand is run before it is reported done");
        result.collect(&self.local, inbox, 0);
        result
    }

    fn send_errand(&self, work: &mut (dyn FnMut(&Self) + Send)) {
        let Some(crew) = lock(&self.pool.crew).clone() else {
            fatal!("Lace is not running; call lace_start first");
        };
        if is_exiting() {
            fatal!("the workers cannot be used after an error");
        }
        let guest = lock(&self.pool.threads).iter().find(|thread| thread.is(self)).cloned();
        let guest = guest.expect("a guest is registered for as long as it lives");
        let is_done = AtomicBool::new(false);
        // SAFETY: only the lifetime changes, and this function outlasts the errand.
        let work: *mut (dyn FnMut(&Self) + Send + 'static) = unsafe { std::mem::transmute(work) };
        self.while_absent(|| {
            crew.errands.push(Errand { work, is_done: &is_done, guest });
            crew.announce_errands();
            self.wait_for(|| is_done.load(Ordering::Acquire));
        });
        self.wait_at_gate();
        self.budget.set(BUDGET);
    }

    /// Returns, running, once frame 0 is open.
    #[cold]
    pub(super) fn wait_at_gate(&self) {
        let awaited = &self.signals.presence.awaited_frame;
        while !self.pool.gate().is_open_for(0) && !is_exiting() {
            awaited.store(0, Ordering::Relaxed);
            self.while_absent(|| self.wait_for(|| self.pool.gate().is_open_for(0)));
            awaited.store(usize::MAX, Ordering::Relaxed);
        }
    }

    fn wait_for(&self, condition: impl Fn() -> bool) {
        let mut backoff = Backoff::default();
        while !condition() {
            if backoff.is_exhausted() {
                self.signals.presence.bell.sleep_unless(&condition);
            } else {
                backoff.wait();
            }
        }
    }

    /// Says whether the guest should take another step itself. One worker would be no faster.
    pub(super) fn spend_budget(&self) -> bool {
        let left = self.budget.get();
        self.budget.set(left.saturating_sub(1));
        left > 0 || self.pool.workers() <= 1
    }

    /// Errands go to worker 0 whenever it is free, since clients expect their root task there.
    pub(super) fn may_take_errand(&self) -> bool {
        let crew = self.crew();
        let first = &crew.members[0];
        !crew.errands.is_empty() && (first.is(self) || !first.presence.free.load(Ordering::Relaxed))
    }

    pub(super) fn take_errand(&self) -> Option<Errand<L>> {
        self.may_take_errand().then(|| self.crew().errands.steal()).and_then(Steal::success)
    }
}
