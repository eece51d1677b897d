//! The operation cache: a lossy map from an operation and its operands to the result.
//!
//! Nearly all entries are [`narrow`]: 16 bytes, read and written with one instruction. Whatever
//! does not fit there is [`wide`]. Each kind starts small, to stay in the processor's cache, and
//! doubles when its [`monitor`] sees work being repeated. Doubling stops nobody: an entry is a true
//! fact wherever it is found, so a thread that uses the old size can at worst miss.

mod extent;
mod labels;
#[cfg(all(test, loom))]
mod model;
mod monitor;
mod narrow;
#[cfg(all(test, not(loom)))]
mod tests;
mod wide;

use std::io;
use std::sync::Arc;

pub use labels::{FIRST_LENT_ID, Label, Labels};
pub use monitor::{Losses, Tally};
pub use narrow::{NarrowCache, NarrowKey, OPERATION_IDS};
pub use wide::{WideCache, WideKey};

use super::budget::{Budget, Part};
use crate::sys::Defer;
use crate::sys::sync::{AtomicUsize, Backoff, Ordering, lock_std};
use extent::Extent;

/// The operation number of the wide entries that clients make, which none of ours has.
pub const CLIENT_ID: u64 = OPERATION_IDS as u64;

pub struct Cache {
    pub narrow: NarrowCache,
    pub wide: WideCache,
    pub labels: Labels,
    /// Neither kind grows past this many entries.
    limit: AtomicUsize,
    /// How many threads are keeping the cache at its size.
    holds: std::sync::Mutex<usize>,
    budget: Arc<Budget>,
}

/// One thread's observations of both kinds.
#[derive(Default)]
pub struct Tallies {
    pub narrow: Tally,
    pub wide: Tally,
}

impl Cache {
    /// Both kinds start with about `size` entries, and can never have more than their capacities.
    pub fn new(size: usize, [narrow, wide]: [usize; 2], budget: Arc<Budget>) -> io::Result<Self> {
        let cache = Self {
            narrow: NarrowCache::new(size, narrow)?,
            wide: WideCache::new(size / 4, wide)?,
            labels: Labels::default(),
            limit: AtomicUsize::new(narrow),
            holds: Default::default(),
            budget,
        };
        cache.restate_bytes();
        Ok(cache)
    }

    fn bytes(&self) -> [usize; 2] {
        let (narrow, wide) = (self.narrow.extent.target(), self.wide.extent.target());
        [narrow * NarrowCache::ENTRY_BYTES, wide * WideCache::ENTRY_BYTES]
    }

    fn restate_bytes(&self) {
        self.budget.restate(Part::Cache, self.bytes().iter().sum());
    }

    pub fn capacity(&self) -> usize {
        self.narrow.extent.capacity
    }

    /// The entries in use by the larger kind.
    pub fn size(&self) -> usize {
        self.narrow.extent.size().max(self.wide.extent.size())
    }

    /// Sets how far the cache may grow. It does not shrink what is in use.
    pub fn set_limit(&self, entries: usize) {
        self.limit.store(entries, Ordering::Relaxed);
    }

    /// Shrinks each kind to at most `entries`. No thread may use the cache meanwhile.
    pub fn shrink_to(&self, entries: usize) {
        self.narrow.shrink_to(entries);
        self.wide.shrink_to(entries);
        self.restate_bytes();
    }

    /// Halves the larger kind until both fit in `bytes`. No thread may use the cache meanwhile.
    pub fn shrink_to_fit(&self, bytes: usize) {
        let mut previous = [0; 2];
        while self.bytes().iter().sum::<usize>() > bytes && self.bytes() != previous {
            let now @ [narrow, wide] = self.bytes();
            match narrow > wide {
                true => self.narrow.shrink_to(self.narrow.extent.target() / 2),
                false => self.wide.shrink_to(self.wide.extent.target() / 2),
            }
            previous = now;
        }
        self.restate_bytes();
    }

    /// Looks up a narrow entry, and tells the monitor of a miss.
    #[inline(always)]
    pub fn get_narrow(&self, key: &NarrowKey, tallies: &Tallies) -> Option<u64> {
        let result = self.narrow.get(key);
        if result.is_none() && monitor::is_sampled(key.hash) {
            self.sample_narrow(key.identity(), &tallies.narrow);
        }
        result
    }

