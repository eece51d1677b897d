//! Entries of whole words, each under a sequence lock: four words of key and one of result. Two
//! neighbours together hold a key of up to eight words and two results.

use std::io;

use super::extent::Extent;
use super::monitor::Monitor;
use crate::sys::sync::{AtomicU64, Ordering, fence};
use crate::sys::{Region, Zeroed, mix};

// A stamp is a version, above the entry's owner, above the lock. No owner means empty.
const LOCKED: u64 = 1;
const OWNER_SHIFT: u32 = 1;
const OWNER_MASK: u64 = 0xffff << OWNER_SHIFT;
const VERSION_STEP: u64 = 1 << 17;
const FIRST_OF_TWO: u64 = 1 << 14;
const SECOND_OF_TWO: u64 = 1 << 15;
const SMALLEST_SIZE: usize = if cfg!(loom) { 2 } else { 128 };

/// `N` entries' worth of key, under an operation number from 1 up to 2^14.
#[derive(Clone, Copy)]
pub struct WideKey<const N: usize> {
    operation: u64,
    words: [[u64; 4]; N],
    pub hash: u64,
}

impl<const N: usize> WideKey<N> {
    #[inline(always)]
    pub fn new(operation: u64, words: [[u64; 4]; N]) -> Self {
        let absorb = |hash, &[a, b, c, d]: &[u64; 4]| mix(mix(a, b) ^ hash, mix(c, d));
        Self { operation, words, hash: words.iter().fold(operation, absorb) }
    }

    #[inline(always)]
    fn owner(&self, position: usize) -> u64 {
        let role = if N == 1 { 0 } else { [FIRST_OF_TWO, SECOND_OF_TWO][position] };
        (self.operation | role) << OWNER_SHIFT
    }
}

/// In this order, so that prefetching the stamp and the result covers the key.
#[derive(Default)]
#[repr(C)]
struct Entry {
    stamp: AtomicU64,
    key: [AtomicU64; 4],
    result: AtomicU64,
}

// SAFETY: atomic integers.
unsafe impl Zeroed for Entry {
    fn zero(&self) {
        self.key.iter().chain([&self.stamp, &self.result]).for_each(Zeroed::zero);
    }
}

impl Entry {
    /// Returns the stamp from before, or `None` if another writer has the entry.
    #[inline(always)]
    fn try_lock(&self) -> Option<u64> {
        let stamp = self.stamp.load(Ordering::Relaxed) & !LOCKED;
        self.stamp
            .compare_exchange(stamp, stamp | LOCKED, Ordering::Acquire, Ordering::Relaxed)
            .ok()
    }

    #[inline(always)]
    fn unlock(&self, old_stamp: u64, owner: u64) {
        self.stamp
            .store((old_stamp & !OWNER_MASK).wrapping_add(VERSION_STEP) | owner, Ordering::Release);
    }
}

pub struct WideCache {
    entries: Region<Entry>,
    pub(super) extent: Extent,
    pub(super) monitor: Monitor,
}

impl WideCache {
    pub const ENTRY_BYTES: usize = size_of::<Entry>();

    pub fn new(size: usize, capacity: usize) -> io::Result<Self> {
        let entries = Region::reserve_huge(capacity.max(SMALLEST_SIZE))?;
        let extent = Extent::new(size.max(SMALLEST_SIZE), entries.len());
        Ok(Self { extent, monitor: Monitor::new(capacity)?, entries })
    }

    #[inline(always)]
    fn entries_for<const N: usize>(&self, hash: u64, mask: usize) -> [&Entry; N] {
        let first = hash as usize & mask & !(N - 1);
        std::array::from_fn(|position| self.entries.wrapping(first + position))
    }

    #[inline(always)]
    pub fn prefetch(&self, key: &WideKey<1>) {
        let [entry] = self.entries_for(key.hash, self.extent.mask());
        crate::sys::prefetch(&entry.stamp);
        crate::sys::prefetch(&entry.result);
    }

