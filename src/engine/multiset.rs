//! Keys with a count each, which any thread can add and remove.

use std::collections::hash_map::Entry;
use std::hash::Hash;
use std::sync::Mutex;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};

use crossbeam_utils::CachePadded;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Context;
use crate::sys::sync::lock;

const SHARDS: usize = u64::BITS as usize;

/// The shard that a thread adds to. A key is nearly always removed by the thread that added it, so
/// threads do not meet, even on one key.
pub struct HomeShard(usize);

/// How many threads each shard is the home of. A new thread takes over that of one that has ended,
/// with its maps.
static RESIDENTS: [AtomicUsize; SHARDS] = [const { AtomicUsize::new(0) }; SHARDS];

impl Default for HomeShard {
    fn default() -> Self {
        let emptiest = (0..SHARDS).min_by_key(|&shard| RESIDENTS[shard].load(Relaxed)).unwrap_or(0);
        RESIDENTS[emptiest].fetch_add(1, Relaxed);
        Self(emptiest)
    }
}

impl Drop for HomeShard {
    fn drop(&mut self) {
        RESIDENTS[self.0].fetch_sub(1, Relaxed);
    }
}

pub struct Multiset<K> {
    shards: [CachePadded<Mutex<FxHashMap<K, usize>>>; SHARDS],
    /// A bit for each shard that has ever had a key.
    used_shards: AtomicU64,
}

impl<K: Copy + Eq + Hash> Default for Multiset<K> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Copy + Eq + Hash> Multiset<K> {
    pub(super) const fn new() -> Self {
        let shards =
            [const { CachePadded::new(Mutex::new(FxHashMap::with_hasher(FxBuildHasher))) }; SHARDS];
        Self { shards, used_shards: AtomicU64::new(0) }
    }

    pub fn add(&self, entered: &Context, key: K) {
        let home = entered.thread.local.home_shard.0;
        if self.used_shards.load(Relaxed) & 1 << home == 0 {
            self.used_shards.fetch_or(1 << home, Relaxed);
        }
        *lock(&self.shards[home]).entry(key).or_default() += 1;
    }

    /// Takes one off the count of `key`, if it is there.
    pub fn remove(&self, entered: &Context, key: K) {
        if !take_one(&mut lock(&self.shards[entered.thread.local.home_shard.0]), key) {
            self.remove_elsewhere(key);
        }
    }

    #[inline(never)]
    fn remove_elsewhere(&self, key: K) {
        if !self.used().any(|shard| take_one(&mut lock(shard), key)) {
            // Others may have added it behind the search and removed it ahead, so look at all at once.
            self.used()
                .map(lock)
                .collect::<Vec<_>>()
                .iter_mut()
                .any(|counts| take_one(counts, key));
        }
    }

    fn used(&self) -> impl Iterator<Item = &Mutex<FxHashMap<K, usize>>> {
        let is_used = |&number: &usize| self.used_shards.load(Relaxed) & 1 << number != 0;
        (0..SHARDS).filter(is_used).map(|number| &*self.shards[number])
    }

    /// The number of different keys.
    pub fn count(&self) -> usize {
        let mut occupied = self.used().map(|shard| lock(shard).len()).filter(|&keys| keys > 0);
        if let (keys, None) = (occupied.next(), occupied.next()) {
            return keys.unwrap_or(0);
        }
        let mut keys = FxHashSet::default();
        self.for_each(|key| _ = keys.insert(key));
        keys.len()
    }

    /// A key may be visited several times.
    pub(super) fn for_each(&self, mut visit: impl FnMut(K)) {
        self.used().for_each(|shard| lock(shard).keys().copied().for_each(&mut visit));
    }

    pub(super) fn clear(&self) {
        self.used().for_each(|shard| *lock(shard) = FxHashMap::default());
    }
}

#[inline(always)]
fn take_one<K: Eq + Hash>(counts: &mut FxHashMap<K, usize>, key: K) -> bool {
    let Entry::Occupied(mut count) = counts.entry(key) else { return false };
    *count.get_mut() -= 1;
    if *count.get() == 0 {
        count.remove();
    }
    true
}
