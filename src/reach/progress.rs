//! Telling the caller how a search is going, and stopping it when asked.

use std::ops::ControlFlow;
use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::engine::{Context, Roots};
use crate::ldd::{self, Label, Ldd};

/// Rounds are reported at each power of two, and whenever this long has passed.
const INTERVAL: Duration = Duration::from_millis(5);
/// Most rounds take less time than a look at the clock.
const ROUNDS_PER_LOOK: u64 = 16;

type Observer<'a> = &'a (dyn Fn(u64) -> ControlFlow<()> + Sync);

/// One search's fixpoint rounds.
pub struct Progress<'a> {
    observer: Option<Observer<'a>>,
    latest_report: Mutex<Instant>,
    rounds: AtomicU64,
    is_stopped: AtomicBool,
    search: u64,
}

impl<'a> Progress<'a> {
    /// `observer` gets the number of rounds so far, on any worker but never on two at once.
    pub fn new(observer: Option<Observer<'a>>) -> Self {
        static SEARCHES: AtomicU64 = AtomicU64::new(0);
        let search = SEARCHES.fetch_add(1, Relaxed);
        Self {
            observer,
            latest_report: Mutex::new(Instant::now()),
            rounds: 0.into(),
            is_stopped: false.into(),
            search,
        }
    }

    pub fn is_stopped(&self) -> bool {
        self.is_stopped.load(Relaxed)
    }

    pub fn stop(&self) {
        self.is_stopped.store(true, Relaxed);
    }

    /// Counts a round, and says whether it may take place.
    #[inline]
    pub(super) fn start_round(&self) -> bool {
        self.count_round(ROUNDS_PER_LOOK)
    }

    /// The same, for a round that works on a whole diagram.
    pub(super) fn start_long_round(&self) -> bool {
        self.count_round(1)
    }

    #[inline]
    fn count_round(&self, rounds_per_look: u64) -> bool {
        if let Some(observer) = &self.observer {
            let rounds = self.rounds.fetch_add(1, Relaxed) + 1;
            if (rounds.is_power_of_two() || rounds.is_multiple_of(rounds_per_look))
                && let Ok(mut latest) = self.latest_report.try_lock()
                && (rounds.is_power_of_two() || latest.elapsed() >= INTERVAL)
                && !self.is_stopped()
            {
                if observer(rounds).is_break() {
                    self.stop();
                }
                *latest = Instant::now();
            }
        }
        !self.is_stopped()
    }

    /// Repeats `round` until it changes nothing, or the search is stopped.
    #[inline]
    pub(super) fn fixpoint<S: Roots + Copy + PartialEq>(
        &self,
        cx: &Context,
        start: S,
        mut round: impl FnMut(S) -> S,
    ) -> S {
        cx.iterate(start, |before| match self.start_round().then(|| round(before)) {
            Some(after) if after != before => ControlFlow::Continue(after),
            _ => ControlFlow::Break(before),
        })
    }

    /// A cache operand that stands for `stage` of this search and no other, so that the partial
    /// results of a stopped search are never found again. Being a node, it keeps its entries alive
    /// through collections.
    pub(super) fn token(&self, cx: &Context, stage: usize) -> Ldd {
        let values = [self.search as u32, (self.search >> 32) as u32, stage as u32];
        cx.fold(values, Ldd::TRUE, |down, value| ldd::node(cx, Label::of(value), down, Ldd::FALSE))
    }
}
