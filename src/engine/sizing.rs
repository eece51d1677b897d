//! How large the table and the cache are while the program runs.
//!
//! The table is collected when it reaches its size. That size follows the live nodes, and goes
//! beyond them only while collections make the program repeat work.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::census::{Census, Trigger};
use super::fitting::fit_in_budget;
use super::forest::Forest;
use super::sizes::{CHEAP_NODES, FIRST_CACHE_ENTRIES, Reserved, Sizes};
use super::{Context, forest, hooks};
use crate::store::budget::Part;
use crate::store::cache::Cache;
use crate::store::table::Layout;
use crate::sys::limits;

/// The share of its steps that a program may repeat for a collection, before the table doubles.
const TOLERATED_LOSS: f64 = 0.1;
/// Dead leaves may hold this many bytes, however small the table is.
const CHEAP_LEAF_BYTES: usize = 16 << 20;

pub struct Policy {
    pub(super) sizes: Sizes,
    most_slots: usize,
    is_limited_by_system: bool,
    /// The table is no smaller than this, however little is live.
    floor: AtomicUsize,
    pub(super) max_cache: AtomicUsize,
    /// The cache size that the client has set. Less may be in use, while that is faster.
    pub(super) nominal_cache: AtomicUsize,
    may_collect: AtomicBool,
    last_live: AtomicUsize,
    live_leaf_bytes: AtomicUsize,
}

impl Policy {
    pub(super) fn new(reserved: &Reserved) -> Self {
        let &Reserved { sizes, most_slots, is_limited_by_system, .. } = reserved;
        Self {
            sizes,
            most_slots,
            is_limited_by_system,
            floor: reserved.table.size().into(),
            max_cache: sizes.max_cache.into(),
            nominal_cache: sizes.cache.into(),
            may_collect: true.into(),
            last_live: 0.into(),
            live_leaf_bytes: 0.into(),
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
        self.most_slots
    }

    pub fn max_cache_size(&self) -> usize {
        self.max_cache.load(Relaxed)
    }

    /// A client with its own resizing hook decides when the cache may grow.
    pub fn limit_cache(&self, cache: &Cache) {
        let entries =
            if hooks::RESIZE.last().is_some() { &self.nominal_cache } else { &self.max_cache };
        cache.set_limit(entries.load(Relaxed));
    }

    /// Sets the number of slots that may be used, up to the client's limit, and shrinks it no more.
    pub fn keep_table_size(&self, size: usize) {
        let size = size.min(self.most_slots);
        forest().set_table_size(size);
        self.floor.store(size, Relaxed);
    }

    /// Grows the exhausted table, if that is better than collecting or collecting is not allowed.
    pub(super) fn grow_instead_of_collecting(&self, forest: &Forest) -> bool {
        let size = forest.table.size();
        let is_preferred = size < CHEAP_NODES.min(self.sizes.max_table)
            && !forest.is_checking
            && hooks::RESIZE.last().is_none();
        let grows = size + 64 <= self.most_slots
            && !forest.table.is_starved()
            && (is_preferred || !self.may_collect());
        if grows && forest.table.is_exhausted() {
            forest.cache.narrow.expect_indices_below(2 * size);
            forest.table.grow_to(self.most_slots.min(2 * size));
        }
        grows
    }

    /// Whether custom leaves, of which many may be dead, hold enough to be worth a collection.
    pub(super) fn are_leaves_due(&self, forest: &Forest) -> bool {
        let allowance =
            2 * self.live_leaf_bytes.load(Relaxed) + CHEAP_LEAF_BYTES.max(16 * forest.table.size());
        forest.budget.free() == 0
            || self.may_collect() && forest.budget.used(Part::Leaves) > allowance
    }

    /// Chooses the sizes of the table and the cache after marking, and returns how to lay out the table.
    pub(super) fn resize(&self, cx: &Context, census: &Census) -> Layout {
        let Forest { table, cache, budget, .. } = forest();
        let live = census.live;
        self.last_live.store(live, Relaxed);
        self.live_leaf_bytes.store(budget.used(Part::Leaves), Relaxed);
        let hook = hooks::RESIZE.last();
        let wanted = match &hook {
            Some(hook) => {
                hook(cx);
                // The hook cannot know that the cap has room beyond the last power of two.
                let is_at_its_limit = table.size() >= self.sizes.max_table;
                if is_at_its_limit { table.size().max(live + live / 2) } else { table.size() }
            }
            None => self.wanted_size(census),
        };
        if census.trigger == Trigger::Request {
            cache.shrink_to((4 * live).max(8 * FIRST_CACHE_ENTRIES));
        }
        let layout = fit_in_budget(wanted, census);
        if hook.is_some() {
            // The size stays the client's. The budget still refuses the slots that it has no room for.
            self.keep_table_size(wanted);
        }
        layout
    }

    fn wanted_size(&self, &Census { trigger, live, losses, .. }: &Census) -> usize {
        let Forest { table, cache, is_checking, .. } = forest();
        let (size, mut floor) = (table.size(), self.floor.load(Relaxed));
        let lost_share = losses.lost as f64 / (losses.misses + 64) as f64;
        match trigger {
            _ if *is_checking => floor = size,
            Trigger::Request => floor = self.sizes.table,
            Trigger::Slots if lost_share > TOLERATED_LOSS => floor = 2 * size,
            Trigger::Slots if lost_share < TOLERATED_LOSS / 20.0 && live < floor / 16 => {
                floor = self.sizes.table.max(floor / 2)
            }
            _ => {}
        }
        self.floor.store(floor.min(self.most_slots), Relaxed);
        // A collection takes time for each live node and cache entry, which new nodes must repay.
        let wanted = floor.max(2 * live).max(live + cache.size() / 2);
        // Memory that is in use is given up only if it is far too much.
        if wanted < size / 2 || trigger == Trigger::Request { wanted } else { wanted.max(size) }
    }

    pub(super) fn remedy(&self) -> &'static str {
        if self.is_limited_by_system
            || limits::free_address_space()
                .is_some_and(|free| free < forest().budget.used(Part::Index))
        {
            "the system refused a larger table, so raise the process's memory limit"
        } else {
            "allow a larger table with sylvan_set_sizes, sylvan_set_limits or SYLVAN_MEMORY"
        }
    }
}
