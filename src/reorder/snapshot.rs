//! Copying the live nodes of a family out of the table, and back.

use rustc_hash::FxHashMap;

use super::allowance::Allowance;
use super::graph::{Graph, Link, MOST_NODES};
use super::sift::MOST_TURNS_AT_ONCE;
use super::{Family, Refusal, filled};
use crate::bdd::{Bdd, layout};
use crate::engine::parallel;
use crate::engine::shape;
use crate::engine::threads::POOL;
use crate::engine::{Context, Edge, Pace, collect, forest};
use crate::store::table::{Cursor, FIRST_SLOT};

pub struct Snapshot {
    family: Family,
    pub allowance: Allowance,
    pub graph: Graph,
    /// The level that each layer came from, in increasing order. Levels without nodes have none.
    pub levels: Vec<u32>,
    /// The graph's roots and leaves, with the slots that they must keep.
    pinned: Vec<(u32, u64)>,
    /// The live slots that reordering leaves alone: leaves, maps and the other families.
    others: Vec<u64>,
}

/// The number of nodes in the table that reordering `family` would move.
pub fn count_branches(cx: &Context, family: Family) -> usize {
    let table = &forest().table;
    parallel::sum_over_slots(cx, table.extent(), |_, run| {
        table.used_in(run).filter(|&slot| family.has_branch(table.node(slot))).count()
    })
}

impl Snapshot {
    /// The table must just have been collected, from `roots`.
    pub fn take(cx: &Context, family: Family, roots: &[u64]) -> Result<Self, Refusal> {
        let table = &forest().table;
        let scouts = POOL.workers().div_ceil(2).min(MOST_TURNS_AT_ONCE);
        let allowance = Allowance::take(count_branches(cx, family), scouts)?;
        let mut pace = Pace::default();
        let (mut by_level, mut others) = (FxHashMap::<u32, Vec<u64>>::default(), Vec::new());
        for slot in table.used_in(0..table.extent()) {
            pace.tick();
            let node = table.node(slot);
            let list = match family.has_branch(node) {
                true => by_level.entry(layout::level(node)).or_default(),
                false => &mut others,
            };
            list.try_reserve(1)?;
            list.push(slot);
        }
        let branches = by_level.values().map(Vec::len).sum();
        if branches + others.len() > MOST_NODES {
            return Err(Refusal::NoRoom);
        }
        let mut levels: Vec<u32> = by_level.keys().copied().collect();
        levels.sort_unstable();

        let (mut graph, mut pinned) =
            (Graph::new(family.rule(), levels.len(), branches)?, Vec::new());
        let mut numbers = filled(0, table.extent())?;
        for (layer, level) in levels.iter().enumerate().rev() {
            for &slot in &by_level[level] {
                pace.tick();
                let mut links = [0; 2];
                // Both families lay their nodes out alike.
                for (link, child) in links.iter_mut().zip(Bdd(slot).top().1) {
                    let number = &mut numbers[child.index() as usize];
                    if *number == 0 && !child.is_constant() {
                        *number = graph.add_leaf()?;
                        pinned.push((*number, child.index()));
                    }
                    *link = *number * 2 + Link::from(child.is_complemented());
                }
                numbers[slot as usize] = graph.add(layer, links)?;
            }
        }

        let values = others.iter().flat_map(|&slot| shape::children(table.node(slot)));
        // A client's hook can also mark slots directly.
        let parentless: Vec<u64> = by_level
            .into_values()
            .flatten()
            .filter(|&slot| !graph.has_references(numbers[slot as usize]))
            .collect();
        for slot in parentless.into_iter().chain(roots.iter().copied()).chain(values) {
            if let Some(number) = numbers.get_mut(slot as usize).filter(|number| **number != 0) {
                graph.pin(*number);
                pinned.push((std::mem::take(number), slot));
            }
        }
        Ok(Self { family, allowance, graph, levels, pinned, others })
    }

    /// The most nodes that the graph may have if it is to fit in the table and in memory.
    pub fn room(&self) -> usize {
        let taken = self.others.len() + FIRST_SLOT as usize;
        forest().policy.max_table_size().saturating_sub(taken).min(self.allowance.most_nodes)
    }

    /// Replaces the table's nodes by the graph's, which must be in the order `variable_at`.
    pub fn write_back(self, cx: &Context, variable_at: &[u32]) -> Result<(), Refusal> {
        let (table, graph) = (&forest().table, &self.graph);
        let mut slots = filled(0, graph.extent())?;
        let needed = graph.size() + self.others.len() + FIRST_SLOT as usize;
        forest().policy.keep_table_size(table.size().max(needed.next_power_of_two()));
        if table.size() < needed {
            return Err(Refusal::NoRoom);
        }
        let order = self.family.order();
        let variables: Vec<u32> =
            self.levels.iter().map(|&level| order.variable_at(level)).collect();

        collect::unmark_all(cx);
        table.rewind();
        self.others.iter().for_each(|&slot| _ = table.mark(slot));
        for &(node, slot) in &self.pinned {
            slots[node as usize] = slot;
            table.mark(slot);
        }
        order.change(variable_at, || {
            let mut layers: Vec<(u32, usize)> =
                variables.into_iter().map(|variable| order.level_of(variable)).zip(0..).collect();
            layers.sort_unstable();
            let cursor = Cursor::default();
            for &(level, layer) in layers.iter().rev() {
                for &node in graph.layer(layer) {
                    let edge =
                        |link: Link| Bdd(slots[link as usize / 2]).negated_if(link % 2 == 1).0;
                    let children = graph.children(node).map(edge);
                    let slot = &mut slots[node as usize];
                    if *slot == 0 {
                        *slot =
                            table.take_slot(&cursor).expect("the table has been made large enough");
                    }
                    table.overwrite(*slot, self.family.branch(level, children));
                }
            }
        });
        table.rewind();
        collect::clear_cache(cx);
        collect::rehash_all(cx);
        Ok(())
    }
}
