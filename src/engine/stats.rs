//! Counting what operations do. Without the `stats` feature all of it compiles to nothing.

use std::cell::Cell;
use std::time::Instant;

use super::shape::Kind;
use super::{Context, counters};
use crate::store::table::Node;

pub const IS_ON: bool = cfg!(feature = "stats");

/// In the order of an operation's three counters.
#[derive(Clone, Copy)]
pub enum Event {
    Call,
    Put,
    Hit,
}

/// What is counted besides the counters that clients know.
#[derive(Clone, Copy)]
pub enum Measure {
    CollectionNanos,
    /// The part of that during which only one thread works.
    SerialCollectionNanos,
    /// Cache look-ups.
    Work,
    /// The look-ups on the longest chain of steps that depend on each other. It is exact with one
    /// worker, and takes a client's own spawns as sequential.
    Span,
}

const SLOTS: usize = counters::COUNT_WITH_OWN + Measure::Span as usize + 1;

impl Measure {
    const fn slot(self) -> usize {
        counters::COUNT_WITH_OWN + self as usize
    }
}

/// One thread's counts.
pub struct Counters([Cell<u64>; if IS_ON { SLOTS } else { 0 }], Cell<Timer>);

/// The counts of all threads together.
pub struct Totals([u64; SLOTS]);

impl Totals {
    pub fn counts(&self) -> [u64; counters::COUNT] {
        std::array::from_fn(|counter| self.0[counter])
    }

    /// Three for each of [`counters::OWN_OPERATIONS`].
    pub fn own_counts(&self) -> &[u64] {
        &self.0[counters::COUNT..counters::COUNT_WITH_OWN]
    }

    pub fn of(&self, measure: Measure) -> u64 {
        self.0[measure.slot()]
    }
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
    pub(super) fn count_operation(&self, counter: usize, event: Event) {
        self.add(counter + event as usize, 1);
        if matches!(event, Event::Call) {
            self.add(Measure::Work.slot(), 1);
            self.add(Measure::Span.slot(), 1);
        }
    }

    /// Runs a branch of a fork, and returns its span instead of counting it.
    pub(super) fn span_of<R>(&self, branch: impl FnOnce() -> R) -> (R, u64) {
        let span = self.0.get(Measure::Span.slot());
        let before = span.map_or(0, Cell::get);
        (branch(), span.map_or(0, |span| span.replace(before).wrapping_sub(before)))
    }

    pub(super) fn count_span(&self, span: u64) {
        self.add(Measure::Span.slot(), span);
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
        self.count_time(Measure::CollectionNanos, timer);
    }

    /// Starts a stretch that the client wants counted as collection time.
    pub fn start_timer(&self) {
        self.1.set(Timer::start());
    }

    pub fn stop_timer(&self) {
        self.count_time(Measure::CollectionNanos, self.1.take());
    }

    pub(super) fn count_time(&self, measure: Measure, timer: Timer) {
        self.add(measure.slot(), timer.0.map_or(0, |start| start.elapsed().as_nanos() as u64));
    }
}

/// Adds up the counts of every thread that is still there.
pub fn totals(cx: &Context) -> Totals {
    let mut sums = [0; SLOTS];
    if IS_ON {
        cx.thread.inspect(|thread| {
            let counts = sums.iter_mut().zip(&thread.local.counters.0);
            counts.for_each(|(sum, count)| *sum += count.get());
        });
    }
    Totals(sums)
}

pub fn reset(cx: &Context) {
    if IS_ON {
        cx.thread.inspect(|thread| thread.local.counters.0.iter().for_each(|count| count.set(0)));
    }
}
