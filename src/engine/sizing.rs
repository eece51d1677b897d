//! How large the table and the cache are, and when to grow rather than collect.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::forest::Forest;
use super::{Context, forest, hooks};
use crate::store::cache::{self, Cache};
use crate::store::table::{INDEX_BITS, Table};
use crate::sys::{fatal, limits};

/// A node, its near index entries, and a typical share of the far index.
const BYTES_PER_NODE: usize = 28;
/// What clients count on when they give a memory cap.
const NOMINAL_BYTES_PER_NODE: usize = 24;
const SMALLEST: usize = 1 << 12;
/// Below this many nodes memory is cheaper than any work lost to a collection.
const CHEAP_NODES: usize = 1 << 23;
/// The cache starts no larger than this, which fits a processor's second-level cache.
const FIRST_CACHE_ENTRIES: usize = 1 << 16;
/// So many collections in a row may free next to nothing before the table counts as full.
const FUTILE_COLLECTIONS: usize = 8;

/// The initial and largest number of nodes and of cache entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sizes {
    table: usize,
    max_table: usize,
    /// The table grows past this only for live nodes.
    max_table_for_garbage: usize,
    cache: usize,
    max_cache: usize,
}

impl Sizes {
    pub fn new(
        table: usize,
        max_table: usize,
        cache: usize,
        max_cache: usize,
    ) -> Result<Self, String> {
        if let Some(size) =
            [table, max_table, cache, max_cache].iter().find(|n| !n.is_power_of_two())
        {
            return Err(format!("every size must be a power of two, and {size} is not"));
        }
        if max_table as u64 > 1 << INDEX_BITS {
            return Err(format!("the table can have at most 2^{INDEX_BITS} nodes"));
        }
        let (table, cache) = (table.min(max_table), cache.min(max_cache));
        Ok(Self { table, max_table, max_table_for_garbage: max_table, cache, max_cache })
    }

    /// The largest sizes that fit in `bytes`, with 2^`table_ratio` nodes for each cache entry,
    /// starting 2^`initial_ratio` times smaller.
    pub fn within(bytes: usize, table_ratio: i32, initial_ratio: i32) -> Result<Self, String> {
        if table_ratio.abs() > 10 || initial_ratio < 0 {
            return Err(
                "the table ratio must be from -10 to 10, and the initial ratio at least 0".into()
            );
        }
        let (nodes, entries) = (1 << table_ratio.max(0), 1 << (-table_ratio).max(0));
        let unit = nodes * NOMINAL_BYTES_PER_NODE + entries * cache::BYTES_PER_ENTRY;
        let Some(doublings) = (bytes / unit).checked_ilog2() else {
            return Err(format!("a memory cap of {bytes} bytes is too small"));
        };
        let doublings = doublings.min(INDEX_BITS - nodes.ilog2());
        let (max_table, max_cache): (usize, usize) = (nodes << doublings, entries << doublings);
        let spare = (max_table.min(max_cache) / SMALLEST).checked_ilog2().unwrap_or(0);
        let halvings = spare.min(initial_ratio.unsigned_abs());
        Self::new(max_table >> halvings, max_table, max_cache >> halvings, max_cache)
    }

    /// For a client that has set none: as much as the machine and the control group allow.
    pub fn for_this_machine() -> Self {
        let sizes =
            Self::within(limits::memory() / 8 * 7, 2, 0).unwrap_or_else(|cause| fatal!("{cause}"));
        Self {
            table: sizes.table.min(CHEAP_NODES),
            max_table_for_garbage: sizes.max_table / 4,
            cache: sizes.cache.min(CHEAP_NODES / 4),
            ..sizes
        }
    }

    fn bytes(&self) -> usize {
        self.max_table * BYTES_PER_NODE
            + self.max_cache.saturating_mul(Cache::LEAST_BYTES_PER_ENTRY)
    }

