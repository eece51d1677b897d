//! The sizes that a client asks for, and reserving tables of those sizes.

use std::io;
use std::sync::Arc;

use super::failure::{Cause, raise};
use crate::store::budget::Budget;
use crate::store::cache::Cache;
use crate::store::table::{Cost, INDEX_BITS, Table};
use crate::sys::limits;

/// What Sylvan's clients count on for a node and for a cache entry when they give a memory cap.
const NOMINAL_NODE_BYTES: usize = 24;
const NOMINAL_ENTRY_BYTES: usize = 36;
const SMALLEST: usize = 1 << 12;
/// What a client that sets no sizes starts with.
const DEFAULT_NODES: usize = 1 << 22;
/// The cache starts no larger than this, which fits a processor's second-level cache.
pub(super) const FIRST_CACHE_ENTRIES: usize = 1 << 16;
/// Below this many nodes, memory is cheaper than the fixed cost of a collection.
pub(super) const CHEAP_NODES: usize = 1 << 18;
/// The most of a cap that is left for stacks, and for huge pages that are partly used.
const LARGEST_MARGIN: usize = 24 << 20;

/// The initial and largest number of nodes and of cache entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sizes {
    pub(super) table: usize,
    pub(super) max_table: usize,
    pub(super) cache: usize,
    pub(super) max_cache: usize,
    /// With a cap in bytes, live nodes may take the table past `max_table`.
    cap: Option<usize>,
}

/// Tables that have been reserved.
pub(super) struct Reserved {
    pub table: Table,
    pub cache: Cache,
    pub budget: Arc<Budget>,
    /// What was granted, which may be less than what was asked for.
    pub sizes: Sizes,
    pub most_slots: usize,
    pub is_limited_by_system: bool,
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
        Ok(Self { table, max_table, cache, max_cache, cap: None })
    }

    /// A cap of `bytes`, with 2^`table_ratio` nodes for each cache entry, and tables that start
    /// 2^`initial_ratio` times smaller than the largest powers of two that fit.
    pub fn within(bytes: usize, table_ratio: i32, initial_ratio: i32) -> Result<Self, String> {
        if table_ratio.abs() > 10 || initial_ratio < 0 {
            return Err(
                "the table ratio must be from -10 to 10, and the initial ratio at least 0".into()
            );
        }
        let (nodes, entries) = (1 << table_ratio.max(0), 1 << (-table_ratio).max(0));
        let unit = nodes * NOMINAL_NODE_BYTES + entries * NOMINAL_ENTRY_BYTES;
        let Some(doublings) = (bytes / unit).checked_ilog2() else {
            return Err(format!("a memory cap of {bytes} bytes is too small"));
        };
        let doublings = doublings.min(INDEX_BITS - nodes.ilog2());
        let (max_table, max_cache): (usize, usize) = (nodes << doublings, entries << doublings);
        let spare = (max_table.min(max_cache) / SMALLEST).checked_ilog2().unwrap_or(0);
        let halvings = spare.min(initial_ratio.unsigned_abs());
        let sizes = Self::new(max_table >> halvings, max_table, max_cache >> halvings, max_cache)?;
        Ok(Self { cap: Some(bytes), ..sizes })
    }

    /// A cap of `bytes`, for a client that says nothing else.
    pub fn capped(bytes: usize) -> Result<Self, String> {
        let sizes = Self::within(bytes, 1, 0)?;
        Ok(Self {
            table: sizes.table.min(DEFAULT_NODES),
            cache: sizes.cache.min(DEFAULT_NODES / 2),
            ..sizes
        })
    }

    /// The sizes that `SYLVAN_MEMORY` allows; without it those `asked` for, or else what the machine has.
    pub fn in_environment(asked: Option<Self>) -> Result<Self, String> {
        let Some(text) = std::env::var_os("SYLVAN_MEMORY").filter(|text| !text.is_empty()) else {
            return asked.map_or_else(|| Self::capped(limits::memory() / 8 * 7), Ok);
        };
        let bytes = parse_size::Config::new()
            .with_binary()
            .parse_size(text.as_encoded_bytes().trim_ascii());
        let sizes =
            bytes.map_err(|error| error.to_string()).and_then(|bytes| Self::capped(bytes as usize));
        let sizes = sizes.map_err(|cause| {
            format!("SYLVAN_MEMORY is {text:?}: {cause}; give a size such as 8G")
        })?;
        let Self { table, cache, .. } = asked.unwrap_or(sizes);
        Ok(Self { table: table.min(sizes.max_table), cache: cache.min(sizes.max_cache), ..sizes })
    }

    /// The limit of the budget, and whether it is the control group that sets it.
    fn budget_limit(&self) -> (usize, bool) {
        // A control group does not refuse memory; it kills the process that touches too much.
        let allowance = limits::control_group_memory().map_or(usize::MAX, |limit| limit / 8 * 7);
        // The nodes that Sylvan would hold must fit too, though they cost a little more here.
        let least = Cost::of(false, 1.0).bytes(self.max_table, 0) + (256 << 10);
        let asked =
            self.cap.map_or(usize::MAX, |cap| (cap - LARGEST_MARGIN.min(cap / 8)).max(least));
        (asked.min(allowance), allowance < asked.min(2 * least))
    }

    /// Reserves the tables, smaller than asked if the system would refuse the address space.
    pub(super) fn reserve(self, is_checking: bool) -> Reserved {
        let (limit, is_limited_by_group) = self.budget_limit();
        let affordable = Cost::of(true, 0.0).nodes_in(limit, 0).clamp(64, 1 << INDEX_BITS);
        let wanted = if self.cap.is_some() { affordable } else { self.max_table.min(affordable) };
        let mut plan = Plan { slots: wanted, narrow: self.max_cache, wide: self.max_cache };
        // Where address space is limited, the far index and the client need some too.
        let free = limits::free_address_space();
        loop {
            let headroom =
                if plan.slots > self.max_table || plan.wide > plan.narrow / 4 { 3 } else { 8 };
            let has_headroom = |now| free.is_none_or(|before| now >= before / headroom);
            let budget = Arc::new(Budget::new(limit));
            let (max_table, max_cache) = (self.max_table.min(plan.slots), plan.narrow);
            let sizes = Self {
                table: self.table.min(max_table),
                max_table,
                cache: self.cache.min(max_cache),
                max_cache,
                ..self
            };
            let (most_slots, is_limited_by_system) =
                (plan.slots, is_limited_by_group || plan.slots < wanted);
            match plan.reserve(sizes, &budget, is_checking) {
                Ok((table, cache))
                    if limits::free_address_space().is_none_or(has_headroom)
                        || !plan.shrink(self.max_table) =>
                {
                    return Reserved {
                        table,
                        cache,
                        budget,
                        sizes,
                        most_slots,
                        is_limited_by_system,
                    };
                }
                Err(error) if !plan.shrink(self.max_table) => {
                    let cause = "cannot reserve memory for even the smallest tables";
                    raise(Cause::Memory, format_args!("{cause}: {error}; raise the memory limit"))
                }
                _ => {}
            }
        }
    }
}

