//! Finding an order that works, by racing several.
//!
//! No measure of an order predicts its cost well, and costs differ by factors of thousands. So each
//! heat gives some orders a budget of steps, and the next gives the more promising of them a larger
//! one. The first to finish has the answer.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::encoding::{Encoding, Order};
use super::orders::{self, Structure};
use super::rules::Firing;
use super::saturation::saturate;
use super::{Net, tuning, unbounded};
use crate::engine::{Context, NoRoots, Roots};
use crate::ldd::{self, Ldd};
use crate::reach::Progress;

const FIRST_BUDGET: u64 = 100_000;
const GROWTH: u64 = 3;
/// The heat before which a net that is still unsolved gets new, more carefully made, candidates.
const SECOND_ENTRY: u32 = 3;
/// Beyond this many steps in a heat, tuning seldom gains, and gets only a small share.
const AMPLE_TUNING: u64 = 8_000_000;
/// The trials that a budget for tuning should pay for, for each slot.
const TRIALS_PER_SLOT: u64 = 24;

pub enum Finish {
    Complete(Encoding, Ldd),
    Unbounded,
    /// This place got more tokens than a value can hold.
    Overflow(usize),
    /// The caller stopped the search, which had found this many markings.
    Stopped(f64),
}

impl Roots for Finish {
    const HAS_ROOTS: bool = true;

    fn for_each_root(&self, visit: &mut impl FnMut(u64)) {
        if let Self::Complete(_, states) = self {
            states.for_each_root(visit);
        }
    }
}

/// An order, and the markings that it found in its latest heat.
#[derive(Clone)]
struct Runner {
    order: Order,
    firing: Firing,
    found: f64,
}

struct Race<'a> {
    net: &'a Net,
    progress: &'a Progress<'a>,
    structure: Structure<'a>,
    runners: Vec<Runner>,
    trusts_units: bool,
    /// The tokens in the scaled-down net that orders are tuned on.
    scale: u32,
    most_found: f64,
}

pub fn run(cx: &Context, net: &Net, progress: &Progress) -> Finish {
    let structure = Structure::new(net);
    let (runners, most_found) = (Vec::new(), 1.0);
    let mut race =
        Race { net, progress, structure, runners, trusts_units: true, scale: 2, most_found };
    let size = net.initial.len() + net.transitions.iter().map(Vec::len).sum::<usize>();
    let mut budget = FIRST_BUDGET.max(8 * size as u64);
    for heat in 0.. {
        if unbounded::is_shown_unbounded(net, budget / 2) {
            return Finish::Unbounded;
        }
        if race.runners.is_empty() || heat == SECOND_ENTRY {
            race.enter(cx, budget);
        }
        race.tune(cx, budget.min(AMPLE_TUNING + budget / 8));
        if let Some(finish) = race.heat(cx, budget) {
            return finish;
        }
        if progress.is_stopped() {
            break;
        }
        race.runners.truncate(if heat == 0 || heat == SECOND_ENTRY { 4 } else { 2 });
        if heat == 1 {
            let apart = |leader: &Runner| Runner { firing: Firing::Apart, ..leader.clone() };
            race.runners.extend(race.runners.first().map(apart));
        }
        budget = budget.saturating_mul(GROWTH);
    }
    Finish::Stopped(race.most_found)
}