    /// Halves the larger of the two limits, unless both are tiny.
    fn shrink(&mut self) -> bool {
        let garbage_share = self.max_table / self.max_table_for_garbage.max(1);
        let larger = match self.max_cache >= self.max_table / 2 && self.max_cache > SMALLEST {
            true => &mut self.max_cache,
            false => &mut self.max_table,
        };
        let can_shrink = *larger > SMALLEST;
        *larger >>= u32::from(can_shrink);
        (self.table, self.cache) = (self.table.min(self.max_table), self.cache.min(self.max_cache));
        self.max_table_for_garbage = self.max_table / garbage_share;
        can_shrink
    }

    /// Reserves the tables, smaller than asked if the system would refuse the memory.
    pub(super) fn reserve(mut self, is_checking: bool) -> (Table, Cache, Policy) {
        let asked = self.max_table;
        // A control group does not refuse memory; it kills the process that touches too much.
        let allowance = limits::control_group_memory().map_or(usize::MAX, |limit| limit / 8 * 7);
        while self.bytes() > allowance && self.shrink() {}
        loop {
            // Where address space is limited, the client's own allocations need some too.
            let headroom = limits::free_address_space().map_or(0, |free| free / 4);
            let first = if is_checking { SMALLEST } else { FIRST_CACHE_ENTRIES };
            let size = if is_checking { self.table.min(4 * SMALLEST) } else { self.table };
            let reserved = Table::new(size, self.max_table)
                .and_then(|table| Ok((table, Cache::new(self.cache.min(first), self.max_cache)?)));
            let has_headroom = limits::free_address_space().is_none_or(|free| free >= headroom);
            match reserved {
                Ok((table, cache)) if has_headroom || !self.shrink() => {
                    cache.narrow.expect_indices_below(table.size());
                    let policy = Policy::new(self, self.max_table < asked);
                    policy.limit_cache(&cache);
                    return (table, cache, policy);
                }
                Err(error) if !self.shrink() => {
                    fatal!(
                        "cannot reserve memory for even the smallest tables: {error}; raise the memory limit"
                    )
                }
                _ => {}
            }
        }
    }
}

pub struct Policy {
    max_table: usize,
    max_table_for_garbage: usize,
    max_cache: AtomicUsize,
    /// The cache size that the client has set. Less may be in use, while that is faster.
    nominal_cache: AtomicUsize,
    was_cut_by_system: bool,
    may_collect: AtomicBool,
    last_live: AtomicUsize,
    futile_collections: AtomicUsize,
}

impl Policy {
    fn new(sizes: Sizes, was_cut_by_system: bool) -> Self {
        Self {
            max_table: sizes.max_table,
            max_table_for_garbage: sizes.max_table_for_garbage,
            max_cache: sizes.max_cache.into(),
            nominal_cache: sizes.cache.into(),
            was_cut_by_system,
            may_collect: true.into(),
            last_live: 0.into(),
            futile_collections: 0.into(),
        }
    }

    pub fn may_collect(&self) -> bool {
        self.may_collect.load(Relaxed)
    }

    pub fn set_may_collect(&self, may_collect: bool) {
        self.may_collect.store(may_collect, Relaxed);
    }

    /// The nodes that the last collection kept.
    pub fn last_live(&self) -> usize {
        self.last_live.load(Relaxed)
    }

    pub fn max_table_size(&self) -> usize {
        self.max_table
    }

    pub fn max_cache_size(&self) -> usize {
        self.max_cache.load(Relaxed)
    }

    /// A client with its own resizing hook decides when the cache may grow.
    pub fn limit_cache(&self, cache: &Cache) {
        let entries =
            if hooks::RESIZE.last().is_some() { &self.nominal_cache } else { &self.max_cache };
        let entries = entries.load(Relaxed);
        // Nodes cost a little more here than clients count on, and cache entries less.
        let excess = self.max_table * (BYTES_PER_NODE - NOMINAL_BYTES_PER_NODE);
        let bytes =
            self.max_cache_size().saturating_mul(cache::BYTES_PER_ENTRY).saturating_sub(excess);
        cache.set_limit(entries, bytes.max(entries.saturating_mul(Cache::LEAST_BYTES_PER_ENTRY)));
    }

