//! Sharing the budget out after a collection. Where it cannot hold all that is wanted, the cache
//! gives way first, and then the near index.

use super::census::{Census, Trigger};
use super::forest;
use super::forest::Forest;
use super::sizes::CHEAP_NODES;
use crate::store::budget::Part;
use crate::store::table::{Cost, Layout};
use crate::sys::limits;

/// The near index is kept while the budget has room for this many slots for each live node.
const LEAST_SLACK: f64 = 1.15;

/// Sets the table's size to `wanted`, or to what the budget has room for, and returns its layout.
pub(super) fn fit_in_budget(wanted: usize, census: &Census) -> Layout {
    let Forest { table, cache, budget, policy, is_checking, .. } = forest();
    let &Census { trigger, live, far_share, .. } = census;
    let room = budget.limit().saturating_sub(budget.used(Part::Leaves) + budget.used(Part::Work));
    let occupied = table.occupied_slots();
    let [sparse, compact] = [true, false].map(|has_near_index| Cost::of(has_near_index, far_share));
    let [in_sparse, in_compact] = [sparse, compact].map(|cost| cost.nodes_in(room, occupied));
    let is_tight = (in_sparse as f64) < LEAST_SLACK * live as f64;
    let has_near_index = !(is_tight && (in_compact > in_sparse || trigger == Trigger::Index));
    let cost = if has_near_index { sparse } else { compact };

    let wanted = wanted.min(policy.max_table_size());
    let affordable = || cost.nodes_in(room.saturating_sub(budget.used(Part::Cache)), occupied);
    let is_short = affordable() < wanted || budget.free() < budget.limit() / 16;
    if is_short {
        cache.shrink_to_fit(room.saturating_sub(cost.bytes(live, occupied)) / 3);
    }
    // Leaves that have run short get half of what is spare.
    let feeds_leaves = trigger == Trigger::Leaves && is_short;
    let size =
        wanted.min(live + affordable().saturating_sub(live) / if feeds_leaves { 2 } else { 1 });
    forest().set_table_size(size);

    // Pages that are given back cost time to get again, so a table that is filling keeps them.
    let gives_back = !is_checking && (trigger == Trigger::Request || feeds_leaves);
    if gives_back && budget.used(Part::Leaves) > 0 {
        limits::trim_heap();
    }
    let kept_slots = if gives_back { size.min(CHEAP_NODES.max(2 * live)) } else { size };
    let expected = (kept_slots as f64 * far_share * 1.25) as usize;
    let far_entries = match table.layout().far_entries {
        _ if !has_near_index => size,
        now if !is_short && (expected..3 * expected + 4096).contains(&now) => now,
        _ => expected,
    };
    Layout { kept_slots, has_near_index, far_entries }
}