    /// Like [`get_narrow`](Self::get_narrow), with a locked key.
    pub fn get_locked(&self, key: &NarrowKey, tallies: &Tallies) -> Option<u64> {
        self.get_narrow(key, tallies).and_then(|_| self.narrow.get_locked(key))
    }

    /// Looks up a wide entry, and tells the monitor of a miss.
    #[inline(always)]
    pub fn get_wide<const N: usize>(
        &self,
        key: &WideKey<N>,
        tallies: &Tallies,
    ) -> Option<[u64; N]> {
        let result = self.wide.get(key);
        if result.is_none() && monitor::is_sampled(key.hash) {
            self.sample_wide(key.hash, &tallies.wide);
        }
        result
    }

    #[cold]
    #[inline(never)]
    fn sample_narrow(&self, identity: u64, tally: &Tally) {
        let size = self.narrow.extent.size();
        if let Some(repeats) = self.narrow.monitor.record_miss(identity, size, tally) {
            self.double_if_it_pays(&self.narrow.extent, size, NarrowCache::ENTRY_BYTES, repeats);
        }
        self.narrow.help_to_double();
    }

    #[cold]
    #[inline(never)]
    fn sample_wide(&self, identity: u64, tally: &Tally) {
        let size = self.wide.extent.size();
        if let Some(repeats) = self.wide.monitor.record_miss(identity, size, tally) {
            self.double_if_it_pays(&self.wide.extent, size, WideCache::ENTRY_BYTES, repeats);
        }
        self.wide.help_to_double();
    }

    /// `repeats` is the percentage of misses that a cache of `size` has had before.
    fn double_if_it_pays(&self, extent: &Extent, size: usize, entry_bytes: usize, repeats: u64) {
        let outweighs_nodes = size * entry_bytes > self.budget.used(Part::Nodes);
        if repeats <= monitor::tolerated_percent(size, outweighs_nodes) {
            return;
        }
        let holds = lock_std(&self.holds);
        if *holds == 0
            && 2 * size <= self.limit.load(Ordering::Relaxed)
            && self.budget.try_charge(Part::Cache, size * entry_bytes)
            && !extent.start_doubling(size)
        {
            self.budget.refund(Part::Cache, size * entry_bytes);
        }
    }

    /// The number of parts that [`sweep`](Self::sweep) divides the work into.
    pub fn parts(&self) -> usize {
        self.narrow.extent.parts().max(self.wide.extent.parts())
    }

    /// Keeps only the entries whose every word, which may or may not be a handle, passes `is_live`.
    /// What a client's words mean is unknown, so its wide entries all go. No thread may put meanwhile.
    pub fn sweep(&self, part: usize, is_live: impl Fn(u64) -> bool) {
        self.narrow.sweep(part, &is_live);
        self.wide.sweep(part, CLIENT_ID, &is_live);
    }

    /// Runs `work` while neither kind is doubling, which could copy entries past it.
    pub fn at_fixed_size(&self, work: impl FnOnce()) {
        *lock_std(&self.holds) += 1;
        let _release = Defer(|| *lock_std(&self.holds) -= 1);
        let mut backoff = Backoff::default();
        while self.narrow.extent.is_doubling() || self.wide.extent.is_doubling() {
            backoff.wait();
        }
        work();
    }

    /// Empties a part, inside [`at_fixed_size`](Self::at_fixed_size). Other threads may go on using the cache.
    pub fn clear(&self, part: usize) {
        self.narrow.clear(part);
        self.wide.clear(part);
    }

    /// Tells the monitors that entries have been removed, and returns what the last removal cost.
    pub fn note_collection(&self) -> Losses {
        let [narrow, wide] =
            [&self.narrow.monitor, &self.wide.monitor].map(|monitor| monitor.note_collection());
        Losses { misses: narrow.misses + wide.misses, lost: narrow.lost + wide.lost }
    }

    pub fn count_used(&self) -> usize {
        self.narrow.count_used() + self.wide.count_used()
    }
}