impl Race<'_> {
    fn add(&mut self, order: Order) {
        if self.runners.iter().all(|runner| runner.order != order) {
            self.runners.push(Runner { order, firing: Firing::Together, found: 0.0 });
        }
    }

    /// Adds new runners, to the best of the old ones.
    fn enter(&mut self, cx: &Context, budget: u64) {
        let veterans = self.runners.len();
        let units = orders::units(self.net).filter(|_| self.trusts_units);
        for slots in units.into_iter().chain([orders::places(self.net)]) {
            let effort = (2 * budget as usize).min(1000 * slots.len().pow(2));
            for order in self.structure.orders(cx, &slots, effort) {
                self.add(order.iter().rev().cloned().collect());
                self.add(order);
            }
        }
        if veterans > 0 {
            // The newcomers qualify in a short heat. One that ends there will end the next too.
            let veterans = Vec::from_iter(self.runners.drain(..veterans));
            if self.heat(cx, budget / GROWTH.pow(2)).is_none() {
                self.runners.truncate(3);
            }
            self.runners.extend(veterans);
        }
    }

    /// If the net has many tokens, replaces the runners by those that do best with fewer.
    fn tune(&mut self, cx: &Context, budget: u64) {
        let Some(mut small) = tuning::scaled(self.net, self.scale) else { return };
        let orders = Vec::from_iter(self.runners.iter().map(|runner| runner.order.clone()));
        let costs = tuning::costs(cx, &small, &orders, budget / 4, self.progress);
        let mut ranked =
            Vec::from_iter(costs.into_iter().zip(orders).filter_map(|(c, o)| Some((c?, o))));
        if ranked.is_empty() {
            return;
        }
        ranked.sort();
        ranked.truncate(2);
        // As many tokens as leave room for enough trials.
        let affordable = budget / (TRIALS_PER_SLOT * self.net.initial.len() as u64);
        while let Some(larger) = tuning::scaled(self.net, self.scale + self.scale.div_ceil(3)) {
            let orders = Vec::from_iter(ranked.iter().map(|(_, order)| order.clone()));
            let costs = tuning::costs(cx, &larger, &orders, 4 * affordable, self.progress);
            if costs.iter().flatten().all(|&cost| cost > affordable) {
                break;
            }
            ranked = costs.into_iter().zip(orders).filter_map(|(c, o)| Some((c?, o))).collect();
            (small, self.scale) = (larger, self.scale + self.scale.div_ceil(3));
        }
        let share = budget / ranked.len() as u64;
        let improved = ranked
            .into_iter()
            .map(|start| tuning::improve(cx, &small, start, share, self.progress));
        let mut improved = Vec::from_iter(improved);
        improved.sort();
        self.runners.clear();
        improved.into_iter().for_each(|(_, order)| self.add(order));
    }

    /// Runs each order for `budget` steps, and ranks them unless one ends the race.
    fn heat(&mut self, cx: &Context, budget: u64) -> Option<Finish> {
        let (is_decided, are_units_wrong) = (AtomicBool::new(false), AtomicBool::new(false));
        let rivals = |_| match is_decided.load(Relaxed) || !self.progress.start_long_round() {
            true => std::ops::ControlFlow::Break(()),
            false => std::ops::ControlFlow::Continue(()),
        };
        let lap = |cx: &Context, i: usize| {
            cx.scope(|cx| {
                if is_decided.load(Relaxed) {
                    return (None, NoRoots(vec![0.0]));
                }
                let encoding = Encoding::new(self.net, self.runners[i].order.clone());
                let outcome = saturate(
                    cx,
                    &encoding,
                    self.runners[i].firing,
                    budget,
                    &Progress::new(Some(&rivals)),
                );
                let finish = match outcome.overflow.map(|level| &encoding.order[level as usize][..])
                {
                    Some(&[place]) => Some(Finish::Overflow(place)),
                    Some(_) => {
                        are_units_wrong.store(true, Relaxed);
                        None
                    }
                    None => {
                        outcome.is_complete.then_some(Finish::Complete(encoding, outcome.states))
                    }
                };
                let is_over = is_decided.fetch_or(finish.is_some(), Relaxed) || finish.is_some();
                (
                    finish,
                    NoRoots(vec![if is_over {
                        0.0
                    } else {
                        ldd::count::satcount(cx, outcome.states)
                    }]),
                )
            })
        };
        type Laps = (Option<Finish>, NoRoots<Vec<f64>>);
        let join = |_: &Context, a: Laps, b: Laps| (a.0.or(b.0), NoRoots([a.1.0, b.1.0].concat()));
        let (finish, NoRoots(found)) = cx.map_reduce(0..self.runners.len(), &lap, &join)?;
        self.runners.iter_mut().zip(found).for_each(|(runner, found)| runner.found = found);
        self.runners.sort_by(|a, b| b.found.total_cmp(&a.found));
        self.most_found = self.most_found.max(self.runners[0].found);
        if are_units_wrong.into_inner() {
            self.trusts_units = false;
            self.runners.clear();
        }
        finish
    }
}
