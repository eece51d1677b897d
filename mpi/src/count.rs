//! Counting nodes and states. Each rank visits only its own nodes.

use std::collections::BTreeMap;

use num_bigint::BigUint;
use rustc_hash::FxHashMap;
use sylvan_common::bdd_rules::BooleanEdge;

use crate::edge::{Edge, LEAF_LEVEL};
use crate::forest::Forest;

impl Forest {
    /// The constants count as one node.
    pub fn count_nodes(&mut self, edge: Edge) -> u64 {
        1 + self.job.sum(self.worker.mark(&self.job, [edge]).count())
    }

    /// The assignments to `variables` variables that satisfy `set`, which must depend on no others.
    ///
    /// All assignments enter at the root, and each node passes half of its own to either child, a
    /// level at a time. So only the numbers for one cut through the diagram are ever in memory.
    pub fn count_states(&mut self, set: Edge, variables: u32) -> BigUint {
        let Self { job, worker, .. } = self;
        let layout = worker.table.layout;
        let owner = |edge: Edge| layout.locate(edge.address()).0;
        let mut arrived = BTreeMap::<u32, FxHashMap<Edge, BigUint>>::new();
        if owner(set) == job.rank {
            arrived.entry(set.level()).or_default().insert(set, BigUint::from(1u8) << variables);
        }
        let mut is_exact = true;
        loop {
            let level =
                job.minimum(arrived.keys().next().map_or(LEAF_LEVEL, |&level| level).into()) as u32;
            if level == LEAF_LEVEL {
                break;
            }
            let mut edges = arrived.remove(&level).unwrap_or_default().into_iter();
            let mut has_more = true;
            while has_more {
                let (mut outboxes, mut sent) = (job.outboxes(), 0);
                while sent < job.batch()
                    && let Some((edge, assignments)) = edges.next()
                {
                    is_exact &= !assignments.bit(0);
                    let half = (assignments >> 1u8).to_u32_digits();
                    let children = worker.table.children(&worker.window, edge);
                    for child in children.into_iter().filter(|&child| child != Edge::FALSE) {
                        outboxes[owner(child)].extend([child.0, half.len() as u64]);
                        outboxes[owner(child)].extend(half.iter().map(|&digit| u64::from(digit)));
                        sent += 2 + half.len();
                    }
                }
                let mut inbox = job.exchange(outboxes).into_iter();
                while let (Some(edge), Some(length)) = (inbox.next().map(Edge), inbox.next()) {
                    let digits = inbox.by_ref().take(length as usize).map(|digit| digit as u32);
                    *arrived.entry(edge.level()).or_default().entry(edge).or_default() +=
                        BigUint::new(digits.collect());
                }
                has_more = job.any(edges.len() > 0);
            }
        }
        if job.any(!is_exact) {
            job.fail(format_args!(
                "the set depends on more than the {variables} variables to count over"
            ));
        }
        let count = arrived.remove(&LEAF_LEVEL).and_then(|mut leaves| leaves.remove(&Edge::TRUE));
        BigUint::from_bytes_le(&job.broadcast(|| count.unwrap_or_default().to_bytes_le()))
    }
}
