//! Improving an order by trial, on the same net with fewer tokens.
//!
//! With many tokens, the cost is a power of their number, and the order decides which power. An
//! order that is better with a few tokens is then far better with all, and a trial costs little.

use super::encoding::{Encoding, Order};
use super::rules::Firing;
use super::saturation::saturate;
use super::{Net, Random};
use crate::engine::{Context, NoRoots};
use crate::reach::Progress;

/// Orders that are tried side by side. It is fixed, so that the workers do not change the course.
const BATCH: usize = 4;

/// The net with about `most` tokens in the fullest place, if it has more than that. A place keeps
/// enough for its heaviest arc.
pub fn scaled(net: &Net, most: u32) -> Option<Net> {
    let mut floors = vec![1; net.initial.len()];
    for arc in net.transitions.iter().flatten() {
        floors[arc.place] = arc.takes.max(floors[arc.place]);
    }
    let ceiling = |floor: u32| floor.saturating_mul(most);
    let factor = (net.initial.iter().zip(&floors))
        .map(|(&tokens, &floor)| f64::from(tokens) / f64::from(floor))
        .fold(1.0, f64::max);
    let fewer = |(&tokens, &floor): (&u32, &u32)| {
        // Small stocks shrink less than in proportion, or they would play no part in the trial.
        let share = (f64::from(tokens) / f64::from(floor) / factor).sqrt();
        tokens.min(((f64::from(ceiling(floor)) * share).ceil() as u32).max(floor))
    };
    let initial = Vec::from_iter(net.initial.iter().zip(&floors).map(fewer));
    (initial != net.initial).then(|| Net { initial, ..net.clone() })
}

/// The steps that each order takes, or `None` where that is over `limit`.
pub fn costs(
    cx: &Context,
    net: &Net,
    orders: &[Order],
    limit: u64,
    progress: &Progress,
) -> Vec<Option<u64>> {
    let trial = |cx: &Context, i: usize| {
        cx.scope(|cx| {
            let outcome = saturate(
                cx,
                &Encoding::new(net, orders[i].clone()),
                Firing::Together,
                limit,
                progress,
            );
            NoRoots(vec![outcome.is_complete.then_some(outcome.steps)])
        })
    };
    let join = |_: &Context, NoRoots(a), NoRoots(b)| NoRoots([a, b].concat());
    cx.map_reduce(0..orders.len(), &trial, &join).map_or_else(Vec::new, |costs| costs.0)
}

fn neighbour(order: &Order, random: &mut Random) -> Order {
    let mut order = order.clone();
    let [a, b] = [(); 2].map(|()| random.below(order.len()));
    let run = &mut order[a.min(b)..=a.max(b)];
    let moved = match random.below(6) {
        0 => {
            run.reverse();
            0
        }
        1 | 2 => random.below(run.len()),
        _ => 1,
    };
    if a < b {
        run.rotate_left(moved)
    } else {
        run.rotate_right(moved)
    }
    order
}

/// Climbs from `order`, which takes `cost` steps on `net`, for about `budget` steps.
pub fn improve(
    cx: &Context,
    net: &Net,
    (mut cost, mut order): (u64, Order),
    budget: u64,
    progress: &Progress,
) -> (u64, Order) {
    let (mut random, mut spent) = (Random(budget ^ cost), 0);
    let overhead = 8 * net.transitions.len() as u64 + 128;
    while spent < budget && !progress.is_stopped() {
        let orders = [(); BATCH].map(|()| neighbour(&order, &mut random));
        spent += BATCH as u64 * (cost + overhead);
        for (found, trial) in costs(cx, net, &orders, cost, progress).into_iter().zip(orders) {
            if let Some(found) = found.filter(|&found| found <= cost) {
                (cost, order) = (found, trial);
            }
        }
    }
    (cost, order)
}
