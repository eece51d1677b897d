//! The exports of `sylvan_stats.h`. They count only in a library built with `make STATS=1`.

mod counting;
mod report;

pub use counting::sylvan_stats_reset;

/// As `prologue.h` declares it.
#[repr(C)]
pub struct sylvan_stats_t {
    counters: [u64; crate::engine::counters::COUNT],
    timers: [u64; 1],
    timers_startstop: [u64; 1],
}