/// How many slots and cache entries to reserve.
struct Plan {
    slots: usize,
    narrow: usize,
    wide: usize,
}

impl Plan {
    fn reserve(
        &self,
        sizes: Sizes,
        budget: &Arc<Budget>,
        is_checking: bool,
    ) -> io::Result<(Table, Cache)> {
        let size = if is_checking { sizes.table.min(4 * SMALLEST) } else { sizes.table };
        let entries = sizes.cache.min(if is_checking { SMALLEST } else { FIRST_CACHE_ENTRIES });
        let table = Table::new(size, self.slots, Arc::clone(budget))?;
        let cache = Cache::new(entries, [self.narrow, self.wide], Arc::clone(budget))?;
        cache.narrow.expect_indices_below(table.size());
        Ok((table, cache))
    }

    /// Gives up what would be missed least, unless all is tiny.
    fn shrink(&mut self, promised_slots: usize) -> bool {
        if self.slots > promised_slots {
            self.slots = promised_slots.max(self.slots.next_power_of_two() / 2);
        } else if self.wide > (self.narrow / 4).max(SMALLEST) {
            self.wide /= 2;
        } else if self.narrow > (self.slots / 8).max(SMALLEST) {
            self.narrow /= 2;
        } else if self.slots > SMALLEST {
            self.slots = self.slots.next_power_of_two() / 2;
        } else {
            return false;
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_memory_cap_gives_the_largest_sizes_that_fit() {
        let without_cap =
            |sizes: Result<Sizes, String>| sizes.map(|sizes| Sizes { cap: None, ..sizes });
        // 2^23 * 24 + 2^22 * 36 bytes are 336 MiB; twice that does not fit.
        assert_eq!(
            without_cap(Sizes::within(512 << 20, 1, 5)),
            Sizes::new(1 << 18, 1 << 23, 1 << 17, 1 << 22)
        );
        assert_eq!(
            without_cap(Sizes::within(1 << 20, 0, 30)),
            Sizes::new(1 << 12, 1 << 14, 1 << 12, 1 << 14)
        );
        assert!(Sizes::within(10, 0, 0).is_err());
        assert!(Sizes::new(1000, 1024, 64, 64).is_err());
    }
}
