//! Exactly uniform samples, from one word of weight for each node.
//!
//! Exact counts would take quadratic memory in a deep diagram. Instead a node's *weight* is the
//! sum of its branches' weights, rounded up. A walk takes each branch with the probability of its
//! weight over the node's, and starts again with the probability that is left. The weights cancel
//! along a path, so every solution has the same chance: one over the root's weight.

use super::graph::{Branch, Diagram, Graph, LEAVES};
use crate::engine::Pace;

/// Significant bits of a weight. A step starts again about once in 2^PRECISION.
const PRECISION: u32 = 62;

/// A diagram whose solutions can be written as rows of a client's array.
pub trait Solutions: Diagram {
    type Value;

    /// Writes the solution in which `turns` says which branch each node takes.
    fn write(&self, turns: &[bool], random: &mut Random, row: &mut [Self::Value]);
}

/// Fills each `width` elements of `rows` with an independent sample, if there is any solution.
pub fn sample<D: Solutions>(diagram: &D, seed: u64, width: usize, rows: &mut [D::Value]) -> bool {
    if diagram.root().to == D::FALSE {
        return false;
    }
    let sampler = Sampler::new(Graph::of(diagram), PRECISION);
    let (mut random, mut turns) = (Random(seed), Vec::new());
    let mut pace = Pace::default();
    for row in rows.chunks_exact_mut(width.max(1)) {
        while !sampler.walk(&mut random, &mut turns) {}
        diagram.write(&turns, &mut random, row);
        pace.advance(row.len());
    }
    true
}

/// `units` times 2^`exponent`.
#[derive(Clone, Copy)]
struct Weight {
    units: u64,
    exponent: u64,
}

impl Weight {
    fn bits(self) -> u64 {
        self.units.checked_ilog2().map_or(0, |top| u64::from(top) + 1 + self.exponent)
    }

    /// In units of 2^`exponent`: the whole ones, and what is left in units of its own.
    fn divide(self, exponent: u64) -> (u64, u64) {
        let distance = self.exponent.abs_diff(exponent).min(64) as u32;
        if self.exponent >= exponent {
            return (self.units.unbounded_shl(distance), 0);
        }
        let whole = self.units.unbounded_shr(distance);
        (whole, self.units - whole.unbounded_shl(distance))
    }

    fn rounded_up(self, exponent: u64) -> u64 {
        let (whole, remainder) = self.divide(exponent);
        whole + u64::from(remainder != 0)
    }
}

struct Sampler {
    graph: Graph,
    weights: Vec<Weight>,
}

impl Sampler {
    fn new(graph: Graph, precision: u32) -> Self {
        let weights = Vec::from([0, 1].map(|units| Weight { units, exponent: 0 }));
        let mut sampler = Self { graph, weights };
        for node in LEAVES..sampler.graph.nodes.len() {
            let [a, b] = sampler.branch_weights(node);
            let exponent = a.bits().max(b.bits()).saturating_sub(precision.into());
            let units = a.rounded_up(exponent) + b.rounded_up(exponent);
            sampler.weights.push(Weight { units, exponent });
        }
        sampler
    }

    fn branch_weights(&self, node: usize) -> [Weight; 2] {
        self.graph.nodes[node].map(|Branch { to, free }| {
            let Weight { units, exponent } = self.weights[to];
            Weight { units, exponent: exponent + u64::from(free) }
        })
    }

    /// Records a random path in `turns`, or says that the walk must start again.
    fn walk(&self, random: &mut Random, turns: &mut Vec<bool>) -> bool {
        turns.clear();
        let mut node = self.graph.root.to;
        while node >= LEAVES {
            let (Weight { units, exponent }, [a, b]) =
                (self.weights[node], self.branch_weights(node));
            let unit = random.below(units);
            let (turn, weight, unit) = match unit.checked_sub(a.rounded_up(exponent)) {
                None => (false, a, unit),
                Some(unit) => (true, b, unit),
            };
            // Rounding up added a last unit, of which the branch owns only a part.
            let (whole, remainder) = weight.divide(exponent);
            if unit == whole && !random.is_below(remainder, exponent - weight.exponent) {
                return false;
            }
            turns.push(turn);
            node = self.graph.nodes[node][usize::from(turn)].to;
        }
        true
    }
}

/// The SplitMix64 generator.
pub struct Random(u64);

impl Random {
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    fn bits(&mut self, count: u64) -> u64 {
        self.word().unbounded_shr(64 - count.min(64) as u32)
    }

    fn below(&mut self, bound: u64) -> u64 {
        let count = u64::BITS - (bound - 1).leading_zeros();
        loop {
            let number = self.bits(count.into());
            if number < bound {
                return number;
            }
        }
    }

    /// Whether a random number of `count` bits is below `bound`.
    fn is_below(&mut self, bound: u64, count: u64) -> bool {
        self.bits(count) < bound && (64..count).step_by(64).all(|done| self.bits(count - done) == 0)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    /// With two bits nearly every weight is rounded, so a wrong correction shows as a bias.
    #[test]
    fn coarse_weights_still_give_every_path_the_same_chance() {
        // Node n leads to n - 1 and n - 3, which makes 60 paths.
        let branch = |to: usize| Branch { to: to.max(1), free: 0 };
        let nodes = (0..12_usize).map(|n| [1, 3].map(|step| branch(n.saturating_sub(step))));
        let sampler = Sampler::new(Graph { nodes: nodes.collect(), root: branch(11) }, 2);
        let (mut random, mut turns, mut seen) = (Random(1), Vec::new(), HashMap::new());
        let mut restarts = 0;
        for _ in 0..60 * 2000 {
            while !sampler.walk(&mut random, &mut turns) {
                restarts += 1;
            }
            *seen.entry(turns.clone()).or_insert(0) += 1;
        }
        assert!(restarts > 10_000);
        assert_eq!(seen.len(), 60);
        assert!(seen.values().all(|count| (1800..2200).contains(count)), "{seen:?}");
    }
}