    /// Grows the exhausted table, if that is better than collecting or collecting is not allowed.
    pub(super) fn grow_instead_of_collecting(&self, forest: &Forest) -> bool {
        let size = forest.table.size();
        let is_preferred =
            size < CHEAP_NODES && !forest.is_checking && hooks::RESIZE.last().is_none();
        let grows = size < self.max_table && (is_preferred || !self.may_collect());
        if grows && forest.table.is_exhausted() {
            forest.cache.narrow.expect_indices_below(2 * size);
            forest.table.grow_to(2 * size);
        }
        grows
    }

    /// Chooses the table's size, once a collection has found `live` nodes.
    ///
    /// A table that `was_full` doubles even if little is live. Garbage is often revived from the
    /// cache, and a search that makes a tableful of it in each round would else never reuse any.
    pub(super) fn resize(&self, cx: &Context, live: usize, was_full: bool) {
        self.last_live.store(live, Relaxed);
        if let Some(hook) = hooks::RESIZE.last() {
            return hook(cx);
        }
        let Forest { table, is_checking, .. } = forest();
        let doubles = was_full && !is_checking && table.size() < self.max_table_for_garbage;
        set_table_size((3 * live).next_power_of_two().max(table.size() << u32::from(doubles)));
    }

    /// Whether the collection that an exhausted table caused, if any, has left enough room.
    pub(super) fn is_worth_going_on(&self, table: &Table, live: Option<usize>) -> bool {
        let free = live.map_or(0, |live| table.size().saturating_sub(live));
        if free >= table.size() / 64 {
            self.futile_collections.store(0, Relaxed);
        }
        free >= table.size() / 64
            || free > 0 && self.futile_collections.fetch_add(1, Relaxed) < FUTILE_COLLECTIONS
    }

    pub(super) fn remedy(&self) -> &'static str {
        if self.was_cut_by_system {
            "the system refused a larger table, so raise the process's memory limit"
        } else {
            "allow a larger table with sylvan_set_sizes or sylvan_set_limits"
        }
    }
}

/// Sets the number of slots that may be used, up to the client's limit.
pub fn set_table_size(size: usize) {
    let forest = forest();
    let size = size.min(forest.policy.max_table);
    forest.cache.narrow.expect_indices_below(size);
    forest.table.set_size(size);
}

/// Doubles the table, and lets the cache double, up to their limits.
pub fn double_both() {
    let Forest { table, cache, policy, .. } = forest();
    set_table_size(2 * table.size());
    policy.nominal_cache.store((2 * cache_size()).min(policy.max_cache_size()), Relaxed);
    policy.limit_cache(cache);
}

pub fn cache_size() -> usize {
    let Forest { cache, policy, .. } = forest();
    policy.nominal_cache.load(Relaxed).max(cache.size()).min(policy.max_cache_size())
}

/// Empties the cache and gives it a new size, and a new largest size within its reservation.
pub fn set_cache_size(cx: &Context, size: usize, max_size: usize) {
    let Forest { cache, policy, .. } = forest();
    let max_size = max_size.min(cache.capacity());
    let size = size.min(max_size);
    cx.on_worker(|cx| {
        cx.in_new_frame(|| {
            super::collect::clear_cache(cx);
            cache.shrink_to(size);
            policy.nominal_cache.store(size, Relaxed);
            policy.max_cache.store(max_size, Relaxed);
            policy.limit_cache(cache);
        });
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_memory_cap_gives_the_largest_sizes_that_fit() {
        // 2^23 * 24 + 2^22 * 36 bytes are 336 MiB; twice that does not fit.
        assert_eq!(Sizes::within(512 << 20, 1, 5), Sizes::new(1 << 18, 1 << 23, 1 << 17, 1 << 22));
        assert_eq!(Sizes::within(1 << 20, 0, 30), Sizes::new(1 << 12, 1 << 14, 1 << 12, 1 << 14));
        assert!(Sizes::within(10, 0, 0).is_err());
        assert!(Sizes::new(1000, 1024, 64, 64).is_err());
    }
}
