//! The operation cache: a lossy map from an operation and its operands to the result.
//!
//! Nearly all entries are [`narrow`]: 16 bytes, read and written with one instruction. Whatever
//! does not fit there is [`wide`]. Each kind starts small, to stay in the processor's cache, and
//! doubles when its [`monitor`] sees work being repeated. Doubling stops nobody: an entry is a true
//! fact wherever it is found, so a thread that uses the old size can at worst miss.

#[cfg(all(test, loom))]
mod model;
mod monitor;
mod narrow;
mod wide;

use std::io;

pub use monitor::Tally;
pub use narrow::{NarrowCache, NarrowKey, OPERATION_IDS};
pub use wide::{WideCache, WideKey};

use crate::sys::sync::{AtomicUsize, Ordering};

/// The bytes that the cache may use for each entry of the size that the client asked for.
pub const BYTES_PER_ENTRY: usize = 36;

pub struct Cache {
    pub narrow: NarrowCache,
    pub wide: WideCache,
    /// Neither kind grows past this many entries, nor both together past `byte_limit`.
    limit: AtomicUsize,
    byte_limit: AtomicUsize,
}

/// One thread's observations of both kinds.
#[derive(Default)]
pub struct Tallies {
    pub narrow: Tally,
    pub wide: Tally,
}

impl Cache {
    /// Room for every entry to be narrow, and for a few wide ones besides.
    pub const LEAST_BYTES_PER_ENTRY: usize = 20;

    /// Both kinds start with about `size` entries, and can never have more than `capacity`.
    pub fn new(size: usize, capacity: usize) -> io::Result<Self> {
        Ok(Self {
            narrow: NarrowCache::new(size, capacity)?,
            wide: WideCache::new(size / 4, capacity / 2)?,
            limit: AtomicUsize::new(capacity),
            byte_limit: AtomicUsize::new(usize::MAX),
        })
    }

    pub fn capacity(&self) -> usize {
        self.narrow.extent.capacity
    }

    /// The entries in use by the larger kind.
    pub fn size(&self) -> usize {
        self.narrow.extent.size().max(self.wide.extent.size())
    }

    /// Sets how far the cache may grow. It does not shrink what is in use.
    pub fn set_limit(&self, entries: usize, bytes: usize) {
        self.limit.store(entries, Ordering::Relaxed);
        self.byte_limit.store(bytes, Ordering::Relaxed);
    }

    /// Shrinks the cache to at most `entries`, and gives the memory back. It must be empty.
    pub fn shrink_to(&self, entries: usize) {
        self.narrow.shrink_to(entries);
        self.wide.shrink_to(entries / 2);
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
        if self.narrow.monitor.advises_growth(identity, size, tally)
            && self.has_room_for(2 * size, self.wide.extent.size())
        {
            self.narrow.double(size);
        }
    }

    #[cold]
    #[inline(never)]
    fn sample_wide(&self, identity: u64, tally: &Tally) {
        let size = self.wide.extent.size();
        if self.wide.monitor.advises_growth(identity, size, tally)
            && self.has_room_for(self.narrow.extent.size(), 2 * size)
        {
            self.wide.double(size);
        }
    }

    fn has_room_for(&self, narrow: usize, wide: usize) -> bool {
        let limit = self.limit.load(Ordering::Relaxed);
        let bytes = narrow * NarrowCache::ENTRY_BYTES + wide * WideCache::ENTRY_BYTES;
        narrow.max(wide) <= limit && bytes <= self.byte_limit.load(Ordering::Relaxed)
    }

    /// The number of parts that [`sweep`](Self::sweep) divides the work into.
    pub fn parts(&self) -> usize {
        self.narrow.extent.parts() + self.wide.extent.parts()
    }

    /// Keeps only narrow entries of which every operand and the result pass `is_live`. What the
    /// words of a wide entry mean is unknown, so those all go. No thread may put meanwhile.
    pub fn sweep(&self, part: usize, is_live: impl Fn(u64) -> bool) {
        match part.checked_sub(self.narrow.extent.parts()) {
            Some(part) => self.wide.clear(part),
            None => self.narrow.sweep(part, is_live),
        }
    }

    /// Empties a part. Other threads may go on using the cache.
    pub fn clear(&self, part: usize) {
        match part.checked_sub(self.narrow.extent.parts()) {
            Some(part) => self.wide.clear(part),
            None => self.narrow.clear(part),
        }
    }

    /// Forgets past misses, which would look like repeats after entries have been removed.
    pub fn forget_misses(&self) {
        self.narrow.monitor.clear();
        self.wide.monitor.clear();
    }

    pub fn count_used(&self) -> usize {
        self.narrow.count_used() + self.wide.count_used()
    }
}

/// How much of a reserved array is in use: a power of two that one thread at a time may double.
struct Extent {
    mask: AtomicUsize,
    /// The size that is being grown to, or else the size.
    target: AtomicUsize,
    capacity: usize,
}

impl Extent {
    const PART: usize = 1 << 15;

    fn new(size: usize, capacity: usize) -> Self {
        let size = size.next_power_of_two().min(capacity);
        Self { mask: AtomicUsize::new(size - 1), target: AtomicUsize::new(size), capacity }
    }

    #[inline(always)]
    fn mask(&self) -> usize {
        self.mask.load(Ordering::Relaxed)
    }

    fn size(&self) -> usize {
        self.mask() + 1
    }

    /// Doubles the extent from `size`, after `fill` has prepared the upper half.
    fn double(&self, size: usize, fill: impl FnOnce()) {
        let relaxed = Ordering::Relaxed;
        if size < self.capacity
            && self.target.compare_exchange(size, 2 * size, relaxed, relaxed).is_ok()
        {
            fill();
            self.mask.store(2 * size - 1, relaxed);
        }
    }

    /// Returns the range that is no longer in use.
    fn shrink_to(&self, size: usize) -> std::ops::Range<usize> {
        let (old, new) = (self.size(), size.next_power_of_two().min(self.size()));
        self.mask.store(new - 1, Ordering::Relaxed);
        self.target.store(new, Ordering::Relaxed);
        new..old
    }

    fn parts(&self) -> usize {
        self.size().div_ceil(Self::PART)
    }

    fn part(&self, part: usize) -> std::ops::Range<usize> {
        let size = self.size();
        size.min(part * Self::PART)..size.min((part + 1) * Self::PART)
    }
}
