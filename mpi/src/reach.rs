//! Breadth-first search.

use std::ops::Range;

use sylvan_common::bdd_rules::BooleanEdge;

use crate::edge::Edge;
use crate::forest::Forest;
use crate::task::Call;

impl Forest {
    /// The held set of successors. All relations are taken at once, for the most parallelism, and
    /// if that fills the table then one half after the other, with collections in between.
    pub(crate) fn successors(&mut self, set: Edge, relations: Range<u32>) -> Edge {
        let Range { start, end } = relations;
        let image = self.worker.image(set, start, end);
        if relations.len() <= 1 {
            return self.call(image);
        }
        self.try_run(|worker| worker.call(image)).unwrap_or_else(|| {
            let middle = start.midpoint(end);
            let halves = [start..middle, middle..end].map(|half| self.successors(set, half));
            self.replace(halves, Call::or(halves[0], halves[1]))
        })
    }

    /// The held set of states that can be reached. `progress` is told each depth that is done.
    pub fn reachable(
        &mut self,
        initial: Edge,
        relations: Range<u32>,
        mut progress: impl FnMut(u64),
    ) -> Edge {
        let (mut seen, mut frontier) = (self.hold(initial), self.hold(initial));
        for depth in 1.. {
            let next = self.successors(frontier, relations.clone());
            self.release(frontier);
            frontier = self.replace([next], Call::and(next, !seen));
            if frontier == Edge::FALSE {
                break;
            }
            seen = self.replace([seen], Call::or(seen, frontier));
            progress(depth);
        }
        seen
    }

    /// Makes the call, and then releases `spent`.
    fn replace<const N: usize>(&mut self, spent: [Edge; N], call: Call) -> Edge {
        let result = self.call(call);
        spent.into_iter().for_each(|edge| self.release(edge));
        result
    }
}
