//! The check in each step of a recursion, and all that it can lead to: pausing for a stopped
//! world, polling, going on to a further stack, and an external thread's handing over.

use corosensei::stack::{DefaultStack, Stack};

use super::branch::{AnyBranch, Branch};
use super::worker::POLL_INTERVAL;
use super::{Local, TaskResult, Worker};
use crate::sys::sync::Ordering;
use crate::sys::{Defer, stack};

/// The size of each further stack that a deep recursion gets.
const SEGMENT_BYTES: usize = 8 << 20;

/// Where a step goes that cannot be taken here.
enum Elsewhere {
    Team,
    FurtherStack,
}

impl<L: Local> Worker<L> {
    /// Takes one step of a recursion.
    #[inline(always)]
    pub fn descend<R: TaskResult<L>>(&self, step: impl FnOnce(&Self) -> R + Send) -> R {
        let fuel = self.fuel.get() - 1;
        self.fuel.set(fuel);
        if (fuel == 0 || stack::position() < self.signals.stack_limit.load(Ordering::Relaxed))
            && let Some(place) = self.attend()
        {
            let mut branch = Branch::new(step);
            // SAFETY: the branch is in its place throughout, and has its result unless this unwinds.
            unsafe {
                self.step_elsewhere(place, &AnyBranch::of(&raw mut branch));
                return branch.result.assume_init();
            }
        }
        step(self)
    }

    /// Starts counting the steps of a call from outside the library.
    #[inline(always)]
    pub fn begin_call(&self) {
        self.fuel.set(POLL_INTERVAL);
        // A client's coroutine may have a stack above the thread's own.
        if stack::position() > self.stacks.highest.get() {
            self.check_stack_at_next_step();
        }
    }

    /// Brings the next poll forward, but not the hand-over.
    pub fn poll_at_next_step(&self) {
        self.banked_fuel
            .set((self.banked_fuel.get() + self.fuel.replace(1) - 1).min(POLL_INTERVAL));
    }

    fn check_stack_at_next_step(&self) {
        self.signals.stack_limit.store(usize::MAX, Ordering::Relaxed);
    }

    #[cold]
    #[inline(never)]
    fn attend(&self) -> Option<Elsewhere> {
        let mut should_hand_over = false;
        if self.fuel.get() == 0 {
            let banked = self.banked_fuel.take();
            if banked == 0 && self.is_external() {
                L::takes_long();
                should_hand_over = self.would_be_served();
            }
            self.fuel.set(if banked == 0 { POLL_INTERVAL } else { banked });
            L::poll(self);
        }
        if self.signals.stack_limit.load(Ordering::Relaxed) != self.stacks.lowest.get() {
            // Lowered before the world's state is read, so that a later request raises it again.
            self.signals.stack_limit.swap(self.stacks.lowest.get(), Ordering::AcqRel);
        }
        self.safepoint();
        if should_hand_over {
            return Some(Elsewhere::Team);
        }
        (!self.stacks.has_room()).then_some(Elsewhere::FurtherStack)
    }

    #[cold]
    #[inline(never)]
    unsafe fn step_elsewhere(&self, place: Elsewhere, step: &AnyBranch<L>) {
        // SAFETY: the caller's promise, as for `AnyBranch::compute`.
        unsafe {
            match place {
                Elsewhere::Team => self.inject_pending_forks_after(step),
                Elsewhere::FurtherStack => self.on_further_stack(&mut || step.compute(self)),
            }
        }
    }

    fn on_further_stack(&self, work: &mut dyn FnMut()) {
        let stacks = &self.stacks;
        let new =
            || DefaultStack::new(SEGMENT_BYTES).unwrap_or_else(|error| L::out_of_stack(error));
        let mut segment = stacks.spare.take().unwrap_or_else(new);
        let (lowest, highest) = (stacks.lowest.get(), stacks.highest.get());
        let _return = Defer(|| {
            stacks.lowest.set(lowest);
            stacks.highest.set(highest);
            self.check_stack_at_next_step();
        });
        stacks.set_bounds(segment.limit().get()..segment.base().get());
        self.check_stack_at_next_step();
        corosensei::on_stack(&mut segment, work);
        stacks.spare.set(Some(segment));
    }
}
