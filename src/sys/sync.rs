//! The synchronisation that the scheduler and the store use, replaced by loom's in a model.

use std::time::Duration;

#[cfg(loom)]
use loom as platform;
#[cfg(not(loom))]
use std as platform;

pub use platform::sync::atomic::{
    AtomicBool, AtomicPtr, AtomicU32, AtomicU64, AtomicUsize, Ordering, fence,
};
pub use platform::sync::{Condvar, Mutex, MutexGuard};
pub use platform::thread;

/// Locks `mutex`. No critical section leaves its data half changed when a failure unwinds it.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}

/// Like [`lock`], for a mutex that models need not see, since nothing that they do happens under it.
pub fn lock_std<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}

/// Lets one thread sleep until another has news for it.
///
/// The sleeper raises its flag and then looks for news; the waker publishes news and then looks
/// at the flag. With a full fence inside both pairs, at least one sees the other, so no wake-up
/// is lost.
#[derive(Default)]
pub struct Parker {
    asleep: AtomicBool,
    mutex: Mutex<()>,
    condition: Condvar,
}

impl Parker {
    /// Sleeps until the next [`unpark`](Self::unpark), unless `has_news` already holds.
    pub fn park_unless(&self, has_news: impl FnOnce() -> bool) {
        self.park_unless_for(Duration::MAX, has_news);
    }

    /// Like [`park_unless`](Self::park_unless), for about `limit` at most.
    pub fn park_unless_for(&self, limit: Duration, has_news: impl FnOnce() -> bool) {
        self.asleep.store(true, Ordering::Relaxed);
        fence(Ordering::SeqCst);
        if has_news() {
            self.asleep.swap(false, Ordering::AcqRel);
            return;
        }
        let mut mutex = lock(&self.mutex);
        while self.asleep.load(Ordering::Acquire) {
            let waited;
            (mutex, waited) = self
                .condition
                .wait_timeout(mutex, limit)
                .unwrap_or_else(std::sync::PoisonError::into_inner);
            if waited.timed_out() {
                self.asleep.swap(false, Ordering::AcqRel);
            }
        }
    }

    /// Wakes the sleeper, and says whether there was one.
    pub fn unpark(&self) -> bool {
        fence(Ordering::SeqCst);
        let woke = self.asleep.load(Ordering::Relaxed) && self.asleep.swap(false, Ordering::AcqRel);
        if woke {
            drop(lock(&self.mutex));
            self.condition.notify_one();
        }
        woke
    }
}

/// Waiting that starts by spinning, goes on to yield the processor, and then advises sleep.
#[derive(Default)]
pub struct Backoff {
    round: u32,
}

impl Backoff {
    const SPINNING_ROUNDS: u32 = if cfg!(loom) { 0 } else { 24 };
    const ROUNDS: u32 = if cfg!(loom) { 0 } else { 120 };

    pub fn is_exhausted(&self) -> bool {
        self.round.checked_sub(Self::ROUNDS).is_some()
    }

    /// Waits a little. Once exhausted it naps, for callers that have nobody to wake them.
    pub fn wait(&mut self) {
        if Self::SPINNING_ROUNDS.saturating_sub(self.round) > 0 {
            (0..2 + self.round).for_each(|_| std::hint::spin_loop());
        } else if cfg!(loom) || !self.is_exhausted() {
            thread::yield_now();
        } else {
            let micros = (self.round - Self::ROUNDS + 1).min(100) * 10;
            std::thread::sleep(Duration::from_micros(micros.into()));
        }
        self.round = self.round.saturating_add(1);
    }
}

/// Runs a loom model under every schedule that has at most this many preemptions.
#[cfg(all(test, loom))]
pub fn explore(preemptions: usize, model: impl Fn() + Send + Sync + 'static) {
    let mut builder = loom::model::Builder::new();
    builder.preemption_bound.get_or_insert(preemptions);
    builder.max_branches = 10_000;
    builder.check(model);
}
