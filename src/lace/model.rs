//! loom models of the scheduler. A lost wake-up shows as a deadlock, and a missing ordering as a
//! race on a [`Tally`].

use std::sync::Arc;

use loom::cell::UnsafeCell;

use super::{Local, Parcel, Pool, Settings, Worker};
use crate::sys::sync::{AtomicUsize, Bell, Ordering, explore, thread};

#[derive(Default)]
struct Bare;

impl Local for Bare {
    type Inbox = ();

    fn adopt(_: &Worker<Self>) {}

    fn isolate(&self, work: impl FnOnce()) {
        work();
    }
}

impl<T: Send> Parcel<Bare> for T {
    fn post(&self, (): &(), _: usize) {}

    fn collect(&self, _: &Bare, (): &(), _: usize) {}
}

/// A counter with no synchronisation of its own.
#[derive(Default)]
struct Tally(UnsafeCell<usize>);

// SAFETY: loom runs one thread at a time, and fails the model on accesses that are not ordered.
unsafe impl Sync for Tally {}

impl Tally {
    fn bump(&self) -> usize {
        // SAFETY: as above.
        self.0.with_mut(|count| unsafe {
            *count += 1;
            *count
        })
    }
}

/// Runs `scenario` on a guest that has entered a pool of `workers`.
fn with_pool(workers: usize, preemptions: usize, scenario: fn(&Worker<Bare>)) {
    explore(preemptions, move || {
        let pool = Box::leak(Box::new(Pool::new(Box::leak(Box::default()))));
        let guest = pool.admit();
        guest.enter();
        pool.start(Settings { workers, processors: workers, task_slots: 2, stack_bytes: 0 })
            .unwrap();
        scenario(&guest);
        guest.leave();
        // With two workers, the orders in which they end would multiply all the others.
        if workers > 1 {
            loom::skip_branch();
        }
        pool.stop();
    });
}

#[test]
fn a_bell_loses_no_wake_up() {
    explore(4, || {
        let shared = Arc::new((Bell::default(), AtomicUsize::new(0)));
        let (bell, news) = &*Arc::clone(&shared);
        let waker = thread::spawn(move || {
            for round in 1..=2 {
                shared.1.store(round, Ordering::Relaxed);
                shared.0.ring();
            }
        });
        let has_news = || news.load(Ordering::Relaxed) == 2;
        while !has_news() {
            bell.sleep_unless(has_news);
        }
        waker.join().unwrap();
    });
}

#[test]
fn errands_wake_the_worker_and_then_the_guest() {
    with_pool(1, 3, |guest| {
        let tally = Tally::default();
        tally.bump();
        assert_eq!(guest.on_worker(|_| tally.bump()), 2);
        assert_eq!(tally.bump(), 3);
    });
}

#[test]
fn a_branch_runs_once_whoever_takes_it() {
    static TAKERS: std::sync::atomic::AtomicU8 = std::sync::atomic::AtomicU8::new(0);
    with_pool(2, 2, |guest| {
        guest.on_worker(|owner| {
            let tally = Tally::default();
            tally.bump();
            let (_, (count, taker)) = owner.join(|_| (), |taker| (tally.bump(), taker.id()));
            assert_eq!((count, tally.bump()), (2, 3));
            TAKERS.fetch_or(if taker == owner.id() { 1 } else { 2 }, Ordering::Relaxed);
        });
    });
    assert_eq!(TAKERS.load(Ordering::Relaxed), 3, "both the owner and a thief must have had it");
}

#[test]
fn an_offer_wakes_a_sleeping_thief() {
    with_pool(2, 1, |guest| {
        guest.on_worker(|owner| {
            let stolen = loom::sync::Notify::new();
            owner.join(|_| stolen.wait(), |_| stolen.notify());
        });
    });
}

#[test]
fn a_stopped_world_excludes_a_guest_that_enters() {
    with_pool(0, 3, |guest| {
        let (pool, tally) = (guest.pool, Arc::new(Tally::default()));
        let other = thread::spawn({
            let tally = Arc::clone(&tally);
            move || {
                let other = pool.admit();
                other.enter();
                tally.bump();
                other.leave();
            }
        });
        guest.inspect(|_| _ = tally.bump());
        other.join().unwrap();
    });
}

#[test]
fn a_new_frame_excludes_the_other_branch() {
    with_pool(2, 1, |guest| {
        guest.on_worker(|owner| {
            let tally = Tally::default();
            let exclusively = |worker: &Worker<Bare>| worker.in_new_frame(|| tally.bump());
            let (first, second) = owner.join(exclusively, exclusively);
            assert_eq!(first + second, 3);
        });
    });
}

#[test]
fn a_broadcast_reaches_every_worker_and_a_barrier_orders_them() {
    with_pool(2, 2, |guest| {
        let tallies = [Tally::default(), Tally::default()];
        guest.on_worker(|sender| {
            sender.broadcast(&|worker| {
                let id = worker.id().unwrap();
                tallies[id].bump();
                worker.barrier();
                tallies[1 - id].bump();
            });
        });
        assert_eq!(tallies.each_ref().map(Tally::bump), [3, 3]);
    });
}
