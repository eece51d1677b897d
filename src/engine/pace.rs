//! Polling from a long loop that takes no steps, and may have no context at hand.

use super::threads;

/// A poll costs about as much as a few rounds of the quickest loop.
const ROUNDS_A_POLL: usize = 1 << 10;

#[derive(Default)]
pub struct Pace {
    rounds: usize,
}

impl Pace {
    /// Counts a round. Now and then this fails, if the thread's time is up or it is interrupted.
    #[inline(always)]
    pub fn tick(&mut self) {
        self.advance(1);
    }

    /// Counts work that takes as long as this many rounds.
    #[inline(always)]
    pub fn advance(&mut self, rounds: usize) {
        self.rounds += rounds;
        if self.rounds >= ROUNDS_A_POLL {
            self.rounds = 0;
            poll();
        }
    }
}

#[cold]
fn poll() {
    threads::with_thread(|thread| thread.in_call(|| thread.poll()));
}