    #[inline(always)]
    pub fn get<const N: usize>(&self, key: &WideKey<N>) -> Option<[u64; N]> {
        let entries = self.entries_for::<N>(key.hash, self.extent.mask());
        let stamps = entries.map(|entry| entry.stamp.load(Ordering::Acquire));
        for (position, entry) in entries.iter().enumerate() {
            let words = entry.key.iter().zip(key.words[position]);
            let difference =
                words.fold(0, |all, (stored, word)| all | stored.load(Ordering::Relaxed) ^ word);
            if difference != 0 || stamps[position] & (OWNER_MASK | LOCKED) != key.owner(position) {
                return None;
            }
        }
        let results = entries.map(|entry| entry.result.load(Ordering::Relaxed));
        // Pairs with the writer's fence: having seen any of its words, we see its lock.
        fence(Ordering::Acquire);
        (entries.map(|entry| entry.stamp.load(Ordering::Relaxed)) == stamps).then_some(results)
    }

    /// Says whether the entry was written; it is not if another thread is writing there.
    #[inline(always)]
    pub fn put<const N: usize>(&self, key: &WideKey<N>, results: [u64; N]) -> bool {
        Self::write(self.entries_for(key.hash, self.extent.mask()), key, results)
    }

    #[inline(always)]
    fn write<const N: usize>(entries: [&Entry; N], key: &WideKey<N>, results: [u64; N]) -> bool {
        let stamps = entries.map(Entry::try_lock);
        let has_all = stamps.iter().all(Option::is_some);
        fence(Ordering::Release);
        for (position, entry) in entries.iter().enumerate() {
            let Some(stamp) = stamps[position] else { continue };
            let words = entry.key.iter().zip(key.words[position]);
            words.for_each(|(stored, word)| stored.store(word, Ordering::Relaxed));
            entry.result.store(results[position], Ordering::Relaxed);
            // Half a pair is left empty, so that it cannot be matched with another pair's half.
            entry.unlock(stamp, if has_all { key.owner(position) } else { 0 });
        }
        has_all
    }

    /// Copies the single entries whose place is in the new half. Pairs are rare, and may be lost.
    pub(super) fn help_to_double(&self) {
        self.extent.help_to_double(|part, size| {
            for entry in &self.entries[part] {
                let operation = (entry.stamp.load(Ordering::Relaxed) & OWNER_MASK) >> OWNER_SHIFT;
                let words = entry.key.each_ref().map(|word| word.load(Ordering::Relaxed));
                let key = WideKey::new(operation, [words]);
                if (1..FIRST_OF_TWO).contains(&operation)
                    && key.hash as usize & size != 0
                    && let Some(result) = self.get(&key)
                {
                    Self::write(self.entries_for(key.hash, 2 * size - 1), &key, result);
                }
            }
        });
    }

    pub(super) fn shrink_to(&self, size: usize) {
        self.entries.release(self.extent.shrink_to(size.max(SMALLEST_SIZE)));
    }

    /// Keeps the single entries of operations below `first_dropped` whose every word passes
    /// `is_live`. No thread may use the cache meanwhile.
    pub(super) fn sweep(&self, part: usize, first_dropped: u64, is_live: impl Fn(u64) -> bool) {
        for entry in self.entries[self.extent.part(part)].iter().filter(|entry| is_used(entry)) {
            let stamp = entry.stamp.load(Ordering::Relaxed);
            let mut words = entry.key.iter().chain([&entry.result]);
            if (stamp & OWNER_MASK) >> OWNER_SHIFT >= first_dropped
                || !words.all(|word| is_live(word.load(Ordering::Relaxed)))
            {
                entry.unlock(stamp, 0);
            }
        }
    }

    pub(super) fn clear(&self, part: usize) {
        for entry in self.entries[self.extent.part(part)].iter().filter(|entry| is_used(entry)) {
            if let Some(stamp) = entry.try_lock() {
                entry.unlock(stamp, 0);
            }
        }
    }

    pub(super) fn count_used(&self) -> usize {
        self.entries[..self.extent.size()].iter().filter(|entry| is_used(entry)).count()
    }
}

fn is_used(entry: &Entry) -> bool {
    entry.stamp.load(Ordering::Relaxed) & OWNER_MASK != 0
}
