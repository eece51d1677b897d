//! loom models of the scheduler. A lost wake-up shows as a deadlock, and a missing ordering as a
//! race on a [`Tally`].

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;

use loom::cell::UnsafeCell;

use super::branch::{AnyBranch, Branch};
use super::{Local, Pool, Settings, TaskResult, Worker};
use crate::sys::sync::{AtomicBool, AtomicUsize, Ordering, Parker, explore, thread};

#[derive(Default)]
struct Bare;

impl Local for Bare {
    /// The flag that says that the group has been cancelled.
    type Group = Option<&'static AtomicBool>;
    type Roots = ();

    fn own_group(&self) -> Self::Group {
        None
    }

    fn roots(&self) -> &() {
        &()
    }

    fn adopt(_: &Worker<Self>) {}

    fn isolate<R>(&self, work: impl FnOnce() -> R) -> R {
        work()
    }

    fn poll(worker: &Worker<Self>) {
        if worker.group().is_some_and(|is_cancelled| is_cancelled.load(Ordering::Acquire)) {
            resume_unwind(Box::new(()));
        }
    }

    fn cancel(worker: &Worker<Self>) {
        worker.group().inspect(|is_cancelled| is_cancelled.store(true, Ordering::Release));
    }

    fn out_of_stack(error: std::io::Error) -> ! {
        panic!("{error}")
    }
}

