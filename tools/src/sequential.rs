//! The reachable states of a circuit with flip-flops.

use std::collections::HashMap;

use sylvan::{Bdd, Forest, VariableSet};
use sylvan_formats::netlist::{Gate, Netlist};

use crate::circuit;

/// The relations of several flip-flops are joined for as long as that has at most this many nodes.
const CLUSTER_NODES: usize = 2500;

/// A circuit as a relation in parts, whose conjunction is never built (Burch, Clarke and Long).
#[derive(Debug)]
pub struct Machine {
    /// The variable of each input and then of each flip-flop. Each is even, and the next value of
    /// a flip-flop is the variable after its own.
    pub variables: Vec<u32>,
    /// The variables of the flip-flops.
    pub state: VariableSet,
    /// The states at reset.
    pub initial: Bdd,
    /// Each with the variables that no later one has, which can be quantified at once.
    clusters: Vec<(Bdd, VariableSet)>,
    next_to_present: Vec<(u32, Bdd)>,
}

impl Machine {
    /// Builds the relation. `progress` is as for [`circuit::build`].
    pub fn new(forest: &Forest, netlist: &Netlist, progress: impl FnMut(usize, usize)) -> Self {
        // Each flip-flop comes just after what its next value depends on.
        let walk = netlist.cone(netlist.latches.iter().flat_map(|latch| [latch.next, latch.state]));
        let ports = circuit::inputs(netlist);
        let mut variable_of = HashMap::new();
        for wire in walk.into_iter().chain(ports.iter().map(|port| port.wire)) {
            if netlist.wires[wire].gate == Gate::Source {
                let next = 2 * variable_of.len() as u32;
                variable_of.entry(wire).or_insert(next);
            }
        }
        let variables = Vec::from_iter(ports.iter().map(|port| variable_of[&port.wire]));
        let mut latches = netlist.latches.clone();
        latches.sort_by_key(|latch| std::cmp::Reverse(variable_of[&latch.state]));
        let wanted = Vec::from_iter(latches.iter().map(|latch| latch.next));
        let functions = circuit::build(forest, netlist, &variables, &wanted, progress);

        let (mut initial, mut relations) = (forest.constant(true), vec![forest.constant(true)]);
        let mut next_to_present = Vec::new();
        for (latch, function) in latches.iter().zip(functions) {
            let variable = variable_of[&latch.state];
            if let Some(value) = latch.initial {
                initial &= forest.variable(variable) ^ forest.constant(!value);
            }
            next_to_present.push((variable + 1, forest.variable(variable)));
            let (own, last) = (!(forest.variable(variable + 1) ^ function), relations.len() - 1);
            let is_small = |relation: &Bdd| relation.node_count() <= CLUSTER_NODES;
            let may_join = is_small(&own) && is_small(&relations[last]);
            match may_join.then(|| &relations[last] & &own).filter(is_small) {
                Some(both) => relations[last] = both,
                None => relations.push(own),
            }
        }
        let state = forest.variable_set(variables[netlist.inputs.len()..].iter().copied());
        let clusters = schedule(forest, relations, &variables);
        Self { variables, state, initial, clusters, next_to_present }
    }

    /// The states that one clock cycle leads to from `states`, under any input.
    pub fn successors(&self, states: &Bdd) -> Bdd {
        let conjoin =
            |product: Bdd, (relation, done): &(Bdd, _)| product.and_exists(relation, done);
        self.clusters.iter().fold(states.clone(), conjoin).compose(&self.next_to_present)
    }

    /// The reachable states. `progress` gets each number of clock cycles, and the states by then.
    pub fn reachable(&self, mut progress: impl FnMut(u64, &Bdd)) -> Bdd {
        let (mut seen, mut frontier, mut cycles) = (self.initial.clone(), self.initial.clone(), 0);
        while !frontier.is_false() {
            progress(cycles, &seen);
            frontier = self.successors(&frontier) & !&seen;
            seen |= &frontier;
            cycles += 1;
        }
        seen
    }
}

/// Gives each of `variables` to the last relation that has it.
fn schedule(forest: &Forest, relations: Vec<Bdd>, variables: &[u32]) -> Vec<(Bdd, VariableSet)> {
    let mut last_use = HashMap::new();
    for (number, relation) in relations.iter().enumerate() {
        last_use.extend(relation.support().as_slice().iter().map(|&variable| (variable, number)));
    }
    let mut done = vec![Vec::new(); relations.len()];
    for variable in variables {
        done[last_use.get(variable).copied().unwrap_or(0)].push(*variable);
    }
    relations.into_iter().zip(done.into_iter().map(|done| forest.variable_set(done))).collect()
}
