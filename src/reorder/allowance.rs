//! The memory of a working copy, which counts against the cap.

use super::Refusal;
use crate::engine::forest;
use crate::store::budget::Part;

/// The graph, and the lists that lead to it from the table and back.
const BYTES_PER_NODE: usize = 48;
/// What a forecast in both directions adds.
const BYTES_PER_NODE_AND_SCOUT: usize = 40;
/// A cap that the table alone fills still allows this much, so that small forests can be sifted.
const OVERDRAFT: usize = 4 << 20;

pub struct Allowance {
    charged: usize,
    /// The graph may grow to this size.
    pub most_nodes: usize,
    pub scouts: usize,
}

impl Allowance {
    /// For a graph of so many `nodes`, with one scout, or up to `scouts` if there is room.
    pub fn take(nodes: usize, scouts: usize) -> Result<Self, Refusal> {
        let (budget, cache) = (&forest().budget, &forest().cache);
        let per_node = |scouts| BYTES_PER_NODE + scouts * BYTES_PER_NODE_AND_SCOUT;
        // Reordering empties the cache in any case.
        if let Some(short) = (2 * nodes * per_node(1)).checked_sub(budget.free()) {
            cache.shrink_to_fit(budget.used(Part::Cache).saturating_sub(short));
        }
        let free = budget.free().saturating_add(OVERDRAFT);
        let scouts =
            (2..=scouts).rfind(|&scouts| 2 * nodes * per_node(scouts) <= free).unwrap_or(1);
        let (charged, most_nodes) = (nodes * per_node(scouts), free / per_node(scouts));
        if nodes > most_nodes {
            return Err(Refusal::NoRoom);
        }
        budget.charge(Part::Work, charged);
        Ok(Self { charged, most_nodes, scouts })
    }
}

impl Drop for Allowance {
    fn drop(&mut self) {
        forest().budget.refund(Part::Work, self.charged);
    }
}
