//! Adding to the counters, and reading them.

use super::sylvan_stats_t;
use crate::capi::prelude::*;
use crate::engine::stats::{self, Counters, IS_ON};
use crate::engine::{counters, threads};

const TIMERS: usize = 1;

fn count(name: &str, number: usize, limit: usize, action: impl FnOnce(&Counters)) {
    if IS_ON {
        if number >= limit {
            fail!("{name} was given {number}, which is not in its enumeration");
        }
        threads::enter(|cx| action(&cx.thread().local.counters));
    }
}

/// The same as `sylvan_stats_reset`, which `sylvan_init_package` calls too.
#[export(task)]
pub extern "C" fn sylvan_stats_init() {
    sylvan_stats_reset();
}

/// Sets every thread's counters and timers to 0.
#[export(task)]
pub extern "C" fn sylvan_stats_reset() {
    threads::enter(stats::reset);
}

/// Writes the totals of all threads that have not ended. Unless `SYLVAN_STATS` is 1, all are 0.
///
/// # Safety
/// `target` is writable.
#[export(task)]
pub unsafe extern "C" fn sylvan_stats_snapshot(target: *mut sylvan_stats_t) {
    if target.is_null() {
        fail!("sylvan_stats_snapshot was given a null pointer");
    }
    let totals = threads::enter(stats::totals);
    let timers = [totals.of(stats::Measure::CollectionNanos)];
    let totals = sylvan_stats_t { counters: totals.counts(), timers, timers_startstop: [0] };
    // SAFETY: the client's promise.
    unsafe { target.write(totals) };
}

/// Adds 1 to one of `Sylvan_Counters`.
#[export]
pub extern "C" fn sylvan_stats_count(counter: usize) {
    count("sylvan_stats_count", counter, counters::COUNT, |own| own.add(counter, 1));
}

/// Adds `amount` to one of `Sylvan_Counters`.
#[export]
pub extern "C" fn sylvan_stats_add(counter: usize, amount: usize) {
    count("sylvan_stats_add", counter, counters::COUNT, |own| own.add(counter, amount as u64));
}

/// Starts one of `Sylvan_Timers`, on this thread.
#[export]
pub extern "C" fn sylvan_timer_start(timer: usize) {
    count("sylvan_timer_start", timer, TIMERS, Counters::start_timer);
}

/// Adds the time since this thread's `sylvan_timer_start` to the timer.
#[export]
pub extern "C" fn sylvan_timer_stop(timer: usize) {
    count("sylvan_timer_stop", timer, TIMERS, Counters::stop_timer);
}