impl<T: Send> TaskResult<Bare> for T {
    fn add_to(&self, (): &()) {}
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

/// Runs `scenario` on an external thread that has entered a pool of `workers`.
fn with_pool(workers: usize, preemptions: usize, scenario: fn(&Worker<Bare>)) {
    explore(preemptions, move || {
        let pool = Box::leak(Box::new(Pool::new(Box::leak(Box::default()))));
        let caller = pool.register().unwrap();
        caller.enter();
        pool.start(Settings { workers, processors: workers, task_slots: 2, stack_bytes: 0 })
            .unwrap();
        scenario(&caller);
        caller.leave();
        // With two workers, the orders in which they end would multiply all the others.
        if workers > 1 {
            loom::skip_branch();
        }
        pool.stop();
    });
}

#[test]
fn a_parker_loses_no_wake_up() {
    explore(4, || {
        let shared = Arc::new((Parker::default(), AtomicUsize::new(0)));
        let (parker, news) = &*Arc::clone(&shared);
        let waker = thread::spawn(move || {
            for round in 1..=2 {
                shared.1.store(round, Ordering::Relaxed);
                shared.0.unpark();
            }
        });
        let has_news = || news.load(Ordering::Relaxed) == 2;
        while !has_news() {
            parker.park_unless(has_news);
        }
        waker.join().unwrap();
    });
}

#[test]
fn an_injected_task_wakes_the_worker_and_then_its_owner() {
    with_pool(1, 3, |caller| {
        let tally = Tally::default();
        tally.bump();
        assert_eq!(caller.on_worker(|_| tally.bump()), 2);
        assert_eq!(tally.bump(), 3);
    });
}

#[test]
fn a_branch_runs_once_whoever_takes_it() {
    static TAKERS: std::sync::atomic::AtomicU8 = std::sync::atomic::AtomicU8::new(0);
    with_pool(2, 2, |caller| {
        caller.on_worker(|owner| {
            let tally = Tally::default();
            tally.bump();
            let (_, (count, taker)) = owner.join(|_| (), |taker| (tally.bump(), taker.id()));
            assert_eq!((count, tally.bump()), (2, 3));
            TAKERS.fetch_or(if taker == owner.id() { 1 } else { 2 }, Ordering::Relaxed);
        });
    });
    assert_eq!(TAKERS.load(Ordering::Relaxed), 3, "both the owner and a thief must have had it");
}

/// Runs `work` in a group of its own, and says whether it unwound.
fn is_cancelled(worker: &Worker<Bare>, work: impl FnOnce()) -> bool {
    let group = Some(&*Box::leak(Box::default()));
    catch_unwind(AssertUnwindSafe(|| worker.in_group(group, work))).is_err()
}

/// Only being cancelled ends this.
fn poll_for_ever(worker: &Worker<Bare>) {
    loop {
        Bare::poll(worker);
        thread::yield_now();
    }
}

#[test]
fn a_failing_owner_cancels_its_thief_and_waits_for_it() {
    static RUNS: std::sync::atomic::AtomicU8 = std::sync::atomic::AtomicU8::new(0);
    with_pool(2, 2, |caller| {
        caller.on_worker(|owner| {
            let tally = Tally::default();
            let stolen = |thief: &Worker<Bare>| {
                let _last_use_of_the_frame = crate::sys::Defer(|| _ = tally.bump());
                poll_for_ever(thief);
            };
            assert!(is_cancelled(owner, || _ = owner.join(|_| resume_unwind(Box::new(())), stolen)));
            RUNS.fetch_or(tally.bump() as u8, Ordering::Relaxed);
        });
    });
    assert_eq!(
        RUNS.load(Ordering::Relaxed),
        3,
        "the fork must have been both taken back and stolen"
    );
}

#[test]
fn a_failing_thief_cancels_the_owner() {
    with_pool(2, 1, |caller| {
        caller.on_worker(|owner| {
            let stolen = loom::sync::Notify::new();
            let first = |owner: &Worker<Bare>| {
                stolen.wait();
                poll_for_ever(owner);
            };
            let second = |_: &Worker<Bare>| {
                stolen.notify();
                resume_unwind(Box::new(()))
            };
            assert!(is_cancelled(owner, || _ = owner.join::<_, (), _>(first, second)));
        });
    });
}

/// One worker is not worth waiting for, so each task is taken back unless the worker is first.
#[test]
fn an_injected_fork_runs_once_whoever_claims_it() {
    static TAKERS: std::sync::atomic::AtomicU8 = std::sync::atomic::AtomicU8::new(0);
    with_pool(1, 3, |caller| {
        let tallies = [Tally::default(), Tally::default()];
        let step = |caller: &Worker<Bare>| {
            let mut branch = Branch::new(|_: &Worker<Bare>| tallies[0].bump());
            // SAFETY: the branch stays in its place, and gets its result.
            unsafe {
                caller.inject_pending_forks_after(&AnyBranch::of(&raw mut branch));
                branch.result.assume_init()
            }
        };
        let (first, (second, taker)) = caller.join(step, |taker| (tallies[1].bump(), taker.id()));
        assert_eq!(([first, second], tallies.each_ref().map(Tally::bump)), ([1, 1], [2, 2]));
        TAKERS.fetch_or(if taker.is_some() { 1 } else { 2 }, Ordering::Relaxed);
    });
    assert_eq!(TAKERS.load(Ordering::Relaxed), 3, "both the worker and the owner must have had it");
}

#[test]
fn an_offer_wakes_a_sleeping_thief() {
    with_pool(2, 1, |caller| {
        caller.on_worker(|owner| {
            let stolen = loom::sync::Notify::new();
            owner.join(|_| stolen.wait(), |_| stolen.notify());
        });
    });
}

#[test]
fn a_stopped_world_excludes_a_thread_that_enters() {
    with_pool(0, 3, |caller| {
        let (pool, tally) = (caller.pool, Arc::new(Tally::default()));
        let other = thread::spawn({
            let tally = Arc::clone(&tally);
            move || {
                let other = pool.register().unwrap();
                other.enter();
                tally.bump();
                other.leave();
            }
        });
        caller.inspect(|_| _ = tally.bump());
        other.join().unwrap();
    });
}

#[test]
fn a_new_frame_excludes_the_other_branch() {
    with_pool(2, 1, |caller| {
        caller.on_worker(|owner| {
            let tally = Tally::default();
            let exclusively = |worker: &Worker<Bare>| worker.in_new_frame(|| tally.bump());
            let (first, second) = owner.join(exclusively, exclusively);
            assert_eq!(first + second, 3);
        });
    });
}

#[test]
fn a_broadcast_reaches_every_worker_and_a_barrier_orders_them() {
    with_pool(2, 2, |caller| {
        let tallies = [Tally::default(), Tally::default()];
        caller.on_worker(|sender| {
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
