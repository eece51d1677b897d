//! Counting what operations do. Without the `stats` feature all of it compiles to nothing.

use std::cell::Cell;
use std::time::Instant;

use super::shape::Kind;
use super::{Context, Op, counters};
use crate::store::table::Node;

pub const IS_ON: bool = cfg!(feature = "stats");

/// In the order of an operation's three counters.
#[derive(Clone, Copy)]
pub enum Event {
    Call,
    Put,
    Hit,
}

/// One thread's counts, and after them the nanoseconds that it has spent collecting.
pub struct Counters([Cell<u64>; if IS_ON { counters::COUNT + 1 } else { 0 }], Cell<Timer>);

/// The counts of all threads together.
pub struct Totals {
    pub counts: [u64; counters::COUNT],
    pub collection_nanos: u64,
}

#[derive(Clone, Copy, Default)]
pub struct Timer(Option<Instant>);

impl Timer {
    pub fn start() -> Self {
        Self(IS_ON.then(Instant::now))
    }
}

impl Default for Counters {
    fn default() -> Self {
        Self(std::array::from_fn(|_| Cell::new(0)), Cell::default())
    }
}

impl Counters {
    #[inline(always)]
    pub fn add(&self, counter: usize, amount: u64) {
        if let Some(count) = self.0.get(counter) {
            count.set(count.get().wrapping_add(amount));
        }
    }

    #[inline(always)]
    pub(super) fn count_operation(&self, op: &Op, event: Event) {
        if IS_ON && let Some(first) = op.counter {
            self.add(first + event as usize, 1);
        }
    }

    #[inline(always)]
    pub(super) fn count_node(&self, node: Node, is_new: bool) {
        let family = match Kind::of(node) {
            Kind::Bdd | Kind::Tbdd => 0,
            Kind::Ldd => 1,
            Kind::Zdd => 2,
        };
        self.add(2 * family + usize::from(!is_new), 1);
        self.add(counters::LOOKUPS, 1);
    }

    pub(super) fn count_collection(&self, timer: Timer) {
        self.add(counters::COLLECTIONS, 1);
        self.add_time(timer);
    }

    /// Starts a span that the client wants counted as collection time.
    pub fn start_timer(&self) {
        self.1.set(Timer::start());
    }

    pub fn stop_timer(&self) {
        self.add_time(self.1.take());
    }

    fn add_time(&self, timer: Timer) {
        self.add(counters::COUNT, timer.0.map_or(0, |start| start.elapsed().as_nanos() as u64));
    }
}

/// Adds up the counts of every thread that is still there.
pub fn totals(cx: &Context) -> Totals {
    let mut sums = [0; counters::COUNT + 1];
    if IS_ON {
        cx.inspect(|thread| {
            sums.iter_mut()
                .zip(&thread.local.counters.0)
                .for_each(|(sum, count)| *sum += count.get());
        });
    }
    let [counts @ .., collection_nanos] = sums;
    Totals { counts, collection_nanos }
}

pub fn reset(cx: &Context) {
    if IS_ON {
        cx.inspect(|thread| thread.local.counters.0.iter().for_each(|count| count.set(0)));
    }
}
