//! Orders that are worth a try, from the structure of the net.

use std::collections::BTreeMap;

use super::annealing::{self, Group};
use super::encoding::Order;
use super::{Net, Random, invariants};
use crate::engine::{Context, NoRoots};
use crate::reorder::{Heuristic, Hypergraph};

/// The weight of all invariants together, as a share of that of the transitions.
const INVARIANT_SHARES: [f64; 3] = [0.0, 1.0, 0.25];

pub struct Structure<'a> {
    net: &'a Net,
    semiflows: Vec<Vec<usize>>,
}

/// Each place as a slot of its own.
pub fn places(net: &Net) -> Order {
    (0..net.initial.len()).map(|place| vec![place]).collect()
}

/// Each unit as one slot, if that changes anything. Units that cannot be right are left apart.
pub fn units(net: &Net) -> Option<Order> {
    let (mut slots, mut is_taken) = (Order::new(), vec![false; net.initial.len()]);
    for unit in &net.units {
        let free = unit.iter().filter(|&&place| !std::mem::replace(&mut is_taken[place], true));
        let unit = Vec::from_iter(free.copied());
        match unit.iter().map(|&place| u64::from(net.initial[place])).sum() {
            0..=1 if !unit.is_empty() => slots.push(unit),
            _ => slots.extend(unit.into_iter().map(|place| vec![place])),
        }
    }
    slots.extend(places(net).into_iter().filter(|slot| !is_taken[slot[0]]));
    (slots.len() < net.initial.len()).then_some(slots)
}

impl<'a> Structure<'a> {
    pub fn new(net: &'a Net) -> Self {
        Self { net, semiflows: invariants::semiflows(net) }
    }

    fn groups(&self, slots: &Order, invariant_share: f64) -> Vec<Group> {
        let mut slot_of = vec![0; self.net.initial.len()];
        for (slot, places) in slots.iter().enumerate() {
            places.iter().for_each(|&place| slot_of[place] = slot);
        }
        let tally = |sets: &mut dyn Iterator<Item = Vec<usize>>| {
            let mut counts = BTreeMap::<_, f64>::new();
            for mut set in sets {
                set.iter_mut().for_each(|member| *member = slot_of[*member]);
                set.sort_unstable();
                set.dedup();
                if set.len() > 1 {
                    *counts.entry(set).or_default() += 1.0;
                }
            }
            Vec::from_iter(counts.into_iter().map(|(set, count)| (set, count.sqrt())))
        };
        let touched = |arcs: &Vec<super::Arc>| arcs.iter().map(|arc| arc.place).collect();
        let mut groups = tally(&mut self.net.transitions.iter().map(touched));
        if invariant_share > 0.0 {
            let invariants = tally(&mut self.semiflows.iter().cloned());
            let scale = invariant_share * groups.len() as f64 / invariants.len() as f64;
            groups.extend(invariants.into_iter().map(|(set, _)| (set, scale)));
        }
        groups
    }

    /// For each way to weigh the groups, the best order of `slots` that `effort` steps find.
    pub fn orders(&self, cx: &Context, slots: &Order, effort: usize) -> Vec<Order> {
        let best_for = |cx: &Context, weighting: usize| {
            let groups = self.groups(slots, INVARIANT_SHARES[weighting]);
            let mut graph = Hypergraph::new(slots.len() as u32);
            for (members, _) in &groups {
                let added = graph.add_group(members.iter().map(|&slot| slot as u32));
                added.expect("the members are slots");
            }
            let refined = |cx: &Context, start: usize| {
                let order = graph.force(graph.order(Heuristic::ALL[start]));
                let order = order.into_iter().map(|slot| slot as usize).collect();
                let (heat, mut random) = ([0.6, 1.0][start % 2], Random((effort + start) as u64));
                let order = cx
                    .scope(|_| {
                        NoRoots(annealing::anneal(&groups, order, heat, effort, &mut random))
                    })
                    .0;
                NoRoots((annealing::cost(&groups, &order), order))
            };
            let cheaper = |_: &Context, a: NoRoots<(f64, _)>, b: NoRoots<(f64, _)>| {
                if b.0.0 < a.0.0 { b } else { a }
            };
            let best = cx.map_reduce(0..Heuristic::ALL.len(), &refined, &cheaper);
            best.into_iter()
                .flat_map(|NoRoots((_, order))| order)
                .map(|slot| slots[slot].clone())
                .collect()
        };
        (0..INVARIANT_SHARES.len()).map(|weighting| best_for(cx, weighting)).collect()
    }
}
